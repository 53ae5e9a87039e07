import type { Glyph } from '../project/assets';
import { contains, union, type Rect } from '../raster/rect';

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
