import type { Glyph } from '../project/assets';
import { clamp, contains, union, type Rect } from '../raster/rect';

/** Where a glyph's rows lie, from the pen and the top of the cell. */
export function glyphBox({ left, top, rows }: Glyph): Rect {
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  return { x: left, y: top, width, height: rows.length };
}

/** Where its lit dots lie. It reads the rows as they are, since a font may have tens of thousands of glyphs. */
export function glyphInk({ left, top, rows }: Glyph): Rect | undefined {
  let ink: Rect | undefined;
  rows.forEach((row, y) => {
    const first = row.indexOf('#');
    if (first < 0) return;
    const span = { x: left + first, y: top + y, width: row.lastIndexOf('#') - first + 1, height: 1 };
    ink = ink ? union(ink, span) : span;
  });
  return ink;
}

export function inkOfAll(glyphs: readonly Glyph[]): Rect | undefined {
  let all: Rect | undefined;
  for (const glyph of glyphs) {
    const ink = all && fitsIn(all, glyph) ? undefined : glyphInk(glyph);
    if (ink) all = all ? union(all, ink) : ink;
  }
  return all;
}

export function fitsIn(area: Rect, glyph: Glyph): boolean {
  if (contains(area, glyphBox(glyph))) return true;
  const ink = glyphInk(glyph);
  return !ink || contains(area, ink);
}

/** A glyph moved sideways into a cell, if it is narrow enough. With `widens`, the gap after it stays as it was. */
export function shiftedInto(glyph: Glyph, cellWidth: number, widens: boolean): Glyph {
  const box = glyphBox(glyph);
  if (box.x >= 0 && box.x + box.width <= cellWidth) return glyph;
  const ink = glyphInk(glyph);
  // A mark that takes no room is meant to hang over the letter before it.
  if (!ink || ink.width > cellWidth || glyph.advance <= 0) return glyph;
  const shift = clamp(ink.x, 0, cellWidth - ink.width) - ink.x;
  if (!shift) return glyph;
  return { ...glyph, left: glyph.left + shift, advance: glyph.advance + (widens ? Math.max(0, shift) : 0) };
}
