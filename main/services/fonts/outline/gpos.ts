// The pair adjustments of a GPOS table's `kern` feature, which FreeType does not read.
// https://learn.microsoft.com/typography/opentype/spec/gpos
import { bigEndian, tagOf } from './sfnt';

/** What is added to the first glyph's advance, in font units, if the table speaks of the pair. */
type PairTable = (left: number, right: number) => number | undefined;

const LOOKUP_TYPES = { pair: 2, extension: 9 };
const X_ADVANCE = 0x04;
const MOST_SUBTABLES = 256;

const bytesOf = (valueFormat: number): number => 2 * valueFormat.toString(2).replaceAll('0', '').length;

export function readPairs(gpos: Uint8Array): (left: number, right: number) => number {
  const view = new DataView(gpos.buffer, gpos.byteOffset, gpos.length);
  const word = (at: number): number => view.getUint16(at);
  const linked = (base: number, field: number): number => base + word(base + field);
  const counted = (at: number, step: number): number[] =>
    Array.from({ length: Math.min(word(at), 4 * MOST_SUBTABLES) }, (_, index) => at + 2 + step * index);

  /** The record for a glyph in a counted, sorted list of records that start with a glyph, or with a range of them. */
  function find(list: number, step: number, glyph: number, ranges = false): number | undefined {
    for (let [low, high] = [0, word(list)]; low < high;) {
      const middle = (low + high) >> 1;
      const at = list + 2 + step * middle;
      if (glyph < word(at)) high = middle;
      else if (glyph > word(ranges ? at + 2 : at)) low = middle + 1;
      else return at;
    }
    return undefined;
  }

  function coverageIndex(table: number, glyph: number): number | undefined {
    const ranges = word(table) === 2;
    const at = find(table + 2, ranges ? 6 : 2, glyph, ranges);
    return at && (ranges ? word(at + 4) + glyph - word(at) : (at - table - 4) / 2);
  }

  function classOf(table: number, glyph: number): number {
    if (word(table) === 2) {
      const at = find(table + 2, 6, glyph, true);
      return at ? word(at + 4) : 0;
    }
    const index = glyph - word(table + 2);
    return index >= 0 && index < word(table + 4) ? word(table + 6 + 2 * index) : 0;
  }

  function pairTable(table: number): PairTable {
    const format = word(table + 4);
    const valueBytes = bytesOf(format) + bytesOf(word(table + 6));
    const advanceAt = (at: number): number =>
      format & X_ADVANCE ? view.getInt16(at + bytesOf(format % X_ADVANCE)) : 0;
    return (left, right) => {
      const index = coverageIndex(linked(table, 2), left);
      if (index === undefined) return undefined;
      if (word(table) === 1) {
        const at = find(linked(table, 10 + 2 * index), 2 + valueBytes, right);
        return at && advanceAt(at + 2);
      }
      const [row, column] = [classOf(linked(table, 8), left), classOf(linked(table, 10), right)];
      return advanceAt(table + 16 + (row * word(table + 14) + column) * valueBytes);
    };
  }

  const [features, lookups] = [linked(0, 6), linked(0, 8)];
  const used = counted(features, 6)
    .filter((record) => tagOf(bigEndian(gpos, record)) === 'kern')
    .flatMap((record) => counted(features + word(record + 4) + 2, 2).map(word));
  let room = MOST_SUBTABLES;
  const tablesByLookup = [...new Set(used)].map((index) => {
    const lookup = linked(lookups, 2 + 2 * index);
    return counted(lookup + 4, 2).flatMap((field) => {
      const table = lookup + word(field);
      const isFar = word(lookup) === LOOKUP_TYPES.extension;
      if (word(isFar ? table + 2 : lookup) !== LOOKUP_TYPES.pair || room-- <= 0) return [];
      return pairTable(isFar ? table + view.getUint32(table + 4) : table);
    });
  });
  // Lookups add up, and in each the first table that speaks of a pair decides.
  return (left, right) =>
    tablesByLookup.reduce(
      (sum, tables) =>
        sum +
        (tables.reduce<number | undefined>((found, table) => found ?? table(left, right), undefined) ?? 0),
      0,
    );
}
