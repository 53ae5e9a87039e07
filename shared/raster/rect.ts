export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface Rect extends Point, Size {}

/** Dot rows in one byte of a module's memory. */
export const BAND = 8;

/** How many bands some rows take. The last may be partly filled. */
export const bandsIn = (height: number): number => Math.ceil(height / BAND);

export const sameSize = (a: Size, b: Size): boolean => a.width === b.width && a.height === b.height;

/** All of something of this size, from its own top left. */
export const wholeOf = ({ width, height }: Size): Rect => ({ x: 0, y: 0, width, height });

export function intersect(a: Rect, b: Rect): Rect | undefined {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  const height = Math.min(a.y + a.height, b.y + b.height) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : undefined;
}

export function union(a: Rect, b: Rect): Rect {
  const x = Math.min(a.x, b.x);
  const y = Math.min(a.y, b.y);
  const width = Math.max(a.x + a.width, b.x + b.width) - x;
  const height = Math.max(a.y + a.height, b.y + b.height) - y;
  return { x, y, width, height };
}

export function contains(outer: Rect, inner: Rect): boolean {
  return (
    inner.x >= outer.x &&
    inner.y >= outer.y &&
    inner.x + inner.width <= outer.x + outer.width &&
    inner.y + inner.height <= outer.y + outer.height
  );
}

/** The rectangle that holds both corner dots, given in any order. */
export function spanning(a: Point, b: Point): Rect {
  return union({ x: a.x, y: a.y, width: 1, height: 1 }, { x: b.x, y: b.y, width: 1, height: 1 });
}

/** Grows a rectangle up and down to whole bands. */
export function toBands(rect: Rect): Rect {
  const y = Math.floor(rect.y / BAND) * BAND;
  return { x: rect.x, y, width: rect.width, height: Math.ceil((rect.y + rect.height) / BAND) * BAND - y };
}

export function clamp(value: number, min: number, max: number): number {
  return Math.min(max, Math.max(min, value));
}

export function boxOf({ x, y, width, height }: Rect): Rect {
  return { x, y, width, height };
}

export function boundsOf(boxes: readonly Rect[]): Rect | undefined {
  const [first] = boxes;
  return first && boxes.reduce(union, boxOf(first));
}
