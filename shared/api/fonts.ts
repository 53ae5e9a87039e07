import { z } from 'zod';
import { LIMITS } from '../base/limits';
import type { FaceInfo } from '../fonts/assemble';
import { LAST_CODE_POINT } from '../project/character-list';
import { fontSchema, type Glyph } from '../project/assets';
import { text, whole } from '../project/values';
import type { Size } from '../raster/rect';
import { answers, namedBytes, nothing } from './call';

/** The ends of the files' names: `h` is Adafruit GFX, and `fnt` is FONTX2. */
export const FONT_EXPORT_FORMATS = ['bdf', 'hex', 'png', 'c', 'h', 'fnt'] as const;
export type FontExportFormat = (typeof FONT_EXPORT_FORMATS)[number];

/** What a font that does not name its character set may be read as. */
export const CHARSETS = [
  'unicode',
  'cp437',
  'cp850',
  'cp852',
  'cp866',
  'cp1250',
  'cp1251',
  'cp1252',
  'iso8859-2',
  'iso8859-5',
  'iso8859-15',
  'koi8-r',
  'jisx0201',
  'shiftjis',
] as const;

/** How a plain table in C packs a glyph's dots, the most usual first. */
export const TABLE_PACKINGS = ['columns-low', 'columns-high', 'rows-high', 'rows-low'] as const;
export type TablePacking = (typeof TABLE_PACKINGS)[number];
export const TABLE_PACKING_NAMES: Readonly<Record<TablePacking, string>> = {
  'columns-low': 'Columns, low bit on top',
  'columns-high': 'Columns, high bit on top',
  'rows-high': 'Rows, high bit on the left',
  'rows-low': 'Rows, low bit on the left',
};

const codePoint = whole(0, LAST_CODE_POINT);
const cellSide = whole(1, LIMITS.glyphSide);
const pixels = whole(0, LIMITS.pictureSide);

/** How a picture divides into glyphs, which are read row by row. */
const gridSchema = z.strictObject({
  width: cellSide,
  height: cellSide,
  /** Pixels before the first cell, and between cells. */
  margin: pixels,
  gap: pixels,
  /** Where the margin above differs from that on the left. */
  marginTop: pixels.optional(),
  /** Where the grid does not fill the picture's width. */
  columns: whole(1, LIMITS.pictureSide).optional(),
  /** What the cells show; if empty, consecutive codes from `firstCode`. */
  characters: z.string().max(2 * LIMITS.fontGlyphs),
  firstCode: codePoint,
  invert: z.boolean(),
});

const readOptionsSchema = z.strictObject({
  /** An index into the file's `faces`. */
  face: whole(0, LIMITS.fontGlyphs).optional(),
  /** The height of an outline font's em, or which bitmap strike to take. A pixel font has one of its own. */
  size: cellSide.optional(),
  /** Of an outline font, instead of `size`: the largest size at which the chosen characters fit this cell. */
  fit: z.strictObject({ width: cellSide, height: cellSide }).optional(),
  /** Unless given: none for a pixel font at its own size, else the font's own, else automatic. */
  hinting: z.enum(['font', 'auto', 'none']).optional(),
  /** Draws outlines even at a size for which the font has ready-made bitmaps. */
  ignoreStrikes: z.boolean().optional(),
  charset: z.enum(CHARSETS).optional(),
  kerning: z.boolean().optional(),
  /** Of a plain table, where the guess is wrong. */
  packing: z.enum(TABLE_PACKINGS).optional(),
  firstCode: codePoint.optional(),
  /** Without it, a picture's grid is guessed from `size` and from the characters that it is said to show. */
  grid: gridSchema.optional(),
  gridCharacters: text.optional(),
  /** The characters to take; all unless given. */
  ranges: z
    .array(z.tuple([codePoint, codePoint]))
    .max(LIMITS.fontGlyphs)
    .optional(),
  /** Gives private-use codes to glyphs that have none. */
  keepUnencoded: z.boolean().optional(),
  /** Characters to convert before the rest, for a preview. */
  first: text.optional(),
});

export type Grid = z.infer<typeof gridSchema>;
export type ReadOptions = z.infer<typeof readOptionsSchema>;

/** What a file is, and so which options apply to it. */
export interface FontFileInfo {
  format: string;
  scalable?: boolean;
  /** The sizes for which it holds bitmaps, if it can hold several. */
  strikes?: number[];
  /** The fonts of a collection or a source file, or the named instances of a variable font. */
  faces?: string[];
  /** An outline font of signs, with no Latin letters. */
  symbols?: boolean;
  /** An outline font that is drawn in squares, and so has a size of its own. */
  pixels?: boolean;
  mayKern?: boolean;
  /** A plain table in C, whose reading is a guess. */
  table?: boolean;
  unknownCharset?: boolean;
  /** For a picture: its size and the grid that it seems to have. */
  picture?: Size & { grid: Grid };
}

/** A font as its file describes it. */
export interface ConversionPlan extends FaceInfo {
  /** What was taken, whether by choice or by default. */
  taken: Pick<ReadOptions, 'face' | 'size' | 'packing' | 'firstCode'> & { charset?: string };
  total: number;
  unencoded: number;
  /** What will not arrive as the file has it, in sentences. */
  notes: string[];
}

// The window draws a font out of main batch by batch. So neither side is ever busy for long, progress is
// what has arrived, and to cancel is to stop asking.
export const fontCalls = {
  /** Replaces the file that was open. */
  'fonts.open': answers<FontFileInfo>().to(namedBytes),
  /** The names of this computer's fonts, any of which can then be opened. */
  'fonts.installed': answers<string[]>().to(nothing),
  'fonts.openInstalled': answers<FontFileInfo>().to(z.strictObject({ name: text })),
  'fonts.start': answers<ConversionPlan>().to(readOptionsSchema),
  /** The next glyphs, with `top` counted from the baseline; none once all have come. */
  'fonts.next': answers<Glyph[]>().to(nothing),
  'fonts.close': answers().to(nothing),
  /** Hands over glyphs, a batch at a time, for the next export of a font that comes without any. */
  'fonts.gather': answers().to(z.strictObject({ glyphs: fontSchema.shape.glyphs, first: z.boolean() })),
  /** Answers where the file went, or nothing if the user cancelled, and what its format could not hold. */
  'fonts.export': answers<{ place?: string; notes: string[] }>().to(
    z.strictObject({ font: fontSchema, format: z.enum(FONT_EXPORT_FORMATS) }),
  ),
};
