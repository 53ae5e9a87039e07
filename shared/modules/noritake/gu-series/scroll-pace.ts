import { clamp } from '../../../raster/rect';

const DURATION_TOLERANCE = 0.15;

/** The smoothest scroll across `width` dots that takes about `durationMs`: `count` strides, `ticks` apart. */
export function scrollPace(
  width: number,
  durationMs: number,
  tickMs: number,
): { stride: number; count: number; ticks: number } | undefined {
  for (let stride = 1; stride <= width; stride++) {
    const count = width / stride;
    const ticks = clamp(Math.round(durationMs / count / tickMs), 1, 0xff);
    const miss = Math.abs(count * ticks * tickMs - durationMs);
    if (Number.isInteger(count) && miss <= Math.max(tickMs / 2, durationMs * DURATION_TOLERANCE))
      return { stride, count, ticks };
  }
  return undefined;
}
