import { composeMarks } from '../base/marks';
import { LAST_CODE_POINT, type CodeRange } from '../project/character-list';
import { codePointsOf, codeRange } from './characters';

/** ASCII and Latin-1: what an outline font starts with. */
export const LATIN: readonly CodeRange[] = [
  [0x20, 0x7e],
  [0xa0, 0xff],
];

export const NAMED_RANGES: Readonly<Record<string, CodeRange[]>> = {
  ASCII: [[0x20, 0x7e]],
  Digits: [[0x30, 0x39]],
  'Accented Latin': [[0xa0, 0x17f]],
  Greek: [[0x370, 0x3ff]],
  Cyrillic: [[0x400, 0x4ff]],
  Hebrew: [[0x590, 0x5ff]],
  Arabic: [
    [0x600, 0x6ff],
    [0xfb50, 0xfbff],
    [0xfe70, 0xfefc],
  ],
  Symbols: [[0x2000, 0x27ff]],
  Kana: [
    [0x3000, 0x30ff],
    [0xff00, 0xff9f],
  ],
  'Kanji and hanzi': [[0x4e00, 0x9fff]],
  Hangul: [[0xac00, 0xd7a3]],
};

export function rangesOf(codes: readonly number[]): CodeRange[] {
  return codes.map((code) => [code, code]);
}

/**
 * Characters as people type them: words such as `U+00E9`, `0x41` and `U+0400-04FF` are codes and ranges of
 * codes, and everything else but white space stands for itself.
 */
export function parseRanges(text: string): CodeRange[] {
  return text.split(/\s+/).flatMap((word): CodeRange[] => {
    const [, first, last = first] =
      /^(?:U\+|0x)([\da-f]{1,6})(?:-(?:U\+|0x)?([\da-f]{1,6}))?,?$/i.exec(word) ?? [];
    if (!first || !last) return rangesOf(codePointsOf(composeMarks(word)));
    const ends = [first, last].map((digits) => Math.min(parseInt(digits, 16), LAST_CODE_POINT));
    return [[Math.min(...ends), Math.max(...ends)]];
  });
}

export function rangeTest(ranges: readonly CodeRange[]): (code: number) => boolean {
  const singles = new Set(ranges.filter(([first, last]) => first === last).map(([first]) => first));
  const spans = ranges.filter(([first, last]) => first !== last);
  return (code) => singles.has(code) || spans.some(([first, last]) => code >= first && code <= last);
}

/** A longer range shows only the glyphs that exist. */
const LONGEST_OPEN_RANGE = 256;

/** The codes that a search asks for, whether or not they are among `codes`. Bare hex digits are a code too. */
export function searchCodes(query: string, codes: readonly number[]): number[] {
  const word = query.trim();
  const asCode = /^[\da-f]{2,5}$/i.test(word) ? `U+${word}` : '';
  // "41" and "4E00" are likelier codes than text, "face" is not.
  const ranges = parseRanges(/\d/.test(word) ? `${asCode} ${word}` : `${word} ${asCode}`);
  const found = ranges.flatMap(([first, last]) =>
    last - first < LONGEST_OPEN_RANGE
      ? codeRange(first, last)
      : codes.filter((code) => code >= first && code <= last),
  );
  return [...new Set(found)];
}
