import type { Paint } from '../../../module-contract/controls';
import type { Transition } from '../../../project/project';
import type { Step } from '../../../protocol/program';
import type { Bitmap } from '../../../raster/bitmap';
import { modulo } from '../../../raster/draw';
import { clamp } from '../../../raster/rect';
import type { Gu7000Model } from '../models';
import { bandsOf, hiddenWidthOf } from '../profile';
import { commandsOf, TICK_MS } from '.';
import { imageSteps } from './image-steps';

/** The strides that cross the glass exactly, smoothest first. */
const stridesAcross = (width: number): number[] =>
  Array.from({ length: width }, (_, index) => index + 1).filter((stride) => width % stride === 0);
const DURATION_TOLERANCE = 0.15;

/** Moves the picture `dots` to the left (to the right if negative), `count` times; at once without `ticks`. */
export function scrollBy(model: Gu7000Model, dots: number, count = 1, ticks = 0): Step {
  return commandsOf(model).step.scroll({
    shift: modulo(dots, model.memoryWidth) * bandsOf(model),
    count,
    ticks,
  });
}

/** The smoothest way across the glass that takes about `durationMs`. */
function paceFor(
  width: number,
  durationMs: number,
): { stride: number; count: number; ticks: number } | undefined {
  return stridesAcross(width)
    .map((stride) => {
      const count = width / stride;
      return { stride, count, ticks: clamp(Math.round(durationMs / count / TICK_MS), 1, 0xff) };
    })
    .find(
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
  model: Gu7000Model,
  { kind, direction, durationMs }: Transition,
  from: Bitmap,
  to: Bitmap,
  paint: Paint,
): Step[] | undefined {
  const pace =
    kind === 'slide' && (direction === 'left' || direction === 'right') && paceFor(model.width, durationMs);
  if (!pace) return undefined;
  const sign = direction === 'left' ? 1 : -1;
  return [
    ...imageSteps(model, to, { x: sign > 0 ? model.width : hiddenWidthOf(model), y: 0 }),
    commandsOf(model).step.setCursor({ x: 0, band: 0 }),
    scrollBy(model, sign * pace.stride, pace.count, pace.ticks),
    ...paint(from, to),
    scrollBy(model, sign * hiddenWidthOf(model)),
  ];
}
