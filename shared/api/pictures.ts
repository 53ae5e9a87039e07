import { z } from 'zod';
import type { ArrayReading } from '../pictures/array-options';
import { adjustmentsSchema, arrayLayoutSchema, type Picture } from '../project/assets';
import { id } from '../project/values';
import type { Tones } from '../raster/dither';
import type { Size } from '../raster/rect';
import { answers, namedBytes } from './call';

/** A picture file that main has decoded and keeps, so that it can be converted again at every adjustment. */
export interface OpenedPicture extends Size {
  handle: number;

  /** The first frame as the glass sees it, reduced to be shown. */
  preview: Tones;
  frameCount: number;
  plays: number;
  notes: string[];
  array?: ArrayReading;
}

export const pictureCalls = {
  'picture.open': answers<OpenedPicture>().to(
    z.strictObject({
      file: namedBytes,
      module: id,
      layout: z.union([arrayLayoutSchema, arrayLayoutSchema.pick({ name: true })]).optional(),
    }),
  ),
  'picture.convert': answers<Picture['frames']>().to(
    z.strictObject({ handle: z.int(), adjustments: adjustmentsSchema }),
  ),
  'picture.close': answers().to(z.strictObject({ handle: z.int() })),
};
