/** What the user may settle where a dump can be read in more than one way. */
export interface DumpChoices {
  /** What digits without a mark are. */
  numbers?: 'hex' | 'decimal';
  /** Which byte of a group such as `401b` comes first in the stream. */
  words?: 'high' | 'low';
  /** Which signal or direction of a capture that holds several. */
  channel?: string;
  /** Which bit the analyser took for the first of each byte, where the module takes the lowest. */
  bits?: 'lsb' | 'msb';
}

/** What was left out or assumed. Each shell adds how to choose otherwise, in its own terms. */
export interface DumpNote {
  text: string;
  choice?: { name: keyof DumpChoices; taken: string; among: readonly string[] };
}

export interface DumpOptions extends DumpChoices {
  /** How much sense the module makes of some bytes; more is better. It settles what the text leaves open. */
  sense?(bytes: Uint8Array): number;
  onNote?(note: DumpNote): void;
  /** Told where each transaction starts, by a dump that shows that. A line of plain bytes counts as one. */
  onTransaction?(offset: number): void;
}

/** One way of writing a stream down as text. */
export interface DumpFormat {
  recognises(text: string): boolean;
  /** `name` is what messages call the text. */
  read(text: string, name: string, options: DumpOptions): Uint8Array;
}
