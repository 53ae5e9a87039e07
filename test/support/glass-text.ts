import { BUNDLED_FONTS } from '@shared/fonts/bundled';
import { glyphCell } from '@shared/project/typeface';
import { Bitmap } from '@shared/raster/bitmap';

const [WIDTH, HEIGHT, ADVANCE] = [5, 7, 6];
const font = BUNDLED_FONTS.get('bundled:5x7')!;

/** A line of cells with a margin of one dot all round, as a character for each column. Beyond the glass is ground. */
function columnsAt(glass: Bitmap, top: number, ground = 0) {
  const columns = new Array(glass.width + 2).fill(0);
  for (let y = Math.max(0, top - 1); y <= Math.min(glass.height - 1, top + HEIGHT); y++)
    for (let x = 0; x < glass.width; x++) columns[x + 1] |= (glass.get(x, y) ^ ground) << (y - top + 1);
  return String.fromCharCode(...columns);
}

const CHARACTERS = new Map(
  Array.from({ length: 94 }, (_, index) => 33 + index).map((code) => [
    columnsAt(glyphCell(font.glyph(code)!, WIDTH, HEIGHT), 0),
    String.fromCharCode(code),
  ]),
);

/**
 * Reads the whole ASCII characters of the 5x7 font off a glass, wherever they stand: lines from the top, and any gap as
 * one space. Inverted ones come in «». A line needs a letter or a digit, since a dash could lie on any row.
 */
export function readGlass(rows: readonly string[]) {
  const glass = Bitmap.fromRows(rows);
  const lines = [];
  for (let y = 0; y + HEIGHT <= glass.height; y++) {
    const grounds = [0, 1].map((ground) => columnsAt(glass, y, ground));
    let [text, first, last] = ['', -1, -1];
    for (let x = 0; x + WIDTH <= glass.width; x++) {
      const [plain, inverted] = grounds.map((columns) => CHARACTERS.get(columns.slice(x, x + WIDTH + 2)));
      if (!plain && !inverted) continue;
      text += (text && x > last + ADVANCE ? ' ' : '') + (plain ?? `«${inverted}»`);
      [first, last] = [first < 0 ? x : first, x];
    }
    if (/[a-z\d]/i.test(text)) lines.push({ text: text.replace(/»( ?)«/g, '$1'), x: first, y });
  }
  return lines;
}
