// Where a paragraph's lines end. The exported C and Python follow the same steps.
import { BREAK_CLASSES as CLASS, breakTable } from './break-classes';

/**
 * A line ends at the last of its best places. A space is better than the other places that Unicode allows, so a word is
 * parted at its hyphen only when no line holds it whole. A space that Unicode forbids still beats parting a word.
 */
export const RANK = { none: 0, forbiddenSpace: 1, allowed: 2, space: 3 };

/** The class of the character so many places on. What lies outside the line counts as a space. */
type Neighbours = (offset: number) => number;

function rankOfSpace(at: Neighbours): number {
  const [before, after] = [at(-1), at(1)];
  const isOpened =
    before === CLASS.opening ||
    before === CLASS.wideOpening ||
    (before === CLASS.openingQuote && at(-2) === CLASS.space);
  const startsWord =
    (after === CLASS.separator && at(2) === CLASS.digit) ||
    (after === CLASS.closingQuote && at(2) <= CLASS.wideOpening);
  const isClosed = after >= CLASS.closing && after <= CLASS.closingQuote && !startsWord;
  return isOpened || isClosed ? RANK.forbiddenSpace : RANK.space;
}

/** How good it is to break before a character, or at it if it is a space. */
function rankOf(at: Neighbours): number {
  let [before, here] = [at(-1), at(0)];
  if (here === CLASS.space) return rankOfSpace(at);
  if (before === CLASS.mark) before = CLASS.letter;
  if (here > CLASS.hyphen || (before >= CLASS.hyphen && at(-2) === CLASS.space)) return RANK.none;
  if (before > CLASS.hyphen) return before > CLASS.wordJoiner ? RANK.space : RANK.none;
  // Only beside ideographs do quotation marks always face one way.
  if (here === CLASS.openingQuote && at(1) === CLASS.ideograph) here = CLASS.wideOpening;
  if (before === CLASS.closingQuote && here === CLASS.ideograph) before = CLASS.closing;
  return ((breakTable()[before] ?? 0) >> here) & 1 ? RANK.allowed : RANK.none;
}

export interface Measured {
  breakClass: number;
  /** How far it moves the pen, and how much of that is kerning. */
  step: number;
  kerning: number;
  /** The room that it takes at the end of a line. */
  closing: number;
}

/** The characters from `start` up to `end`. If `hyphenated`, the last is a soft hyphen that shows. */
export interface Line {
  start: number;
  end: number;
  hyphenated: boolean;
}

function lineFrom(characters: readonly Measured[], start: number, room: number): Line & { next: number } {
  let [pen, kerning, best] = [0, 0, RANK.none];
  let line = { start, end: start, next: start, hyphenated: false };
  for (let index = start, here = characters[index]; here; here = characters[++index]) {
    const at: Neighbours = (offset) =>
      (index + offset < start ? undefined : characters[index + offset]?.breakClass) ?? CLASS.space;
    const isSpace = here.breakClass === CLASS.space;
    const hyphenated = !isSpace && at(-1) === CLASS.softHyphen;
    const fits = !hyphenated || pen - kerning + (characters[index - 1]?.closing ?? 0) <= room;
    const rank = index > start && fits ? rankOf(at) : RANK.none;
    if (rank && rank >= best) {
      line = { start, end: index, next: isSpace ? index + 1 : index, hyphenated };
      best = hyphenated ? RANK.allowed : rank;
    }
    if (here.breakClass > CLASS.space) continue;
    if (index > start && pen + here.closing > room) {
      if (best) return line;
      if (here.breakClass !== CLASS.mark) return { start, end: index, next: index, hyphenated: false };
    }
    pen += here.step;
    kerning = here.kerning;
  }
  return { start, end: characters.length, next: characters.length, hyphenated: false };
}

/** A space at a break is dropped. A word that no line holds is parted where the room ends. */
export function wrapParagraph(characters: readonly Measured[], room: number): Line[] {
  let line = lineFrom(characters, 0, room);
  const lines = [line];
  while (line.next < characters.length) lines.push((line = lineFrom(characters, line.next, room)));
  return lines;
}
