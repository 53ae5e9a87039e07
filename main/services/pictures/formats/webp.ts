// libwebp decodes the pixels. The container is https://developers.google.com/speed/webp/docs/riff_container
import { lazy } from '@shared/base/lazy';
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

const HAS_ALPHA = 0x10;

interface Chunk {
  type: string;
  data: Buffer;
}

const libwebp = lazy(async () => {
  const { default: decode, init } = await import('@jsquash/webp/decode.js');
  const { default: wasm } = await import('@jsquash/webp/codec/dec/webp_dec.wasm');
  await init({ wasmBinary: Uint8Array.from(wasm).buffer, locateFile: (name: string) => name });
  return decode;
});

function chunksOf(list: Buffer): Chunk[] {
  const chunks = [];
  for (let at = 0; at + 8 <= list.length;) {
    const length = list.readUInt32LE(at + 4);
    if (at + 8 + length > list.length) throw new PictureFault('is cut short');
    chunks.push({ type: list.toString('latin1', at, at + 4), data: list.subarray(at + 8, at + 8 + length) });
    at += 8 + length + (length & 1);
  }
  return chunks;
}

function written({ type, data }: Chunk): Buffer {
  const whole = Buffer.concat([Buffer.from(type), Buffer.alloc(4), data, Buffer.alloc(data.length & 1)]);
  whole.writeUInt32LE(data.length, 4);
  return whole;
}

function sizeOf({ type, data }: Chunk): Size {
  if (type === 'VP8 ') return { width: data.readUInt16LE(6) & 0x3fff, height: data.readUInt16LE(8) & 0x3fff };
  const bits = data.readUInt32LE(1);
  return { width: (bits & 0x3fff) + 1, height: ((bits >> 14) & 0x3fff) + 1 };
}

/** One image's chunks, handed over as a file of their own. */
async function decodeImage(chunks: readonly Chunk[], room?: Size): Promise<Size & { rgba: Uint8Array }> {
  const image = chunks.find(({ type }) => type === 'VP8 ' || type === 'VP8L');
  if (!image) throw new PictureFault('holds no pixels');
  const size = sizeOf(image);
  checkSize(size);
  if (room && (size.width > room.width || size.height > room.height))
    throw new Error('a frame is larger than the picture');
  const alpha = chunks.find(({ type }) => type === 'ALPH');
  const header = Buffer.alloc(10);
  header.writeUInt8(HAS_ALPHA);
  header.writeUIntLE(size.width - 1, 4, 3);
  header.writeUIntLE(size.height - 1, 7, 3);
  const parts = alpha ? [{ type: 'VP8X', data: header }, alpha, image] : [image];
  const file = written({ type: 'RIFF', data: Buffer.concat([Buffer.from('WEBP'), ...parts.map(written)]) });
  const decode = await libwebp();
  const { data } = await decode(Uint8Array.from(file).buffer).catch(() => {
    throw new Error('its compressed pixels make no sense');
  });
  return { ...size, rgba: new Uint8Array(data.buffer, data.byteOffset, data.length) };
}

async function decodeWebp(file: Buffer): Promise<DecodedPicture> {
  const chunks = chunksOf(file.subarray(12, file.readUInt32LE(4) + 8));
  const find = (wanted: string): Buffer | undefined => chunks.find(({ type }) => type === wanted)?.data;
  const [header, frames] = [find('VP8X'), chunks.filter(({ type }) => type === 'ANMF')];
  if (!header || !frames.length) {
    const image = await decodeImage(chunks);
    return still(image, image.rgba);
  }
  const size = { width: header.readUIntLE(4, 3) + 1, height: header.readUIntLE(7, 3) + 1 };
  checkSize(size, frames.length);
  const overlays: Overlay[] = [];
  for (const { data } of frames) {
    overlays.push({
      ...(await decodeImage(chunksOf(data.subarray(16)), size)),
      x: data.readUIntLE(0, 3) * 2,
      y: data.readUIntLE(3, 3) * 2,
      durationMs: frameTime(data.readUIntLE(12, 3)),
      blends: (data.readUInt8(15) & 2) === 0,
      afterwards: data.readUInt8(15) & 1 ? 'is cleared' : 'stays',
    });
  }
  return {
    ...animation(size, playOverlays(size, overlays)),
    plays: Math.min(find('ANIM')?.readUInt16LE(4) ?? 0, MOST_PLAYS),
  };
}

export const webp: PictureFormat = {
  name: 'WebP',
  recognises: ({ raw }) => /^RIFF.{4}WEBP/s.test(raw),
  decode: decodeWebp,
};
