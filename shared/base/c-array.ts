import { UserError } from './errors';

export interface CArray {
  name: string;
  /** Flattened, if the array has several dimensions. */
  bytes: Uint8Array;
  /** Where its name stands and where its closing brace ends, in the source. */
  start: number;
  end: number;
}

/** An array of numbers of any width, or of the names of other arrays. */
export interface SourceArray extends Omit<CArray, 'bytes'> {
  /** Flattened. */
  values: number[];
  /** How many values the first inner group holds at each depth, the outermost first. */
  groups: number[];
  /** The width that its widest value is written in. */
  bits: number;
  /** Why it is no array of numbers, and where in the source. */
  fault?: Fault;
  /** Why it is no array of bytes. */
  notBytes?: Fault;
}

interface Fault {
  at: number;
  cause: string;
}

const COMMENT_OR_LITERAL =
  /"(?:\\.|[^"\\\n]){0,4096}"?|'(?:\\.|[^'\\\n]){1,4}'|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g;
const DIRECTIVE = /^[ \t]*#.*/gm;
/** `name[…] ATTRIBUTES = {`, the equals sign being optional in C++. */
const DECLARATION = /\b([A-Za-z_]\w{0,199})(?:\s*\[[^[\]]{0,80}\]){1,4}[^=;{}[\]]{0,200}(?:=\s*)?\{/g;
const TOKEN = /'(?:\\.|[^'\\\n]){1,4}'|\([\w ]{1,40}\)|[{};]|[^\s,{};]+/g;
const ESCAPES: Readonly<Record<string, number>> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27 };

const blank = (text: string) => text.replace(/[^\n]/g, ' ');

/** Blanks comments, strings and preprocessor lines, so that offsets and line numbers still hold. */
export function codeOf(source: string): string {
  return source
    .replace(COMMENT_OR_LITERAL, (match) => (match.startsWith("'") ? match : blank(match)))
    .replace(DIRECTIVE, blank);
}

function characterValue(body: string): number {
  if (/^\\x[\da-f]+$/i.test(body)) return parseInt(body.slice(2), 16);
  if (/^\\[0-7]+$/.test(body)) return parseInt(body.slice(1), 8);
  if (/^\\.$/.test(body)) return ESCAPES[body.charAt(1)] ?? body.charCodeAt(1);
  return body.length === 1 ? body.charCodeAt(0) : NaN;
}

export function valueOf(token: string): number {
  if (/^'.+'$/.test(token)) return characterValue(token.slice(1, -1));
  // Arduino spells binary as B00111100.
  if (/^B[01]{1,8}$/i.test(token)) return parseInt(token.slice(1), 2);
  const digits = /^(0x[\da-f]+|0b[01]+|-?\d+)[ul]{0,3}$/i.exec(token)?.[1];
  return digits && /^0[0-7]+$/.test(digits) ? parseInt(digits, 8) : Number(digits);
}

/** Gathers the values and the nesting of a list, in whichever language. */
export class ListBuilder {
  readonly array: SourceArray;
  private readonly opened: number[] = [];

  constructor(name: string, start: number) {
    this.array = { name, start, end: start, values: [], groups: [], bits: 8 };
  }

  get depth(): number {
    return this.opened.length;
  }

  open(): void {
    this.opened.push(this.array.values.length);
  }

  close(): void {
    const length = this.array.values.length - (this.opened.pop() ?? 0);
    if (this.depth > 0 && this.depth < 8) this.array.groups[this.depth - 1] ??= length;
  }

  /** False if the token is no number, which ends the list. */
  add(token: string, at: number): boolean {
    const [array, value] = [this.array, valueOf(token)];
    const isByte = value >= -128 && value <= 255;
    if (!isByte) array.notBytes ??= { at, cause: `holds "${token.slice(0, 20)}", which is not a byte` };
    if (!(value >= -0x8000 && value <= 0xffffffff)) {
      array.fault = { at, cause: `holds "${token.slice(0, 20)}", which is not a byte` };
      return false;
    }
    if (value > 0xffff || /^0(x\w{8}|b[01]{17})/i.test(token)) array.bits = 32;
    else if (!isByte || /^0(x[\da-f]{4}|b[01]{9})/i.test(token)) array.bits = Math.max(array.bits, 16);
    array.values.push(value);
    return true;
  }
}

function readInitialiser(code: string, from: number, list: ListBuilder): SourceArray {
  const tokens = new RegExp(TOKEN);
  tokens.lastIndex = from;
  list.open();
  for (let match; (match = tokens.exec(code)) && match[0] !== ';';) {
    const [token] = match;
    if (token === '{') list.open();
    else if (token === '}') list.close();
    else if (!/^\(\D.*\)$/.test(token) && !list.add(token, match.index))
      return { ...list.array, end: match.index };
    if (list.depth === 0) return { ...list.array, end: tokens.lastIndex };
  }
  const end = tokens.lastIndex || code.length;
  return { ...list.array, end, fault: { at: end, cause: 'has no closing brace' } };
}

/** Every initialised array in C or Arduino source, in order. */
export function scanCArrays(source: string): SourceArray[] {
  const code = codeOf(source);
  const declarations = new RegExp(DECLARATION);
  const arrays: SourceArray[] = [];
  for (let match; (match = declarations.exec(code));) {
    const array = readInitialiser(code, declarations.lastIndex, new ListBuilder(match[1] ?? '', match.index));
    declarations.lastIndex = array.end;
    arrays.push(array);
  }
  return arrays;
}

/** For a source with no array of use: it names the first that is at fault. */
export function noArrayIn(source: string, fileName: string, arrays: readonly SourceArray[]): UserError {
  const [refusal] = arrays.flatMap(({ name, notBytes, fault = notBytes }) =>
    fault
      ? `In ${fileName}, line ${source.slice(0, fault.at).split('\n').length}, the array ${name} ${fault.cause}.`
      : [],
  );
  return new UserError(
    refusal ?? `${fileName} holds no array of bytes.`,
    'Write it as in "const uint8_t data[] = { 0x1F, 0x28 };", with values up to 255.',
  );
}

export function hasCArray(source: string): boolean {
  return codeOf(source).search(DECLARATION) >= 0;
}

/**
 * Every array of byte constants in C or Arduino source, in order. Arrays of other things (pointers, wider
 * numbers) are passed over, unless there is nothing else: then the first of them is named in the error.
 */
export function readCArrays(source: string, fileName: string): [CArray, ...CArray[]] {
  const all = scanCArrays(source);
  const [first, ...others] = all
    .filter(({ values, fault, notBytes }) => values.length > 0 && !fault && !notBytes)
    .map(({ name, values, start, end }) => ({ name, bytes: Uint8Array.from(values), start, end }));
  if (!first) throw noArrayIn(source, fileName, all);
  return [first, ...others];
}
