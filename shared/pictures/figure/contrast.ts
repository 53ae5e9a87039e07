import { luma } from '../tones';

/** Two colours contrast if they are this far apart, and are one flat colour if they are within `PLATEAU`. */
export const LEAST_GAP = 50;
export const PLATEAU = 8;
/** In pixels. */
export const SMALLEST_PART = 9;

export type Measure = (rgba: Uint8Array, at: number) => number;

function againstGreen(channel: number): Measure {
  return (rgba, at) => (255 + (rgba[at + channel] ?? 0) - (rgba[at + 1] ?? 0)) >> 1;
}

/** Brightness first; colours that are equally bright differ in one of the others. */
export const MEASURES: readonly Measure[] = [luma, againstGreen(0), againstGreen(2)];

/** The pixel to the left, to the right, above or below. Outside the picture, it is no index of one. */
export function beside(width: number, at: number, side: number, by = 1): number {
  if (side > 1) return side === 2 ? at - by * width : at + by * width;
  const x = (at % width) + (side ? by : -by);
  return x < 0 || x >= width ? -1 : at + (side ? by : -by);
}
