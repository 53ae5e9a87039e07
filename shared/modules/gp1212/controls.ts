import type { Controls, UserCharacter } from '../../module-contract/controls';
import type { Step } from '../../protocol/program';
import { packArea } from '../../raster/packing';
import { step } from './commands';
import { awaited } from './conversation';
import { isFontSize, sizeName, type DoubleSize } from './fonts';
import { profile } from './profile';

export function brightness(level: number): Step[] {
  return [step.dim({ level: profile.brightnessLevels.indexOf(level) })];
}

/**
 * The resting state: the tube is on; no macro, scroll, blink or clock is running; no text or BMP box is
 * selected, and the spare BMP box is plain. Everything else is unknown and is set by whoever needs it: box
 * places and styles, font, text position and style, and the data memory.
 *
 * Earlier user characters stay, since only a slow reset or a flash erase removes them. They can hide nothing,
 * because module text never uses their codes.
 */
export function open(): Step[] {
  return [
    step.stopMacro(),
    step.clear(),
    step.selectTextBox({ box: 0 }),
    step.selectBmpBox({ box: 0 }),
    step.power({ on: true }),
    ...brightness(100),
  ];
}

function defineCharacter({ code, dots }: UserCharacter): Step {
  const size = sizeName(dots);
  const data = packArea(dots, dots.bounds, 'columns');
  return isFontSize(size)
    ? step.defineCharacter({ size, code, data })
    : step.defineDoubleCharacter({ size: size as DoubleSize, code, data });
}

export function defineCharacters(characters: readonly UserCharacter[], persist: boolean): Step[] {
  const definitions = characters.map(defineCharacter);
  if (!persist || !characters.length) return definitions;
  const phase = 'Storing the user fonts';
  return [
    ...awaited(step.deleteCharacters(), phase),
    ...definitions.map((definition) => ({ ...definition, phase })),
    ...awaited(step.storeCharacters(), phase),
  ];
}

export const controls: Controls = { open, brightness, defineCharacters };
