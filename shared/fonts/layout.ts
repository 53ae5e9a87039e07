import type { Glyph } from '../project/assets';
import type { Typeface } from '../project/typeface';
import { Bitmap, bitmapOf } from '../raster/bitmap';
import { intersect, type Point, type Rect, type Size } from '../raster/rect';
import { isZeroWidth, SOFT_HYPHEN } from './blanks';
import { breakClassOf } from './break-classes';
import { closingWidth, glyphFor } from './glyphs';
import { shapeParagraph, type ShapedCharacter } from './shaping';
import { wrapParagraph, type Measured } from './wrap';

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
  source: ShapedCharacter;
}

/** Where the pen ends on a line, how many glyphs it has, and where in the text its paragraph begins. */
interface PlacedLine extends Point {
  count: number;
  offset: number;
}

/** A character with the glyph that draws it. */
type Letter = ShapedCharacter & { glyph: Glyph };

/** Its size is that of the text, which may be more or less than its box. */
export interface TextLayout extends Size {
  glyphs: PlacedGlyph[];
  lines: PlacedLine[];
  scale: number;
}

/** A soft hyphen that shows is not kerned. */
function kerningOf(typeface: Typeface, left: Glyph | undefined, right: Glyph | undefined): number {
  return (left && right && right.code !== SOFT_HYPHEN && typeface.kerning?.(left.code, right.code)) || 0;
}

/** How far the pen moves from a line's glyph to the next. */
function stepAfter(
  line: readonly Letter[],
  index: number,
  typeface: Typeface,
  letterSpacing: number,
): number {
  const glyph = line[index]?.glyph;
  return (glyph?.advance ?? 0) + letterSpacing + kerningOf(typeface, glyph, line[index + 1]?.glyph);
}

function lineWidth(line: readonly Letter[], typeface: Typeface, letterSpacing: number): number {
  const last = line.at(-1)?.glyph;
  if (!last) return 0;
  const pen = line
    .slice(0, -1)
    .reduce((sum, _, index) => sum + stepAfter(line, index, typeface, letterSpacing), 0);
  return pen + closingWidth(last, typeface);
}

const takesRoom = ({ code }: Letter): boolean => !isZeroWidth(code);

function wrapped(
  paragraph: string,
  letters: Letter[],
  typeface: Typeface,
  letterSpacing: number,
  room: number,
): Letter[][] {
  const drawn = letters.filter(takesRoom);
  let passed = 0;
  const measured = letters.map((letter): Measured => {
    const { code, glyph, rightToLeft, start } = letter;
    if (takesRoom(letter)) passed++;
    const kerning = kerningOf(typeface, glyph, drawn[passed]?.glyph);
    // A bracket is drawn mirrored in right-to-left text, but opens or closes as it was typed.
    const isMirrored = rightToLeft && /\p{Bidi_Mirrored}/u.test(String.fromCodePoint(code));
    return {
      breakClass: breakClassOf(isMirrored ? (paragraph.codePointAt(start) ?? code) : code),
      step: glyph.advance + letterSpacing + kerning,
      kerning,
      closing: closingWidth(glyph, typeface),
    };
  });
  return wrapParagraph(measured, room).map(({ start, end, hyphenated }) =>
    letters
      .slice(start, end)
      .filter((letter, at) => takesRoom(letter) || (hyphenated && start + at === end - 1)),
  );
}

export function alignedOffset(slack: number, align: TextStyle['align'] | TextStyle['verticalAlign']): number {
  if (align === 'left' || align === 'top') return 0;
  // Rounds towards zero, as C's division does.
  return align === 'center' || align === 'middle' ? (slack / 2) | 0 : slack;
}

/** Places every glyph of `text` in a box, in integer arithmetic only. */
export function layoutText(text: string, typeface: Typeface, box: Size, style = PLAIN_STYLE): TextLayout {
  const { scale, letterSpacing, lineSpacing } = style;
  let read = 0;
  const lines = text.split('\n').flatMap((paragraph) => {
    const offset = read;
    read += paragraph.length + 1;
    const { characters, inVisualOrder } = shapeParagraph(paragraph, typeface);
    const all = characters.map((each) => Object.assign(each, { glyph: glyphFor(typeface, each.code) }));
    const parted = style.wrap
      ? wrapped(paragraph, all, typeface, letterSpacing, Math.floor(box.width / scale))
      : [all.filter(takesRoom)];
    return parted.map((line) => ({ line: inVisualOrder(line), offset }));
  });
  const linePitch = (typeface.height + lineSpacing) * scale;
  const height = (lines.length - 1) * linePitch + typeface.height * scale;
  const layout: TextLayout = { glyphs: [], lines: [], width: 0, height, scale };
  let y = alignedOffset(box.height - height, style.verticalAlign);
  for (const { line, offset } of lines) {
    const width = lineWidth(line, typeface, letterSpacing) * scale;
    layout.width = Math.max(layout.width, width);
    let x = alignedOffset(box.width - width, style.align);
    for (const [index, source] of line.entries()) {
      layout.glyphs.push({ glyph: source.glyph, x, y, source });
      x += stepAfter(line, index, typeface, letterSpacing) * scale;
    }
    layout.lines.push({ x, y, count: line.length, offset });
    y += linePitch;
  }
  return layout;
}

/** Where a caret stands before each UTF-16 unit of a laid-out text, and after the last. */
export function caretPlaces(text: string, { glyphs, lines }: TextLayout): Point[] {
  const [before, after] = [new Map<number, Point>(), new Map<number, Point>()];
  let first = 0;
  for (const { x: end, y, count, offset } of lines) {
    const line = glyphs.slice(first, (first += count));
    if (!count && !after.has(offset)) after.set(offset, { x: end, y });
    for (const [index, { x, source }] of line.entries()) {
      const next = line[index + 1]?.x ?? end;
      const [leading, trailing] = source.rightToLeft ? [next, x] : [x, next];
      // A mark that is drawn by itself shares its letter's place in the text.
      if (source.rightToLeft || !before.has(offset + source.start))
        before.set(offset + source.start, { x: leading, y });
      if (!source.rightToLeft || !after.has(offset + source.end))
        after.set(offset + source.end, { x: trailing, y });
    }
  }
  let place = before.get(Math.min(...before.keys())) ?? { x: 0, y: 0 };
  return Array.from(
    { length: text.length + 1 },
    (_, at) => (place = before.get(at) ?? after.get(at) ?? place),
  );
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
