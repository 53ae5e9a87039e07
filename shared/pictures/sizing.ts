import type { Profile } from '../module-contract/profile';
import type { Adjustments } from '../project/assets';
import type { Size } from '../raster/rect';
import { dotShape, fitsIn, sizeWithin } from './fit';

/** Where an imported picture's size comes from. */
export type Sizing = 'automatic' | 'glass' | 'custom';

export type Panel = Pick<Profile, 'width' | 'height' | 'dotPitch'>;

/** Dot for dot if the crop fits the glass, and shrunk to fit if not. */
function automaticSize(source: Size, { crop, trueAspect, pixelSize }: Adjustments, panel: Panel): Size {
  const shape = crop ?? source;
  const aspect = dotShape(panel.dotPitch, trueAspect);
  const natural = {
    width: Math.max(1, Math.round(shape.width / pixelSize / aspect)),
    height: Math.max(1, Math.round(shape.height / pixelSize)),
  };
  return fitsIn(natural, panel) ? natural : sizeWithin(shape, panel, aspect);
}

/** `wanted` with the size that `sizing` gives it. An automatic size has the picture's own shape, so it is filled. */
export function sized(source: Size, wanted: Adjustments, sizing: Sizing, panel: Panel): Adjustments {
  if (sizing === 'automatic') return { ...wanted, ...automaticSize(source, wanted, panel), fit: 'stretch' };
  return sizing === 'glass' ? { ...wanted, width: panel.width, height: panel.height } : wanted;
}

export function sizingOf(source: Size, adjustments: Adjustments, panel: Panel): Sizing {
  const gives = (sizing: Sizing) => {
    const { width, height, fit } = sized(source, adjustments, sizing, panel);
    return width === adjustments.width && height === adjustments.height && fit === adjustments.fit;
  };
  return (['automatic', 'glass'] as const).find(gives) ?? 'custom';
}
