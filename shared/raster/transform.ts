import { Bitmap } from './bitmap';
import { modulo } from './draw';
import type { Point } from './rect';

/** With `wrap`, dots that leave one edge come in at the opposite one. */
export function shifted(bitmap: Bitmap, by: Point, wrap = false): Bitmap {
  const { width, height } = bitmap;
  return Bitmap.from(width, height, (x, y) =>
    wrap ? bitmap.get(modulo(x - by.x, width), modulo(y - by.y, height)) : bitmap.get(x - by.x, y - by.y),
  );
}

export function flipped(bitmap: Bitmap, axis: 'horizontal' | 'vertical'): Bitmap {
  const { width, height } = bitmap;
  return Bitmap.from(width, height, (x, y) =>
    axis === 'horizontal' ? bitmap.get(width - 1 - x, y) : bitmap.get(x, height - 1 - y),
  );
}

/** A quarter turn clockwise. */
export function rotated(bitmap: Bitmap): Bitmap {
  return Bitmap.from(bitmap.height, bitmap.width, (x, y) => bitmap.get(y, bitmap.height - 1 - x));
}

/** Every stroke one dot wider to the right, in a bitmap of the same size. */
export function emboldened(bitmap: Bitmap, wrap = false): Bitmap {
  return shifted(bitmap, { x: 1, y: 0 }, wrap).blit(bitmap, 0, 0, 'or');
}

/** Sets the dot at `start` and all like it that are joined to it side by side. */
export function floodFilled(bitmap: Bitmap, start: Point, lit: boolean, wrap = false): Bitmap {
  const filled = bitmap.clone();
  const waiting: Point[] = [];
  const reach = (column: number, row: number) => {
    const [x, y] = wrap ? [modulo(column, bitmap.width), modulo(row, bitmap.height)] : [column, row];
    if (x < 0 || y < 0 || x >= bitmap.width || y >= bitmap.height || filled.get(x, y) === Number(lit)) return;
    filled.set(x, y, lit);
    waiting.push({ x, y });
  };
  reach(start.x, start.y);
  for (let dot; (dot = waiting.pop());) {
    reach(dot.x - 1, dot.y);
    reach(dot.x + 1, dot.y);
    reach(dot.x, dot.y - 1);
    reach(dot.x, dot.y + 1);
  }
  return filled;
}
