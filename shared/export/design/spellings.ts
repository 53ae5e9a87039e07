import { concatBytes, equalBytes } from '../../base/bytes';
import type { Step } from '../../protocol/program';
import { word, type Part } from './rom';
import type { Writer } from './writer';

// What prints a character in a module's own font is learnt by compiling it between two others, and looking.

export const FILLER = 'H';

/** The bytes that print one character, and the cells that it takes. */
export interface Spelling {
  bytes: Uint8Array;
  cells: number;
}

export type Speller = (character: string) => Spelling | undefined;

const bytesOf = (steps: readonly Step[]): Uint8Array => concatBytes(steps.map(({ bytes }) => bytes));

/** `compile` gives the steps that print a line. A character that needs more than bytes in its own place has no spelling. */
export function spellerOf(compile: (text: string) => Step[]): Speller {
  const around = (middle: string): Step[] => compile(FILLER + middle + FILLER);
  const frames = [1, 2].map((cells) => {
    const [plain, marked] = [bytesOf(around(FILLER.repeat(cells))), bytesOf(around('E'.repeat(cells)))];
    return { cells, plain, at: plain.findIndex((byte, index) => byte !== marked[index]) };
  });
  const [plainSteps, markedSteps] = [around(FILLER), around('E')];
  const own = plainSteps.findIndex(({ bytes }, index) => !equalBytes(bytes, markedSteps[index]?.bytes ?? []));
  const known = new Map<string, Spelling | undefined>();

  function spell(character: string): Spelling | undefined {
    const steps = around(character);
    const all = bytesOf(steps);
    for (const { cells, plain, at } of frames) {
      const alike = plain.every((byte, index) => byte === all[index] || (index >= at && index < at + cells));
      if (at >= 0 && alike && all.length === plain.length) return { bytes: all.slice(at, at + cells), cells };
    }
    if (plainSteps[own]?.bytes.length !== 1) return undefined;
    // It comes with commands of its own, such as a change of code page and the change back.
    const expected = plainSteps.filter((_, index) => index !== own);
    const extra = steps.filter(
      ({ bytes }) => !(equalBytes(bytes, expected[0]?.bytes ?? [-1]) && expected.shift()),
    );
    const bytes = bytesOf(extra);
    return expected.length || bytes.length > 16 || extra.some(({ rsLow }) => rsLow)
      ? undefined
      : { bytes, cells: 1 };
  }

  return (character) => {
    if (!known.has(character)) known.set(character, spell(character));
    return known.get(character);
  };
}

/** word count, a byte for each symbol; then for those whose byte is 0: symbol, bytes of cells and of length, the bytes. */
export function spellingParts(w: Writer, speller: Speller, wanted: ReadonlySet<string>): Part[] {
  const unknown = speller('?') ?? { bytes: Uint8Array.of(0x3f), cells: 1 };
  const count = Math.max(...w.alphabet.spell([...wanted].join(''))) + 1;
  const spellings = w.alphabet.characters
    .slice(0, count)
    .map((character) => (wanted.has(character) && speller(character)) || unknown);
  const codes = spellings.map(({ bytes }) => (bytes.length === 1 ? (bytes[0] ?? 0) : 0));
  const longer = spellings.flatMap(({ bytes, cells }, symbol) =>
    codes[symbol] ? [] : [{ symbol }, cells, bytes.length, bytes],
  );
  return [...word(count), ...codes, ...longer];
}
