import { inflateSync } from 'node:zlib';
import { PNG } from 'pngjs';
import { checkSize, PictureFault, still, type DecodedPicture } from '@shared/pictures/decoded';
import type { PictureFormat } from './format';

const SIGNATURE_BYTES = 8;
/** A chunk's length, type and checksum. */
const CHUNK_OVERHEAD = 12;
const CHANNELS_OF_COLOUR_TYPE = [1, 0, 3, 1, 2, 0, 4];
const NEEDED = ['IHDR', 'PLTE', 'tRNS', 'IDAT', 'IEND'];

function chunksOf(file: Buffer): { type: string; whole: Buffer; data: Buffer }[] {
  const chunks = [];
  for (let at = SIGNATURE_BYTES; at + CHUNK_OVERHEAD <= file.length;) {
    const type = file.toString('latin1', at + 4, at + 8);
    const whole = file.subarray(at, (at += file.readUInt32BE(at) + CHUNK_OVERHEAD));
    chunks.push({ type, whole, data: whole.subarray(8, -4) });
    if (type === 'IEND') break;
  }
  return chunks;
}

function decodePng(file: Buffer): DecodedPicture {
  const size = { width: file.readUInt32BE(16), height: file.readUInt32BE(20) };
  checkSize(size);
  const chunks = chunksOf(file);
  if (chunks.at(-1)?.type !== 'IEND') throw new PictureFault('is cut short');
  if (chunks.filter(({ type }) => type === 'IHDR').length !== 1)
    throw new Error('it needs exactly one header');

  // pngjs neither bounds what an interlaced file unpacks to nor notices data that ends early.
  const bitsPerPixel = file.readUInt8(24) * (CHANNELS_OF_COLOUR_TYPE[file.readUInt8(25)] ?? 0);
  const plainLength = (Math.ceil((size.width * bitsPerPixel) / 8) + 1) * size.height;
  const packed = Buffer.concat(chunks.filter(({ type }) => type === 'IDAT').map(({ data }) => data));
  if (inflateSync(packed, { maxOutputLength: plainLength * 2 + size.height * 4 + 64 }).length < plainLength) {
    throw new PictureFault('is cut short: it has fewer pixels than its header says');
  }

  const needed = chunks.filter(({ type }) => NEEDED.includes(type)).map(({ whole }) => whole);
  const { data } = PNG.sync.read(Buffer.concat([file.subarray(0, SIGNATURE_BYTES), ...needed]));
  const animated = chunks.some(({ type }) => type === 'acTL');
  const notes = animated
    ? ['Only the first frame of an animated PNG is read. Save it as a GIF to import them all.']
    : [];
  return { ...still(size, data), notes };
}

export const png: PictureFormat = {
  name: 'PNG',
  recognises: ({ raw }) => raw.startsWith('\x89PNG'),
  decode: decodePng,
};
