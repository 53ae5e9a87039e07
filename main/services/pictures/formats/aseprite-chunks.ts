// The layout is https://github.com/aseprite/aseprite/blob/main/docs/ase-file-specs.md
import { inflateSync } from 'node:zlib';
import { LIMITS } from '@shared/base/limits';
import { checkSize, PictureFault } from '@shared/pictures/decoded';

const [FILE_HEADER, FRAME_HEADER] = [128, 16];
const [OLD_PALETTE, LAYER, CEL, PALETTE, TILESET] = [0x0004, 0x2004, 0x2005, 0x2019, 0x2023];
const [RAW_CEL, LINKED_CEL, PACKED_CEL, TILEMAP_CEL] = [0, 1, 2, 3];
const TILEMAP_LAYER = 2;
const HAS_TILES = 2;

/**
 * The file with only the chunks that we draw from, each cut to the fields that ase-parser knows, and with every size
 * checked. ase-parser believes any length, unpacks without bound, and loses its place at a field that is new to it.
 */
export function checkedAseprite(file: Buffer): Buffer {
  const bytesInPixel = file.readUInt16LE(12) / 8;
  if (![1, 2, 4].includes(bytesInPixel)) throw new Error('its colour depth is unknown');
  let pixels = 0;
  const check = (count: number, bytesEach: number, data: Buffer, packed = true): void => {
    if ((pixels += count) > 2 * LIMITS.picturePixels)
      throw new Error('its layers are far larger than the picture');
    const { length } = packed ? inflateSync(data, { maxOutputLength: count * bytesEach + 1 }) : data;
    if (length < count * bytesEach) throw new PictureFault('is cut short');
  };
  const known = (chunk: Buffer): Buffer | undefined => {
    const type = chunk.readUInt16LE(4);
    if (type === OLD_PALETTE || type === PALETTE) return chunk;
    if (type === LAYER)
      return chunk.subarray(
        0,
        24 + chunk.readUInt16LE(22) + (chunk.readUInt16LE(8) === TILEMAP_LAYER ? 4 : 0),
      );
    if (type === TILESET && chunk.readUInt32LE(10) & HAS_TILES) {
      const at = 40 + chunk.readUInt16LE(38) + (chunk.readUInt32LE(10) & 1 ? 8 : 0);
      const end = at + 4 + chunk.readUInt32LE(at);
      if (end > chunk.length) throw new PictureFault('is cut short');
      check(
        chunk.readUInt32LE(14) * chunk.readUInt16LE(18) * chunk.readUInt16LE(20),
        bytesInPixel,
        chunk.subarray(at + 4, end),
      );
      return chunk.subarray(0, end);
    }
    if (type !== CEL) return undefined;
    const kind = chunk.readUInt16LE(13);
    if (kind === LINKED_CEL) return chunk.subarray(0, 24);
    const area = chunk.readUInt16LE(22) * chunk.readUInt16LE(24);
    if (kind === TILEMAP_CEL) check(area, 4, chunk.subarray(54));
    else if (kind === RAW_CEL || kind === PACKED_CEL)
      check(area, bytesInPixel, chunk.subarray(26), kind === PACKED_CEL);
    else throw new Error('a cel is of an unknown kind');
    return chunk;
  };

  const frames = file.readUInt16LE(6);
  checkSize({ width: file.readUInt16LE(8), height: file.readUInt16LE(10) }, frames);
  const parts = [file.subarray(0, FILE_HEADER)];
  for (let [frame, start] = [0, FILE_HEADER]; frame < frames; frame++) {
    const end = start + file.readUInt32LE(start);
    if (end > file.length || end < start + FRAME_HEADER) throw new PictureFault('is cut short');
    const header = Buffer.from(file.subarray(start, start + FRAME_HEADER));
    const first = parts.push(header);
    for (let at = start + FRAME_HEADER; at < end; at += file.readUInt32LE(at)) {
      if (at + file.readUInt32LE(at) > end) throw new PictureFault('is cut short');
      const chunk = known(file.subarray(at, at + file.readUInt32LE(at)));
      if (chunk) parts.push(chunk);
    }
    header.writeUInt32LE(parts.length - first, 12);
    start = end;
  }
  return Buffer.concat(parts);
}
