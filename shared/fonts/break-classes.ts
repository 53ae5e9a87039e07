// Unicode's line breaking (UAX #14), reduced to a class for each character and a table that firmware can hold.
import { LineBreaker } from 'linebreak';
import { lazy } from '../base/lazy';
import { isZeroWidth, SOFT_HYPHEN, SPACE, ZERO_WIDTH_SPACE } from './blanks';

/** The runtimes compare these numbers, so their order counts. */
export const BREAK_CLASSES = {
  letter: 0,
  digit: 1,
  ideograph: 2,
  opening: 3,
  wideOpening: 4,
  closing: 5,
  closingBracket: 6,
  slash: 7,
  separator: 8,
  closingQuote: 9,
  openingQuote: 10,
  nonStarter: 11,
  prefix: 12,
  postfix: 13,
  glue: 14,
  hyphen: 15,
  mark: 16,
  space: 17,
  wordJoiner: 18,
  zeroWidthSpace: 19,
  softHyphen: 20,
} as const;

/** A character of each class up to the hyphen, in their order. */
const EXAMPLES = [...'a1漢(「。)/,»«ー$%\u00a0-'];
/** Every two classes, but for the quotation marks, break differently in one of these. */
const SURROUNDINGS = [
  ['a', 'a'],
  ['1', '1'],
  ['漢', '漢'],
  ['a-', ' a'],
  ['a ', '1'],
  ['a', ' a'],
] as const;

const breaksIn = (text: string): number[] => Array.from(new LineBreaker(text), ({ position }) => position);

/** The library does not tell a character's class, so it is known by where lines may break around it. */
function behaviourOf(character: string): boolean[] {
  return SURROUNDINGS.flatMap(([before, after]) => {
    const breaks = breaksIn(before + character + after);
    const end = before.length + character.length;
    return [before.length, end + (after.startsWith(' ') ? 1 : 0)].map((at) => breaks.includes(at));
  });
}

const exampleBehaviours = lazy(() => EXAMPLES.map(behaviourOf));

function classify(code: number): number {
  const character = String.fromCodePoint(code);
  if (code === SPACE) return BREAK_CLASSES.space;
  if (code === SOFT_HYPHEN) return BREAK_CLASSES.softHyphen;
  if (code === ZERO_WIDTH_SPACE) return BREAK_CLASSES.zeroWidthSpace;
  if (isZeroWidth(code)) return BREAK_CLASSES.wordJoiner;
  if (/\p{M}/u.test(character)) return BREAK_CLASSES.mark;
  if (/\p{Pi}/u.test(character)) return BREAK_CLASSES.openingQuote;
  if (/\p{Pf}/u.test(character)) return BREAK_CLASSES.closingQuote;
  if (/["']/.test(character)) return BREAK_CLASSES.glue;
  // Unicode lets these start a line, but not part a doubled one.
  if (/[—⸺⸻]/.test(character)) return BREAK_CLASSES.nonStarter;
  if (/\p{Cc}/u.test(character)) return BREAK_CLASSES.letter;
  const own = behaviourOf(character);
  const differences = exampleBehaviours().map((other) => other.filter((may, at) => may !== own[at]).length);
  return differences.indexOf(Math.min(...differences));
}

const known = new Map<number, number>();

export function breakClassOf(code: number): number {
  const found = known.get(code) ?? classify(code);
  known.set(code, found);
  return found;
}

/**
 * For each class up to the hyphen, a bit for each class that may start a line right after it. Slashes and separators
 * are taken to be inside a number.
 */
export const breakTable = lazy(() =>
  EXAMPLES.map((before) => {
    const lead = '/,'.includes(before) ? '1' : 'a';
    const mayStart = (after: string): boolean => breaksIn(`${lead}${before}${after}1`).includes(2);
    return EXAMPLES.reduce((bits, after, at) => (mayStart(after) ? bits | (1 << at) : bits), 0);
  }),
);
