import { byte } from '../../protocol/fields';
import { perColumn, RIGHT_EDGE } from '../../protocol/variables';
import type { Rect, Size } from '../../raster/rect';

/** An area as the Itron command sets give it: both corner dots belong to it. */
export interface Corners {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export const cornerFields = { left: byte(), top: byte(), right: byte(), bottom: byte() };

/** Those of an image, for exported code. */
export const CORNER_VARIABLES = { left: perColumn(), right: RIGHT_EDGE };

export function cornersRule({ left, top, right, bottom }: Corners): string | undefined {
  if (right < left) return `right is ${right}, less than left (${left})`;
  return bottom < top ? `bottom is ${bottom}, less than top (${top})` : undefined;
}

export function cornersOf({ x, y, width, height }: Rect): Corners {
  return { left: x, top: y, right: x + width - 1, bottom: y + height - 1 };
}

/** The area with its far corner pulled back to the glass. One that starts off the glass is empty. */
export function clampedArea({ left, top, right, bottom }: Corners, glass: Size): Rect {
  return {
    x: left,
    y: top,
    width: Math.max(0, Math.min(right + 1, glass.width) - left),
    height: Math.max(0, Math.min(bottom + 1, glass.height) - top),
  };
}
