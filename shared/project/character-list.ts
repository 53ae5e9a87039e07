// A text field's `characters`: ranges such as `U+0400-04FF`, names of sets, and characters that stand for themselves.

export type CodeRange = [first: number, last: number];

interface CharacterSet {
  name: string;
  ranges: readonly CodeRange[];
  /** It also has the ideographs that the Unicode CLDR lists for this language. */
  ideographsOf?: string;
}

export const LAST_CODE_POINT = 0x10ffff;
export const ASCII: CodeRange = [0x20, 0x7e];

/** Part of the project format: a stored name must go on meaning the same characters. */
// prettier-ignore
export const CHARACTER_SETS: readonly CharacterSet[] = [
  { name: 'ASCII', ranges: [ASCII] },
  { name: 'Latin-1', ranges: [ASCII, [0xa0, 0xff]] },
  { name: 'Latin Extended-A', ranges: [[0x100, 0x17f]] },
  { name: 'Greek', ranges: [[0x386, 0x38a], [0x38c, 0x38c], [0x38e, 0x3a1], [0x3a3, 0x3ce]] },
  { name: 'Cyrillic', ranges: [[0x400, 0x45f], [0x490, 0x491]] },
  { name: 'Kana', ranges: [[0x3000, 0x3002], [0x3005, 0x3005], [0x300c, 0x300f], [0x3041, 0x3096], [0x30a1, 0x30f6], [0x30fb, 0x30fc]] },
  { name: 'Common kanji', ranges: [], ideographsOf: 'ja' },
];

const CODES = String.raw`U\+([\da-f]{4,6})(?:(?:-|–|\.\.)(?:U\+)?([\da-f]{4,6}))?`;
const NAMES = CHARACTER_SETS.map(({ name }) => name.replace(/[- ]/g, '[- ]?')).join('|');
/** A range or a name stands between spaces or commas, which go with it. */
const WORD = new RegExp(String.raw`(?:^|[\s,]+)(?:${CODES}|(${NAMES}))(?:,(?=\s|$)|(?=[\s,]|$))`, 'gi');

export interface CharacterList {
  /** Those that are written out, and those of the sets. */
  ranges: CodeRange[];
  sets: CharacterSet[];
  literal: string;
}

export function readCharacterList(text: string): CharacterList {
  const plain = (name: string): string => name.toLowerCase().replace(/[- ]/g, '');
  const ranges: CodeRange[] = [];
  const sets: CharacterSet[] = [];
  for (const [, first, last = first, name = ''] of text.matchAll(WORD)) {
    sets.push(...CHARACTER_SETS.filter((set) => plain(set.name) === plain(name)));
    if (!first || !last) continue;
    const ends = [first, last].map((digits) => Math.min(parseInt(digits, 16), LAST_CODE_POINT));
    ranges.push([Math.min(...ends), Math.max(...ends)]);
  }
  return { ranges: [...ranges, ...sets.flatMap((set) => set.ranges)], sets, literal: text.replace(WORD, '') };
}

/** A list of a format in which every character stood for itself. It now has its ranges and sets, and loses nothing. */
export function keepingLiterals(text: string): string {
  const { ranges, literal } = readCharacterList(text);
  const isKept = (character: string): boolean => {
    const code = character.codePointAt(0) ?? 0;
    return literal.includes(character) || ranges.some(([first, last]) => code >= first && code <= last);
  };
  // In sorted order they spell no range and no name.
  const lost = [...new Set(text)].filter((character) => character !== ' ' && !isKept(character)).sort();
  return lost.length ? `${text} ${lost.join('')}` : text;
}
