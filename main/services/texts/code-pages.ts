import iconv from 'iconv-lite';
import { UserError } from '@shared/base/errors';
import type { KnownTexts } from '@shared/texts/table';
import { headingRow, languageColumns, type Grid } from './grid';

/** What a spreadsheet on Windows saves "CSV" in, by the languages that it serves and the letters that they use. */
const CODE_PAGES = [
  {
    name: 'windows-1252',
    languages: 'en de fr es it pt nl sv da nb no fi is ca id ms',
    script: /\p{sc=Latin}/u,
  },
  { name: 'shift_jis', languages: 'ja', script: /[\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Han}]/u },
  { name: 'windows-1250', languages: 'pl cs sk hu ro hr sl sq bs', script: /\p{sc=Latin}/u },
  { name: 'windows-1251', languages: 'ru uk bg be mk sr kk', script: /\p{sc=Cyrillic}/u },
  { name: 'windows-1253', languages: 'el', script: /\p{sc=Greek}/u },
  { name: 'windows-1254', languages: 'tr az', script: /\p{sc=Latin}/u },
  { name: 'windows-1255', languages: 'he', script: /\p{sc=Hebrew}/u },
  { name: 'windows-1256', languages: 'ar fa ur', script: /\p{scx=Arabic}/u },
  { name: 'windows-1257', languages: 'et lv lt', script: /\p{sc=Latin}/u },
  { name: 'windows-1258', languages: 'vi', script: /\p{sc=Latin}/u },
  { name: 'windows-874', languages: 'th', script: /\p{sc=Thai}/u },
  { name: 'gbk', languages: 'zh', script: /\p{sc=Han}/u },
  { name: 'big5', languages: 'zh', script: /\p{sc=Han}/u },
  { name: 'cp949', languages: 'ko', script: /[\p{sc=Hangul}\p{sc=Han}]/u },
  // What Excel for Mac long saved.
  { name: 'macintosh', languages: 'en de fr es it pt nl sv da nb no fi', script: /\p{sc=Latin}/u },
];

export function decodeAs(bytes: Uint8Array, encoding: string): string {
  if (iconv.encodingExists(encoding)) return iconv.decode(Buffer.from(bytes), encoding);
  throw new UserError(
    `Glowdot knows no encoding "${String(encoding)}".`,
    `Choose utf-8 or one of ${CODE_PAGES.map(({ name }) => name).join(', ')}.`,
  );
}

const pagesFor = (code: string): typeof CODE_PAGES =>
  CODE_PAGES.filter(({ languages }) =>
    languages.split(' ').includes(code.split(/[-_]/)[0]?.toLowerCase() ?? ''),
  );

/** Signs that a panel's texts may well hold, in any language. */
const USUAL_SIGNS = /[°±×µ€£¥·«»¿¡–—…‘’‚“”„\u00a0℃、。・「」：！？（）〜～←-↓]/;
/** A capital or a sign inside a word of small letters, which is what a wrong code page makes of an accent. */
const GARBLED = /\p{Ll}[^\p{ASCII}\p{Ll}’·\u00a0]\p{Ll}/gu;

/** How many characters are not what their column's language is written with. */
function oddities(grid: Grid, known: KnownTexts): number {
  const [[sourceLanguage], sources] = [known.languages, new Set(known.sources)];
  let count = 0;
  for (const [column, code] of languageColumns(grid, known)) {
    const script = pagesFor(code)[0]?.script ?? /\p{L}/u;
    for (const row of grid.slice(headingRow(grid) + 1)) {
      const cell = row.cells[column] ?? '';
      if (code === sourceLanguage && sources.has(cell)) continue;
      const foreign = [...cell].filter((character) => character > '\x7f');
      count += foreign.filter((character) => !script.test(character) && !USUAL_SIGNS.test(character)).length;
      count += cell.match(GARBLED)?.length ?? 0;
      // A source text that the project does not have is likely a misread one.
      if (code === sourceLanguage && sources.size && foreign.length) count++;
    }
  }
  return count;
}

/**
 * A file that is not Unicode does not say its code page. Those of its columns' languages are tried, and the one that
 * gives the fewest odd characters is taken. `rivals` would do as well, and read differently.
 */
export function readLegacy(
  bytes: Uint8Array,
  parse: (text: string) => Grid,
  known: KnownTexts,
): { codePage: string; rivals: string[] } {
  const codes = [...languageColumns(parse(decodeAs(bytes, 'latin1')), known).values()];
  const pages = new Set([...CODE_PAGES.slice(0, 2), ...codes.flatMap(pagesFor)]);
  const readings = CODE_PAGES.filter((page) => pages.has(page)).map(({ name }) => {
    const text = decodeAs(bytes, name);
    const grid = parse(text);
    const unreadable = text.split('\ufffd').length - 1;
    return { codePage: name, text, odd: 10 * unreadable + oddities(grid, known) };
  });
  const best = readings.reduce((leader, reading) => (reading.odd < leader.odd ? reading : leader));
  const rivals = readings.filter(({ odd, text }) => odd === best.odd && text !== best.text);
  return { codePage: best.codePage, rivals: rivals.map(({ codePage }) => codePage) };
}
