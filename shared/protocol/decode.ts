import type { AnyCommandSet, AnyDeclaration, AnyParams } from './command-set';
import { faultIn, type Field, type Input, type Value } from './field';

/** A command read up to its payload, whose `data` is still all zeros. */
export interface Header {
  name: string;
  declaration: AnyDeclaration;
  params: AnyParams;
  data?: Uint8Array;
  fault?: string;
}

interface Candidate {
  name: string;
  declaration: AnyDeclaration;
  /** Those before the payload. */
  fields: { key: string; field: Field }[];
  hasPayload: boolean;
}

/** Reads one candidate's fields from a command's bytes, going on where the last call ran short. */
class Reading implements Input {
  short = false;
  private rejected = false;
  private complaint: string | undefined;
  private position: number;
  private fieldsRead = 0;
  private readonly params: Record<string, Value> = {};
  private fault: string | undefined;
  private length = 0;

  constructor(
    private readonly candidate: Candidate,
    private readonly bytes: readonly number[],
  ) {
    this.position = candidate.declaration.code.length;
  }

  take(): number {
    if (this.position < this.bytes.length) return this.bytes[this.position++] ?? 0;
    this.short = true;
    return 0;
  }

  reject(): void {
    this.rejected = true;
  }

  complain(fault: string): void {
    this.complaint = fault;
  }

  resume(): Header | 'short' | 'other' {
    const { name, declaration, fields, hasPayload } = this.candidate;
    const { params } = this;
    for (let entry; (entry = fields[this.fieldsRead]); this.fieldsRead++) {
      const { key, field } = entry;
      const start = this.position;
      this.short = false;
      this.complaint = undefined;
      const value = field.read(this);
      if (this.rejected) return 'other';
      if (this.short) {
        this.position = start;
        return 'short';
      }
      const wrong = this.complaint ?? faultIn(field.form, value);
      if (wrong) this.fault ??= `${key} ${wrong}`;
      if (field.role === 'length') this.length = Number(value);
      else if (!field.role) params[key] = value;
      if (wrong && declaration.endsAtFault) break;
    }
    if (this.fault) return { name, declaration, params, data: undefined, fault: this.fault };
    const data = hasPayload
      ? new Uint8Array(Math.max(0, declaration.dataLength?.(params) ?? this.length))
      : undefined;
    if (data) params.data = data;
    return { name, declaration, params, data, fault: declaration.rule?.(params) };
  }
}

/** Whether `bytes` and a candidate's code are the same as far as both go. */
function agrees({ declaration: { code } }: Candidate, bytes: readonly number[]): boolean {
  for (let at = Math.min(code.length, bytes.length) - 1; at >= 0; at--) {
    if (bytes[at] !== code[at]) return false;
  }
  return true;
}

function canBeginWith(candidate: Candidate, byte: number): boolean {
  const [first] = candidate.declaration.code;
  return first === undefined ? new Reading(candidate, [byte]).resume() !== 'other' : first === byte;
}

const candidateTables = new WeakMap<AnyCommandSet, Candidate[][]>();

/** Candidates by first byte (plus 100h with RS low), the longest code first. */
function candidatesOf(commands: AnyCommandSet): Candidate[][] {
  let table = candidateTables.get(commands);
  if (!table) {
    const all = Array.from(commands.declarations, ([name, declaration]): Candidate => {
      const entries = Object.entries(declaration.fields).map(([key, field]) => ({ key, field }));
      const fields = entries.filter(({ field }) => field.role !== 'payload');
      return { name, declaration, fields, hasPayload: fields.length < entries.length };
    }).sort((a, b) => b.declaration.code.length - a.declaration.code.length);
    table = Array.from({ length: 0x200 }, (_, key) =>
      all.filter(
        (candidate) =>
          Boolean(candidate.declaration.rsLow) === key > 0xff && canBeginWith(candidate, key & 0xff),
      ),
    );
    candidateTables.set(commands, table);
  }
  return table;
}

/** Finds out which command some bytes begin, as they arrive. */
export class HeaderDecoder {
  /** The bytes since the last `reset`. */
  bytes: number[] = [];
  private readonly table: Candidate[][];
  private candidates: readonly Candidate[] = [];
  private ruledOut = 0;
  private reading: Reading | undefined;

  constructor(commands: AnyCommandSet) {
    this.table = candidatesOf(commands);
  }

  /** Gives the header once it is whole, `short` until then, or `unknown`. `rsLow` counts on the first byte. */
  push(byte: number, rsLow: boolean): Header | 'short' | 'unknown' {
    const { bytes } = this;
    if (bytes.push(byte) === 1) this.candidates = this.table[byte + (rsLow ? 0x100 : 0)] ?? [];
    for (let candidate; (candidate = this.candidates[this.ruledOut]); this.ruledOut++) {
      if (!this.reading && !agrees(candidate, bytes)) continue;
      if (bytes.length < candidate.declaration.code.length) return 'short';
      const result = (this.reading ??= new Reading(candidate, bytes)).resume();
      if (result !== 'other') return result;
      this.reading = undefined;
    }
    return 'unknown';
  }

  reset(): void {
    this.bytes = [];
    this.ruledOut = 0;
    this.reading = undefined;
  }
}
