import type { RowRange } from '../../module-contract/painter';
import { BAND } from '../../raster/rect';

/** Where row ranges overlap, no more than this many writes are considered side by side. */
const MOST_OVERLAPPING = 3;

/**
 * The sets of row ranges that are worth having open at one column: those in which each row range has a row to itself.
 * State 0 is the empty set, and every state comes after its subsets. Rows that lie in the same row ranges share a bit.
 */
export interface RowRangeGraph {
  /** By state: its row ranges, and the row bits that they cover. */
  members: Int32Array;
  covered: Int32Array;
  /** By state: a state with one row range fewer, and that row range. */
  parent: Int32Array;
  added: Int32Array;
  /** Each state's own number. */
  identity: Uint16Array;
  /** By row range: its row bits, the states in which it is open, and for each of those the same without it. */
  rowRanges: { rows: number; open: Int32Array; closed: Int32Array }[];
  /** At `band * 256 + byte`: the row bits of that byte's set dots. */
  rowBits: Int32Array;
}

function build(rowRanges: readonly RowRange[], height: number): RowRangeGraph {
  const rowRangesOfRow = Array.from({ length: height }, (_, row) =>
    rowRanges.reduce(
      (bits, rowRange, index) =>
        bits | (Number(row >= rowRange.y && row < rowRange.y + rowRange.height) << index),
      0,
    ),
  );
  const kinds = [...new Set(rowRangesOfRow)];
  const rowsOf = (set: number): number =>
    kinds.reduce((bits, kind, bit) => (kind & set ? bits | (1 << bit) : bits), 0);
  const indexesIn = (set: number): number[] => [...rowRanges.keys()].filter((index) => set & (1 << index));
  const worthwhile = (set: number): boolean => {
    const indexes = indexesIn(set);
    const overlaps = kinds.some((kind) => kind & set & ((kind & set) - 1));
    if (overlaps && indexes.length > MOST_OVERLAPPING) return false;
    return indexes.every((index) => kinds.some((kind) => (kind & set) === 1 << index));
  };

  const members = [0];
  for (const set of members) {
    for (let index = 32 - Math.clz32(set); index < rowRanges.length; index++) {
      if (worthwhile(set | (1 << index))) members.push(set | (1 << index));
    }
  }
  const stateOf = new Map(members.map((set, state) => [set, state]));
  const without = (set: number, rowRange: number): number => stateOf.get(set & ~(1 << rowRange)) ?? 0;
  const lastRowRange = (set: number): number => 31 - Math.clz32(set);
  const bitOfRow = rowRangesOfRow.map((kind) => 1 << kinds.indexOf(kind));
  const rowBits = Int32Array.from({ length: (height / BAND) * 0x100 }, (_, index) => {
    let bits = 0;
    for (let row = 0; row < BAND; row++)
      if (index & (0x80 >> row)) bits |= bitOfRow[(index >> 8) * BAND + row] ?? 0;
    return bits;
  });
  return {
    members: Int32Array.from(members),
    covered: Int32Array.from(members, rowsOf),
    parent: Int32Array.from(members, (set) => without(set, lastRowRange(set))),
    added: Int32Array.from(members, lastRowRange),
    identity: Uint16Array.from(members.keys()),
    rowRanges: rowRanges.map((_, rowRange) => {
      const sets = members.filter((set) => set & (1 << rowRange));
      return {
        rows: rowsOf(1 << rowRange),
        open: Int32Array.from(sets, (set) => stateOf.get(set) ?? 0),
        closed: Int32Array.from(sets, (set) => without(set, rowRange)),
      };
    }),
    rowBits,
  };
}

const graphs = new WeakMap<readonly RowRange[], RowRangeGraph>();

export function rowRangeGraph(rowRanges: readonly RowRange[], height: number): RowRangeGraph {
  const graph = graphs.get(rowRanges) ?? build(rowRanges, height);
  graphs.set(rowRanges, graph);
  return graph;
}
