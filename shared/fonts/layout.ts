import type { Glyph } from '../project/assets';
import type { Typeface } from '../project/typeface';
import { Bitmap, bitmapOf } from '../raster/bitmap';
import { drawOutline } from '../raster/draw';
import { intersect, type Point, type Rect, type Size } from '../raster/rect';

/** Spacings are in the font's own dots, before `scale`. */
export interface TextStyle {
  align: 'left' | 'center' | 'right';
  verticalAlign: 'top' | 'middle' | 'bottom';
  wrap: boolean;
  letterSpacing: number;
  lineSpacing: number;
  scale: number;
}

export const PLAIN_STYLE: TextStyle = {
  align: 'left',
  verticalAlign: 'top',
  wrap: false,
  letterSpacing: 0,
  lineSpacing: 1,
  scale: 1,
};

/** A glyph with its pen and the top of its cell, in dots from the box's top left. */
export interface PlacedGlyph extends Point {
  glyph: Glyph;
}

/** Its size is that of the text, which may be more or less than its box. */
export interface TextLayout extends Size {
  glyphs: PlacedGlyph[];
  /** Where the pen stands after each line, and how many glyphs the line has. */
  lineEnds: (Point & { count: number })[];
  scale: number;
}

const SPACE = 0x20;
const missingGlyphs = new WeakMap<Typeface, Glyph>();

/** The hollow box that stands for a character which the font lacks. */
export function missingGlyph(typeface: Typeface): Glyph {
  let glyph = missingGlyphs.get(typeface);
  if (!glyph) {
    const box = new Bitmap(typeface.width, typeface.height);
    drawOutline(box, box.bounds);
    glyph = { code: 0xfffd, left: 0, top: 0, advance: typeface.width + 1, rows: box.toRows() };
    missingGlyphs.set(typeface, glyph);
  }
  return glyph;
}

/** What is drawn for a code point. A font needs no glyph for the space. */
export function glyphFor(typeface: Typeface, code: number): Glyph {
  const glyph = typeface.glyph(code);
  if (glyph) return glyph;
  return code === SPACE ? { ...missingGlyph(typeface), code, rows: [] } : missingGlyph(typeface);
}

function codePoints(text: string): number[] {
  return Array.from(text, (character) => character.codePointAt(0) ?? 0);
}

export function missingCharacters(text: string, typeface: Typeface): string[] {
  return [...new Set(codePoints(text.replace(/[ \n]/g, '')))]
    .filter((code) => !typeface.glyph(code))
    .map((code) => String.fromCodePoint(code));
}

/** The room that a glyph takes at the end of a line, where the gap beyond the font's cell does not count. */
function closingWidth(glyph: Glyph, typeface: Typeface): number {
  return Math.min(glyph.advance, typeface.cellWidth?.(glyph.code) ?? typeface.width);
}

/** How far the pen moves from a line's glyph to the next. */
function stepAfter(line: readonly Glyph[], index: number, typeface: Typeface, letterSpacing: number): number {
  const [glyph, next] = [line[index], line[index + 1]];
  return (
    (glyph?.advance ?? 0) +
    letterSpacing +
    ((glyph && next && typeface.kerning?.(glyph.code, next.code)) ?? 0)
  );
}

function lineWidth(line: readonly Glyph[], typeface: Typeface, letterSpacing: number): number {
  const last = line.at(-1);
  if (!last) return 0;
  const pen = line
    .slice(0, -1)
    .reduce((sum, _, index) => sum + stepAfter(line, index, typeface, letterSpacing), 0);
  return pen + closingWidth(last, typeface);
}

/** Breaks at the last space that fits, which is dropped, or else inside the word. */
function wrapLine(line: Glyph[], typeface: Typeface, letterSpacing: number, room: number): Glyph[][] {
  const lines: Glyph[][] = [];
  let [start, lastSpace, pen] = [0, -1, 0];
  for (let index = 0, glyph = line[0]; glyph; glyph = line[++index]) {
    if (glyph.code === SPACE) lastSpace = index;
    if (index === start || pen + closingWidth(glyph, typeface) <= room) {
      pen += stepAfter(line, index, typeface, letterSpacing);
      continue;
    }
    const atSpace = lastSpace > start;
    lines.push(line.slice(start, atSpace ? lastSpace : index));
    start = atSpace ? lastSpace + 1 : index;
    [index, pen] = [start - 1, 0];
  }
  return start < line.length || !lines.length ? [...lines, line.slice(start)] : lines;
}

