import { UserError } from '../../base/errors';

// An exported design is records of bytes that link to each other, the same for every language that reads them.
// Numbers are little-endian. Each record's layout is told where it is written, in these terms:
//   byte, word, long   8, 16 and 32 bits
//   small              a length or a place: one byte from -32, or else 255 and a signed word
//   link               a word of offset, and a byte of bank if there are several; 0 is none
//   symbol             a character's place in the alphabet: a byte, or a word if the alphabet needs it

/** A number is a byte, and `null` is no link. */
export type Part = number | Uint8Array | RomRecord | null | { symbol: number };

export interface RomRecord {
  readonly id: number;
  readonly name: string;
  parts: readonly Part[];
}

/** An AVR's compiler takes no object over 32,767 bytes. */
const BANK_BYTES = 32_766;
const MOST_BANKS = 256;

export const word = (value: number): number[] => [value & 0xff, (value >> 8) & 0xff];
export const long = (value: number): number[] => [...word(value), ...word(value >>> 16)];
export const coords = (...values: number[]): number[] =>
  values.flatMap((value) => (value >= -32 && value < 223 ? value + 32 : [255, ...word(value)]));

export const isRecord = (part: Part): part is RomRecord =>
  typeof part === 'object' && part !== null && 'id' in part;

function keyOf(part: Part): string {
  if (part === null || typeof part === 'number') return String(part);
  if (part instanceof Uint8Array) return part.join();
  return 'id' in part ? `@${part.id}` : `s${part.symbol}`;
}

/** The records in their places. */
export interface Rom {
  banks: RomRecord[][];
  linkBytes: 2 | 3;
  symbolBytes: 1 | 2;
  bytes: number;
  sizeOf(record: RomRecord): number;
  /** The bank times 65,536, plus the offset. */
  placeOf(record: RomRecord | null): number;
  /** A part that is no link, as bytes. */
  bytesOf(part: Exclude<Part, RomRecord>): ArrayLike<number>;
}

export class RomWriter {
  private readonly records: RomRecord[] = [];
  private readonly byContent = new Map<string, RomRecord>();
  private readonly names = new Set<string>();
  private readonly uses = new Map<string, number>();
  /** It comes first, so that no link is 0. */
  private readonly nothing = this.draft('nothing', [0]);

  /** Equal records are stored once. `hint` is an identifier that names it in source code. */
  add(hint: string, parts: readonly Part[]): RomRecord {
    const key = parts.map(keyOf).join();
    const record = this.byContent.get(key) ?? this.draft(hint, parts);
    this.byContent.set(key, record);
    return record;
  }

  /** A record that stays its own, and whose parts may be given later. */
  draft(hint: string, parts: readonly Part[] = []): RomRecord {
    let [name, count] = [hint, this.uses.get(hint) ?? 1];
    while (this.names.has(name)) name = `${hint}_${++count}`;
    this.uses.set(hint, count);
    this.names.add(name);
    const record = { id: this.records.length, name, parts };
    this.records.push(record);
    return record;
  }

  /** Places all that `roots` lead to. No record lies across two banks. */
  finish(roots: readonly RomRecord[], symbolBytes: 1 | 2): Rom {
    const reached = new Set([this.nothing, ...roots]);
    for (const { parts } of reached) for (const part of parts) if (isRecord(part)) reached.add(part);
    const kept = this.records.filter((record) => reached.has(record));
    const near = place(kept, 2, symbolBytes);
    return near.banks.length === 1 ? near : place(kept, 3, symbolBytes);
  }
}

function place(records: readonly RomRecord[], linkBytes: 2 | 3, symbolBytes: 1 | 2): Rom {
  const bytesOf: Rom['bytesOf'] = (part) => {
    if (part === null) return new Uint8Array(linkBytes);
    if (typeof part === 'number') return [part];
    if (part instanceof Uint8Array) return part;
    return word(part.symbol).slice(0, symbolBytes);
  };
  const sizeOf = ({ parts }: RomRecord): number =>
    parts.reduce<number>((total, part) => total + (isRecord(part) ? linkBytes : bytesOf(part).length), 0);
  const banks: RomRecord[][] = [[]];
  const places = new Map<RomRecord | null, number>();
  let [offset, bytes] = [0, 0];
  for (const record of records) {
    const size = sizeOf(record);
    if (offset + size > BANK_BYTES) {
      banks.push([]);
      offset = 0;
    }
    if (size > BANK_BYTES || banks.length > MOST_BANKS) {
      throw new UserError(
        size > BANK_BYTES
          ? `One part of the design (${record.name}) takes more than the 32 KiB that exported code can address at once.`
          : 'The design takes more than the 8 MiB that exported code can address.',
        'Make it smaller, or export fewer screens and sequences.',
      );
    }
    banks.at(-1)?.push(record);
    places.set(record, (banks.length - 1) * 0x10000 + offset);
    offset += size;
    bytes += size;
  }
  return {
    banks,
    linkBytes,
    symbolBytes,
    bytes,
    sizeOf,
    placeOf: (record) => places.get(record) ?? 0,
    bytesOf,
  };
}
