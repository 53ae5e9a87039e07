import { PACKING } from '../format/drawing';

// Byte-pair coding: the commonest pair of neighbouring symbols becomes a new symbol, again and again.

const BYTES = 256;
/** One code is the escape. */
const CODES = 255;
const SYMBOLS = BYTES + CODES;
const RUN_END = SYMBOLS;

export interface Packing {
  dictionary: Uint8Array;
  firstPair: number;
  /** For each run. */
  codes: Uint8Array[];
}

function commonestPair(text: Uint16Array, escaped: ReadonlySet<number>, counts: Uint32Array) {
  const barred = Uint8Array.from({ length: RUN_END + 1 }, (_, at) =>
    Number(at === RUN_END || escaped.has(at)),
  );
  let [best, count, previous] = [0, 0, -1];
  counts.fill(0);
  for (let at = 1; at < text.length; at++) {
    const first = text[at - 1] ?? RUN_END;
    const second = text[at] ?? RUN_END;
    const pair = first * SYMBOLS + second;
    // Three equal symbols hold only one pair.
    previous = barred[first] || barred[second] || pair === previous ? -1 : pair;
    if (previous < 0) continue;
    const seen = (counts[pair] = (counts[pair] ?? 0) + 1);
    if (seen > count) [best, count] = [pair, seen];
  }
  return { first: Math.floor(best / SYMBOLS), second: best % SYMBOLS, count };
}

function withPair(text: Uint16Array, first: number, second: number, symbol: number): Uint16Array {
  let length = 0;
  for (let at = 0; at < text.length; at++) {
    const paired = text[at] === first && text[at + 1] === second;
    text[length++] = paired ? symbol : (text[at] ?? RUN_END);
    if (paired) at++;
  }
  return text.subarray(0, length);
}

export function packRuns(runs: readonly Uint8Array[]): Packing {
  let text: Uint16Array = Uint16Array.from(runs.flatMap((run) => [...run, RUN_END]));
  const uses = new Map<number, number>();
  for (const symbol of text) if (symbol < BYTES) uses.set(symbol, (uses.get(symbol) ?? 0) + 1);
  /** Bytes that are in no pair, and so could give their code up to one, the rarest last. */
  let spare = [...uses].sort((a, b) => b[1] - a[1] || a[0] - b[0]);
  const escaped = new Set(spare.splice(CODES).map(([byte]) => byte));
  const pairs: number[][] = [];
  const counts = new Uint32Array(SYMBOLS * SYMBOLS);
  for (;;) {
    const { first, second, count } = commonestPair(text, escaped, counts);
    const others = spare.filter(([byte]) => byte !== first && byte !== second);
    const isFull = uses.size - escaped.size + pairs.length === CODES;
    const [rarest, cost] = (isFull ? others.pop() : [undefined, 1]) ?? [undefined, Infinity];
    // A pair takes two bytes of the dictionary, and an escaped byte one more each time that it is used.
    if (count - 2 <= cost - 1) break;
    if (rarest !== undefined) escaped.add(rarest);
    spare = others;
    text = withPair(text, first, second, BYTES + pairs.length);
    pairs.push([first, second]);
  }
  const bytes = [...uses.keys()].filter((byte) => !escaped.has(byte));
  const codeOf = new Map(
    [...bytes, ...pairs.map((_, index) => BYTES + index)].map((each, at) => [each, at + 1]),
  );
  const spell = (symbol: number): number[] =>
    escaped.has(symbol) ? [PACKING.escape, symbol] : [codeOf.get(symbol) ?? 0];
  let start = 0;
  return {
    dictionary: Uint8Array.from([0, ...bytes, ...pairs.flat().flatMap(spell)]),
    firstPair: bytes.length + 1,
    codes: runs.map(() => {
      const run = text.subarray(start, text.indexOf(RUN_END, start));
      start += run.length + 1;
      return Uint8Array.from([...run].flatMap(spell));
    }),
  };
}
