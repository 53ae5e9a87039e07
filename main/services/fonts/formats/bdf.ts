// Adobe's Glyph Bitmap Distribution Format, technical note 5005.
import { hex } from '@shared/base/bytes';
import { decodeTextFile } from '@shared/base/text-file';
import { glyphBox } from '@shared/fonts/glyph-bounds';
import { bytesPerRow, unpackRows } from '@shared/fonts/row-bytes';
import type { Font, Glyph } from '@shared/project/assets';
import { Bitmap } from '@shared/raster/bitmap';
import { union, type Rect } from '@shared/raster/rect';
import {
  checkGlyph,
  checkGlyphCount,
  FontFault,
  type FontSource,
  type Shape,
  type SourceGlyph,
} from '../read/source';
import { x11Source, type Properties } from '../read/x11-properties';
import { hexRows } from './hex-rows';
import type { FontFormat } from './format';

function isBdf(start: string): boolean {
  return /^[ \t]*STARTFONT\b/im.test(start);
}

/** Lines of a keyword and its value. A value in quotes doubles the quotes within it. */
function readKeywords(text: string): Properties {
  const keywords = new Map<string, string>();
  for (const [, keyword = '', rest = ''] of text.matchAll(/^[ \t]*(\w+)(.*)$/gm)) {
    const value = rest.trim();
    const quoted = value.length > 1 && value.startsWith('"') && value.endsWith('"');
    keywords.set(keyword.toUpperCase(), quoted ? value.slice(1, -1).replaceAll('""', '"') : value);
  }
  return keywords;
}

function numbersOf(
  keywords: Properties,
  keyword: string,
  count: number,
  owner: string,
): number[] | undefined {
  const numbers = keywords.get(keyword)?.split(/\s+/, count).map(Number);
  if (!numbers || (numbers.length === count && numbers.every(Number.isInteger))) return numbers;
  throw new FontFault(`${owner} has a malformed ${keyword} line`);
}

function readDots(text: string, label: string, width: number, height: number): string[] {
  if (!width || !height) return [];
  const pitch = bytesPerRow(width);
  const lines = text.trim().split(/\s+/, height + 1);
  if (lines.length < height || !lines.every((line) => /^[\da-f]+$/i.test(line))) {
    throw new FontFault(
      `glyph ${label} does not have the ${height} rows of hex digits that its BBX line promises`,
    );
  }
  // Writers differ in how far they pad a row.
  const digits = lines.map((line) => line.padEnd(2 * pitch, '0').slice(0, 2 * pitch));
  return unpackRows(Buffer.from(digits.join(''), 'hex'), { width, height });
}

function readShape(text: string, label: string, header: Properties): Shape {
  const [, head = text, dots = ''] = /^([^]*?)\n[ \t]*BITMAP\b([^]*)$/i.exec(text) ?? [];
  const keywords = readKeywords(head);
  const owner = `glyph ${label}`;
  const box = numbersOf(keywords, 'BBX', 4, owner) ?? numbersOf(header, 'FONTBOUNDINGBOX', 4, 'it');
  if (!box) throw new FontFault(`${owner} has no BBX line`);
  const [width = 0, height = 0, left = 0, bottom = 0] = box;
  const [advance = left + width] =
    numbersOf(keywords, 'DWIDTH', 1, owner) ?? numbersOf(header, 'DWIDTH', 1, 'it') ?? [];
  const top = 0 - bottom - height;
  checkGlyph(label, { x: left, y: top, width, height }, advance);
  return { left, top, advance, rows: readDots(dots, label, width, height) };
}

function indexGlyph(text: string, header: Properties): SourceGlyph {
  const label = /.{0,40}/.exec(text.trimStart())?.[0].trim() ?? '';
  const code = Number(/\n[ \t]*ENCODING[ \t]+(-?\d+)/i.exec(text)?.[1]);
  return { code: code >= 0 ? code : undefined, label, read: () => readShape(text, label, header) };
}

function indexGlyphs(text: string, header: Properties): SourceGlyph[] {
  const glyphs: SourceGlyph[] = [];
  let start: number | undefined;
  for (const { 0: line, 1: keyword = '', index } of text.matchAll(/\n[ \t]*(START|END)CHAR\b/gi)) {
    const starts = keyword.toUpperCase() === 'START';
    if (starts !== (start === undefined)) {
      throw new FontFault(`its STARTCHAR and ENDCHAR lines do not pair up after glyph ${glyphs.length}`);
    }
    if (!starts) checkGlyphCount(glyphs.push(indexGlyph(text.slice(start, index), header)));
    start = starts ? index + line.length : undefined;
  }
  const [promised = 0] = numbersOf(header, 'CHARS', 1, 'it') ?? [];
  if (start !== undefined || (glyphs.length < promised && !/\n[ \t]*ENDFONT\b/i.test(text))) {
    throw new FontFault(`it ends after ${glyphs.length} of its ${promised} glyphs, so it is cut short`);
  }
  return glyphs;
}

const LONGEST_HEADER = 1 << 20;

function openBdf(text: string): FontSource {
  const headerEnd = text.search(/\n[ \t]*STARTCHAR\b|$/i);
  const header = readKeywords(text.slice(0, Math.min(headerEnd, LONGEST_HEADER)));
  checkGlyphCount(numbersOf(header, 'CHARS', 1, 'it')?.[0] ?? 0);
  const [, , , bitsPerDot = '1'] = header.get('SIZE')?.split(/\s+/) ?? [];
  if (bitsPerDot !== '1')
    throw new FontFault('its glyphs are shaded', 'Export it with one bit for each pixel.');
  const [width, height = 0, left = 0, bottom = 0] = numbersOf(header, 'FONTBOUNDINGBOX', 4, 'it') ?? [];
  const [ascent = height + bottom] = numbersOf(header, 'FONT_ASCENT', 1, 'it') ?? [];
  const [descent = -bottom] = numbersOf(header, 'FONT_DESCENT', 1, 'it') ?? [];
  const metrics = { ascent, descent, width: width ? width + left : undefined };
  return x11Source('BDF', header, metrics, indexGlyphs(text, header));
}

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

function writeBdf(font: Font): string {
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

export const bdf = {
  name: 'BDF',
  recognises: ({ start }) => isBdf(start),
  open: ({ bytes }) => openBdf(decodeTextFile(bytes)),
  write: writeBdf,
} satisfies FontFormat;
