// The initialised variables of a C or C++ file, without a compiler: enough for the tables that font tools write.
import { LIMITS } from '@shared/base/limits';
import { FontFault } from '../read/source';

export interface Declaration {
  name: string;
  /** The words before its name. */
  type: string;
  /** The length of its last dimension, where it has several. */
  rowLength?: number;
  /** Flattened, with strings as their bytes. What is no number is NaN. */
  values: number[];
  /** The names that its initialiser mentions, apart from those in casts. */
  references: string[];
  /** Where in `values` each inner pair of braces opens. */
  groups: number[];
  /** Where in `values` each line ends. */
  lineEnds: number[];
  /** Each with the count of values before it. */
  comments: { at: number; text: string }[];
  /** The comments since the declaration before it. */
  heading: string;
  /** Its initialiser has an end. */
  closed: boolean;
}

const TOKEN =
  /\/\/.*|\/\*[^]*?(?:\*\/|$(?![^]))|^[ \t]*#.*|"(?:\\.|[^"\\\n]){0,65536}"|'(?:\\.|[^'\\\n]){1,4}'|\([A-Za-z_][\w *]{0,60}\)|\w+|\S|\n/gm;
const ESCAPE = /\\x[\da-f]{1,2}|\\[0-7]{1,3}|\\.|[^]/gi;
const ESCAPES: Readonly<Record<string, number>> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };
const MOST_DECLARATIONS = 20_000;
const LONGEST_HEAD = 40;

function unescaped(literal: string): number[] {
  return Array.from(literal.slice(1, -1).match(ESCAPE) ?? [], (part) => {
    if (/^\\x./i.test(part)) return parseInt(part.slice(2), 16);
    if (/^\\[0-7]/.test(part)) return parseInt(part.slice(1), 8);
    return (part.length > 1 ? ESCAPES[part.charAt(1)] : undefined) ?? part.charCodeAt(part.length - 1);
  });
}

type Macros = Map<string, string>;

function numberOf(token: string, macros: Macros): number {
  const word = macros.get(token) ?? token;
  if (word.startsWith("'")) return unescaped(word)[0] ?? NaN;
  // Arduino spells binary as B00111100, and some tables draw it as __XX_X__.
  if (/^B[01]{1,8}$/.test(word)) return parseInt(word.slice(1), 2);
  if (/^[_X]{8}$/.test(word)) return parseInt(word.replaceAll('_', '0').replaceAll('X', '1'), 2);
  const digits = /^(0x[\da-f]+|0b[01]+|\d+)[ul]{0,3}$/i.exec(word)?.[1];
  return digits && /^0[0-7]+$/.test(digits) ? parseInt(digits, 8) : Number(digits);
}

/** The tokens that are compiled. A branch is skipped only where the file itself says that it is off. */
function* tokensOf(source: string, macros: Macros): Generator<string> {
  const branches: { on: boolean; taken: boolean }[] = [];
  let off = 0;
  for (const [token] of source.matchAll(TOKEN)) {
    const [, directive, name = '', value = ''] =
      /^[ \t]*#\s*(\w*)[\s(]*(\w*)[\s(]*('.'|\w*)/.exec(token) ?? [];
    if (directive === undefined) {
      if (!off) yield token;
    } else if (directive === 'define') {
      if (!off && value) macros.set(name, value);
    } else if (/^(if|el|endif)/.test(directive)) {
      const ended = directive.startsWith('if') ? undefined : branches.pop();
      if (ended && !ended.on) off--;
      if (directive === 'endif') continue;
      const isPlain = /^\s*#\s*(el)?if\b[\s(]*\w+[\s)]*(\/[/*].*)?$/.test(token);
      const condition = isPlain ? numberOf(name, macros) : NaN;
      const on = condition !== 0 && !ended?.taken;
      branches.push({ on, taken: Boolean(ended?.taken) || condition > 0 });
      if (!on) off++;
    }
  }
}

function declared(head: readonly string[], heading: string, macros: Macros): Declaration | undefined {
  const bracket = head.indexOf('[');
  const words = (bracket < 0 ? head : head.slice(0, bracket)).filter((word) => /^[A-Za-z_]\w*$/.test(word));
  const name = words.filter((word) => !/^(PROGMEM|__\w+|\w+_(ATTR|SECTION))$/.test(word)).at(-1);
  if (!name) return undefined;
  const last = head.lastIndexOf('[');
  const rowLength = last > bracket && head[last + 2] === ']' ? numberOf(head[last + 1] ?? '', macros) : NaN;
  const type = words.slice(0, words.lastIndexOf(name)).join(' ');
  const empty = { values: [], references: [], groups: [], lineEnds: [], comments: [] };
  return { name, type, rowLength: rowLength || undefined, heading, closed: false, ...empty };
}

export function readDeclarations(source: string): Declaration[] {
  const macros: Macros = new Map();
  const found: Declaration[] = [];
  let [head, heading, depth, previous, total]: [string[], string, number, string, number] = [
    [],
    '',
    0,
    '',
    0,
  ];
  let open: Declaration | undefined;
  for (const token of tokensOf(source, macros)) {
    if (token === '\n') {
      if (open && open.lineEnds.at(-1) !== open.values.length) open.lineEnds.push(open.values.length);
      continue;
    }
    if (/^\/[/*]/.test(token)) {
      const text = token.replace(/^\/[/*]+|\*\/$/g, '').trim();
      if (open) open.comments.push({ at: open.values.length, text });
      else heading = `${heading}\n${text}`.slice(-4096);
      continue;
    }
    if (!open && ((token === '{' && /[=\]]/.test(previous)) || (token.startsWith('"') && previous === '='))) {
      open = declared(head, heading, macros);
      if (open && found.push(open) > MOST_DECLARATIONS) break;
      [heading, depth] = ['', 0];
    }
    if (!open) head = /^[;{}]$/.test(token) ? [] : [...head.slice(-LONGEST_HEAD), token];
    else if (token === ';' || (token === '}' && --depth === 0)) {
      open.closed = depth === 0;
      total += open.values.length;
      [open, head] = [undefined, []];
    } else if (token === '{') {
      if (depth++) open.groups.push(open.values.length);
    } else if (token.startsWith('"')) for (const byte of unescaped(token)) open.values.push(byte);
    else if (/^[\w']/.test(token) && previous !== '.') {
      const value = numberOf(token, macros);
      if (Number.isNaN(value)) open.references.push(token);
      open.values.push(previous === '-' ? 0 - value : value);
    }
    if (total + (open?.values.length ?? 0) > LIMITS.fontDots / 2)
      throw new FontFault('its arrays are too long', 'Put the font that you want in a file of its own.');
    previous = token;
  }
  return found;
}

export function bytesOf({ name, values, closed }: Declaration): Uint8Array {
  if (!closed) throw new FontFault(`${name} has no end, so the file is cut short`);
  if (values.some((value) => !(value >= -0x80 && value <= 0xff)))
    throw new FontFault(`${name} holds something other than bytes`);
  return Uint8Array.from(values);
}

/** The licence or copyright line above a declaration. */
export function noticeOf({ heading }: Declaration): string {
  return /^.*(copyright|\(c\)|©).*$/im.exec(heading)?.[0].replace(/^[\s*]*(Copyright:)?/, '') ?? '';
}
