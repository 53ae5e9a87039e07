import { z } from 'zod';
import { LIMITS } from '../base/limits';
import { DITHERS } from '../raster/dither';
import { codeName, duration, id, name, reading, rows, side, text, translations, whole } from './values';

export const glyphSchema = z.strictObject({
  /** A Unicode code point. */
  code: whole(0, 0x10ffff),
  /** Where `rows` start, from the pen and from the top of the cell. Either may be negative. */
  left: whole(-256, 256),
  top: whole(-256, 256),
  /** Negative in some right-to-left fonts. */
  advance: whole(-512, 512),
  rows,
});

export const fontSchema = z.strictObject({
  id,
  name,
  width: whole(1, LIMITS.glyphSide),
  height: whole(1, LIMITS.glyphSide),
  /** Rows of the cell above the baseline. */
  baseline: whole(0, LIMITS.glyphSide),
  proportional: z.boolean().default(false),
  /** Its glyphs go into the module as user characters: `downloadExtra`, then those that the screens use. */
  download: z.boolean().default(false),
  downloadExtra: text.default(''),
  /** Code points, each with the slot of the module that it stays in, counted from 0. */
  slots: z.array(z.tuple([glyphSchema.shape.code, whole(0, 255)])).optional(),
  /** The copyright or licence notice that came with it. */
  notice: text.default(''),
  /** Dots added to the advance between two code points. */
  kerning: z.array(z.tuple([glyphSchema.shape.code, glyphSchema.shape.code, whole(-64, 64)])).optional(),
  glyphs: z.array(glyphSchema).max(LIMITS.fontGlyphs),
});

const pixel = whole(0, LIMITS.pictureSide);

/** How a source file becomes dots. */
export const adjustmentsSchema = z.strictObject({
  width: side,
  height: side,
  crop: z.strictObject({ x: pixel, y: pixel, width: pixel, height: pixel }).optional(),
  fit: z.enum(['contain', 'cover', 'stretch']).default('contain'),
  /** Keeps the picture's proportions on dots that are not square. */
  trueAspect: z.boolean().default(false),
  threshold: whole(0, 255).default(128),
  contrast: whole(-100, 100).default(0),
  invert: z.boolean().default(false),
  dither: z.enum(DITHERS).default('none'),
  /** What lights: the `bright` parts, the `figure` as against its ground, or the whole opaque `shape`. */
  lit: z.enum(['figure', 'bright', 'shape']).default('bright'),
  /** Lines too thin for a dot are drawn one dot wide. */
  keepStrokes: z.boolean().default(false),
  /** The source's pixels to one dot of an automatic size: more than one in enlarged pixel art. */
  pixelSize: z.number().min(1).max(LIMITS.pictureSide).default(1),
});

/** Which array of a source file holds the picture, and how its dots are packed. */
export const arrayLayoutSchema = z.strictObject({
  name,
  width: side,
  height: side,
  /** Horizontal bytes in `rows`, or vertical bytes along `bands` or down `columns`; `unpadded` rows run on within a byte. */
  order: z.enum(['rows', 'bands', 'columns', 'unpadded']),
  /** The bit that holds a byte's leftmost or top dot. */
  firstBit: z.enum(['high', 'low']),
  /** What a value holds: so many dots, or one dot's shade or colour. Eight dots unless given. */
  holds: z.enum(['8-dots', '16-dots', '32-dots', 'shade', 'rgb565', 'rgb565-swapped', 'rgb888']).optional(),
  /** Leading values that are not dots. */
  skip: whole(0, 65_535).optional(),
  /** The arrays that are the frames, where there are several. */
  frames: z.array(name).min(1).max(LIMITS.pictureFrames).optional(),
});

/** Which pixels are taken from a source file. */
export const decodingSchema = z.strictObject({
  /** As format version 1 read it: an SVG's whole page without its text, a PNG's still, an XBM's first array. */
  asVersion1: z.boolean().optional(),
  /** Of an SVG. */
  page: z.enum(['drawing', 'whole']).optional(),
  /** Of an icon's sizes or a TIFF's pages, from 1. */
  image: whole(1, 65_535).optional(),
  /** The cells of a sprite sheet, which become frames. */
  sheet: z.strictObject({ width: pixel.min(1), height: pixel.min(1), gap: pixel.default(0) }).optional(),
  /** How long each frame shows, in place of any times that the file has. */
  frameMs: whole(1, 60_000).optional(),
});

