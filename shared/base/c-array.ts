import { UserError } from './errors';

export interface CArray {
  name: string;
  /** Flattened, if the array has several dimensions. */
  bytes: Uint8Array;
  /** Where its name stands and where its closing brace ends, in the source. */
  start: number;
  end: number;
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
function codeOf(source: string): string {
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

function valueOf(token: string): number {
  if (/^'.+'$/.test(token)) return characterValue(token.slice(1, -1));
  // Arduino spells binary as B00111100.
  if (/^B[01]{1,8}$/i.test(token)) return parseInt(token.slice(1), 2);
  const digits = /^(0x[\da-f]+|0b[01]+|-?\d+)[ul]{0,3}$/i.exec(token)?.[1];
  return digits && /^0[0-7]+$/.test(digits) ? parseInt(digits, 8) : Number(digits);
}

/** An initialiser's bytes, or what is wrong with it. */
function readInitialiser(code: string, from: number): { end: number; values: number[]; fault?: string } {
  const tokens = new RegExp(TOKEN);
  tokens.lastIndex = from;
  const values: number[] = [];
  let depth = 1;
  for (let match; (match = tokens.exec(code)) && match[0] !== ';';) {
    const [token] = match;
    if (token === '{') depth++;
    else if (token === '}') depth--;
    else if (!/^\(\D.*\)$/.test(token)) {
      const value = valueOf(token);
      if (!(value >= -128 && value <= 255)) {
        return { end: match.index, values, fault: `holds "${token.slice(0, 20)}", which is not a byte` };
      }
      values.push(value);
    }
    if (depth === 0) return { end: tokens.lastIndex, values };
  }
  return { end: tokens.lastIndex || code.length, values, fault: 'has no closing brace' };
}

export function hasCArray(source: string): boolean {
  return codeOf(source).search(DECLARATION) >= 0;
}

/**
 * Every array of byte constants in C or Arduino source, in order. Arrays of other things (pointers, wider
 * numbers) are passed over, unless there is nothing else: then the first of them is named in the error.
 */
export function readCArrays(source: string, fileName: string): [CArray, ...CArray[]] {
  const code = codeOf(source);
  const declarations = new RegExp(DECLARATION);
  const arrays: CArray[] = [];
  let refusal: string | undefined;
  for (let match; (match = declarations.exec(code));) {
    const name = match[1] ?? '';
    const { end, values, fault } = readInitialiser(code, declarations.lastIndex);
    declarations.lastIndex = end;
    if (fault)
      refusal ??= `In ${fileName}, line ${code.slice(0, end).split('\n').length}, the array ${name} ${fault}.`;
    else if (values.length > 0)
      arrays.push({ name, bytes: Uint8Array.from(values), start: match.index, end });
  }
  const [first, ...others] = arrays;
  if (first) return [first, ...others];
  throw new UserError(
    refusal ?? `${fileName} holds no array of bytes.`,
    'Write it as in "const uint8_t data[] = { 0x1F, 0x28 };", with values up to 255.',
  );
}
