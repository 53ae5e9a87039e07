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
  /** The cell of the font that a character comes from, where that may be a fallback. */
  cellWidth?(code: number): number;
  /** A glyph that a bundled font gained after its release. A project that took it from a fallback still does. */
  defersToFallback?(code: number): boolean;
  /** Dots added to the advance between two code points. */
  kerning?(left: number, right: number): number;
}

const typefaces = new WeakMap<Font, Typeface>();

/** Kept apart, since a font that is renamed or kerned keeps its glyphs, which may be tens of thousands. */
const indexes = new WeakMap<readonly Glyph[], Map<number, Glyph>>();

function indexOf(glyphs: readonly Glyph[]): Map<number, Glyph> {
  const index = indexes.get(glyphs) ?? new Map(glyphs.map((glyph) => [glyph.code, glyph]));
  indexes.set(glyphs, index);
  return index;
}

export function typefaceOf(font: Font): Typeface {
  let typeface = typefaces.get(font);
  if (!typeface) {
    const byCode = indexOf(font.glyphs);
    const { name, width, height, baseline } = font;
    const codes = (): number[] => [...byCode.keys()].sort((a, b) => a - b);
    typeface = { name, width, height, baseline, codes, glyph: (code) => byCode.get(code) };
    if (font.kerning?.length) {
      const pairs = new Map(font.kerning.map(([left, right, dots]) => [`${left} ${right}`, dots]));
      typeface.kerning = (left, right) => pairs.get(`${left} ${right}`) ?? 0;
    }
    typefaces.set(font, typeface);
  }
  return typeface;
}

const joined = new WeakMap<Typeface, WeakMap<Typeface, Typeface>>();

/**
 * `own`, with the characters that it lacks taken from `fallback` and set on its baseline. Lines keep `own`'s height, so
 * naming a fallback moves no text.
 */
export function withFallback(own: Typeface, fallback: Typeface): Typeface {
  const known = joined.get(own) ?? new WeakMap<Typeface, Typeface>();
  joined.set(own, known);
  const borrowed = new Map<number, Glyph | undefined>();
  const borrow = (code: number): Glyph | undefined => {
    if (!borrowed.has(code)) {
      // A font needs no glyph for the space, and its own stays as wide as it was.
      const glyph = code === 0x20 ? undefined : fallback.glyph(code);
      borrowed.set(code, glyph && { ...glyph, top: glyph.top + own.baseline - fallback.baseline });
    }
    return borrowed.get(code);
  };
  const isOwn = (code: number): boolean =>
    (own.glyph(code) !== undefined && !own.defersToFallback?.(code)) || !borrow(code);
  const typeface = known.get(fallback) ?? {
    ...own,
    codes: () => [...new Set([...own.codes(), ...fallback.codes()])].sort((a, b) => a - b),
    glyph: (code) => (isOwn(code) ? own.glyph(code) : borrow(code)),
    cellWidth: (code) => (isOwn(code) ? own.width : (fallback.cellWidth?.(code) ?? fallback.width)),
  };
  known.set(fallback, typeface);
  return typeface;
}

/** A glyph placed in a cell whose left edge is the pen. */
export function glyphCell(glyph: Glyph, width: number, height: number): Bitmap {
  return new Bitmap(width, height).blit(bitmapOf(glyph.rows), glyph.left, glyph.top);
}
