// Writes shared/fonts/generated/ from packages: glyphs from UnifontEX and Galmuri, code pages from iconv-lite.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { generateAlphabets } from './generate-alphabets.mjs';
import { generateCalendars } from './generate-calendars.mjs';
import { generateDecimals } from './generate-decimals.mjs';
import { readGalmuri } from './generate-font-8.mjs';

const require = createRequire(import.meta.url);
const OUTPUT = new URL('../shared/fonts/generated/', import.meta.url);
const HEIGHT = 16;
const BASELINE = 14;

const SINGLE_BYTE_PAGES = 'cp437 cp850 cp852 cp858 cp860 cp863 cp865 cp866 cp1251 cp1252 latin1'.split(' ');

/** @type {(first: number, last: number) => number[]} */
const range = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index);

/** What the 16-dot and 8-dot fonts hold besides the code pages. */
const BLOCKS = [
  range(0xa0, 0x17f), // Latin
  range(0x218, 0x21b), // Romanian
  range(0x384, 0x3ce), // Greek
  range(0x400, 0x45f), // Cyrillic
  [0x1a0, 0x1a1, 0x1af, 0x1b0, ...range(0x1ea0, 0x1ef9)], // Vietnamese
  range(0x2010, 0x2027), // punctuation
  range(0x20a0, 0x20bf), // currencies
  range(0x2190, 0x21ff), // arrows
  range(0x23e9, 0x23fb), // player controls
  range(0x2500, 0x266f), // boxes, blocks, shapes and symbols
  range(0x3000, 0x30ff), // kana
  [0x203e, 0x2126, 0x2212, 0x2713, 0x2717],
].flat();

/** @typedef {Map<number, string>} Page */

/** @type {(encoding: string, codes: number[]) => Page} */
function printableCharacters(encoding, codes) {
  /** @type {typeof import('iconv-lite')} */
  const iconv = require('iconv-lite');
  /** @type {Page} */
  const page = new Map();
  for (const code of codes) {
    const character = iconv.decode(Buffer.from(code > 0xff ? [code >> 8, code & 0xff] : [code]), encoding);
    if (character.length === 1 && !/[\p{Cc}\p{Co}\ufffd]/u.test(character)) page.set(code, character);
  }
  return page;
}

/** @returns {Record<string, Page>} */
function readCodePages() {
  const bytes = range(0, 0xff);
  // Only JIS X 0208: modules do not have the rows that PC makers added.
  const doubleBytes = [...range(0x8140, 0x84be), ...range(0x889f, 0x9ffc), ...range(0xe040, 0xeaa4)];
  return {
    ...Object.fromEntries(SINGLE_BYTE_PAGES.map((page) => [page, printableCharacters(page, bytes)])),
    'jis-x0201': printableCharacters('shiftjis', bytes).set(0x5c, '¥').set(0x7e, '‾'),
    'shift-jis': printableCharacters('shiftjis', [...bytes, ...doubleBytes]),
  };
}

/** The other two-byte fonts of some modules, without the codes that PC makers added. */
function readAsianPages() {
  const euc = range(0xa1a1, 0xfdfe).filter((code) => (code & 0xff) >= 0xa1);
  const gbkOnly = new Set([
    ...range(0xa2a1, 0xa2b0),
    0xa2e3,
    ...range(0xa6d9, 0xa6fe),
    ...range(0xa8bb, 0xa8c4),
  ]);
  const gb2312 = euc.filter((code) => code <= 0xf7fe && !gbkOnly.has(code));
  return {
    'ks-c-5601': printableCharacters(
      'euckr',
      euc.filter((code) => code < 0xa2e6 || code > 0xa2fe),
    ),
    gb2312: printableCharacters('gbk', gb2312),
    big5: printableCharacters('cp950', [
      ...range(0xa140, 0xa3bf),
      ...range(0xa440, 0xc67e),
      ...range(0xc940, 0xf9d5),
    ]),
  };
}

/** @type {(page: Page) => [first: number, characters: string][]} */
function toRuns(page) {
  /** @type {[number, string][]} */
  const runs = [];
  for (const [code, character] of page) {
    const last = runs.at(-1);
    if (last && last[0] + last[1].length === code) last[1] += character;
    else runs.push([code, character]);
  }
  return runs;
}

/** @type {(glyph: import('@julusian/freetype2').Glyph, width: number) => Buffer} */
function packCell({ bitmap, bitmapLeft, bitmapTop }, width) {
  const cell = Buffer.alloc((width / 8) * HEIGHT);
  for (let row = 0; bitmap && row < bitmap.height; row++) {
    for (let column = 0; column < bitmap.width; column++) {
      const lit = bitmap.buffer.readUInt8(row * bitmap.pitch + (column >> 3)) & (0x80 >> (column & 7));
      const [x, y] = [column + (bitmapLeft ?? 0), row + BASELINE - (bitmapTop ?? 0)];
      if (!lit || x < 0 || x >= width || y < 0 || y >= HEIGHT) continue;
      const at = (y * width + x) >> 3;
      cell[at] = cell.readUInt8(at) | (0x80 >> (x & 7));
    }
  }
  return cell;
}

