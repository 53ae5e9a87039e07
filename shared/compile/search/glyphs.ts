import { equalBytes } from '../../base/bytes';
import type { UserCharacter } from '../../module-contract/controls';
import type { GlyphFormat } from '../../module-contract/painter';
import type { Profile, UserCharacterBank } from '../../module-contract/profile';
import { Bitmap } from '../../raster/bitmap';
import { BAND, sameSize, type Size } from '../../raster/rect';
import { printedSize } from '../moves';
import type { Cells } from './cells';
import type { Prices } from './prices';

/** How much of a setting's price an update is charged when it stands among others that make the same. */
export const SHARED_SETTINGS = 0.25;

/** A user character as the search sees it: one word a column, with the top dot in the highest bit. */
export interface Glyph extends UserCharacter {
  columns: Int32Array;
}

export function bankOf({ userCharacters }: Profile, size: Size): UserCharacterBank | undefined {
  return userCharacters.find(({ sizes }) => sizes.some((held) => sameSize(held, size)));
}

export function hashOf(columns: Int32Array, height: number): number {
  let hash = height;
  for (let x = 0; x < columns.length; x++) {
    hash = Math.imul(hash ^ (columns[x] ?? 0), 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash >>> 2;
}

export function glyphOf({ code, dots }: UserCharacter): Glyph {
  const columns = Int32Array.from({ length: dots.width }, (_, x) => {
    let word = 0;
    for (let y = 0; y < dots.height; y++) word = (word << 1) | dots.get(x, y);
    return word;
  });
  return { code, dots, columns };
}

/** The glyphs that the module holds. */
export class Dictionary {
  private readonly byHash: Map<number, Glyph>;

  constructor(readonly glyphs: readonly Glyph[]) {
    this.byHash = new Map(glyphs.map((glyph) => [hashOf(glyph.columns, glyph.dots.height), glyph]));
  }

  hasSize(size: Size): boolean {
    return this.glyphs.some(({ dots }) => sameSize(dots, size));
  }

  find(columns: Int32Array, height: number): Glyph | undefined {
    const glyph = this.byHash.get(hashOf(columns, height));
    return glyph?.dots.height === height && equalBytes(glyph.columns, columns) ? glyph : undefined;
  }
}

/** A word of doubled rows at its own height, or -1 if its rows are not doubled. */
function halved(word: number): number {
  if ((word ^ (word >> 1)) & 0x5555) return -1;
  let half = 0;
  for (let bit = 0; bit < BAND; bit++) half |= ((word >> (2 * bit)) & 1) << bit;
  return half;
}

/** Reads the glyph that would print the cell at `x` into `columns`; false if none could. */
function readGlyph(words: Int32Array, x: number, format: GlyphFormat, columns: Int32Array): boolean {
  const { glyph, cell, offset, magnify } = format;
  const rowsBelow = cell.height - glyph.height - offset.y;
  const outside = glyph.height < cell.height ? ~(((1 << glyph.height) - 1) << rowsBelow) : 0;
  for (let column = 0; column < cell.width; column++) {
    const at = x + column * magnify.x;
    let word = words[at] ?? 0;
    for (let copy = 1; copy < magnify.x; copy++) if (words[at + copy] !== word) return false;
    if (magnify.y > 1 && (word = halved(word)) < 0) return false;
    const index = column - offset.x;
    const inGlyph = index >= 0 && index < glyph.width;
    if (inGlyph ? word & outside : word) return false;
    if (inGlyph) columns[index] = word >> rowsBelow;
  }
  return true;
}

/**
 * Visits, band by band and from the left, every window: a place near the needed dots where one character
 * could print `source`. `columns` is its glyph, and is reused.
 */
export function forEachWindow(
  format: GlyphFormat,
  source: Cells,
  need: Cells,
  visit: (x: number, band: number, columns: Int32Array) => void,
): void {
  const { width, height } = printedSize(format);
  const bands = height / BAND;
  const words = new Int32Array(source.width);
  const columns = new Int32Array(format.glyph.width);
  const ink = need.inkBounds();
  for (let band = 0; ink && band + bands <= source.bands; band++) {
    const y = band * BAND;
    const near = (format.y ?? y) === y && need.inkBounds({ x: ink.x, y, width: ink.width, height });
    if (!near) continue;
    const first = Math.max(0, near.x - width + 1);
    const last = Math.min(source.width - width, near.x + near.width - 1);
    for (let x = first; x < last + width; x++) words[x] = source.word(x, band, bands);
    for (let x = first; x <= last; x++) if (readGlyph(words, x, format, columns)) visit(x, band, columns);
  }
}

/** The glyph of a place that `forEachWindow` visited. */
export function glyphAt(format: GlyphFormat, source: Cells, x: number, band: number, code: number): Glyph {
  const size = printedSize(format);
  const { width, height } = format.glyph;
  const words = Int32Array.from({ length: size.width }, (_, column) =>
    source.word(x + column, band, size.height / BAND),
  );
  const columns = new Int32Array(width);
  readGlyph(words, 0, format, columns);
  return {
    code,
    columns,
    dots: Bitmap.from(width, height, (column, y) => ((columns[column] ?? 0) >> (height - 1 - y)) & 1),
  };
}

/** What it costs to start a run of characters, and to add one. */
export function runPrices(prices: Prices, format: GlyphFormat): { start: number; each: number } {
  const priceOf = (count: number): number => {
    const bank = bankOf(prices.module.profile, format.glyph);
    const run = { x: 1, y: format.y ?? 0, format, codes: Array<number>(count).fill(bank?.codes[0] ?? 0) };
    return prices.marginal(prices.painter.glyphs?.print([run]) ?? [], SHARED_SETTINGS);
  };
  const each = prices.remember(format.glyph, () => priceOf(2) - priceOf(1));
  return { start: prices.remember(format, () => priceOf(1) - each), each };
}
