import { Bitmap } from './bitmap';
import type { Size } from './rect';

/** Shades from 0 (unlit) to 255 (lit), row by row. */
export interface Tones extends Size {
  values: Uint8Array;
}

export const DITHERS = ['none', 'bayer', 'floyd-steinberg', 'atkinson'] as const;
export type Dither = (typeof DITHERS)[number];

/** The darkest tone that lights a dot. */
export const MID_TONE = 128;

/** The shares of a dot's error that go to its neighbours. */
const DIFFUSION = {
  'floyd-steinberg': [
    { right: 1, down: 0, share: 7 / 16 },
    { right: -1, down: 1, share: 3 / 16 },
    { right: 0, down: 1, share: 5 / 16 },
    { right: 1, down: 1, share: 1 / 16 },
  ],
  atkinson: [
    { right: 1, down: 0, share: 1 / 8 },
    { right: 2, down: 0, share: 1 / 8 },
    { right: -1, down: 1, share: 1 / 8 },
    { right: 0, down: 1, share: 1 / 8 },
    { right: 1, down: 1, share: 1 / 8 },
    { right: 0, down: 2, share: 1 / 8 },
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

  const neighbours = DIFFUSION[method];
  const errors = new Float64Array(width * (height + 2));
  return Bitmap.from(width, height, (x, y) => {
    const wanted = toneAt(x, y) + (errors[y * width + x] ?? 0);
    const lit = wanted >= MID_TONE;
    const error = wanted - (lit ? 255 : 0);
    if (error === 0) return lit;
    for (const { right, down, share } of neighbours) {
      if (x + right < 0 || x + right >= width) continue;
      const at = (y + down) * width + x + right;
      errors[at] = (errors[at] ?? 0) + error * share;
    }
    return lit;
  });
}
