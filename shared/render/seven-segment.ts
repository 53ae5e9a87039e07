import type { ElementOf } from '../project/elements';
import { clamp, type Rect, type Size } from '../raster/rect';

type SevenSegment = ElementOf<'sevenSegment'>;

/** Bit 0 is segment a, the top one; b to f follow clockwise and g is the middle. */
export const DIGIT_MASKS = [0x3f, 0x06, 0x5b, 0x4f, 0x66, 0x6d, 0x7d, 0x07, 0x7f, 0x6f] as const;
export const MINUS_MASK = 0x40;

export interface SevenSegmentLayout {
  cell: Size;
  /** Where each digit's cell starts in the box. */
  lefts: number[];
  /** Segments a to g, each as strips in the cell. */
  segments: Rect[][];
  /** The decimal point, in the box. */
  point?: Rect;
}

function segmentStrips({ width, height }: Size, stroke: number): Rect[][] {
  const middle = (height - stroke) >> 1;
  const [waistTop, waistBottom] = [middle + ((stroke - 1) >> 1), middle + (stroke >> 1)];
  const across = (y: number, inset: number): Rect => ({
    x: 1 + inset,
    y,
    width: width - 2 - 2 * inset,
    height: 1,
  });
  const between = (x: number, top: number, bottom: number, inset: number): Rect => ({
    x,
    y: top + 1 + inset,
    width: 1,
    height: bottom - top - 1 - 2 * inset,
  });
  const strips: ((depth: number) => Rect)[] = [
    (depth) => across(depth, depth),
    (depth) => between(width - 1 - depth, 0, waistTop, depth),
    (depth) => between(width - 1 - depth, waistBottom, height - 1, depth),
    (depth) => across(height - 1 - depth, depth),
    (depth) => between(depth, waistBottom, height - 1, depth),
    (depth) => between(depth, 0, waistTop, depth),
    (depth) => across(middle + depth, Math.abs(2 * depth - stroke + 1) >> 1),
  ];
  return strips.map((strip) =>
    Array.from({ length: stroke }, (_, depth) => strip(depth)).filter(
      (rect) => rect.width > 0 && rect.height > 0,
    ),
  );
}

/** The digits after the point; at least one digit stands before it. */
export function shownDecimals({ digits, decimals }: SevenSegment): number {
  return Math.min(decimals, digits - 1);
}

export function sevenSegmentLayout(element: SevenSegment): SevenSegmentLayout {
  const { width, height, digits } = element;
  const decimals = shownDecimals(element);
  const gap = element.stroke;
  const pointRoom = decimals ? 2 : 0;
  const pitch = Math.max(gap + 3, Math.floor((width + gap - pointRoom) / digits));
  const cell = { width: pitch - gap, height };
  const stroke = clamp(Math.min((cell.width - 1) >> 1, Math.floor((height - 2) / 3)), 1, element.stroke);
  const whole = digits - decimals;
  const point = { x: whole * pitch - gap + 1, y: height - gap, width: gap, height: gap };
  return {
    cell,
    lefts: Array.from({ length: digits }, (_, digit) => digit * pitch + (digit >= whole ? pointRoom : 0)),
    segments: segmentStrips(cell, stroke),
    point: decimals ? point : undefined,
  };
}

export function fitsSevenSegment(element: SevenSegment, value: number): boolean {
  const figures = Math.max(String(Math.abs(value)).length, shownDecimals(element) + 1);
  return figures + (value < 0 ? 1 : 0) <= element.digits;
}

/** The lit segments of each digit, from the left. A value that does not fit shows as dashes. */
function sevenSegmentMasks(element: SevenSegment, value: number): number[] {
  const { digits, leadingZeros } = element;
  if (!fitsSevenSegment(element, value)) return Array<number>(digits).fill(MINUS_MASK);
  const sign = value < 0 ? [MINUS_MASK] : [];
  const least = Math.max(shownDecimals(element) + 1, leadingZeros ? digits - sign.length : 0);
  const figures = [...String(Math.abs(value)).padStart(least, '0')];
  const masks = [...sign, ...figures.map((figure) => DIGIT_MASKS[Number(figure)] ?? 0)];
  return [...Array<number>(digits - masks.length).fill(0), ...masks];
}

export function sevenSegmentRects(element: SevenSegment, value: number): Rect[] {
  const { lefts, segments, point } = sevenSegmentLayout(element);
  const strips = sevenSegmentMasks(element, value).flatMap((mask, digit) =>
    segments
      .filter((_, segment) => mask & (1 << segment))
      .flat()
      .map((strip) => ({ ...strip, x: strip.x + (lefts[digit] ?? 0) })),
  );
  return point ? [...strips, point] : strips;
}
