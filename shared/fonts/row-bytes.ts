import type { Size } from '../raster/rect';

// Font files keep a glyph row by row, bit 7 leftmost, each row padded to whole bytes.

export function bytesPerRow(width: number): number {
  return Math.ceil(width / 8);
}

const BYTE_DOTS = Array.from({ length: 256 }, (_, byte) =>
  byte.toString(2).padStart(8, '0').replaceAll('0', '.').replaceAll('1', '#'),
);

export function unpackRows(bytes: Uint8Array, { width, height }: Size, pitch = bytesPerRow(width)): string[] {
  return Array.from({ length: height }, (_, y) => {
    let row = '';
    for (let at = y * pitch; row.length < width; at++) row += BYTE_DOTS[bytes[at] ?? 0];
    return row.slice(0, width);
  });
}
