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
  fields: [string, Field][];
}

class HeaderInput implements Input {
  short = false;
  rejected = false;
  complaint: string | undefined;

  constructor(
    private readonly bytes: readonly number[],
    private position: number,
  ) {}

  take(): number {
    const byte = this.bytes[this.position++];
    if (byte === undefined) this.short = true;
    return byte ?? 0;
  }

  reject(): void {
    this.rejected = true;
  }

  complain(fault: string): void {
    this.complaint = fault;
  }
}

function readHeader(
  { name, declaration, fields }: Candidate,
  bytes: readonly number[],
): Header | 'short' | 'other' {
  const { code } = declaration;
  for (let at = 0; at < code.length; at++) {
    if (at === bytes.length) return 'short';
    if (bytes[at] !== code[at]) return 'other';
  }
  const input = new HeaderInput(bytes, code.length);
  const params: Record<string, Value> = {};
  let fault: string | undefined;
  let length = 0;
  let hasPayload = false;
  for (const [key, field] of fields) {
    if (field.role === 'payload') {
      hasPayload = true;
      break;
    }
    const value = field.read(input);
    if (input.rejected) return 'other';
    if (input.short) return 'short';
    const wrong = input.complaint ?? faultIn(field.form, value);
    if (wrong) fault ??= `${key} ${wrong}`;
    if (field.role === 'length') length = Number(value);
    else if (!field.role) params[key] = value;
  }
  if (fault) return { name, declaration, params, fault };
  const data = hasPayload
    ? new Uint8Array(Math.max(0, declaration.dataLength?.(params) ?? length))
    : undefined;
  if (data) params.data = data;
  return { name, declaration, params, data, fault: declaration.rule?.(params) };
}

const candidateTables = new WeakMap<AnyCommandSet, Candidate[][]>();

/** Candidates by first byte (plus 100h with RS low), the longest code first. */
function candidatesOf(commands: AnyCommandSet): Candidate[][] {
  let table = candidateTables.get(commands);
  if (!table) {
    const all = [...commands.declarations]
      .map(([name, declaration]) => ({ name, declaration, fields: Object.entries(declaration.fields) }))
      .sort((a, b) => b.declaration.code.length - a.declaration.code.length);
    table = Array.from({ length: 0x200 }, (_, key) =>
      all.filter(
        (candidate) =>
          Boolean(candidate.declaration.rsLow) === key > 0xff &&
          readHeader(candidate, [key & 0xff]) !== 'other',
      ),
    );
    candidateTables.set(commands, table);
  }
  return table;
}

/** Which command `bytes` begin: its header once that is whole, `short` until then, or `unknown`. */
export function decodeHeader(
  commands: AnyCommandSet,
  bytes: readonly number[],
  rsLow: boolean,
): Header | 'short' | 'unknown' {
  for (const candidate of candidatesOf(commands)[(bytes[0] ?? 0) + (rsLow ? 0x100 : 0)] ?? []) {
    const result = readHeader(candidate, bytes);
    if (result !== 'other') return result;
  }
  return 'unknown';
}
