import type { Step } from '../../../protocol/program';
import type { Bitmap } from '../../../raster/bitmap';
import { packArea } from '../../../raster/packing';
import { BAND, type Point } from '../../../raster/rect';
import { commands } from '.';

/** Puts a picture of whole bands anywhere in memory, the hidden area included. */
export function imageSteps(picture: Bitmap, { x, y }: Point): Step[] {
  const data = packArea(picture, picture.bounds, 'columns');
  return [
    commands.step.setCursor({ x, band: y / BAND }),
    commands.step.image({ width: picture.width, bands: picture.height / BAND, data }),
  ];
}