/** @param {number[]} codes */
function readUnifont(codes) {
  /** @type {typeof import('@julusian/freetype2')} */
  const freetype = require('@julusian/freetype2');
  const face = freetype.NewFace(
    require.resolve('@fontsource/unifontex/files/unifontex-latin-400-normal.woff'),
  );
  face.setPixelSizes(0, HEIGHT);
  const flags = { render: true, monochrome: true, noHinting: true, loadTarget: freetype.RenderMode.MONO };
  const glyphs = codes
    .filter((code) => face.getCharIndex(code))
    // Unifont draws the soft hyphen as a labelled box; displays show a hyphen.
    .map((code) => ({ code, glyph: face.loadChar(code === 0xad ? 0x2d : code, flags) }));
  return [8, 16].map((width) => {
    const group = glyphs.filter(({ glyph }) => Math.round(glyph.metrics.horiAdvance / 64) === width);
    return {
      width,
      characters: String.fromCodePoint(...group.map(({ code }) => code)),
      dots: Buffer.concat(group.map(({ glyph }) => packCell(glyph, width))).toString('base64'),
    };
  });
}

/**
 * Bundlers keep a comment that begins like this, so the licence goes wherever the glyphs do.
 * @type {(credit: string, licenceFile: string) => string}
 */
function licenceComment(credit, licenceFile) {
  const licence = readFileSync(require.resolve(licenceFile), 'utf8');
  return `/*! ${credit}\n${licence.slice(licence.search(/This Font Software/i))}*/\n`;
}

function fingerprint() {
  const hash = createHash('sha256');
  for (const script of ['generate-fonts.mjs', 'generate-font-8.mjs'])
    hash.update(readFileSync(new URL(script, import.meta.url)));
  for (const name of ['@fontsource/unifontex', 'galmuri', 'iconv-lite'])
    hash.update(require(`${name}/package.json`).version);
  return hash.digest('hex');
}

/** Does nothing when the generated files are current. */
export function generateFonts() {
  mkdirSync(OUTPUT, { recursive: true });
  generateAlphabets(new URL('alphabets.ts', OUTPUT));
  generateCalendars();
  generateDecimals(new URL('decimal-marks.ts', OUTPUT));
  const header = `// Generated by scripts/generate-fonts.mjs (${fingerprint()})\n`;
  const pagesFile = new URL('code-pages.ts', OUTPUT);
  const fontFile = new URL('unifont.ts', OUTPUT);
  const smallFontFile = new URL('galmuri.ts', OUTPUT);
  if (
    [pagesFile, fontFile, smallFontFile].every(
      (file) => existsSync(file) && readFileSync(file, 'utf8').startsWith(header),
    )
  )
    return;

  const [common, asian] = [readCodePages(), readAsianPages()];
  const pages = Object.entries({ ...common, ...asian });
  /** @type {(some: Record<string, Page>) => number[]} */
  const codesIn = (some) =>
    Object.values(some).flatMap((page) => [...page.values()].map((character) => character.charCodeAt(0)));
  const bundled = new Set([...codesIn(common), ...BLOCKS]);
  const unifont = readUnifont([...bundled].sort((a, b) => a - b));
  const standIns = readUnifont([...new Set(codesIn(asian))].filter((code) => !bundled.has(code)));
  const runs = Object.fromEntries(pages.map(([name, page]) => [name, toRuns(page)]));
  const names = pages.map(([name]) => `'${name}'`).join(' | ');
  writeFileSync(
    pagesFile,
    `${header}export const CODE_PAGES: Record<${names}, [number, string][]> = ${JSON.stringify(runs)};\n`,
  );
  const galmuri = readGalmuri(new Set([...bundled, ...codesIn({ korean: asian['ks-c-5601'] })]));
  const galmuriLicence = licenceComment(
    'Galmuri, copyright (c) 2019–2025 Lee Minseo.',
    'galmuri/dist/LICENSE.txt',
  );
  writeFileSync(
    smallFontFile,
    `${header}${galmuriLicence}export const GALMURI = ${JSON.stringify(galmuri)};\n`,
  );
  const unifontLicence = licenceComment(
    'UnifontEX by stgiga, based on GNU Unifont by Roman Czyborra, Paul Hardy and contributors.',
    '@fontsource/unifontex/LICENSE',
  );
  writeFileSync(
    fontFile,
    `${header}${unifontLicence}export const UNIFONT = ${JSON.stringify(unifont)};\nexport const UNIFONT_STAND_INS = ${JSON.stringify(standIns)};\n`,
  );
}
