import type { GlyphFormat, GlyphRun, RowRange } from '../module-contract/painter';
import type { Step } from '../protocol/program';
import type { Bitmap } from '../raster/bitmap';
import { packArea, type TopBit } from '../raster/packing';
import { BAND, bandsIn, type Rect, type Size } from '../raster/rect';

export function bandRowRanges({ height }: Size): RowRange[] {
  return Array.from({ length: bandsIn(height) }, (_, band) => ({ y: band * BAND, height: BAND }));
}

/** Each band, and whole columns. */
export function bandAndColumnRowRanges(glass: Size): RowRange[] {
  return [...bandRowRanges(glass), { y: 0, height: bandsIn(glass.height) * BAND }];
}

export function bandsOf(area: Rect): Rect[] {
  return Array.from({ length: area.height / BAND }, (_, band) => ({
    ...area,
    y: area.y + band * BAND,
    height: BAND,
  }));
}

/** Marks a step as the image of `area`, for the source map. */
export function imageOf(step: Step, area: Rect, order: 'columns' | 'bands' = 'bands'): Step {
  return { ...step, area, layout: { order } };
}

/** The image of the bytes from `start` up to `end`, counted down each column in turn. */
export function runImage(
  target: Bitmap,
  [start, end]: readonly [number, number],
  topBit: TopBit,
  encode: (data: Uint8Array) => Step,
): Step {
  const bands = target.height / BAND;
  const x = Math.floor(start / bands);
  const area = { x, y: 0, width: Math.ceil(end / bands) - x, height: target.height };
  const skipped = start - x * bands;
  const data = packArea(target, area, 'columns', topBit).subarray(skipped, end - x * bands);
  return { ...encode(data), area, layout: { order: 'columns', skipped } };
}

/** What one character takes on the glass. */
export function printedSize({ cell, magnify }: GlyphFormat): Size {
  return { width: cell.width * magnify.x, height: cell.height * magnify.y };
}

/** A step for each character of a run, marked with its cell. */
export function characterSteps({ x, y, format, codes }: GlyphRun, encode: (code: number) => Step): Step[] {
  const size = printedSize(format);
  return codes.map((code, index) => ({ ...encode(code), area: { x: x + index * size.width, y, ...size } }));
}
