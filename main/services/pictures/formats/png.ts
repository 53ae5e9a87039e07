import { inflateSync } from 'node:zlib';
import { PNG } from 'pngjs';
import { playOverlays, type Overlay } from '@shared/pictures/canvas';
import {
  animation,
  checkSize,
  frameTime,
  MOST_PLAYS,
  PictureFault,
  still,
  type DecodedPicture,
} from '@shared/pictures/decoded';
import type { Size } from '@shared/raster/rect';
import type { PictureFormat } from './format';

const SIGNATURE_BYTES = 8;
/** A chunk's length, type and checksum. */
const CHUNK_OVERHEAD = 12;
const CHANNELS_OF_COLOUR_TYPE = [1, 0, 3, 1, 2, 0, 4];
const NEEDED = ['IHDR', 'PLTE', 'tRNS', 'IDAT', 'IEND'];
const DISPOSALS = ['stays', 'is cleared', 'is undone'] as const;

interface Chunk {
  type: string;
  whole: Buffer;
  data: Buffer;
}

function chunksOf(file: Buffer): Chunk[] {
  const chunks = [];
  for (let at = SIGNATURE_BYTES; at + CHUNK_OVERHEAD <= file.length;) {
    const type = file.toString('latin1', at + 4, at + 8);
    const whole = file.subarray(at, (at += file.readUInt32BE(at) + CHUNK_OVERHEAD));
    chunks.push({ type, whole, data: whole.subarray(8, -4) });
    if (type === 'IEND') break;
  }
  return chunks;
}

/** Without a checksum. */
function chunkOf(type: string, data: Buffer): Chunk {
  const whole = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
  whole.writeUInt32BE(data.length);
  return { type, whole, data };
}

function pixelsOf(file: Buffer, size: Size, chunks: readonly Chunk[], checkCRC: boolean): Uint8Array {
  // pngjs neither bounds what an interlaced file unpacks to nor notices data that ends early.
  const bitsPerPixel = file.readUInt8(24) * (CHANNELS_OF_COLOUR_TYPE[file.readUInt8(25)] ?? 0);
  const plainLength = (Math.ceil((size.width * bitsPerPixel) / 8) + 1) * size.height;
  const packed = Buffer.concat(chunks.filter(({ type }) => type === 'IDAT').map(({ data }) => data));
  if (inflateSync(packed, { maxOutputLength: plainLength * 2 + size.height * 4 + 64 }).length < plainLength) {
    throw new PictureFault('is cut short: it has fewer pixels than its header says');
  }
  const needed = chunks.filter(({ type }) => NEEDED.includes(type)).map(({ whole }) => whole);
  return PNG.sync.read(Buffer.concat([file.subarray(0, SIGNATURE_BYTES), ...needed]), { checkCRC }).data;
}

/** Each frame of an APNG is a PNG's data under a header of its own: https://www.w3.org/TR/png-3/#fcTL-chunk */
function* overlaysOf(file: Buffer, size: Size, chunks: readonly Chunk[]): Generator<Overlay> {
  const colours = chunks.filter(({ type }) => type === 'PLTE' || type === 'tRNS');
  const frames: { control: Buffer; parts: Buffer[] }[] = [];
  for (const { type, data } of chunks) {
    if (type === 'fcTL') frames.push({ control: data, parts: [] });
    else if (type === 'IDAT' || type === 'fdAT')
      frames.at(-1)?.parts.push(type === 'IDAT' ? data : data.subarray(4));
  }
  checkSize(size, frames.length);
  for (const { control, parts } of frames) {
    const [width = 0, height = 0, x = 0, y = 0] = [4, 8, 12, 16].map((at) => control.readUInt32BE(at));
    checkSize({ width, height });
    if (x + width > size.width || y + height > size.height)
      throw new Error('a frame lies outside the picture');
    const header = chunkOf('IHDR', Buffer.concat([control.subarray(4, 12), file.subarray(24, 29)]));
    const own = [header, ...colours, chunkOf('IDAT', Buffer.concat(parts)), chunkOf('IEND', Buffer.alloc(0))];
    yield {
      ...{ x, y, width, height },
      rgba: pixelsOf(file, { width, height }, own, false),
      durationMs: frameTime((1000 * control.readUInt16BE(20)) / (control.readUInt16BE(22) || 100)),
      afterwards: DISPOSALS[control.readUInt8(24)] ?? 'stays',
      blends: control.readUInt8(25) === 1,
    };
  }
}

export function decodePng(file: Buffer, stillOnly = false): DecodedPicture {
  const size = { width: file.readUInt32BE(16), height: file.readUInt32BE(20) };
  checkSize(size);
  const chunks = chunksOf(file);
  if (chunks.at(-1)?.type !== 'IEND') throw new PictureFault('is cut short');
  if (chunks.filter(({ type }) => type === 'IHDR').length !== 1)
    throw new Error('it needs exactly one header');

  const control = chunks.some(({ type }) => type === 'fcTL') && chunks.find(({ type }) => type === 'acTL');
  if (control && !stillOnly) {
    const plays = Math.min(control.data.readUInt32BE(4), MOST_PLAYS);
    return { ...animation(size, playOverlays(size, overlaysOf(file, size, chunks))), plays };
  }
  const notes = control
    ? [{ text: 'This animated PNG was imported as a still. Import it again for its frames.' }]
    : [];
  return { ...still(size, pixelsOf(file, size, chunks, true)), notes };
}

export const png: PictureFormat = {
  name: 'PNG',
  recognises: ({ raw }) => raw.startsWith('\x89PNG'),
  decode: (file, _, { decoding }) => decodePng(file, decoding?.asVersion1),
};
