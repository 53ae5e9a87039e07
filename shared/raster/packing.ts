import { mixDot, type Bitmap, type Mix } from './bitmap';
import { BAND, type Rect } from './rect';

/** Which bit of a vertical byte is its top dot. */
export type TopBit = 7 | 0;

export function reversedBits(byte: number): number {
  let reversed = 0;
  for (let bit = 0; bit < BAND; bit++) reversed |= ((byte >> bit) & 1) << (7 - bit);
  return reversed;
}

/** The 8 dots from (x, y) downwards, as one byte. */
function readColumn(bitmap: Bitmap, x: number, y: number, topBit: TopBit = 7): number {
  let byte = 0;
  for (let row = 0; row < BAND; row++) byte |= bitmap.get(x, y + row) << (topBit ? 7 - row : row);
  return byte;
}

export function writeColumn(
  bitmap: Bitmap,
  x: number,
  y: number,
  byte: number,
  { topBit = 7, mix = 'copy', rows = BAND }: { topBit?: TopBit; mix?: Mix; rows?: number } = {},
): void {
  for (let row = 0; row < rows; row++) {
    const dot = (byte >> (topBit ? 7 - row : row)) & 1;
    bitmap.set(x, y + row, mixDot(bitmap.get(x, y + row), dot, mix));
  }
}

/**
 * An area as vertical bytes: down each column first (`columns`) or along each band first (`bands`).
 * Bits below the area's last row are zero.
 */
export function packArea(
  bitmap: Bitmap,
  area: Rect,
  order: 'columns' | 'bands',
  topBit: TopBit = 7,
): Uint8Array {
  const cut = bitmap.crop(area);
  const bands = Math.ceil(area.height / BAND);
  const bytes = new Uint8Array(area.width * bands);
  for (let x = 0; x < area.width; x++) {
    for (let band = 0; band < bands; band++) {
      bytes[order === 'columns' ? x * bands + band : band * area.width + x] = readColumn(
        cut,
        x,
        band * BAND,
        topBit,
      );
    }
  }
  return bytes;
}
