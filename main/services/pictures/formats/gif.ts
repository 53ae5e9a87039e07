import { GifReader } from 'omggif';
import { LIMITS } from '@shared/base/limits';
import {
  animation,
  checkSize,
  MOST_PLAYS,
  DEFAULT_FRAME_MS,
  PictureFault,
  type DecodedFrame,
  type DecodedPicture,
} from '@shared/pictures/decoded';
import { intersect, type Rect } from '@shared/raster/rect';
import { countGifPixels } from './gif-codes';
import type { PictureFormat } from './format';

const [RESTORE_BACKGROUND, RESTORE_PREVIOUS] = [2, 3];
/** The first row and the step of each pass. */
const INTERLACE_PASSES = [
  [0, 8],
  [4, 8],
  [2, 4],
  [1, 2],
] as const;

interface Patch extends Rect {
  /** One word for each pixel, zero where it is transparent. */
  rowAt(y: number): Uint32Array;
}

function readPatch(file: Buffer, reader: GifReader, index: number): Patch {
  const info = reader.frameInfo(index);
  const { x, y, width, height, interlaced } = info;
  const length = countGifPixels(file, info.data_offset);
  if (length < width * height) throw new PictureFault(`is cut short in frame ${index + 1}`);
  if (length > (width + 8) * (height + 8) * 2)
    throw new Error(`frame ${index + 1} holds more pixels than it says`);

  // omggif misplaces overhanging and short interlaced patches, so it is asked for the pixels as one long row.
  Object.assign(info, { x: 0, y: 0, width: length, height: 1, interlaced: false });
  const pixels = new Uint32Array(length);
  reader.decodeAndBlitFrameRGBA(index, new Uint8Array(pixels.buffer));

  const storedAt: number[] = [];
  let stored = 0;
  for (const [first, step] of interlaced ? INTERLACE_PASSES : [[0, 1] as const]) {
    for (let row = first; row < height; row += step) storedAt[row] = width * stored++;
  }
  return { x, y, width, height, rowAt: (row) => pixels.subarray(storedAt[row - y]) };
}

function decodeGif(file: Buffer): DecodedPicture {
  const size = { width: file.readUInt16LE(6), height: file.readUInt16LE(8) };
  checkSize(size);
  const reader = new GifReader(file);
  checkSize(size, reader.numFrames());
  const images = Array.from({ length: reader.numFrames() }, (_, index) => reader.frameInfo(index));
  if (images.reduce((sum, { width, height }) => sum + width * height, 0) > LIMITS.picturePixels) {
    throw new Error('its frames are far larger than the picture');
  }
  const timed = images.some(({ delay }) => delay > 0);

  const frames: DecodedFrame[] = [];
  let canvas = new Uint32Array(size.width * size.height);
  images.forEach(({ delay, disposal }, index) => {
    const patch = readPatch(file, reader, index);
    const area = intersect(patch, { x: 0, y: 0, ...size }) ?? { x: 0, y: 0, width: 0, height: 0 };
    const drawn = canvas.slice();
    for (let y = area.y; y < area.y + area.height; y++) {
      const row = patch.rowAt(y).subarray(0, area.width);
      row.forEach((pixel, x) => pixel && (drawn[y * size.width + area.x + x] = pixel));
    }
    // Among timed images, one without a delay is a layer of the next. Like browsers, we slow the shortest delays.
    if (delay > 0 || !timed || index === images.length - 1) {
      frames.push({
        rgba: new Uint8Array(drawn.buffer),
        durationMs: delay > 1 ? delay * 10 : DEFAULT_FRAME_MS,
      });
    }
    if (disposal === RESTORE_PREVIOUS) return;
    canvas = drawn.slice();
    if (disposal !== RESTORE_BACKGROUND) return;
    for (let y = area.y; y < area.y + area.height; y++) {
      canvas.fill(0, y * size.width + area.x, y * size.width + area.x + area.width);
    }
  });

  const repeats: number | null = reader.loopCount();
  const plays = repeats === 0 ? 0 : Math.min((repeats ?? 0) + 1, MOST_PLAYS);
  return { ...animation(size, frames), plays };
}

export const gif: PictureFormat = {
  name: 'GIF',
  recognises: ({ raw }) => /^GIF8[79]a/.test(raw),
  decode: decodeGif,
};
