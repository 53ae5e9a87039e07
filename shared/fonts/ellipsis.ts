// Ending a text that its box cannot hold in an ellipsis. The exported C and Python follow the same steps.
import type { Typeface } from '../project/typeface';
import type { Size } from '../raster/rect';
import { SOFT_HYPHEN, SPACE } from './blanks';
import { closingWidth } from './glyphs';
import { alignedOffset, layoutText, type PlacedGlyph, type TextLayout, type TextStyle } from './layout';
import { startsRightToLeft } from './shaping';

const ELLIPSIS = '…';

/** The font's own ellipsis, or else three full stops. `step` is how far it moves the pen. */
export function ellipsisOf(typeface: Typeface, style: TextStyle): TextLayout & { step: number } {
  const text = typeface.glyph(ELLIPSIS.charCodeAt(0)) ? ELLIPSIS : '...';
  const plain = { ...style, align: 'left', verticalAlign: 'top', wrap: false } as const;
  const layout = layoutText(text, typeface, { width: 0, height: 0 }, plain);
  return { ...layout, step: layout.lines[0]?.x ?? 0 };
}

/** How many lines a box holds whole, and at least one. */
export function linesHeld(typeface: Typeface, { height }: Size, { scale, lineSpacing }: TextStyle): number {
  const pitch = Math.max(1, (typeface.height + lineSpacing) * scale);
  return 1 + Math.max(0, Math.floor((height - typeface.height * scale) / pitch));
}

/** Glyphs from the left edge, where the pen ends after them, and their width. */
interface Line {
  glyphs: PlacedGlyph[];
  end: number;
  width: number;
}

type Mark = ReturnType<typeof ellipsisOf>;

const moved = (glyphs: readonly PlacedGlyph[], by: number): PlacedGlyph[] =>
  glyphs.map((placed) => ({ ...placed, x: placed.x + by }));

function withEndCut({ glyphs, end }: Line, mark: Mark, room: number): Omit<Line, 'end'> {
  let [count, pen] = [0, 0];
  for (const [index, { glyph }] of glyphs.entries()) {
    const after = glyphs[index + 1]?.x ?? end;
    if (after + mark.width > room) break;
    if (glyph.code !== SPACE && glyph.code !== SOFT_HYPHEN) [count, pen] = [index + 1, after];
  }
  return { glyphs: [...glyphs.slice(0, count), ...moved(mark.glyphs, pen)], width: pen + mark.width };
}

function withStartCut({ glyphs, width }: Line, mark: Mark, room: number): Omit<Line, 'end'> {
  const first = glyphs.findIndex(({ glyph, x }) => glyph.code !== SPACE && mark.step + width - x <= room);
  const pen = glyphs[first]?.x;
  if (pen === undefined) return mark;
  const kept = moved(glyphs.slice(first), mark.step - pen);
  return { glyphs: [...mark.glyphs, ...kept], width: mark.step + width - pen };
}

/** As `layoutText`, with an ellipsis on each line that is too wide, and on the last that fits if more would follow. */
export function layoutShortened(text: string, typeface: Typeface, box: Size, style: TextStyle): TextLayout {
  const whole = layoutText(text, typeface, box, { ...style, align: 'left', verticalAlign: 'top' });
  const { scale } = whole;
  const mark = ellipsisOf(typeface, style);
  const cut = startsRightToLeft(text) ? withStartCut : withEndCut;
  const kept = whole.lines.slice(0, linesHeld(typeface, box, style));
  const height = (kept.at(-1)?.y ?? 0) + typeface.height * scale;
  const top = alignedOffset(box.height - height, style.verticalAlign);
  const layout: TextLayout = { glyphs: [], lines: [], width: 0, height, scale };
  let read = 0;
  for (const line of kept) {
    const own = whole.glyphs.slice(read, (read += line.count));
    const last = own.at(-1);
    const full = {
      glyphs: own,
      end: line.x,
      width: last ? last.x + closingWidth(last.glyph, typeface) * scale : 0,
    };
    const goesOn = line === kept.at(-1) && line !== whole.lines.at(-1);
    const { glyphs, width } = goesOn || full.width > box.width ? cut(full, mark, box.width) : full;
    const [left, y] = [alignedOffset(box.width - width, style.align), top + line.y];
    layout.glyphs.push(...moved(glyphs, left).map((placed) => ({ ...placed, y })));
    layout.lines.push({ ...line, x: left + width, y, count: glyphs.length });
    layout.width = Math.max(layout.width, width);
  }
  return layout;
}
