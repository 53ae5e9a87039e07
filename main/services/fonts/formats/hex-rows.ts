import { hex } from '@shared/base/bytes';
import { bytesPerRow } from '@shared/fonts/row-bytes';
import type { Bitmap } from '@shared/raster/bitmap';

/** Each row as hex digits, bit 7 leftmost, padded to whole bytes. */
export function hexRows(dots: Bitmap): string[] {
  return Array.from({ length: dots.height }, (_, y) => {
    let digits = '';
    for (let left = 0; left < 8 * bytesPerRow(dots.width); left += 8) {
      let byte = 0;
      for (let x = left; x < left + 8; x++) byte = (byte << 1) | dots.get(x, y);
      digits += hex(byte);
    }
    return digits;
  });
}
