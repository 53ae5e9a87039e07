import type { Step } from '../../../protocol/program';
import type { Bitmap } from '../../../raster/bitmap';
import { packArea } from '../../../raster/packing';
import { BAND, type Point } from '../../../raster/rect';
import type { Gu7000Model } from '../models';
import { commandsOf } from '.';

/** Puts a picture of whole bands anywhere in memory, the hidden area included. */
export function imageSteps(model: Gu7000Model, picture: Bitmap, { x, y }: Point): Step[] {
  const { step } = commandsOf(model);
  const data = packArea(picture, picture.bounds, 'columns');
  return [
    step.setCursor({ x, band: y / BAND }),
    step.image({ width: picture.width, bands: picture.height / BAND, data }),
  ];
}
