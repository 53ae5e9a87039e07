import type { Adjustments } from '../project/assets';
import { clamp, intersect, type Rect, type Size } from '../raster/rect';

/** A dot's width over its height, or 1 where the picture is to treat dots as square. */
export function dotShape(dotPitch: Size, trueAspect: boolean): number {
  return trueAspect ? dotPitch.width / dotPitch.height : 1;
}

/** The largest size in `box` at which `shape` keeps its proportions on dots of this aspect. */
export function sizeWithin(shape: Size, box: Size, aspect = 1): Size {
  const width = shape.width / aspect;
  const scale = Math.min(box.width / width, box.height / shape.height);
  return {
    width: clamp(Math.round(width * scale), 1, box.width),
    height: clamp(Math.round(shape.height * scale), 1, box.height),
  };
}

export function fitsIn(size: Size, box: Size): boolean {
  return size.width <= box.width && size.height <= box.height;
}

/** Dot for dot if it fits the panel, and shrunk to fit if not. */
export function sizeOnPanel(size: Size, panel: Size): Size {
  return fitsIn(size, panel) ? { width: size.width, height: size.height } : sizeWithin(size, panel);
}

export function centred({ width, height }: Size, box: Size): Rect {
  return { x: Math.floor((box.width - width) / 2), y: Math.floor((box.height - height) / 2), width, height };
}

/** Which pixels of the source go to which dots of the result. */
export function placement(source: Size, adjustments: Adjustments, dotPitch: Size): { from: Rect; to: Rect } {
  const { width, height, crop, fit, trueAspect } = adjustments;
  const whole = { x: 0, y: 0, width: source.width, height: source.height };
  const from = (crop && intersect(crop, whole)) ?? whole;
  const box = { x: 0, y: 0, width, height };
  const aspect = dotShape(dotPitch, trueAspect);
  if (fit === 'stretch') return { from, to: box };
  if (fit === 'contain') return { from, to: centred(sizeWithin(from, box, aspect), box) };
  const kept = centred(sizeWithin(box, from, 1 / aspect), from);
  return { from: { ...kept, x: from.x + kept.x, y: from.y + kept.y }, to: box };
}
