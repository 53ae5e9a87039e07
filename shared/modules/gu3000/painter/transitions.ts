import type { Transition } from '../../../project/project';
import type { Step } from '../../../protocol/program';
import type { Bitmap } from '../../../raster/bitmap';
import { modulo } from '../../../raster/draw';
import { clamp, toBands } from '../../../raster/rect';
import { bandsOf, hiddenWidthOf } from '../../noritake/gu-series/display';
import { scrollPace } from '../../noritake/gu-series/scroll-pace';
import { commandsOf } from '../commands';
import { TRANSITION_TICKS } from '../commands/screen';
import { copyTo, cursorTo, imageBeside, ORIGIN } from '../commands/steps';
import type { Gu3000Model } from '../models';
import type { Uses } from '../moves';

/** The module's wipes last multiples of nearly half a second. Further off than this, the host draws the frames. */
const DURATION_TOLERANCE = 0.35;

interface Change {
  from: Bitmap;
  to: Bitmap;
}

/** Puts `to` in the hidden area from column `left`: as a copy of the glass with its changes, where that is shorter. */
function loadPage(model: Gu3000Model, uses: Uses, { from, to }: Change, left: number): Step[] {
  const { step } = commandsOf(model);
  const changed = from.differences(to).inkBounds();
  const whole = imageBeside(step, to, to.bounds, left);
  const patched = [
    ...copyTo(model, { ...to.bounds, x: left }, ORIGIN),
    ...(changed ? imageBeside(step, to, toBands(changed), left) : []),
  ];
  const lengthOf = (steps: Step[]): number => steps.reduce((total, { bytes }) => total + bytes.length, 0);
  return [...(uses.copies && lengthOf(patched) < lengthOf(whole) ? patched : whole), cursorTo(step, ORIGIN)];
}

function wipe(
  model: Gu3000Model,
  uses: Uses,
  { direction, fromCentre, dissolves, durationMs }: Transition,
  change: Change,
): Step[] | undefined {
  const { step } = commandsOf(model);
  const unitMs = TRANSITION_TICKS * model.tickMs;
  const slowness = clamp(Math.round(durationMs / unitMs), 1, 0xff);
  const address = model.width * bandsOf(model);
  if (dissolves) return [...loadPage(model, uses, change, model.width), step.dissolve({ slowness, address })];
  const isOnTime = Math.abs(slowness * unitMs - durationMs) <= durationMs * DURATION_TOLERANCE;
  if (!isOnTime || direction === 'up' || direction === 'down') return undefined;
  const way = fromCentre ? 'outwards' : (`${direction}wards` as const);
  if (!change.to.inkBounds()) return [step.curtain({ way, slowness, pattern: 0 })];
  return [...loadPage(model, uses, change, model.width), step.spring({ way, slowness, address })];
}

/** Scrolls to a copy of `to`, copies that to the glass's own columns while they are out of view, and jumps back. */
function slide(
  model: Gu3000Model,
  uses: Uses,
  { direction, durationMs }: Transition,
  change: Change,
): Step[] | undefined {
  const { step } = commandsOf(model);
  const pace = scrollPace(model.width, durationMs, model.tickMs);
  if (!pace || direction === 'up' || direction === 'down') return undefined;
  const [sign, left] = direction === 'left' ? [1, model.width] : [-1, hiddenWidthOf(model)];
  const scroll = (dots: number, count = 1, ticks = 0): Step =>
    step.scroll({ shift: modulo(sign * dots, model.memoryWidth) * bandsOf(model), count, ticks });
  return [
    ...loadPage(model, uses, change, left),
    step.screenMode({ mode: 'all' }),
    scroll(pace.stride, pace.count, pace.ticks),
    ...copyTo(model, change.to.bounds, { x: left, y: 0 }),
    scroll(-model.width),
    step.screenMode({ mode: 'display' }),
  ];
}

export function nativeTransition(
  model: Gu3000Model,
  uses: Uses,
  transition: Transition,
  change: Change,
): Step[] | undefined {
  switch (transition.kind) {
    case 'cut':
      return undefined;
    case 'wipe':
      return uses.transitions ? wipe(model, uses, transition, change) : undefined;
    case 'slide':
      return uses.scroll && uses.copies ? slide(model, uses, transition, change) : undefined;
  }
}
