import { withPlainSpaces } from '../../../fonts/blanks';
import type { Printing } from '../../../module-contract/effects';
import { word, type Part, type RomRecord } from '../../format/parts';
import { SPELLING } from '../../format/scripts';
import type { Writer } from '../writer';

const UNKNOWN = '?';

function spellingParts(w: Writer, { spell }: Printing, wanted: ReadonlySet<string>): Part[] {
  const unknown = spell(UNKNOWN) ?? { bytes: Uint8Array.of(UNKNOWN.charCodeAt(0)), cells: 1 };
  const count = Math.max(...w.alphabet.spell([...wanted].join(''))) + 1;
  const spellings = w.alphabet.characters
    .slice(0, count)
    .map((character) => (wanted.has(character) && spell(withPlainSpaces(character) || ' ')) || unknown);
  const codes = spellings.map(({ bytes }) => (bytes.length === 1 ? (bytes[0] ?? 0) : 0));
  const longer = spellings.flatMap(({ bytes, cells }, symbol) =>
    codes[symbol] ? [] : [{ symbol }, ...SPELLING.pack({ cells, length: bytes.length }), bytes],
  );
  return [...word(count), ...codes, ...longer];
}

/** The table by which the runtime prints `characters`, and all others that are asked of the same table. */
export function spellingsRecord(w: Writer, printing: Printing, characters: readonly string[]): RomRecord {
  const { wanted, record } = w.once(`spellings ${printing.table}`, () => {
    const all = new Set([' ']);
    return { wanted: all, record: w.late('spellings', () => spellingParts(w, printing, all)) };
  });
  for (const character of characters) wanted.add(character);
  w.alphabet.spell(characters.join(''));
  w.uses('PRINTS');
  return record;
}
