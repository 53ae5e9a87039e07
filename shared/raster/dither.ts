import type { Adjustments } from '../project/assets';
import { Bitmap } from './bitmap';
import type { Size } from './rect';

/** Shades from 0 (unlit) to 255 (lit), row by row. */
export interface Tones extends Size {
  values: Uint8Array;
}

export type Dither = Adjustments['dither'];

/** The darkest tone that lights a dot. */
export const MID_TONE = 128;

/** The shares of a dot's error that go to its neighbours, as [right, down, share]. */
const DIFFUSION = {
  'floyd-steinberg': [
    [1, 0, 7 / 16],
    [-1, 1, 3 / 16],
    [0, 1, 5 / 16],
    [1, 1, 1 / 16],
  ],
  atkinson: [
    [1, 0, 1 / 8],
    [2, 0, 1 / 8],
    [-1, 1, 1 / 8],
    [0, 1, 1 / 8],
    [1, 1, 1 / 8],
    [0, 2, 1 / 8],
  ],
} as const;

/** The place of (x, y) in the 8x8 Bayer matrix, from 0 to 63. */
function bayerRank(x: number, y: number): number {
  let rank = 0;
  for (let bit = 0; bit < 3; bit++) rank = (rank << 2) | ((((x ^ y) >> bit) & 1) << 1) | ((y >> bit) & 1);
  return rank;
}

export function dither({ width, height, values }: Tones, method: Dither): Bitmap {
  const toneAt = (x: number, y: number) => values[y * width + x] ?? 0;
  if (method === 'none') return Bitmap.from(width, height, (x, y) => toneAt(x, y) >= MID_TONE);
  if (method === 'bayer')
    return Bitmap.from(width, height, (x, y) => toneAt(x, y) > (bayerRank(x, y) + 0.5) * 4);

  const errors = new Float64Array(width * (height + 2));
  return Bitmap.from(width, height, (x, y) => {
    const wanted = toneAt(x, y) + (errors[y * width + x] ?? 0);
    const lit = wanted >= MID_TONE;
    for (const [right, down, share] of DIFFUSION[method]) {
      if (x + right < 0 || x + right >= width) continue;
      const at = (y + down) * width + x + right;
      errors[at] = (errors[at] ?? 0) + (wanted - (lit ? 255 : 0)) * share;
    }
    return lit;
  });
}
