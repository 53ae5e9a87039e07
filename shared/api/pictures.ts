import { z } from 'zod';
import type { ArrayReading } from '../pictures/arrays/options';
import type { Reading } from '../pictures/readings';
import {
  adjustmentsSchema,
  arrayLayoutSchema,
  decodingSchema,
  type Adjustments,
  type ArrayLayout,
  type Decoding,
  type Picture,
} from '../project/assets';
import { id } from '../project/values';
import type { Rows } from '../raster/bitmap';
import type { Tones } from '../raster/dither';
import type { Size } from '../raster/rect';
import { answers, bytes, namedBytes } from './call';

/** A picture file that main has decoded and keeps, so that it can be converted again at every adjustment. */
export interface OpenedPicture extends Size {
  handle: number;

  /** The first frame as the glass sees it, reduced to be shown. */
  preview: Tones;
  frameCount: number;
  /** How long the first frame shows. */
  frameMs: number;
  plays: number;
  notes: string[];
  transparent: boolean;
  /** What was asked for, and what the decoder chose besides. */
  decoding: Decoding;
  /** The icon sizes or pages on offer, where there are several. */
  images?: string[];
  array?: ArrayReading;
  /** The first reading's. */
  suggested: Adjustments;
  /** Those that differ, each with the dots of its first frame. */
  readings: (Reading & { rows: Rows })[];
  /** The likeliest layouts of an array, likewise. */
  layouts: { layout: ArrayLayout; rows: Rows }[];
}

/** The most bytes or dots in one message. A multiple of 3 and of 4, so that pieces of base64 join up. */
export const PICTURE_PIECE = 192 * 1024;

const choices = { layout: arrayLayoutSchema.partial().optional(), decoding: decodingSchema.optional() };

/** What settles which pixels a file gives. */
export type PictureChoices = z.infer<z.ZodObject<typeof choices>>;

export const pictureCalls = {
  /** A large file travels in pieces, so that no one message holds the window or main. */
  'picture.send': answers().to(z.strictObject({ bytes, first: z.boolean() })),
  'picture.open': answers<OpenedPicture>().to(
    z.strictObject({
      file: namedBytes,
      /** `file` ends what `picture.send` began. */
      continued: z.boolean().optional(),
      module: id,
      ...choices,
    }),
  ),
  /** The same file under a new handle. */
  'picture.reopen': answers<OpenedPicture>().to(z.strictObject({ handle: z.int(), ...choices })),
  /** Every frame, unless a range of them is asked for. */
  'picture.convert': answers<Picture['frames']>().to(
    z.strictObject({
      handle: z.int(),
      adjustments: adjustmentsSchema,
      range: z.tuple([z.int().min(0), z.int().min(0)]).optional(),
    }),
  ),
  'picture.close': answers().to(z.strictObject({ handle: z.int() })),
};
