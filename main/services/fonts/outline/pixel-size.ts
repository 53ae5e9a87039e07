// A pixel font is an outline font whose outlines are squares on a grid. It looks right only at the size of that grid.
import type { FontFace } from '@julusian/freetype2';
import { LIMITS } from '@shared/base/limits';
import { setSize, type Library } from './library';

const SMALLEST_SIZE = 4;
/** Real pixel fonts have a few glyphs off their grid. */
const SHARE_ON_GRID = 0.85;
const GLYPHS_TRIED = 64;
/** How far from a whole dot an edge may lie. */
const TOLERANCE = 1 / 10;

const mostOf = <Item>(items: readonly Item[], test: (item: Item) => boolean): boolean =>
  items.filter(test).length >= SHARE_ON_GRID * items.length;

/** Drawn smooth, it has next to no dot that is only partly covered. */
function isCrisp(library: Library, font: FontFace, index: number): boolean {
  font.loadGlyph(index, { noHinting: true, noBitmap: true });
  const { buffer } = font.renderGlyph(library.RenderMode.NORMAL).bitmap;
  const partial = buffer.filter((cover) => cover > 56 && cover < 200).length;
  return partial <= buffer.filter((cover) => cover >= 200).length / 32;
}

/** The em, in dots, at which each square is one dot. `glyphs` are indexes, with the likeliest to be plain first. */
export function pixelSize(library: Library, font: FontFace, glyphs: readonly number[]): number | undefined {
  const { unitsPerEM } = font.properties();
  const inked = glyphs
    .slice(0, 2 * GLYPHS_TRIED)
    .map((index) => ({ index, ...font.loadGlyph(index, { noScale: true }).metrics }))
    .filter(({ width, height }) => width && height && Math.max(width, height) < 4 * unitsPerEM)
    .slice(0, GLYPHS_TRIED);
  if (!inked.length) return undefined;
  const wholeSizes = Array.from({ length: LIMITS.glyphSide }, (_, index) => index + 1);
  // Some ems are no whole number of squares, but the usual height of a glyph always is.
  const usualHeight = inked.map(({ height }) => height).sort((a, b) => a - b)[inked.length >> 1] ?? 1;
  const sizes = [...wholeSizes, ...wholeSizes.map((rows) => (rows * unitsPerEM) / usualHeight)]
    .filter((size) => size >= SMALLEST_SIZE && size <= LIMITS.glyphSide)
    .sort((a, b) => Math.round(a) - Math.round(b));
  return sizes.find((size) => {
    const isWhole = (units: number): boolean => {
      const dots = (units * size) / unitsPerEM;
      return Math.abs(dots - Math.round(dots)) <= TOLERANCE;
    };
    if (!mostOf(inked, (glyph) => [glyph.width, glyph.height, glyph.horiBearingY].every(isWhole)))
      return false;
    setSize(font, size);
    return mostOf(inked, ({ index }) => isCrisp(library, font, index));
  });
}
