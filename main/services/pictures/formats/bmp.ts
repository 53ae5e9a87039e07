import { decode } from 'bmp-ts';
import { checkSize, PictureFault, still, type DecodedPicture } from '@shared/pictures/decoded';
import type { PictureFormat } from './format';

const FILE_HEADER = 14;
const [OS2_HEADER, INFO_HEADER, HEADER_WITH_MASKS] = [12, 40, 56];
const HEADER_SIZES = [OS2_HEADER, INFO_HEADER, 52, HEADER_WITH_MASKS, 108, 124];
const [BIT_FIELDS, ALPHA_BIT_FIELDS] = [3, 6];
const [EMBEDDED_JPEG, EMBEDDED_PNG] = [4, 5];

interface Header {
  width: number;
  /** Negative if the top row comes first. */
  height: number;
  depth: number;
  compression: number;
  /** Red, green, blue and alpha. */
  masks: number[];
  palette: Buffer[];
}

function readHeader(file: Buffer): Header {
  const size = file.readUInt32LE(FILE_HEADER);
  const os2 = size === OS2_HEADER;
  const depth = file.readUInt16LE(os2 ? 24 : 28);
  const compression = os2 ? 0 : file.readUInt32LE(30);

  const masks = depth === 16 ? [0x7c00, 0x03e0, 0x001f, 0] : [0xff0000, 0xff00, 0xff, 0xff000000];
  if (compression === BIT_FIELDS || compression === ALPHA_BIT_FIELDS) {
    const given = size >= HEADER_WITH_MASKS || compression === ALPHA_BIT_FIELDS ? 4 : 3;
    masks.forEach((_, index) => (masks[index] = index < given ? file.readUInt32LE(54 + index * 4) : 0));
  }

  const entryBytes = os2 ? 3 : 4;
  const table = file.subarray(FILE_HEADER + size, file.readUInt32LE(10));
  const palette = Array.from({ length: depth <= 8 ? 2 ** depth : 0 }, (_, index) =>
    Buffer.concat([table.subarray(index * entryBytes, (index + 1) * entryBytes), Buffer.alloc(4)], 4),
  );
  const width = os2 ? file.readUInt16LE(18) : file.readInt32LE(18);
  const height = os2 ? file.readUInt16LE(20) : file.readInt32LE(22);
  return { width, height, depth, compression, masks, palette };
}

/** The same picture under the one kind of header that bmp-ts reads correctly in every case. */
function withPlainHeader(
  file: Buffer,
  { width, height, depth, compression, masks, palette }: Header,
): Buffer {
  const header = Buffer.alloc(FILE_HEADER + HEADER_WITH_MASKS);
  header.write('BM');
  header.writeUInt32LE(header.length + palette.length * 4, 10);
  header.writeUInt32LE(HEADER_WITH_MASKS, FILE_HEADER);
  header.writeInt32LE(width, 18);
  header.writeInt32LE(height, 22);
  header.writeUInt16LE(depth, 28);
  header.writeUInt32LE(compression, 30);
  masks.forEach((mask, index) => header.writeUInt32LE(mask, 54 + index * 4));
  return Buffer.concat([header, ...palette, file.subarray(file.readUInt32LE(10))]);
}

/** bmp-ts pads short channels with zeros, which leaves 5-bit white at 248. */
function stretchChannel(rgba: Uint8Array, channel: number, mask: number): void {
  const bits = mask.toString(2).replace(/0/g, '').length;
  if (bits === 0 || bits >= 8) return;
  const brightest = 256 - 2 ** (8 - bits);
  for (let at = channel; at < rgba.length; at += 4)
    rgba[at] = Math.round(((rgba[at] ?? 0) * 255) / brightest);
}

function decodeBmp(file: Buffer): DecodedPicture {
  const header = readHeader(file);
  const size = { width: header.width, height: Math.abs(header.height) };
  checkSize(size);
  if (header.compression === EMBEDDED_JPEG || header.compression === EMBEDDED_PNG) {
    throw new PictureFault('is a BMP with a JPEG or PNG inside it', 'Save it as a plain BMP or PNG.');
  }
  const { data } = decode(withPlainHeader(file, header), { toRGBA: true });
  if (header.depth === 16 || header.depth === 32)
    header.masks.forEach((mask, channel) => stretchChannel(data, channel, mask));
  // Most BMPs leave alpha at zero throughout, and mean opaque.
  if (!data.some((value, at) => at % 4 === 3 && value > 0))
    for (let at = 3; at < data.length; at += 4) data[at] = 255;
  return still(size, data);
}

export const bmp: PictureFormat = {
  name: 'BMP',
  recognises: ({ raw }) =>
    raw.startsWith('BM') && HEADER_SIZES.includes(raw.charCodeAt(14)) && raw[15] === '\0',
  decode: decodeBmp,
};
