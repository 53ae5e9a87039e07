import type { Policy } from '../../../module-contract/evidence';
import type { Flash, FlashContent, FlashPlan } from '../../../module-contract/flash';
import type { Step } from '../../../protocol/program';
import { commandsOf, MACRO_TICK_MS, type Encoders } from '../commands';
import { defineCharacters, open } from '../controls';
import { awaited } from '../conversation';
import type { Gp1212Model } from '../models';
import { FLASH_MOVE } from '../moves';
import { bootMacro, macroWarnings } from './boot-macro';
import { Gallery } from '../../../compile/flash/gallery';
import { scriptOf } from './script';

function erase(step: Encoders, sector: number): Step[] {
  return awaited(step, step.eraseSector({ sector }), `Erasing sector ${sector}`);
}

function writeSector(step: Encoders, { number: sector, image: data }: FlashPlan['sectors'][number]): Step[] {
  // The datasheet is of two minds about whether a write erases by itself.
  return [
    ...erase(step, sector),
    ...awaited(step, step.writeSector({ sector, data }), `Writing sector ${sector}`),
  ];
}

function startMacro(step: Encoders): Step {
  return { ...step.runMacro(), phase: 'Starting the macro' };
}

function deleteMacro(step: Encoders): Step[] {
  return awaited(step, step.deleteMacro(), 'Deleting the macro');
}

function installMacro(step: Encoders, data: Uint8Array, onRequest: boolean): Step[] {
  if (!data.length) return [];
  const writing = awaited(
    step,
    step.defineMacro({ runs: onRequest ? 'once' : 'boot', data }),
    'Writing the macro',
  );
  return onRequest ? writing : [...writing, startMacro(step)];
}

function plan(model: Gp1212Model, policy: Policy, content: FlashContent): FlashPlan {
  const { step } = commandsOf(model);
  const readsFlash = !policy.plain && policy.allows(FLASH_MOVE);
  const script = scriptOf(model, content, readsFlash);
  const gallery = new Gallery(model);
  for (const picture of content.pictures) gallery.keep(picture);
  for (const each of [...script.first, ...script.again])
    if ('part' in each) gallery.need(each.picture, each.part);
  const stored = gallery.store(content.reservedSectors);
  const { sectors } = stored;
  const { characters, onRequest = false } = content;
  const remedy = readsFlash
    ? 'Use fewer steps, plays or effects, or let the sequence loop.'
    : 'It holds the pictures itself, since drawing is plain or the flash check failed: use fewer frames or plays.';
  const assembled = bootMacro(model, script, stored, remedy);
  const macro = assembled.bytes;
  return {
    sectors,
    macro,
    characters,
    warnings: macroWarnings(script, assembled, onRequest),
    ...(onRequest && {
      request: { steps: [startMacro(step)], lastsMs: assembled.passTicks * MACRO_TICK_MS },
    }),
    program: (skip = []) => [
      ...open(step),
      // If the rest is cut short, the old macro must not be left to play erased or foreign sectors.
      ...(macro.length ? deleteMacro(step) : []),
      ...sectors
        .filter(({ number, image }) => image.length && !skip.includes(number))
        .flatMap((sector) => writeSector(step, sector)),
      ...defineCharacters(step, characters, true),
      ...installMacro(step, macro, onRequest),
    ],
  };
}

export function flashOf(model: Gp1212Model, policy: Policy): Flash {
  const { step } = commandsOf(model);
  return {
    plan: (content) => plan(model, policy, content),
    eraseSector: (sector) => [step.stopMacro(), ...erase(step, sector)],
    macro(action) {
      if (action === 'run') return [...open(step), startMacro(step)];
      return [step.stopMacro(), ...(action === 'delete' ? deleteMacro(step) : [])];
    },
  };
}
