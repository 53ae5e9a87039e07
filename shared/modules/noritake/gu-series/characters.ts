import { BAND, type Point } from '../../../raster/rect';
import { FIRST_CHARACTER, REVERSE_OFF, REVERSE_ON } from './commands';
import type { DisplayMemory } from './display-memory';
import type { Cell } from './display-window';

/** A character's dots, spacing included: column by column, with bit 7 on top. */
export interface Character extends Cell {
  bytes: ArrayLike<number>;
}

/** One byte of a column whose dots are each `times` as tall; `part` counts those bytes from the top. */
function stretched(byte: number, times: number, part: number): number {
  if (times === 1) return byte;
  let dots = 0;
  for (let row = 0; row < BAND; row++)
    dots |= ((byte << Math.floor((part * BAND + row) / times)) & 0x80) >> row;
  return dots;
}

export const magnified = ({ width, bands }: Cell, times: Point): Cell => ({
  width: width * times.x,
  bands: bands * times.y,
});

/** At the cursor, which stays. */
export function writeCharacter(
  display: DisplayMemory,
  { width, bands, bytes }: Character,
  { x: wider, y: taller }: Point,
): void {
  for (let column = 0; column < width; column++) {
    for (let down = 0; down < bands * taller; down++) {
      const dots = stretched(bytes[column * bands + Math.floor(down / taller)] ?? 0, taller, down % taller);
      for (let copy = 0; copy < wider; copy++) display.write(column * wider + copy, down, dots);
    }
  }
}

/** A dot-unit text, which is never magnified and does not wrap. Gives the column after it. */
export function writeDotText(
  display: DisplayMemory,
  { x, y, data }: Point & { data: Uint8Array },
  characterAfter: (byte: number) => Character | undefined,
): number {
  let { reverse } = display;
  let left = x;
  for (const byte of data) {
    if (byte === REVERSE_ON || byte === REVERSE_OFF) reverse = byte === REVERSE_ON;
    const character = byte < FIRST_CHARACTER ? undefined : characterAfter(byte);
    if (!character) continue;
    const { width, bands, bytes } = character;
    for (let index = 0; index < width * bands; index++) {
      const at = { x: left + Math.floor(index / bands), y: y + (index % bands) * BAND };
      display.writeDots(at, bytes[index] ?? 0, BAND, reverse);
    }
    left += width;
  }
  return left;
}
