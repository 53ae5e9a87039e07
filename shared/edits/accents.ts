import { codePointsOf } from '../fonts/characters';
import { glyphInk } from '../fonts/glyph-bounds';
import { MARKS } from '../fonts/sheets/marks';
import type { Font, Glyph } from '../project/assets';
import { typefaceOf } from '../project/typeface';
import { Bitmap } from '../raster/bitmap';
import { union, type Point, type Rect } from '../raster/rect';
import { dotsInFrame } from './fonts';

const BELOW = /[\u0323\u0326-\u0328]/;
/** Cedilla and ogonek hang from the letter. */
const ATTACHED = /[\u0327\u0328]/;
const OGONEK = '\u0328';
const DOTTED = 'ijіј';
/** Their caron is written as an apostrophe. */
const CARON_BESIDE = 'ďľťĽ';
/** Its cedilla would meet the tail, so it stands above. */
const G_CEDILLA = 'ģ';
/** A cell this high takes the supplied marks at their own size. */
const MARK_CELL_HEIGHT = 14;

/** A mark of one row would merge with the letter without a gap. */
const LEAST_MARK_ROOM = 2;

interface Ink extends Point {
  rows: string[];
}

const widthOf = ({ rows }: Ink): number => rows[0]?.length ?? 0;
const boxOf = (ink: Ink): Rect => ({ x: ink.x, y: ink.y, width: widthOf(ink), height: ink.rows.length });

function inkOf(glyph: Glyph | undefined): Ink | undefined {
  const box = glyph && glyphInk(glyph);
  return box && { x: box.x, y: box.y, rows: dotsInFrame(glyph, box).toRows() };
}

function markRows(font: Font, mark: string): string[] | undefined {
  const [spacing = '', rows] = MARKS[mark] ?? [];
  if (!rows) return undefined;
  const [own] = codePointsOf(mark + spacing).flatMap((code) => inkOf(typefaceOf(font).glyph(code)) ?? []);
  // A grave accent drawn as a tall quotation mark would crowd the letter out.
  if (own && own.rows.length <= Math.max(2, font.height / 4)) return own.rows;
  return Bitmap.fromRows(rows.split(' '))
    .magnify(Math.max(1, Math.round(font.height / MARK_CELL_HEIGHT)))
    .toRows();
}

function withoutDot(letter: Ink): Ink {
  const gap = letter.rows.findIndex((row) => !row.includes('#'));
  const stem = gap < 0 ? 0 : letter.rows.findIndex((row, y) => y > gap && row.includes('#'));
  return { ...letter, y: letter.y + stem, rows: letter.rows.slice(stem) };
}

/** Drops up to `count` rows that repeat the one above, from the longest stretch first, so that the shape stays. */
function shortened(rows: readonly string[], count: number): string[] {
  const stretches: { row: string; length: number }[] = [];
  for (const row of rows) {
    const last = stretches.at(-1);
    if (last?.row === row) last.length++;
    else stretches.push({ row, length: 1 });
  }
  for (let dropped = 0; dropped < count; dropped++) {
    const longest = stretches.reduce((best, next) => (next.length > best.length ? next : best));
    if (longest.length > 1) longest.length--;
  }
  return stretches.flatMap(({ row, length }) => Array<string>(length).fill(row));
}

function joined(one: Ink, other: Ink): Ink {
  const { x, y, width, height } = union(boxOf(one), boxOf(other));
  const dots = new Bitmap(width, height);
  for (const ink of [one, other]) dots.blit(Bitmap.fromRows(ink.rows), ink.x - x, ink.y - y, 'or');
  return { x, y, rows: dots.toRows() };
}

/** A mark with a middle column has it doubled over a letter that has none. */
function centrable(rows: string[], letterWidth: number): string[] {
  const width = rows[0]?.length ?? 0;
  if (width < 3 || width % 2 === 0 || letterWidth % 2 === 1 || width > letterWidth) return rows;
  return rows.map((row) => row.slice(0, (width + 1) / 2) + row.slice((width - 1) / 2));
}

/** A letter that leaves its mark no room in the cell is made shorter, as on character displays. */
function marked(font: Font, letter: Ink, mark: string, drawn: string[]): Ink {
  const rows = centrable(drawn, widthOf(letter));
  const slack = widthOf(letter) - (rows[0]?.length ?? 0);
  const x = Math.max(Math.min(letter.x, 0), letter.x + (mark === OGONEK ? slack : Math.ceil(slack / 2)));
  const bottom = letter.y + letter.rows.length;
  const below = BELOW.test(mark);
  const room = below ? font.height - bottom : letter.y;
  const body = shortened(letter.rows, Math.max(rows.length, LEAST_MARK_ROOM) - room);
  const spare = room + letter.rows.length - body.length - rows.length;
  const gap = spare > 0 && !ATTACHED.test(mark) ? 1 : 0;
  if (!below) {
    const y = bottom - body.length;
    return joined({ x: letter.x, y, rows: body }, { x, y: y - gap - rows.length, rows });
  }
  // What shortening did not gain is taken from the room above.
  const y = letter.y - Math.max(0, Math.min(-spare, letter.y));
  return joined({ x: letter.x, y, rows: body }, { x, y: y + body.length + gap, rows });
}

/** The letter and the marks that a character is made of, if it is a letter with marks. */
export function partsOf(code: number): { base: string; marks: string[] } | undefined {
  const [base = '', ...marks] = String.fromCodePoint(code).normalize('NFD');
  return /\p{L}/u.test(base) && marks.length && marks.every((mark) => mark in MARKS)
    ? { base, marks }
    : undefined;
}

/** An accented letter made of the font's own base letter and marks, if the font has that letter. */
export function composedGlyph(font: Font, code: number): Glyph | undefined {
  const parts = partsOf(code);
  const base = parts && typefaceOf(font).glyph(parts.base.codePointAt(0) ?? 0);
  let ink = inkOf(base);
  if (!parts || !base || !ink) return undefined;
  const character = String.fromCodePoint(code);
  if (CARON_BESIDE.includes(character)) {
    const topRight = ink.x + (ink.rows[0]?.lastIndexOf('#') ?? 0);
    ink = joined(ink, { x: topRight + 2, y: ink.y, rows: ['#', '#'] });
  } else {
    const marks = character === G_CEDILLA ? ['\u0301'] : parts.marks;
    if (DOTTED.includes(parts.base) && marks.some((mark) => !BELOW.test(mark))) ink = withoutDot(ink);
    for (const mark of marks) ink = marked(font, ink, mark, markRows(font, mark) ?? []);
  }
  const right = ink.x + widthOf(ink);
  const advance = font.proportional && right > base.advance ? right + 1 : base.advance;
  return { code, left: ink.x, top: ink.y, advance, rows: ink.rows };
}

/** Those of `codes` that the font lacks and can compose. */
export function composedGlyphs(font: Font, codes: readonly number[]): Glyph[] {
  return codes
    .filter((code) => !typefaceOf(font).glyph(code))
    .flatMap((code) => composedGlyph(font, code) ?? []);
}
