import { Bitmap } from './bitmap';
import type { Size } from './rect';

/** Each new dot takes the old dot under its centre, so whole multiples magnify exactly. */
export function scaleBitmap(bitmap: Bitmap, { width, height }: Size): Bitmap {
  return Bitmap.from(width, height, (x, y) =>
    bitmap.get(
      Math.floor(((x + 0.5) * bitmap.width) / width),
      Math.floor(((y + 0.5) * bitmap.height) / height),
    ),
  );
}
