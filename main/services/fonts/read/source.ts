import type { FontFileInfo, ReadOptions } from '@shared/api/fonts';
import { UserError } from '@shared/base/errors';
import { LIMITS } from '@shared/base/limits';
import type { FaceInfo } from '@shared/fonts/assemble';
import type { Glyph } from '@shared/project/assets';
import type { Rect } from '@shared/raster/rect';

/** A glyph without its code, with `top` counted from the baseline. */
export type Shape = Omit<Glyph, 'code'>;

export interface SourceGlyph {
  /** In the face's character set; absent for an unencoded glyph. */
  code?: number;
  /** What to call it when it has no code. */
  label: string;
  read(): Shape;
}

export interface Face extends Omit<FaceInfo, 'kerning'> {
  /** Which of the file's faces it is, the size that it was drawn at, and how its table was read. */
  index?: number;
  size?: number;
  table?: Pick<ReadOptions, 'packing' | 'firstCode'>;
  kerning?(codes: readonly number[]): FaceInfo['kerning'];
  /** As X11 names them, such as `iso8859-2`; Unicode if absent. */
  charset?: string;
  glyphs: SourceGlyph[];
  notes?: string[];
}

/** An opened font file. Opening only indexes it: each glyph is decoded when it is read. */
export interface FontSource {
  info: FontFileInfo;
  face(options: ReadOptions): Face;
}

/** A fault in the file. Its message completes "Cannot read NAME: …". */
export class FontFault extends Error {
  constructor(
    cause: string,
    readonly remedy = 'Get a fresh copy of the font, or export it again.',
  ) {
    super(cause);
  }
}

export function explainFault(fileName: string, error: unknown): unknown {
  return error instanceof FontFault
    ? new UserError(`Cannot read ${fileName}: ${error.message}.`, error.remedy)
    : error;
}

export function checkUnpackedSize(bytes: number): void {
  if (bytes <= LIMITS.fontBytes) return;
  throw new FontFault(
    `it unpacks to more than ${LIMITS.fontBytes / 2 ** 20} MiB`,
    'Use a subset of the font.',
  );
}

export function checkGlyphCount(count: number): void {
  if (count <= LIMITS.fontGlyphs) return;
  throw new FontFault(
    `it claims more than ${LIMITS.fontGlyphs.toLocaleString('en')} glyphs, the limit for a font`,
    'Use a subset of the font.',
  );
}

export function checkCell(width: number, height: number): void {
  if (width < 1 || height < 1) throw new FontFault(`it gives its size as ${width}x${height}`);
  if (width <= LIMITS.glyphSide && height <= LIMITS.glyphSide) return;
  throw new FontFault(
    `its glyphs are ${width}x${height} dots, and the limit is ${LIMITS.glyphSide}x${LIMITS.glyphSide}`,
    'Use a smaller size of the font.',
  );
}

/** A long ligature may overhang the largest cell, but not by more than a project can store. */
const GLYPH_REACH = 3 * LIMITS.glyphSide;

/** To be called before a glyph's dots are decoded. */
export function checkGlyph(label: string, { x, y, width, height }: Rect, advance: number): void {
  if (width < 0 || height < 0) throw new FontFault(`glyph ${label} gives its size as ${width}x${height}`);
  if ([x, y, x + width, y + height, advance / 2].every((reach) => Math.abs(reach) <= GLYPH_REACH)) return;
  throw new FontFault(
    `glyph ${label} (${width}x${height} dots) reaches far outside the largest cell, ${LIMITS.glyphSide}x${LIMITS.glyphSide}`,
    'Use a smaller size of the font, or choose characters without that one.',
  );
}
