import type { Flash, FlashContent, FlashPlan } from '../../../module-contract/flash';
import type { Step } from '../../../protocol/program';
import { step } from '../commands';
import { defineCharacters, open } from '../controls';
import { awaited } from '../conversation';
import { bootMacro, scriptOf } from './boot-macro';
import { Gallery } from './gallery';

function erase(sector: number): Step[] {
  return awaited(step.eraseSector({ sector }), `Erasing sector ${sector}`);
}

function writeSector({ number: sector, image: data }: FlashPlan['sectors'][number]): Step[] {
  // The datasheet is of two minds about whether a write erases by itself.
  return [...erase(sector), ...awaited(step.writeSector({ sector, data }), `Writing sector ${sector}`)];
}

function startMacro(): Step {
  return { ...step.runMacro(), phase: 'Starting the macro' };
}

function installMacro(data: Uint8Array): Step[] {
  if (!data.length) return [];
  return [...awaited(step.defineMacro({ runs: 'boot', data }), 'Writing the macro'), startMacro()];
}

function plan(content: FlashContent): FlashPlan {
  const script = scriptOf(content);
  const gallery = new Gallery();
  for (const picture of content.pictures) gallery.keep(picture);
  for (const cue of [...script.first, ...script.again]) if ('part' in cue) gallery.need(cue.frame, cue.part);
  const stored = gallery.store(content.reservedSectors);
  const { sectors } = stored;
  const { characters } = content;
  const macro = bootMacro(script, stored);
  return {
    sectors,
    macro,
    characters,
    program: (skip = []) => [
      ...open(),
      ...sectors.filter(({ number, image }) => image.length && !skip.includes(number)).flatMap(writeSector),
      ...defineCharacters(characters, true),
      ...installMacro(macro),
    ],
  };
}

export const flash: Flash = {
  plan,
  eraseSector: (sector) => [step.stopMacro(), ...erase(sector)],
  macro(action) {
    if (action === 'run') return [...open(), startMacro()];
    return [
      step.stopMacro(),
      ...(action === 'delete' ? awaited(step.deleteMacro(), 'Deleting the macro') : []),
    ];
  },
};
