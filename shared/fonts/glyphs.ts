// Which glyph draws a character, also where the font has none.
import type { Glyph } from '../project/assets';
import type { Typeface } from '../project/typeface';
import { Bitmap } from '../raster/bitmap';
import { drawOutline } from '../raster/draw';
import { FIGURE_SPACE, IDEOGRAPHIC_SPACE, needsGlyph, SOFT_HYPHEN, SPACE } from './blanks';
import { shapedCodes } from './shaping';

const HYPHEN = 0x2d;
const ZERO = 0x30;
const missingGlyphs = new WeakMap<Typeface, Glyph>();

/** The hollow box that stands for a character which the font lacks. */
export function missingGlyph(typeface: Typeface): Glyph {
  let glyph = missingGlyphs.get(typeface);
  if (!glyph) {
    const box = new Bitmap(typeface.width, typeface.height);
    drawOutline(box, box.bounds);
    glyph = { code: 0xfffd, left: 0, top: 0, advance: typeface.width + 1, rows: box.toRows() };
    missingGlyphs.set(typeface, glyph);
  }
  return glyph;
}

function blankFor(typeface: Typeface, code: number): Glyph {
  const model = code === IDEOGRAPHIC_SPACE ? undefined : typeface.glyph(code === FIGURE_SPACE ? ZERO : SPACE);
  return { ...(model ?? missingGlyph(typeface)), code, rows: [] };
}

/** What is drawn for a code point; for a soft hyphen, where it shows. */
export function glyphFor(typeface: Typeface, code: number): Glyph {
  const hyphen = code === SOFT_HYPHEN && typeface.glyph(HYPHEN);
  if (hyphen) return { ...hyphen, code };
  return typeface.glyph(code) ?? (needsGlyph(code) ? missingGlyph(typeface) : blankFor(typeface, code));
}

export function missingCharacters(text: string, typeface: Typeface): string[] {
  return [...new Set(shapedCodes(text, typeface))]
    .filter((code) => !typeface.glyph(code) && needsGlyph(code))
    .map((code) => String.fromCodePoint(code));
}

/** The room that a glyph takes at the end of a line, where the gap beyond the font's cell does not count. */
export function closingWidth(glyph: Glyph, typeface: Typeface): number {
  return Math.min(glyph.advance, typeface.cellWidth?.(glyph.code) ?? typeface.width);
}
