import { z } from 'zod';
import type { ArrayReading } from '../pictures/byte-array';
import { adjustmentsSchema, arrayLayoutSchema, type Picture } from '../project/assets';
import { id } from '../project/values';
import type { Size } from '../raster/rect';
import { answers, namedBytes } from './call';

/** A picture file that main has decoded and keeps, so that it can be converted again at every adjustment. */
export interface OpenedPicture extends Size {
  handle: number;
  /** The size at which it maps dot to dot. */
  naturalSize: Size;
  /** The first frame as the glass sees it, in shades from 0 to 255, reduced to be shown. */
  preview: Size & { values: Uint8Array };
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
