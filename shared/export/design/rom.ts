import { UserError } from '../../base/errors';
import { isDrawer, isPackable, isRecord, word, type Part, type RomRecord } from '../format/parts';
import { packRuns } from './packing';

/** An AVR's compiler takes no object over 32,767 bytes. */
const BANK_BYTES = 32_766;
const MOST_BANKS = 256;
/** About what unpacking adds to the code, and then enough to be worth its time. */
const LEAST_SAVING = 1200;

function keyOf(part: Part): string {
  if (part === null || typeof part === 'number') return String(part);
  if (part instanceof Uint8Array) return part.join();
  if (isPackable(part)) return part.plain.join();
  return isRecord(part) ? `@${part.id}` : isDrawer(part) ? part.drawer : `s${part.symbol}`;
}

/** Records that the same roots lead to, so that a linker can keep or drop them together. */
export interface Group {
  name: string;
  bank: number;
  records: RomRecord[];
}

/** The records in their places. */
export interface Rom {
  banks: Group[][];
  linkBytes: 2 | 3;
  symbolBytes: 1 | 2;
  /** The size of all that some records lead to. */
  bytesFrom(roots: readonly RomRecord[]): number;
  /** The bank times 65,536, plus the offset. */
  placeOf(record: RomRecord | null): number;
  groupOf(record: RomRecord): Group | undefined;
  bytesOf(part: Part): ArrayLike<number>;
}

function reachedFrom(roots: readonly RomRecord[]): Set<RomRecord> {
  const reached = new Set(roots);
  for (const { parts } of reached) for (const part of parts) if (isRecord(part)) reached.add(part);
  return reached;
}

export class RomWriter {
  private readonly records: RomRecord[] = [];
  private readonly byContent = new Map<string, RomRecord>();
  private readonly names = new Set<string>();
  private readonly uses = new Map<string, number>();
  /** This record comes first, so that no link is 0. */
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

  /** Stores as codes what `roots` lead to, if that saves enough. */
  pack(roots: readonly RomRecord[]): { DICTIONARY: RomRecord; FIRST_PAIR: number } | undefined {
    const records = [...reachedFrom(roots)];
    const packables = records.flatMap(({ parts }) => parts.filter(isPackable));
    const runs = packables.flatMap((part) => part.runs);
    if (runs.reduce((total, { length }) => total + length, 0) < LEAST_SAVING) return undefined;
    const { dictionary, firstPair, codes } = packRuns(runs);
    const shorter = new Map<Part, Uint8Array>();
    let [next, saving] = [0, -dictionary.length];
    for (const part of packables) {
      const packed = part.packed(codes.slice(next, (next += part.runs.length)));
      if (packed.length >= part.plain.length) continue;
      shorter.set(part, packed);
      saving += part.plain.length - packed.length;
    }
    if (saving < LEAST_SAVING) return undefined;
    for (const record of records) record.parts = record.parts.map((part) => shorter.get(part) ?? part);
    return { DICTIONARY: this.draft('dictionary', [dictionary]), FIRST_PAIR: firstPair };
  }

  /** Places all that `roots` lead to. No record lies across two banks. */
  finish(roots: readonly RomRecord[], symbolBytes: 1 | 2): Rom {
    // Each root splits every group into the records that it leads to and the rest.
    const numbers = new Map<RomRecord, number>();
    let count = 0;
    for (const root of new Set([this.nothing, ...roots])) {
      const split = new Map<number | undefined, number>();
      for (const record of reachedFrom([root])) {
        const number = split.get(numbers.get(record)) ?? count++;
        split.set(numbers.get(record), number);
        numbers.set(record, number);
      }
    }
    const groups = new Map<number, RomRecord[]>();
    for (const record of this.records) {
      const number = numbers.get(record);
      if (number !== undefined && !groups.get(number)?.push(record)) groups.set(number, [record]);
    }
    const near = place([...groups.values()], 2, symbolBytes);
    return near.banks.length === 1 ? near : place([...groups.values()], 3, symbolBytes);
  }
}

function place(wanted: readonly RomRecord[][], linkBytes: 2 | 3, symbolBytes: 1 | 2): Rom {
  const places = new Map<RomRecord | null, number>();
  const groups = new Map<RomRecord, Group>();
  const placeOf = (record: RomRecord | null): number => places.get(record) ?? 0;
  const bytesOf: Rom['bytesOf'] = (part) => {
    if (part === null || isRecord(part))
      return [...word(placeOf(part)), placeOf(part) >>> 16].slice(0, linkBytes);
    if (typeof part === 'number') return [part];
    if (part instanceof Uint8Array) return part;
    if (isPackable(part)) return part.plain;
    return isDrawer(part) ? word(part.number) : word(part.symbol).slice(0, symbolBytes);
  };
  const banks: Group[][] = [[]];
  const sizeOf = ({ parts }: RomRecord): number =>
    parts.reduce<number>((total, part) => total + bytesOf(part).length, 0);
  let offset = 0;
  for (const records of wanted) {
    let group: Group | undefined;
    for (const record of records) {
      const size = sizeOf(record);
      if (offset + size > BANK_BYTES) {
        banks.push([]);
        [offset, group] = [0, undefined];
      }
      if (size > BANK_BYTES || banks.length > MOST_BANKS) {
        throw new UserError(
          size > BANK_BYTES
            ? `One part of the design (${record.name}) takes more than the 32 KiB that exported code can address at once.`
            : 'The design takes more than the 8 MiB that exported code can address.',
          'Make it smaller, or export fewer screens and sequences.',
        );
      }
      if (!group) banks.at(-1)?.push((group = { name: record.name, bank: banks.length - 1, records: [] }));
      if (group) groups.set(record, group);
      group?.records.push(record);
      places.set(record, (banks.length - 1) * 0x10000 + offset);
      offset += size;
    }
  }
  return {
    banks,
    linkBytes,
    symbolBytes,
    bytesFrom: (roots) => [...reachedFrom(roots)].reduce((total, record) => total + sizeOf(record), 0),
    placeOf,
    groupOf: (record) => groups.get(record),
    bytesOf,
  };
}
