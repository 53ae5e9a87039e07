import { MID_TONE, type Tones } from '../raster/dither';
import type { Rect, Size } from '../raster/rect';
import type { DecodedFrame, DecodedPicture } from './decoded';

interface TonedFrame {
  tones: Tones;
  durationMs: number;
}

/** A picture as the glass sees it: how lit each pixel is. Its size is the declared one, which crops refer to. */
export interface TonedPicture extends Size {
  frames: [TonedFrame, ...TonedFrame[]];
  /** The figure is dark on a lit ground. */
  groundLit?: boolean;
  /** Colours that stand out from each other are lit alike. */
  mergesColours?: boolean;
}

const HALF_OPAQUE = 128;

/** Rec. 601 luma of the pixel at byte `at`. */
export function luma(rgba: Uint8Array, at: number): number {
  return Math.round((299 * (rgba[at] ?? 0) + 587 * (rgba[at + 1] ?? 0) + 114 * (rgba[at + 2] ?? 0)) / 1000);
}

/** Judged over all frames together: frame by frame, an animation would flip between the two readings. */
function isDarkLogo({ frames }: DecodedPicture): boolean {
  let [transparent, opaque] = [false, false];
  for (const { rgba } of frames) {
    for (let at = 0; at < rgba.length; at += 4) {
      if ((rgba[at + 3] ?? 0) < HALF_OPAQUE) transparent = true;
      else if (luma(rgba, at) >= MID_TONE) return false;
      else opaque = true;
    }
  }
  return transparent && opaque;
}

/** The picture with these tones, one list for each frame. */
export function withTones(picture: DecodedPicture, tones: readonly Uint8Array[]): TonedPicture {
  const { width, height } = picture;
  const toned = ({ durationMs }: DecodedFrame, frame: number): TonedFrame => ({
    tones: { width, height, values: tones[frame] ?? new Uint8Array() },
    durationMs,
  });
  const [first, ...others] = picture.frames;
  return {
    width,
    height,
    ...picture.declaredSize,
    frames: [toned(first, 0), ...others.map((frame, at) => toned(frame, at + 1))],
  };
}

/** Bright is lit and transparent is unlit, except that a dark logo on transparency lights. */
export function toTones(picture: DecodedPicture): TonedPicture {
  const darkLogo = isDarkLogo(picture);
  const tones = picture.frames.map(({ rgba }) => {
    const values = new Uint8Array(picture.width * picture.height);
    for (let pixel = 0; pixel < values.length; pixel++) {
      const alpha = rgba[pixel * 4 + 3] ?? 0;
      values[pixel] = darkLogo ? alpha : Math.round((luma(rgba, pixel * 4) * alpha) / 255);
    }
    return values;
  });
  return withTones(picture, tones);
}

/** Splits `length` pixels from `start` into `parts`, and says how much of which pixels each part covers. */
function coverage(start: number, length: number, parts: number): { first: number; shares: number[] }[] {
  return Array.from({ length: parts }, (_, part) => {
    const [from, to] = [start + (part * length) / parts, start + ((part + 1) * length) / parts];
    const first = Math.floor(from);
    const shares = Array.from(
      { length: Math.ceil(to) - first },
      (_, step) => (Math.min(to, first + step + 1) - Math.max(from, first + step)) / (to - from),
    );
    return { first, shares };
  });
}

/** `area` at another size. Each new tone is the mean of what it covers, so thin lines fade instead of breaking up. */
export function resample(source: Tones, area: Rect, { width, height }: Size): Tones {
  const sameSize = [area, source].every((size) => size.width === width && size.height === height);
  if (sameSize) return source;
  const columns = coverage(area.x, area.width, width);
  const [left, right] = [Math.floor(area.x), Math.min(source.width, Math.ceil(area.x + area.width))];
  const values = new Uint8Array(width * height);
  const line = new Float64Array(source.width);
  coverage(area.y, area.height, height).forEach((rows, y) => {
    line.fill(0);
    rows.shares.forEach((share, step) => {
      const start = (rows.first + step) * source.width;
      for (let x = left; x < right; x++) line[x] = (line[x] ?? 0) + (source.values[start + x] ?? 0) * share;
    });
    columns.forEach(({ first, shares }, x) => {
      values[y * width + x] = Math.round(
        shares.reduce((sum, share, step) => sum + (line[first + step] ?? 0) * share, 0),
      );
    });
  });
  return { width, height, values };
}
