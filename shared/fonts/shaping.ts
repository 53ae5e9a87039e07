// From text as it is typed to the characters that a font draws, and the order in which they stand.
import { CLUSTER, composeMarks, FOLLOWER } from '../base/marks';
import bidiFactory from 'bidi-js';
import { lazy } from '../base/lazy';
import type { Typeface } from '../project/typeface';
import { withPlainSpaces } from './blanks';
import { joinArabic } from './joining';

export interface ShapedCharacter {
  code: number;
  /** The UTF-16 units of the paragraph that it stands for. */
  start: number;
  end: number;
  rightToLeft: boolean;
  /** Its place in reading order. */
  index: number;
}

export interface ShapedParagraph {
  /** In reading order. */
  characters: ShapedCharacter[];
  /** A run of `characters`, from left to right. */
  inVisualOrder<Item extends ShapedCharacter>(line: Item[]): Item[];
  /** The Arabic forms that the font lacks. */
  unjoined: string[];
}

/** What lies between these two is ordered as digits are, so that a number keeps its sign and its padding. */
export const NUMBER_START = '\ufff9';
export const NUMBER_END = '\ufffb';

export const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
/** Joiners, marks of direction and variation selectors steer their neighbours and are not drawn. */
const UNSEEN = /[\ufe00-\ufe0f]|[\u061c\u200c-\u200f\u202a-\u202e\u2066-\u2069\ufff9\ufffb]/;
const SHAPED = new RegExp([RIGHT_TO_LEFT, UNSEEN, FOLLOWER].map(({ source }) => source).join('|'), 'u');

const bidi = lazy(bidiFactory);

/** Whether anything but one glyph for each character, from left to right, is called for. */
export function needsShaping(text: string): boolean {
  return SHAPED.test(text);
}

/** Whether a text's first letter is one that is read from the right. */
export function startsRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT.test(/\p{L}/u.exec(text)?.[0] ?? '');
}

/** A letter by itself is left alone: normalising would turn the ohm sign into omega, which a font may lack. */
/** Text as a module prints it in its own font, a character to a cell. */
export function forModuleFont(text: string): string {
  return withPlainSpaces(composeMarks(text));
}

type Has = (character: string) => boolean;
type Piece = { character: string; start: number; end: number };

/** A font with only the letter and the mark draws those. */
function composedPieces(paragraph: string, has: Has): Piece[] {
  const hasAll = (text: string): boolean => [...text].every((one) => has(one) || UNSEEN.test(one));
  return [...paragraph.matchAll(CLUSTER)].flatMap(({ 0: cluster, index }) => {
    const whole = composeMarks(cluster);
    const drawn = [...(!hasAll(whole) && hasAll(cluster) ? cluster : whole)];
    return drawn.map((character) => ({ character, start: index, end: index + cluster.length }));
  });
}

/** One UTF-16 unit of the same direction for each character, since the library counts in units. */
function directionsOf(characters: readonly string[]): string {
  let inNumber = false;
  const standIn = (character: string): string => {
    if (character === NUMBER_START || character === NUMBER_END) inNumber = character === NUMBER_START;
    if (inNumber || character === NUMBER_END) return '0';
    if (character.length < 2) return character;
    return RIGHT_TO_LEFT.test(character) ? '\u05d0' : /\p{L}/u.test(character) ? 'a' : '!';
  };
  return characters.map(standIn).join('');
}

function unshaped(paragraph: string): ShapedParagraph {
  let end = 0;
  const characters = Array.from(paragraph, (character, index) => ({
    index,
    code: character.codePointAt(0) ?? 0,
    start: end,
    end: (end += character.length),
    rightToLeft: false,
  }));
  return { characters, inVisualOrder: (line) => line, unjoined: [] };
}

/** A paragraph runs in the direction of its first letter. */
export function shapeParagraph(paragraph: string, font: { glyph(code: number): unknown }): ShapedParagraph {
  if (!needsShaping(paragraph)) return unshaped(paragraph);
  const has: Has = (character) => Boolean(font.glyph(character.codePointAt(0) ?? 0));
  const pieces = composedPieces(paragraph, has);
  const typed = pieces.map(({ character }) => character);
  const directions = directionsOf(typed);
  const levels = bidi().getEmbeddingLevels(directions);
  const joined = joinArabic(typed, has);
  const characters: ShapedCharacter[] = [];
  for (const [index, { start, end }] of pieces.entries()) {
    const [character = '', previous] = [joined.characters[index], characters.at(-1)];
    if (!character || UNSEEN.test(character)) {
      if (previous) previous.end = end;
      continue;
    }
    const rightToLeft = (levels.levels[index] ?? 0) % 2 === 1;
    const drawn = (rightToLeft && bidi().getMirroredCharacter(character)) || character;
    characters.push({ code: drawn.codePointAt(0) ?? 0, start, end, rightToLeft, index });
  }
  function inVisualOrder<Item extends ShapedCharacter>(line: Item[]): Item[] {
    const items = new Map(line.map((item) => [item.index, item]));
    const held = [...items.keys()];
    if (held.length < 2) return line;
    const order = bidi().getReorderedIndices(directions, levels, held[0], held.at(-1));
    return order.flatMap((index) => items.get(index) ?? []);
  }
  return { characters, inVisualOrder, unjoined: joined.lacking };
}

/** The code points that a font is asked for, in reading order. */
export function shapedCodes(text: string, font: Parameters<typeof shapeParagraph>[1]): number[] {
  return text.split('\n').flatMap((line) => shapeParagraph(line, font).characters.map(({ code }) => code));
}

/** Text that comes out right when it is drawn a character at a time, from the left. */
export function visualText(text: string, typeface: Typeface): string {
  const lines = text.split('\n').map((line) => shapeParagraph(line, typeface));
  return lines
    .map((line) => String.fromCodePoint(...line.inVisualOrder(line.characters).map(({ code }) => code)))
    .join('\n');
}
