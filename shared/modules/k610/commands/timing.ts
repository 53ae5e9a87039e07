/** Each flash time, by its code. */
export const FLASH_MS = [15, 30, 45, 100, 150, 200, 250, 350, 500, 750, 1000, 1500, 2000, 2500, 3000, 3500];

/** Dots per second, by speed code. Code 0 halts. */
export const WIPE_RATES = [0, 17, 35, 52, 70, 87, 105, 122, 140, 157, 175, 192, 210, 227, 245, 262, 315];
export const SCROLL_RATES = [0, 35, 70, 105, 140, 175, 210, 245, 315];
export const FASTEST_VERTICAL_SCROLL = 4;

/** Time per brightness level, by speed code. Assumed: the datasheet only ranks the speeds. */
export const FADE_LEVEL_MS = [35, 70, 140, 280];

export const DELAY_UNIT_MS = 10;
export const LONGEST_DELAY = 0xf0;

/** The code, from `first` to `last`, whose entry in `table` is nearest to `wanted`. */
export function nearestCode(
  table: readonly number[],
  wanted: number,
  first = 0,
  last = table.length - 1,
): number {
  const misses = table.slice(first, last + 1).map((entry) => Math.abs(entry - wanted));
  return first + misses.indexOf(Math.min(...misses));
}