function alignedOffset(slack: number, align: TextStyle['align'] | TextStyle['verticalAlign']): number {
  if (align === 'left' || align === 'top') return 0;
  // Rounds towards zero, as C's division does.
  return align === 'center' || align === 'middle' ? (slack / 2) | 0 : slack;
}

/** Places every glyph of `text` in a box, in integer arithmetic only. */
export function layoutText(text: string, typeface: Typeface, box: Size, style = PLAIN_STYLE): TextLayout {
  const { scale, letterSpacing, lineSpacing } = style;
  const lines = text.split('\n').flatMap((paragraph) => {
    const line = codePoints(paragraph).map((code) => glyphFor(typeface, code));
    return style.wrap ? wrapLine(line, typeface, letterSpacing, Math.floor(box.width / scale)) : [line];
  });
  const linePitch = (typeface.height + lineSpacing) * scale;
  const height = (lines.length - 1) * linePitch + typeface.height * scale;
  const layout: TextLayout = { glyphs: [], lineEnds: [], width: 0, height, scale };
  let y = alignedOffset(box.height - height, style.verticalAlign);
  for (const line of lines) {
    const width = lineWidth(line, typeface, letterSpacing) * scale;
    layout.width = Math.max(layout.width, width);
    let x = alignedOffset(box.width - width, style.align);
    for (const [index, glyph] of line.entries()) {
      layout.glyphs.push({ glyph, x, y });
      x += stepAfter(line, index, typeface, letterSpacing) * scale;
    }
    layout.lineEnds.push({ x, y, count: line.length });
    y += linePitch;
  }
  return layout;
}

/** Where a caret stands before each UTF-16 unit of a laid-out text, and after the last. */
export function caretPlaces(text: string, { glyphs, lineEnds }: TextLayout): Point[] {
  const places: Point[] = [];
  let first = 0;
  for (const end of lineEnds) {
    for (const { x, y } of glyphs.slice(first, (first += end.count))) {
      const isPair = (text.codePointAt(places.length) ?? 0) > 0xffff;
      places.push(...Array<Point>(isPair ? 2 : 1).fill({ x, y }));
    }
    // A line that broke inside a word has no character of its own at the break.
    if (/^[ \n]?$/.test(text.charAt(places.length))) places.push({ x: end.x, y: end.y });
  }
  return places;
}

/** Where `part` of a glyph's rows lands in the box. */
function placedRect({ glyph, x, y }: PlacedGlyph, part: Rect, scale: number): Rect {
  return {
    x: x + (glyph.left + part.x) * scale,
    y: y + (glyph.top + part.y) * scale,
    width: part.width * scale,
    height: part.height * scale,
  };
}

/** The bounds of each glyph's lit dots. */
export function inkRects({ glyphs, scale }: TextLayout): Rect[] {
  return glyphs.flatMap((placed) => {
    const ink = bitmapOf(placed.glyph.rows).inkBounds();
    return ink ? [placedRect(placed, ink, scale)] : [];
  });
}

/** The dots of `area` of a laid-out box. */
export function drawText({ glyphs, scale }: TextLayout, area: Rect): Bitmap {
  const bitmap = new Bitmap(area.width, area.height);
  for (const placed of glyphs) {
    const dots = bitmapOf(placed.glyph.rows);
    const rect = placedRect(placed, dots.bounds, scale);
    if (!intersect(rect, area)) continue;
    bitmap.blit(scale === 1 ? dots : dots.magnify(scale), rect.x - area.x, rect.y - area.y, 'or');
  }
  return bitmap;
}

/** Text in a bitmap just large enough for it. */
export function renderText(text: string, typeface: Typeface): Bitmap {
  const layout = layoutText(text, typeface, { width: 0, height: 0 });
  return drawText(layout, { x: 0, y: 0, width: Math.max(1, layout.width), height: layout.height });
}
