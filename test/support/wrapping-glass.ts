// A 7806AC under the least friendly reading of its datasheet, written without the emulator's code.
import { Bitmap } from '@shared/raster/bitmap';

/** The areas and images of a serial stream on a module whose row 16 is row 0, and whose command 01 leaves graphics. */
export function onWrappingGlass(stream: Uint8Array, glass = new Bitmap(112, 16).invert()) {
  const starts = [...stream.keys()].filter((at) => stream[at] === 0x0f && stream[at + 1] === 0xf1);
  for (const start of starts) {
    const [left, top, right, bottom, code] = [...stream.subarray(start + 2)] as [
      number,
      number,
      number,
      number,
      number,
    ];
    const data = stream.subarray(start + 7);
    const [width, height] = [right - left + 1, bottom - top + 1];
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        const was = glass.get(left + x, (top + y) % 16);
        const isEdge = !x || !y || x === width - 1 || y === height - 1;
        const dot = {
          F: 1,
          C: 0,
          I: 1 - was,
          O: isEdge ? 1 : was,
          o: isEdge ? 0 : was,
          v: data[(y >> 3) * width + x]! & (0x80 >> (y % 8)),
          h: data[(x >> 3) * height + y]! & (0x80 >> (x % 8)),
        }[String.fromCharCode(code)];
        glass.set(left + x, (top + y) % 16, Boolean(dot));
      }
    }
  }
  return glass;
}
