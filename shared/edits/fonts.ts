import { glyphInk } from '../fonts/glyph-bounds';
import type { Font, Glyph } from '../project/assets';
import { Bitmap, bitmapOf } from '../raster/bitmap';
import { clamp, union, type Rect, type Size } from '../raster/rect';

/** The furthest that the editor moves a glyph or its advance. */
export const GLYPH_TRAVEL = 128;

/** The step of the pen in a fixed font. */
export function pitchOf({ glyphs, width }: Font): number {
  return glyphs.find(({ advance }) => advance > 0)?.advance ?? width;
}

function gapOf({ height }: Font): number {
  return Math.max(1, Math.floor(height / 12));
}

/** The advance that just clears a glyph's dots; half a cell for a blank. */
function snugAdvance(font: Font, glyph: Glyph): number {
  const ink = glyphInk(glyph);
  return ink ? clamp(ink.x + ink.width + gapOf(font), 0, GLYPH_TRAVEL) : Math.ceil(font.width / 2);
}

export function emptyGlyph(font: Font, code: number): Glyph {
  const glyph = { code, left: 0, top: 0, advance: pitchOf(font), rows: [] };
  return font.proportional ? { ...glyph, advance: snugAdvance(font, glyph) } : glyph;
}

/** What the editor shows of a glyph: the cell, and any dots that reach outside it. */
export function frameOf({ width, height }: Size, glyph: Glyph): Rect {
  const cell = { x: 0, y: 0, width, height };
  return union(cell, glyphInk(glyph) ?? cell);
}

export function dotsInFrame(glyph: Glyph, frame: Rect): Bitmap {
  return new Bitmap(frame.width, frame.height).blit(
    bitmapOf(glyph.rows),
    glyph.left - frame.x,
    glyph.top - frame.y,
  );
}

/** In a proportional font the advance follows the drawing, unless the user has set another. */
export function redrawn(font: Font, glyph: Glyph, rows: string[]): Glyph {
  const frame = frameOf(font, glyph);
  const drawn = { ...glyph, left: frame.x, top: frame.y, rows };
  const follows = font.proportional && glyph.advance === snugAdvance(font, glyph);
  return follows ? { ...drawn, advance: snugAdvance(font, drawn) } : drawn;
}

/** Replaces the glyphs of those codes, or adds them in order. */
export function withGlyphs(font: Font, changed: readonly Glyph[]): Font {
  const codes = new Set(changed.map(({ code }) => code));
  const kept = font.glyphs.filter(({ code }) => !codes.has(code));
  return { ...font, glyphs: [...kept, ...changed].sort((a, b) => a.code - b.code) };
}

export function withGlyph(font: Font, glyph: Glyph): Font {
  return withGlyphs(font, [glyph]);
}

function withPairs(font: Font, kerning: NonNullable<Font['kerning']>): Font {
  const changed: Font = { ...font, kerning };
  if (!kerning.length) delete changed.kerning;
  return changed;
}

/** Their kerning pairs go with them. */
export function withoutGlyphs(font: Font, codes: readonly number[]): Font {
  const gone = new Set(codes);
  return withPairs(
    { ...font, glyphs: font.glyphs.filter(({ code }) => !gone.has(code)) },
    (font.kerning ?? []).filter(([left, right]) => !gone.has(left) && !gone.has(right)),
  );
}

/** Sets the dots that are added between two characters; without `dots`, removes the pair. */
export function withKerning(font: Font, left: number, right: number, dots?: number): Font {
  const pairs = (font.kerning ?? []).filter((pair) => pair[0] !== left || pair[1] !== right);
  if (dots !== undefined) pairs.push([left, right, dots]);
  return withPairs(
    font,
    pairs.sort((a, b) => a[0] - b[0] || a[1] - b[1]),
  );
}

export function withPitch(font: Font, advance: number): Font {
  return { ...font, glyphs: font.glyphs.map((glyph) => ({ ...glyph, advance })) };
}

/** Dots and baseline stay where they are, so a size typed digit by digit loses nothing. A fixed font keeps the gap between its cells. */
export function withCell(font: Font, { width, height }: Size): Font {
  const resized = { ...font, width, height };
  if (font.proportional || width === font.width) return resized;
  return withPitch(resized, clamp(pitchOf(font) + width - font.width, 1, GLYPH_TRAVEL));
}

/** Proportional spacing pulls each glyph to the pen; fixed spacing centres it in the cell. */
export function withSpacing(font: Font, proportional: boolean): Font {
  const inks = font.glyphs.map(glyphInk);
  const fillsCell = inks.some((ink) => ink && ink.width >= font.width);
  const pitch = font.width + (fillsCell ? gapOf(font) : 0);
  const glyphs = font.glyphs.map((glyph, index) => {
    const ink = inks[index] ?? { x: glyph.left, width: font.width };
    const x = proportional ? 0 : Math.floor((font.width - ink.width) / 2);
    const moved = { ...glyph, left: glyph.left + x - ink.x };
    return { ...moved, advance: proportional ? snugAdvance(font, moved) : pitch };
  });
  return { ...font, proportional, glyphs };
}
