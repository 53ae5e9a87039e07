import { UserError } from '../base/errors';
import { LIMITS } from '../base/limits';
import type { Size } from '../raster/rect';
import type { Picture } from './assets';

export type Frame = Picture['frames'][number];

export function sizeOfPicture({ frames }: { frames: readonly Frame[] }): Size {
  const rows = frames[0]?.rows ?? [];
  return { width: rows[0]?.length ?? 0, height: rows.length };
}

export function checkFrames({ width, height }: Size, count: number): void {
  if (count > LIMITS.pictureFrames || count * width * height > LIMITS.picturePixels) {
    throw new UserError(
      `A picture has no room for ${count} frames of ${width}x${height} dots.`,
      'Use fewer or smaller frames.',
    );
  }
}
