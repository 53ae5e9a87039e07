import { LIMITS } from '../base/limits';
import type { Bitmap } from '../raster/bitmap';
import type { Size } from '../raster/rect';
import type { ArrayReading } from './array-options';

export const DEFAULT_FRAME_MS = 100;

export interface DecodedFrame {
  /** Red, green, blue and alpha, row by row from the top. */
  rgba: Uint8Array;
  durationMs: number;
}

/** A picture file as pixels. Every frame is whole and of the picture's size. */
export interface DecodedPicture extends Size {
  frames: [DecodedFrame, ...DecodedFrame[]];
  /** How many times the frames play; endless if 0 or absent. */
  plays?: number;
  /** The size that a drawing declares, where its pixels are finer or coarser than that. */
  declaredSize?: Size;
  /** What was left out or guessed, for the user to read. */
  notes?: string[];
  /** How a C array was read. */
  array?: ArrayReading;
}

/** Why a decoder refuses a file. `cause` goes on from the file's name: "is cut short". */
export class PictureFault extends Error {
  constructor(
    override readonly cause: string,
    readonly remedy = 'Save or export it again, then import the new file.',
  ) {
    super(cause);
  }
}

const count = (value: number) => value.toLocaleString('en');

/** Decoders call this with what the header claims, before they allocate anything. */
export function checkSize({ width, height }: Size, frames = 1): void {
  if (!(width >= 1 && height >= 1 && frames >= 1)) throw new PictureFault('holds no pixels');
  const size = `${width}x${height} pixels`;
  if (Math.max(width, height) > LIMITS.pictureSide) {
    throw new PictureFault(
      `is ${size}, and the limit is ${count(LIMITS.pictureSide)} a side`,
      'Scale it down first.',
    );
  }
  if (frames > LIMITS.pictureFrames) {
    throw new PictureFault(
      `has ${count(frames)} frames, and the limit is ${count(LIMITS.pictureFrames)}`,
      'Shorten it first.',
    );
  }
  if (width * height * frames > LIMITS.picturePixels) {
    const claim = frames > 1 ? `has ${count(frames)} frames of ${size}` : `is ${size}`;
    throw new PictureFault(
      `${claim}, and the limit is ${count(LIMITS.picturePixels)} in all`,
      'Scale it down first.',
    );
  }
}

export function still({ width, height }: Size, rgba: Uint8Array): DecodedPicture {
  return { width, height, frames: [{ rgba, durationMs: DEFAULT_FRAME_MS }] };
}

/** Lit dots as white on opaque black. */
export function rgbaOf({ dots }: Bitmap): Uint8Array {
  const rgba = new Uint8Array(dots.length * 4).fill(255);
  dots.forEach((lit, at) => lit || rgba.fill(0, at * 4, at * 4 + 3));
  return rgba;
}
