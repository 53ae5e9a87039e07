import { hex } from '../base/bytes';

export function codePointsOf(text: string): number[] {
  return Array.from(text, (character) => character.codePointAt(0) ?? 0);
}

/** "U+00E9" */
export function unicodeLabel(code: number): string {
  return `U+${hex(code, 4)}`;
}

export function isControl(code: number): boolean {
  return code < 0x20 || (code >= 0x7f && code < 0xa0);
}

export function codeRange(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

/** The character itself, or nothing for one that would not show or would disturb the text around it. */
export function visibleCharacter(code: number): string {
  const character = String.fromCodePoint(code);
  return /[\p{C}\p{Z}]/u.test(character) ? '' : character;
}

/** "é (U+00E9)" */
export function describeCharacter(code: number): string {
  const character = visibleCharacter(code);
  return character ? `${character} (${unicodeLabel(code)})` : unicodeLabel(code);
}

const MOST_LISTED = 8;

/** "a, b, c and 12 more" */
export function listSome<Item>(items: readonly Item[], describe: (item: Item) => string): string {
  const listed = items.slice(0, MOST_LISTED).map(describe).join(', ');
  return items.length > MOST_LISTED
    ? `${listed} and ${(items.length - MOST_LISTED).toLocaleString('en')} more`
    : listed;
}

/** "1 glyph", "20,000 glyphs" */
export function countGlyphs(count: number): string {
  return `${count.toLocaleString('en')} ${count === 1 ? 'glyph' : 'glyphs'}`;
}
