import { Bitmap } from '../../../raster/bitmap';
import { writeColumn } from '../../../raster/packing';
import { PATTERN_SIDE } from '../../../raster/patterns';
import { BAND } from '../../../raster/rect';

/** Rises and falls between 0 and 4 every 8 dots. */
const wave = (at: number): number => Math.abs((at % 8) - 4);

/** Stand-ins: only the names of the built-in patterns are known. */
const BUILT_IN: Record<string, (x: number, y: number) => boolean> = {
  Solid: () => true,
  'Half tone': (x, y) => (x + y) % 2 === 0,
  'Rising diagonals': (x, y) => (x + y) % 4 === 0,
  'Falling diagonals': (x, y) => x % 4 === y % 4,
  'Vertical zigzag': (x, y) => x % 8 === wave(y),
  'Horizontal zigzag': (x, y) => y % 8 === wave(x),
  'Diagonal grid': (x, y) => wave(x) === wave(y),
  Mesh: (x, y) => x % 4 === 0 || y % 4 === 0,
  'Small squares': (x, y) => x % 4 < 2 === y % 4 < 2,
  'Medium squares': (x, y) => x % 8 < 4 === y % 8 < 4,
  'Large squares': (x, y) => x < 8 === y < 8,
  Diamonds: (x, y) => wave(x) + wave(y) < 4,
  'Hollow squares': (x, y) => Math.max(wave(x), wave(y)) === 2,
  Circles: (x, y) => Math.round(Math.hypot(wave(x), wave(y))) === 3,
  'Light shade': (x, y) => x % 2 === 0 && y % 2 === 0,
  'Dark shade': (x, y) => x % 2 === 0 || y % 2 === 0,
};

export const PATTERN_NAMES = Object.keys(BUILT_IN);

const builtInPatterns = Object.values(BUILT_IN).map((isLit) =>
  Bitmap.from(PATTERN_SIDE, PATTERN_SIDE, isLit),
);

export function builtInPattern(index: number): Bitmap {
  return builtInPatterns[index] ?? new Bitmap(PATTERN_SIDE, PATTERN_SIDE);
}

export function userPattern(data: Uint8Array): Bitmap {
  const pattern = new Bitmap(PATTERN_SIDE, PATTERN_SIDE);
  data.forEach((byte, index) => writeColumn(pattern, index >> 1, (index & 1) * BAND, byte));
  return pattern;
}
