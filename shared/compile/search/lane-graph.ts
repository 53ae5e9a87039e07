import type { Lane } from '../../module-contract/painter';
import { BAND } from '../../raster/rect';

/** Where lanes overlap, no more than this many writes are considered side by side. */
const MOST_OVERLAPPING = 3;

/**
 * The sets of lanes that are worth having open at one column: those in which each lane has a row to itself.
 * State 0 is the empty set, and every state comes after its subsets. Rows that lie in the same lanes share a bit.
 */
export interface LaneGraph {
  /** By state: its lanes, and the row bits that they cover. */
  members: Int32Array;
  covered: Int32Array;
  /** By state: a state with one lane fewer, and that lane. */
  parent: Int32Array;
  added: Int32Array;
  /** Each state's own number. */
  identity: Uint16Array;
  /** By lane: its row bits, the states in which it is open, and for each of those the same without it. */
  lanes: { rows: number; open: Int32Array; closed: Int32Array }[];
  /** At `band * 256 + byte`: the row bits of that byte's set dots. */
  rowBits: Int32Array;
}

function build(lanes: readonly Lane[], height: number): LaneGraph {
  const lanesOfRow = Array.from({ length: height }, (_, row) =>
    lanes.reduce(
      (bits, lane, index) => bits | (Number(row >= lane.y && row < lane.y + lane.height) << index),
      0,
    ),
  );
  const kinds = [...new Set(lanesOfRow)];
  const rowsOf = (set: number): number =>
    kinds.reduce((bits, kind, bit) => (kind & set ? bits | (1 << bit) : bits), 0);
  const indexesIn = (set: number): number[] => [...lanes.keys()].filter((index) => set & (1 << index));
  const worthwhile = (set: number): boolean => {
    const indexes = indexesIn(set);
    const overlaps = kinds.some((kind) => kind & set & ((kind & set) - 1));
    if (overlaps && indexes.length > MOST_OVERLAPPING) return false;
    return indexes.every((index) => kinds.some((kind) => (kind & set) === 1 << index));
  };

  const members = [0];
  for (const set of members) {
    for (let index = 32 - Math.clz32(set); index < lanes.length; index++) {
      if (worthwhile(set | (1 << index))) members.push(set | (1 << index));
    }
  }
  const stateOf = new Map(members.map((set, state) => [set, state]));
  const without = (set: number, lane: number): number => stateOf.get(set & ~(1 << lane)) ?? 0;
  const lastLane = (set: number): number => 31 - Math.clz32(set);
  const bitOfRow = lanesOfRow.map((kind) => 1 << kinds.indexOf(kind));
  const rowBits = Int32Array.from({ length: (height / BAND) * 0x100 }, (_, index) => {
    let bits = 0;
    for (let row = 0; row < BAND; row++)
      if (index & (0x80 >> row)) bits |= bitOfRow[(index >> 8) * BAND + row] ?? 0;
    return bits;
  });
  return {
    members: Int32Array.from(members),
    covered: Int32Array.from(members, rowsOf),
    parent: Int32Array.from(members, (set) => without(set, lastLane(set))),
    added: Int32Array.from(members, lastLane),
    identity: Uint16Array.from(members.keys()),
    lanes: lanes.map((_, lane) => {
      const sets = members.filter((set) => set & (1 << lane));
      return {
        rows: rowsOf(1 << lane),
        open: Int32Array.from(sets, (set) => stateOf.get(set) ?? 0),
        closed: Int32Array.from(sets, (set) => without(set, lane)),
      };
    }),
    rowBits,
  };
}

const graphs = new WeakMap<readonly Lane[], LaneGraph>();

export function laneGraph(lanes: readonly Lane[], height: number): LaneGraph {
  const graph = graphs.get(lanes) ?? build(lanes, height);
  graphs.set(lanes, graph);
  return graph;
}
