import { LIMITS } from '../base/limits';
import type { Font, Glyph } from '../project/assets';
import { clamp, type Size } from '../raster/rect';
import { fitsIn, inkOfAll, shiftedInto } from './glyph-bounds';

// Imported glyphs have their `top` counted from the baseline until a cell has been chosen for them.

export interface FaceInfo {
  name: string;
  notice: string;
  /** Rows above and below the baseline. */
  ascent: number;
  descent: number;
  /** The cell's width, where the file gives one. */
  width?: number;
  kerning?: Font['kerning'];
}

export type Cell = Pick<Font, 'width' | 'height' | 'baseline'>;

function cellAround(face: FaceInfo, glyphs: readonly Glyph[], ascent: number, descent: number): Cell {
  const widest = glyphs.reduce((most, { advance }) => Math.max(most, Math.abs(advance)), 0);
  const height = clamp(ascent + descent, 1, LIMITS.glyphSide);
  return {
    width: clamp(Math.min(widest, face.width ?? widest), 1, LIMITS.glyphSide),
    height,
    baseline: clamp(height - descent, 0, height),
  };
}

/** The file's own line height, grown if even its ASCII would not fit. */
export function naturalCell(face: FaceInfo, glyphs: readonly Glyph[]): Cell {
  const ink = inkOfAll(glyphs.filter(({ code }) => code < 0x7f)) ?? { y: 0, height: 0 };
  return cellAround(face, glyphs, Math.max(face.ascent, -ink.y), Math.max(face.descent, ink.y + ink.height));
}

/** The lowest cell that holds every glyph. */
export function tightCell(face: FaceInfo, glyphs: readonly Glyph[]): Cell {
  const ink = inkOfAll(glyphs) ?? { x: 0, y: 0, width: 0, height: 0 };
  const cell = cellAround(face, glyphs, Math.max(0, -ink.y), Math.max(0, ink.y + ink.height));
  return { ...cell, width: clamp(ink.x + ink.width, cell.width, LIMITS.glyphSide) };
}

/** A cell of a given size, with the glyphs in its middle. */
export function centredCell(face: FaceInfo, glyphs: readonly Glyph[], { width, height }: Size): Cell {
  const [tight, natural] = [tightCell(face, glyphs), naturalCell(face, glyphs)];
  // A few outsize glyphs should not push all the others aside, unless they all fit.
  const model = tight.height <= Math.max(height, natural.height - 1) ? tight : natural;
  return {
    width,
    height,
    baseline: clamp(model.baseline + Math.floor((height - model.height) / 2), 0, height),
  };
}

/** No dot is dropped: a glyph that reaches outside the cell keeps its offset. */
export function assembleFont(
  face: FaceInfo,
  glyphs: readonly Glyph[],
  cell = naturalCell(face, glyphs),
): Font {
  const advances = new Set(glyphs.map(({ advance }) => advance).filter(Boolean));
  return {
    id: 'imported',
    name: face.name,
    ...cell,
    proportional: advances.size > 1,
    download: false,
    downloadExtra: '',
    notice: face.notice,
    ...(face.kerning?.length ? { kerning: face.kerning } : {}),
    glyphs: glyphs
      .map((glyph) => ({ ...glyph, top: glyph.top + cell.baseline }))
      .sort((a, b) => a.code - b.code),
  };
}

/** The glyphs that lose dots wherever only their cell is shown. A proportional one may reach back under its neighbour. */
export function clippedGlyphs({ width, height, proportional, glyphs }: Font): Glyph[] {
  const behind = proportional ? width : 0;
  return glyphs.filter((glyph) => !fitsIn({ x: -behind, y: 0, width: behind + width, height }, glyph));
}

/** Moves the glyphs that hang over the left or right edge of a cell into it, where they fit. */
export function withGlyphsShiftedIn(font: Font, width = font.width): Font {
  return { ...font, glyphs: font.glyphs.map((glyph) => shiftedInto(glyph, width, font.proportional)) };
}

/** The glyphs that this would move. */
export function overhangingGlyphs(font: Font, width = font.width): Glyph[] {
  return font.glyphs.filter((glyph) => shiftedInto(glyph, width, font.proportional) !== glyph);
}
