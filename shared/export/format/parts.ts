// What a record is made of. Records link to each other, and are the same for every language that reads them.

export interface RomRecord {
  readonly id: number;
  readonly name: string;
  parts: readonly Part[];
}

/** Bytes that may be stored as codes instead, in runs of at most `PACKING.run`. */
export interface Packable {
  plain: Uint8Array;
  runs: Uint8Array[];
  packed(codes: readonly Uint8Array[]): Uint8Array;
}

/** The function that draws a kind of element: a word of the kind's number, or on a small AVR, the function's address. */
export interface Drawer {
  drawer: string;
  number: number;
}

/** A number is a byte, and `null` is no link. */
export type Part = number | Uint8Array | RomRecord | null | Packable | Drawer | { symbol: number };

/** A coord is one byte, counted from `least`; or else `escape` and a signed word. */
export const COORD = { least: -32, escape: 255 };

export const word = (value: number): number[] => [value & 0xff, (value >> 8) & 0xff];
export const long = (value: number): number[] => [...word(value), ...word(value >>> 16)];

export function coord(value: number): number[] {
  const byte = value - COORD.least;
  return byte >= 0 && byte < COORD.escape ? [byte] : [COORD.escape, ...word(value)];
}

const has = (part: Part, key: string): boolean => typeof part === 'object' && part !== null && key in part;
export const isRecord = (part: Part): part is RomRecord => has(part, 'id');
export const isPackable = (part: Part): part is Packable => has(part, 'runs');
export const isDrawer = (part: Part): part is Drawer => has(part, 'drawer');
