import { Bitmap, bitmapOf } from '../raster/bitmap';
import type { Font, Glyph } from './assets';

/** A font ready to draw with, whether it is stored in a project or bundled. */
export interface Typeface {
  name: string;
  /** The cell; in a proportional font, the widest. */
  width: number;
  height: number;
  /** Rows of the cell above the baseline. */
  baseline: number;
  /** Unicode code points, ascending. */
  codes(): readonly number[];
  glyph(code: number): Glyph | undefined;
}

const typefaces = new WeakMap<Font, Typeface>();

export function typefaceOf(font: Font): Typeface {
  let typeface = typefaces.get(font);
  if (!typeface) {
    const byCode = new Map(font.glyphs.map((glyph) => [glyph.code, glyph]));
    const { name, width, height, baseline } = font;
    const codes = (): number[] => [...byCode.keys()].sort((a, b) => a - b);
    typeface = { name, width, height, baseline, codes, glyph: (code) => byCode.get(code) };
    typefaces.set(font, typeface);
  }
  return typeface;
}

/** A glyph placed in a cell whose left edge is the pen. */
export function glyphCell(glyph: Glyph, width: number, height: number): Bitmap {
  return new Bitmap(width, height).blit(bitmapOf(glyph.rows), glyph.left, glyph.top);
}
