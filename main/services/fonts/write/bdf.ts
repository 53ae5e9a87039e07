import { hex } from '@shared/base/bytes';
import { glyphBox } from '@shared/fonts/glyph-bounds';
import type { Font, Glyph } from '@shared/project/assets';
import { Bitmap } from '@shared/raster/bitmap';
import { union, type Rect } from '@shared/raster/rect';
import { hexRows } from './hex-rows';

/** At this resolution a point is a dot. */
const DPI = 72;

function quoted(text: string): string {
  return `"${text.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ').replaceAll('"', '""')}"`;
}

function boundingBox({ x, y, width, height }: Rect, baseline: number): string {
  return `${width} ${height} ${x} ${baseline - y - height}`;
}

function writeGlyph(glyph: Glyph, font: Font): string {
  const dots = Bitmap.fromRows(glyph.rows);
  const box = dots.width ? glyphBox(glyph) : { x: 0, y: font.baseline, width: 0, height: 0 };
  return [
    `STARTCHAR ${glyph.code > 0xffff ? 'u' : 'uni'}${hex(glyph.code, 4)}`,
    `ENCODING ${glyph.code}`,
    `SWIDTH ${Math.round((1000 * glyph.advance) / font.height)} 0`,
    `DWIDTH ${glyph.advance} 0`,
    `BBX ${boundingBox(box, font.baseline)}`,
    'BITMAP',
    ...(dots.width ? hexRows(dots) : []),
    'ENDCHAR',
  ].join('\n');
}

export function writeBdf(font: Font): string {
  const { width, height, baseline, glyphs } = font;
  const spacing = font.proportional ? 'P' : 'M';
  const averageWidth = Math.round(
    (10 * glyphs.reduce((sum, { advance }) => sum + advance, 0)) / glyphs.length,
  );
  const family =
    font.name
      .replace(/[^A-Za-z0-9]+/g, ' ')
      .trim()
      .slice(0, 64) || 'Untitled';
  const properties = [
    `FAMILY_NAME ${quoted(font.name)}`,
    `PIXEL_SIZE ${height}`,
    `POINT_SIZE ${10 * height}`,
    `RESOLUTION_X ${DPI}`,
    `RESOLUTION_Y ${DPI}`,
    `SPACING "${spacing}"`,
    `AVERAGE_WIDTH ${averageWidth}`,
    'CHARSET_REGISTRY "ISO10646"',
    'CHARSET_ENCODING "1"',
    `FONT_ASCENT ${baseline}`,
    `FONT_DESCENT ${height - baseline}`,
    ...(font.notice ? [`COPYRIGHT ${quoted(font.notice)}`] : []),
  ];
  return [
    'STARTFONT 2.1',
    `FONT -Misc-${family}-Medium-R-Normal--${height}-${10 * height}-${DPI}-${DPI}-${spacing}-${averageWidth}-ISO10646-1`,
    `SIZE ${height} ${DPI} ${DPI}`,
    `FONTBOUNDINGBOX ${boundingBox(glyphs.map(glyphBox).reduce(union, { x: 0, y: 0, width, height }), baseline)}`,
    `STARTPROPERTIES ${properties.length}`,
    ...properties,
    'ENDPROPERTIES',
    `CHARS ${glyphs.length}`,
    ...glyphs.map((glyph) => writeGlyph(glyph, font)),
    'ENDFONT\n',
  ].join('\n');
}