export const pictureSchema = z.strictObject({
  id,
  name,
  /** The imported file, in base64, kept so that it can be adjusted later. */
  source: z
    .strictObject({
      fileName: z.string().max(1024),
      data: z.string(),
      adjustments: adjustmentsSchema,
      layout: arrayLayoutSchema.optional(),
      /** Absent from pictures that were imported as version 1 did. */
      decoding: decodingSchema.optional(),
    })
    .optional(),
  /** The dots were edited after the import, so adjusting again would lose work. */
  retouched: z.boolean().default(false),
  /** Kept in the module's flash for firmware to recall, whether or not a screen shows it. */
  storeInFlash: z.boolean().default(false),
  frames: z
    .array(z.strictObject({ durationMs: duration.default(100), rows }))
    .min(1)
    .max(LIMITS.pictureFrames),
});

export const patternSchema = z.strictObject({ id, name, rows });

/** Firmware gives a series as `int16_t`. */
export const seriesNumber = whole(-32_768, 32_767);

export const DATE_STYLES = [
  'short',
  'medium',
  'long',
  'full',
  'dayMonth',
  'weekdayDayMonth',
  'weekday',
] as const;

/** It is among the bytes that firmware saves and restores. */
const kept = z.boolean().optional();

/** A value that firmware supplies. Texts show it as `{name}`; other elements bind to its id. */
export const fieldSchema = z.discriminatedUnion('type', [
  z.strictObject({
    id,
    name,
    codeName,
    type: z.literal('text'),
    kept,
    sample: text.default(''),
    maxLength: whole(1, 255).default(16),
    /** What it may hold besides `sample`, as `character-list.ts` reads it; printable ASCII if empty. */
    characters: text.default(''),
  }),
  z.strictObject({
    id,
    name,
    codeName,
    type: z.literal('number'),
    kept,
    /** A whole number in units of the last digit: with one decimal, 215 shows as 21.5. */
    sample: reading.default(0),
    decimals: whole(0, 6).default(0),
    /** The least number of characters shown, made up with `pad`. */
    width: whole(0, 16).default(0),
    pad: z.enum(['space', 'zero']).default('space'),
    plusSign: z.boolean().default(false),
    /** In the same units. A value outside the range counts as its nearer end. */
    min: reading.optional(),
    max: reading.optional(),
    /** The values before `sample`, oldest first, which a trend graph shows until the field is first set. */
    history: z.array(reading).max(LIMITS.history).optional(),
    /** What it counts is then as `calendar.ts` says, and it has no decimals. */
    format: z.enum(['duration', 'time', 'date']).optional(),
    /** Of a time; without it, what is usual in each language. */
    hours: z.literal([12, 24]).optional(),
    seconds: z.boolean().optional(),
    dateStyle: z.enum(DATE_STYLES).optional(),
    /** A time or a date that follows the design's clock. Setting it sets the clock. */
    clock: z.boolean().optional(),
  }),
  z.strictObject({
    id,
    name,
    codeName,
    type: z.literal('boolean'),
    kept,
    sample: z.boolean().default(true),
    whenTrue: name.default('ON'),
    whenFalse: name.default('OFF'),
    translations,
  }),
  z.strictObject({
    id,
    name,
    codeName,
    type: z.literal('choice'),
    kept,
    /** An option's id. */
    sample: id,
    /** Hosts give an option by its `name`; the glass shows its `label`. */
    options: z
      .array(z.strictObject({ id, name, codeName, label: name, translations }))
      .min(1)
      .max(LIMITS.options),
  }),
  z.strictObject({
    id,
    name,
    codeName,
    type: z.literal('list'),
    sample: z.array(text).max(LIMITS.listItems).default([]),
    maxItems: whole(1, LIMITS.listItems).default(100),
    /** These two are for each row, as a text field has them. */
    maxLength: whole(1, 255).default(16),
    characters: text.default(''),
    /** The number field that picks a row, from 0. */
    cursor: id.optional(),
    /** What a menu shows while there are no rows. */
    whenEmpty: name.default(''),
    translations,
  }),
  z.strictObject({
    id,
    name,
    codeName,
    type: z.literal('series'),
    /** It always holds this many numbers. */
    sample: z.array(seriesNumber).min(1).max(LIMITS.seriesLength),
    min: seriesNumber.default(0),
    max: seriesNumber.default(100),
  }),
  z.strictObject({
    id,
    name,
    codeName,
    type: z.literal('picture'),
    sample: rows.default([]),
    width: whole(1, LIMITS.pictureField.width).default(32),
    height: whole(1, LIMITS.pictureField.height).default(32),
  }),
]);

export type Glyph = z.infer<typeof glyphSchema>;
export type Font = z.infer<typeof fontSchema>;
export type Adjustments = z.infer<typeof adjustmentsSchema>;
export type ArrayLayout = z.infer<typeof arrayLayoutSchema>;
export type Decoding = z.infer<typeof decodingSchema>;
export type Picture = z.infer<typeof pictureSchema>;
export type Pattern = z.infer<typeof patternSchema>;
export type Field = z.infer<typeof fieldSchema>;
