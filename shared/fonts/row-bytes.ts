import { Bitmap } from '../raster/bitmap';
import type { Size } from '../raster/rect';

// Font files keep a glyph row by row, bit 7 leftmost, each row padded to whole bytes.

export function bytesPerRow(width: number): number {
  return Math.ceil(width / 8);
}

export function unpackRows(bytes: Uint8Array, { width, height }: Size, pitch = bytesPerRow(width)): Bitmap {
  return Bitmap.from(width, height, (x, y) => (bytes[y * pitch + (x >> 3)] ?? 0) & (0x80 >> (x & 7)));
}

export function packRows(dots: Bitmap): Uint8Array {
  const pitch = bytesPerRow(dots.width);
  return Uint8Array.from({ length: pitch * dots.height }, (_, index) => {
    const [left, y] = [(index % pitch) * 8, Math.floor(index / pitch)];
    let byte = 0;
    for (let x = left; x < left + 8; x++) byte = (byte << 1) | dots.get(x, y);
    return byte;
  });
}
