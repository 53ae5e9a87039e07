import type * as FreeType from '@julusian/freetype2';
import { unpackRows } from '@shared/fonts/row-bytes';
import { Bitmap } from '@shared/raster/bitmap';
import { checkGlyph, checkGlyphCount, type Shape } from '../read/source';
import { attempt, UNITS, type Library } from './library';

const GLYPHS_TRIED = 96;

/** Embedded bitmaps may be shaded or coloured; a dot is lit if it is at least half covered. */
function rowsOf({ PixelMode }: Library, bitmap: FreeType.GlyphBitmap['bitmap']): string[] {
  const { buffer, pitch, pixelMode } = bitmap;
  if (pixelMode === PixelMode.MONO) return unpackRows(buffer, bitmap, pitch);
  const depths: Record<number, number> = { [PixelMode.GRAY2]: 2, [PixelMode.GRAY4]: 4, [PixelMode.BGRA]: 32 };
  const bits = depths[pixelMode] ?? 8;
  return Bitmap.from(bitmap.width, bitmap.height, (x, y) => {
    const topBit = x * bits + Math.max(0, bits - 8);
    return (buffer[y * pitch + (topBit >> 3)] ?? 0) & (0x80 >> (topBit & 7));
  }).toRows();
}

export function readShape(
  library: Library,
  face: FreeType.FontFace,
  index: number,
  flags: FreeType.LoadFlags,
): Shape {
  const label = `#${index}`;
  const loaded = attempt(`glyph ${label}`, () => face.loadGlyph(index, flags));
  const { horiBearingX, horiBearingY, horiAdvance, width, height } = loaded.metrics;
  const dots = (units: number): number => Math.round(units / UNITS);
  const advance = dots(horiAdvance);
  checkGlyph(
    label,
    { x: dots(horiBearingX), y: -dots(horiBearingY), width: dots(width), height: dots(height) },
    advance,
  );
  const { bitmap, bitmapLeft, bitmapTop } =
    loaded.format === library.GlyphFormat.OUTLINE && (width || height)
      ? attempt(`glyph ${label}`, () => face.renderGlyph(library.RenderMode.MONO))
      : loaded;
  if (!bitmap) return { left: 0, top: 0, advance, rows: [] };
  const box = { x: bitmapLeft ?? 0, y: 0 - (bitmapTop ?? 0), width: bitmap.width, height: bitmap.height };
  checkGlyph(label, box, advance);
  return { left: box.x, top: box.y, advance, rows: rowsOf(library, bitmap) };
}

/** Pairs of a glyph's index and its code, then the indexes that no code leads to. */
export function listGlyphs(face: FreeType.FontFace, count: number): [index: number, code?: number][] {
  const listed: [number, number?][] = [];
  for (let entry = face.getFirstChar(); entry; entry = face.getNextChar(entry.charCode)) {
    checkGlyphCount(listed.push([entry.glyphIndex, entry.charCode]));
  }
  const encoded = new Set(listed.map(([index]) => index));
  // Glyph 0 is the font's own sign for a missing character.
  for (let index = 1; index < count; index++) if (!encoded.has(index)) listed.push([index]);
  return listed;
}

/** Whether the outlines are those of a pixel font at its own size, which hinting could only spoil. */
export function liesOnDots(face: FreeType.FontFace): boolean {
  let entry = face.getFirstChar();
  for (let tried = 0; entry && tried < GLYPHS_TRIED; tried++, entry = face.getNextChar(entry.charCode)) {
    const { glyphIndex } = entry;
    const { metrics } = attempt(`glyph #${glyphIndex}`, () =>
      face.loadGlyph(glyphIndex, { noHinting: true, noBitmap: true }),
    );
    const edges = [metrics.horiBearingX, metrics.horiBearingY, metrics.width, metrics.height];
    if (edges.some((units) => Math.abs(units - UNITS * Math.round(units / UNITS)) > UNITS / 16)) return false;
  }
  return true;
}
