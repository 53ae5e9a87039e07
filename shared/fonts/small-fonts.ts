import { lazy } from '../base/lazy';
import { codePointsOf, codeRange } from './characters';
import { ASCII_7X8 } from './sheets/bold-7x8';
import { CYRILLIC_5X7 } from './sheets/cyrillic-5x7';
import { DIGITS_10X16 } from './sheets/digits-10x16';
import { KATAKANA_5X7 } from './sheets/katakana-5x7';
import { ACCENTS, ASCII_5X7, LATIN_5X7, SHORT_CAPITALS } from './sheets/latin-5x7';
import { MINI_5X5 } from './sheets/mini-5x5';
import { readSheets } from './sheets/sheet';
import { SYMBOLS_5X7 } from './sheets/symbols-5x7';

export type RowsByCode = Map<number, string[]>;

/** Characters, and below them the characters whose dots they share. */
const TWINS = [
  ['АВЕКМНОРСТХЅІЈаеорсухѕіј', 'ABEKMHOPCTXSIJaeopcyxsij'],
  ['\u0393\u03a6\u03a0\u2126\u00b5\u0110ȘșȚț', 'ГФП\u03a9\u03bc\u00d0ŞşŢţ'],
  ['\u00a0\u00ad–—−‚∙‾►◄。「」、・', ' ----,·¯▶◀｡｢｣､･'],
] as const;

const ACCENTED_LETTERS = [...codeRange(0xc0, 0x17f), ...codeRange(0x400, 0x45f)];
const ACCENT_ROWS = 2;
const DOTTED = codePointsOf('iі');

function addTwins(glyphs: RowsByCode): RowsByCode {
  for (const [characters, originals] of TWINS) {
    codePointsOf(characters).forEach((code, index) => {
      const rows = glyphs.get(originals.charCodeAt(index));
      if (rows && !glyphs.has(code)) glyphs.set(code, rows);
    });
  }
  return glyphs;
}

function addAccentedLetters(glyphs: RowsByCode): RowsByCode {
  const accents = readSheets(ACCENTS);
  const capitals = addTwins(readSheets(SHORT_CAPITALS));
  const shortLetter = (code: number): string[] | undefined => {
    const rows = glyphs.get(code);
    const hasRoom = DOTTED.includes(code) || !rows?.slice(0, ACCENT_ROWS).join('').includes('#');
    return hasRoom ? rows?.slice(ACCENT_ROWS) : capitals.get(code);
  };
  for (const code of ACCENTED_LETTERS.filter((letter) => !glyphs.has(letter))) {
    const [base = 0, mark = 0] = codePointsOf(String.fromCodePoint(code).normalize('NFD'));
    const [accent, letter] = [accents.get(mark), shortLetter(base)];
    if (accent && letter) glyphs.set(code, [...accent, ...letter]);
  }
  return glyphs;
}

export const rows5x7 = lazy(() =>
  addAccentedLetters(addTwins(readSheets(ASCII_5X7, LATIN_5X7, CYRILLIC_5X7, KATAKANA_5X7, SYMBOLS_5X7))),
);

/** Capitals only: small letters share their dots. */
export const rows5x5 = lazy(() => {
  const glyphs = readSheets(MINI_5X5);
  for (const capital of codeRange(0x41, 0x5a)) glyphs.set(capital + 0x20, glyphs.get(capital) ?? []);
  return glyphs;
});

/** Beyond ASCII it borrows from the 5x7, whose outer columns are doubled to give the same bold stems. */
export const rows7x8 = lazy(() => {
  const glyphs = addTwins(readSheets(ASCII_7X8));
  for (const [code, rows] of rows5x7()) {
    if (glyphs.has(code)) continue;
    glyphs.set(code, [...rows.map((row) => row.charAt(0) + row + row.charAt(4)), '.......']);
  }
  return glyphs;
});

export const rowsOfDigits = lazy(() => readSheets(DIGITS_10X16));
