import type { Paint } from '../../../module-contract/controls';
import type { Transition } from '../../../project/project';
import type { Step } from '../../../protocol/program';
import type { Bitmap } from '../../../raster/bitmap';
import { clamp, toBands } from '../../../raster/rect';
import { commandsOf } from '../commands';
import { imageSteps } from '../commands/image-steps';
import { joinAreas, partAreas, scrollBy } from '../commands/scrolling';
import { TICK_MS } from '../commands/timing';
import type { Gu7000Model } from '../models';
import type { Uses } from '../moves';
import { isFutaba } from '../profile';
import { bandsOf, hiddenWidthOf } from '../../noritake/gu-series/display';
import { scrollPace } from '../../noritake/gu-series/scroll-pace';

/** A slide through a narrow hidden area ends in a jump, which must be small and must not follow a slow movement. */
const JUMP = { largestShare: 0.25, longestSlideMs: 1500 };
/** Its pace is set partly by the wire, which is taken to run at 38400 baud. */
const WIRE_BYTE_MS = 0.26;
/** A scroll, a cursor and an image's header. */
const STRIDE_BYTES = 24;

interface Slide {
  /** 1 is leftwards. */
  sign: 1 | -1;
  durationMs: number;
  from: Bitmap;
  to: Bitmap;
}

function scrollAcross(model: Gu7000Model, { sign, durationMs }: Slide): Step | undefined {
  const pace = scrollPace(model.width, durationMs, TICK_MS);
  return pace && scrollBy(model, sign * pace.stride, pace.count, pace.ticks);
}

/** Futaba's scroll moves the dots, and Noritake's the view. Writing both pages is right either way. */
function mendBothPages(model: Gu7000Model, { from, to }: Slide): Step[] {
  const changed = from.differences(to).inkBounds();
  const area = changed && toBands(changed);
  return area
    ? [0, model.width].flatMap((left) => imageSteps(model, to.crop(area), { x: left + area.x, y: area.y }))
    : [];
}

/** Scrolls to a copy of `to`, repaints the glass's own columns while they are out of view, and jumps back to them. */
function slideThroughPage(model: Gu7000Model, change: Slide, paint: Paint): Step[] | undefined {
  const { sign, from, to } = change;
  const across = scrollAcross(model, change);
  if (!across) return undefined;
  return [
    ...imageSteps(model, to, { x: sign > 0 ? model.width : hiddenWidthOf(model), y: 0 }),
    commandsOf(model).step.setCursor({ x: 0, band: 0 }),
    across,
    ...(isFutaba(model) ? mendBothPages(model, change) : paint(from, to)),
    scrollBy(model, sign * hiddenWidthOf(model)),
  ];
}

/**
 * Where the hidden area is narrower than the glass, the scroll goes as far as that reaches, and each stride's columns
 * are repainted as they leave the view. The view then jumps back, and the last columns are written in place.
 */
function slideThroughStrip(model: Gu7000Model, { sign, durationMs, to }: Slide): Step[] | undefined {
  const { width, height } = model;
  const reach = hiddenWidthOf(model);
  if (width - reach > width * JUMP.largestShare || durationMs > JUMP.longestSlideMs) return undefined;
  /** The columns of `to` between two distances from the edge that enters first. */
  const write = (start: number, end: number, at?: number): Step[] => {
    const x = sign > 0 ? start : width - end;
    return imageSteps(model, to.crop({ x, y: 0, width: end - start, height }), { x: at ?? x, y: 0 });
  };
  const spareMs = durationMs - width * bandsOf(model) * WIRE_BYTE_MS;
  const strideMs = STRIDE_BYTES * WIRE_BYTE_MS;
  const count = clamp(Math.floor(spareMs / (strideMs + TICK_MS)), 2, reach);
  const ticks = Math.max(0, Math.round((spareMs / count - strideMs) / TICK_MS));
  const strides = Array.from({ length: count }, (_, index) => {
    const [start, end] = [Math.round((reach * index) / count), Math.round((reach * (index + 1)) / count)];
    return [scrollBy(model, sign * (end - start), 1, ticks), ...write(start, end)];
  });
  return [
    ...write(0, reach, width),
    ...strides.flat(),
    scrollBy(model, -sign * reach),
    ...write(reach, width),
  ];
}

export function slide(
  model: Gu7000Model,
  uses: Uses,
  { kind, direction, durationMs }: Transition,
  from: Bitmap,
  to: Bitmap,
  paint: Paint,
): Step[] | undefined {
  const mayScroll = uses.scroll && (uses.scrolledWrites || isFutaba(model));
  if (!mayScroll || kind !== 'slide' || direction === 'up' || direction === 'down') return undefined;
  const change: Slide = { sign: direction === 'left' ? 1 : -1, durationMs, from, to };
  const steps =
    hiddenWidthOf(model) < model.width
      ? slideThroughStrip(model, change)
      : slideThroughPage(model, change, paint);
  return steps && [joinAreas(model), ...steps, ...partAreas(model)];
}
