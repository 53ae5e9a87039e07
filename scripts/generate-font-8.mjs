// Takes the glyphs of the 8-dot font from Galmuri7, whose own line is 10 dots high.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const WIDTH = 8;
const ROWS_ABOVE_BASELINE = 7;
const SMALL_LETTER_ROWS = 5;
const BDF_GLYPH = /ENCODING (\d+)\n.*\nDWIDTH (\d+) 0\nBBX (\d+) (\d+) (\S+) (\S+)\nBITMAP\n([^]*?)ENDCHAR/g;

/**
 * Makes room for an accent. A tall letter gives up a row that it repeats, and a small one the gap under its accent.
 * Failing both, the middle row of the letter goes.
 * @param {number[]} rows From the top down to the baseline.
 * @returns {number[]}
 */
function shortened(rows) {
  if (rows.length <= ROWS_ABOVE_BASELINE) return rows;
  const gap = rows.lastIndexOf(0);
  const repeated = rows.map((row, at) => row > 0 && row === rows[at - 1]).lastIndexOf(true);
  const isTall = rows.length - 1 - gap > SMALL_LETTER_ROWS;
  const spare = (isTall ? [repeated, gap] : [gap, repeated]).find((at) => at >= 0);
  return shortened(rows.filter((_, at) => at !== (spare ?? rows.length - 3)));
}

/**
 * Each glyph as its advance and then 8 rows, the last of them below the baseline.
 * @param {ReadonlySet<number>} wanted
 */
export function readGalmuri(wanted) {
  const bdf = readFileSync(require.resolve('galmuri/dist/Galmuri7.bdf'), 'utf8');
  const glyphs = [...bdf.matchAll(BDF_GLYPH)].flatMap((match) => {
    const [code = 0, advance = 0, width = 0, height = 0, left = 0, bottom = 0] = match
      .slice(1, 7)
      .map(Number);
    const character = String.fromCodePoint(code);
    // Two marks on one letter cannot be told apart at this size.
    const marks = character.normalize('NFD').match(/\p{M}/gu) ?? [];
    if (!wanted.has(code) || marks.length > 1 || !advance || advance > WIDTH) return [];
    const shift = Math.max(0, left);
    if (shift + width > advance) return [];
    const drawn = (match[7] ?? '').split('\n').map((row) => parseInt(row, 16) >> shift);
    const top = bottom + height;
    /** @type {(y: number) => number} */
    const rowAt = (y) => (y >= bottom && drawn[top - 1 - y]) || 0;
    const count = Math.max(top, ROWS_ABOVE_BASELINE);
    const above = shortened(Array.from({ length: count }, (_, at) => rowAt(count - 1 - at)));
    // A cedilla or an ogonek keeps its lowest row.
    return { character, bytes: [advance, ...above, rowAt(Math.min(bottom, -1))] };
  });
  return {
    characters: glyphs.map(({ character }) => character).join(''),
    dots: Buffer.from(glyphs.flatMap(({ bytes }) => bytes)).toString('base64'),
  };
}
