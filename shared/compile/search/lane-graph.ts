import { BAND } from '../../raster/rect';
import type { Lane } from '../painter';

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
  /** One edge for each lane of each state, in order of state: `larger` is `smaller` with `lane` added. */
  larger: Int32Array;
  smaller: Int32Array;
  lane: Int32Array;
  /** By state: one of its edges. */
  edgeOf: Int32Array;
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
  const edges = members.flatMap((set, larger) =>
    indexesIn(set).map((lane) => ({ larger, lane, smaller: stateOf.get(set & ~(1 << lane)) ?? 0 })),
  );
  const edgeOf = new Int32Array(members.length);
  edges.forEach(({ larger }, edge) => (edgeOf[larger] = edge));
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
    larger: Int32Array.from(edges, ({ larger }) => larger),
    smaller: Int32Array.from(edges, ({ smaller }) => smaller),
    lane: Int32Array.from(edges, ({ lane }) => lane),
    edgeOf,
    rowBits,
  };
}

const graphs = new WeakMap<readonly Lane[], LaneGraph>();

export function laneGraph(lanes: readonly Lane[], height: number): LaneGraph {
  const graph = graphs.get(lanes) ?? build(lanes, height);
  graphs.set(lanes, graph);
  return graph;
}
