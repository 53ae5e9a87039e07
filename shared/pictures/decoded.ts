import { LIMITS } from '../base/limits';
import type { Decoding } from '../project/assets';
import type { Bitmap } from '../raster/bitmap';
import type { Size } from '../raster/rect';
import type { ArrayReading } from './arrays/options';

export const DEFAULT_FRAME_MS = 100;
/** As often as a sequence can repeat. */
export const MOST_PLAYS = 1000;

export type Colour = readonly [red: number, green: number, blue: number];

/** What was left out or assumed. Each shell adds how to change `setting`, in its own terms. */
export interface PictureNote {
  text: string;
  setting?: 'array' | 'layout' | 'page' | 'image' | 'invert' | 'lit' | 'pixelSize' | 'threshold' | 'sheet';
}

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
  notes?: PictureNote[];
  /** Its pixels were written as lit and unlit dots, so there is no figure to look for. */
  isDots?: boolean;
  /** The colour of the page that a drawing was cut out of. */
  ground?: Colour;
  /** What the decoder chose, where the file offers a choice. */
  chosen?: Decoding;
  /** The icon sizes or pages on offer, where there are several. */
  images?: string[];
  /** How an array in source code was read. */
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

const [SHORTEST_FRAME_MS, LONGEST_FRAME_MS] = [10, 3_600_000];

/** Like browsers, we slow the shortest delays. */
export function frameTime(ms: number): number {
  return ms <= SHORTEST_FRAME_MS ? DEFAULT_FRAME_MS : Math.min(Math.round(ms), LONGEST_FRAME_MS);
}

export function animation(
  { width, height }: Size,
  [first, ...others]: readonly DecodedFrame[],
): DecodedPicture {
  if (!first) throw new PictureFault('holds no pixels');
  return { width, height, frames: [first, ...others] };
}

/** Lit dots as white on opaque black. */
export function rgbaOf({ dots }: Bitmap): Uint8Array {
  const rgba = new Uint8Array(dots.length * 4).fill(255);
  dots.forEach((lit, at) => lit || rgba.fill(0, at * 4, at * 4 + 3));
  return rgba;
}

export function ofDots(dots: Bitmap): DecodedPicture {
  return { ...still(dots, rgbaOf(dots)), isDots: true };
}
