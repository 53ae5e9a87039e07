import { Bitmap } from './bitmap';
import type { Point, Rect } from './rect';

/** The dots of a straight line, both ends included. */
export function linePoints(from: Point, to: Point): Point[] {
  const steps = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y));
  if (steps === 0) return [{ x: from.x, y: from.y }];
  return Array.from({ length: steps + 1 }, (_, step) => ({
    x: Math.round(from.x + ((to.x - from.x) * step) / steps),
    y: Math.round(from.y + ((to.y - from.y) * step) / steps),
  }));
}

export function drawLine(bitmap: Bitmap, from: Point, to: Point, lit: number | boolean = 1): void {
  for (const { x, y } of linePoints(from, to)) bitmap.set(x, y, lit);
}

export function drawOutline(bitmap: Bitmap, { x, y, width, height }: Rect, lit: number | boolean = 1): void {
  bitmap.fill({ x, y, width, height: 1 }, lit);
  bitmap.fill({ x, y: y + height - 1, width, height: 1 }, lit);
  bitmap.fill({ x, y, width: 1, height }, lit);
  bitmap.fill({ x: x + width - 1, y, width: 1, height }, lit);
}

export function modulo(value: number, period: number): number {
  return ((value % period) + period) % period;
}

/** `area` of the endless plane that `tile` covers from (0, 0). */
export function tiled(tile: Bitmap, area: Rect): Bitmap {
  return Bitmap.from(area.width, area.height, (x, y) =>
    tile.get(modulo(area.x + x, tile.width), modulo(area.y + y, tile.height)),
  );
}
