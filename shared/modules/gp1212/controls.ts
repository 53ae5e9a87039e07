import type { Controls, UserCharacter } from '../../module-contract/controls';
import type { ClockTime, Step } from '../../protocol/program';
import { withVariables } from '../../protocol/variables';
import { packArea } from '../../raster/packing';
import { commandsOf, type Encoders } from './commands';
import { awaited } from './conversation';
import { isFontSize, sizeName, type DoubleSize } from './commands/fonts';
import { POWER_INTERVAL_MS } from './commands/general';
import type { Gp1212Model } from './models';
import { BRIGHTNESS_LEVELS } from './profile';

export function brightness(step: Encoders, level: number): Step[] {
  return [step.dim({ level: BRIGHTNESS_LEVELS.indexOf(level) })];
}

/**
 * The resting state: the tube is on; no macro, scroll, blink or clock is running; no text or BMP box is
 * selected, and the spare BMP box is plain. Everything else is unknown and is set by whoever needs it: box
 * places and styles, font, text position and style, and the data memory.
 *
 * Earlier user characters stay, since only a slow reset or a flash erase removes them. They can hide nothing,
 * because module text uses their codes only for the project's own.
 */
export function open(step: Encoders): Step[] {
  return [step.stopMacro(), step.clear(), ...leaveBoxesAndPowerOn(step), ...brightness(step, 100)];
}

function leaveBoxesAndPowerOn(step: Encoders): Step[] {
  return [step.selectTextBox({ box: 0 }), step.selectBmpBox({ box: 0 }), step.power({ on: true })];
}

function defineCharacter(step: Encoders, { code, dots }: UserCharacter): Step {
  const size = sizeName(dots);
  const data = packArea(dots, dots.bounds, 'columns');
  return isFontSize(size)
    ? step.defineCharacter({ size, code, data })
    : step.defineDoubleCharacter({ size: size as DoubleSize, code, data });
}

export function defineCharacters(
  step: Encoders,
  characters: readonly UserCharacter[],
  persist: boolean,
): Step[] {
  const definitions = characters.map((character) => defineCharacter(step, character));
  if (!persist || !characters.length) return definitions;
  const phase = 'Storing the user fonts';
  return [
    ...awaited(step, step.deleteCharacters(), phase),
    ...definitions.map((definition) => ({ ...definition, phase })),
    ...awaited(step, step.storeCharacters(), phase),
  ];
}

export function setClock(step: Encoders, { weekday, hour, minute }: ClockTime): Step {
  const clock = { weekday, hour, minute };
  return withVariables(
    { ...step.setClock(clock), clock },
    {
      weekday: { kind: 'time', part: 'weekday' },
      hour: { kind: 'time', part: 'hour' },
      minute: { kind: 'time', part: 'minute' },
    },
  );
}

export function controlsOf(model: Gp1212Model): Controls {
  const { step } = commandsOf(model);
  return {
    open: () => open(step),
    setUp: () => [step.stopMacro(), ...leaveBoxesAndPowerOn(step)],
    brightness: (level) => brightness(step, level),
    // With a margin for the bytes that are on their way.
    power: { off: [step.power({ on: false })], afterOpening: [], intervalMs: POWER_INTERVAL_MS + 500 },
    setClock: (time) => setClock(step, time),
    defineCharacters: (characters, persist) => defineCharacters(step, characters, persist),
  };
}
