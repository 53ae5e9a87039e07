import type { Paint } from '../../../module-contract/controls';
import type { Transition } from '../../../project/project';
import type { Step } from '../../../protocol/program';
import type { Bitmap } from '../../../raster/bitmap';
import { modulo } from '../../../raster/draw';
import { clamp } from '../../../raster/rect';
import { BANDS, commands, TICK_MS } from '../commands';
import { imageSteps } from '../commands/image-steps';
import { MEMORY_WIDTH, profile } from '../profile';

export const HIDDEN_WIDTH = MEMORY_WIDTH - profile.width;

/** The strides that cross the glass exactly, smoothest first. */
const STRIDES = Array.from({ length: profile.width }, (_, index) => index + 1).filter(
  (stride) => profile.width % stride === 0,
);
const DURATION_TOLERANCE = 0.15;

/** Moves the picture `dots` to the left (to the right if negative), `count` times; at once without `ticks`. */
export function scrollBy(dots: number, count = 1, ticks = 0): Step {
  return commands.step.scroll({ shift: modulo(dots, MEMORY_WIDTH) * BANDS, count, ticks });
}

/** The smoothest way across the glass that takes about `durationMs`. */
function paceFor(durationMs: number): { stride: number; count: number; ticks: number } | undefined {
  return STRIDES.map((stride) => {
    const count = profile.width / stride;
    return { stride, count, ticks: clamp(Math.round(durationMs / count / TICK_MS), 1, 0xff) };
  }).find(
    ({ count, ticks }) =>
      Math.abs(count * ticks * TICK_MS - durationMs) <=
      Math.max(TICK_MS / 2, durationMs * DURATION_TOLERANCE),
  );
}

/**
 * Scrolls to a copy of `to` in the hidden area, repaints the glass's own columns while they are out of view, and
 * jumps round the ring back to them.
 */
export function slide(
  { kind, direction, durationMs }: Transition,
  from: Bitmap,
  to: Bitmap,
  paint: Paint,
): Step[] | undefined {
  const pace = kind === 'slide' && (direction === 'left' || direction === 'right') && paceFor(durationMs);
  if (!pace) return undefined;
  const sign = direction === 'left' ? 1 : -1;
  return [
    ...imageSteps(to, { x: sign > 0 ? profile.width : HIDDEN_WIDTH, y: 0 }),
    commands.step.setCursor({ x: 0, band: 0 }),
    scrollBy(sign * pace.stride, pace.count, pace.ticks),
    ...paint(from, to),
    scrollBy(sign * HIDDEN_WIDTH),
  ];
}
