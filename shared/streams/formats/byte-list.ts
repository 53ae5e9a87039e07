import { UserError } from '../../base/errors';
import { inLikelierRadix } from './choices';
import type { DumpOptions } from './format';

/** A line of a dump, with its number in the file. */
export interface Line {
  number: number;
  text: string;
  /** What an analyser calls the chip-select transaction that it belongs to. */
  transaction?: string | number;
}

/** A hyphen parts bytes, unless it is the sign of one in a list such as Java prints. */
const TOKEN =
  /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\/\/.*|\/\*.*?\*\/|#.*|(?<=[[{(]|, ?)-\d+\b|[^\s,;:{}[\]()<>"'-]+|["']/g;
const PYTHON_WRAPPING = /\bb(?=["'])|\bbyte(?:s|array)(?=\()/g;
const STRING_PART = /\\x([\da-f]{2})|\\([0-7]{1,3})|\\(.)|(.)/gisu;
const ESCAPES: Readonly<Record<string, number>> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27 };
const BARE = /^(?:-\d+|(?!0b[01]{8}$)[\da-f]+)$/i;

export const pairsOf = (digits: string): number[] =>
  (digits.match(/../g) ?? []).map((pair) => parseInt(pair, 16));

export function stringBytes(body: string): number[] {
  return Array.from(body.matchAll(STRING_PART), ([, hex, octal, escaped, plain = '']) => {
    if (hex) return parseInt(hex, 16);
    if (octal) return parseInt(octal, 8);
    return escaped ? (ESCAPES[escaped] ?? escaped.charCodeAt(0)) : plain.charCodeAt(0);
  });
}

function bareBytes(token: string, radix: 10 | 16): number[] | undefined {
  if (radix === 10) return Number(token) >= -0x80 && /^-?\d+$/.test(token) ? [Number(token)] : undefined;
  if (token.startsWith('-')) return bareBytes(token.slice(1), radix);
  // Arduino's Serial.print(b, HEX) drops a leading zero.
  if (token.length === 1) return [parseInt(token, 16)];
  return token.length % 2 === 0 ? pairsOf(token) : undefined;
}

function tokenBytes(token: string, radix: 10 | 16): number[] | undefined {
  if (BARE.test(token)) return bareBytes(token, radix);
  if (/^(#|\/[/*])/.test(token)) return [];
  if (/^["']./.test(token)) return stringBytes(token.slice(1, -1));
  if (/^(\\x[\da-f]{2})+$/i.test(token)) return stringBytes(token);
  if (/^0b[01]{8}$/i.test(token)) return [Number(token)];
  const marked = /^(?:(?:0x|\$)([\da-f]{1,2})|0?([\da-f]{1,2})h)$/i.exec(token);
  if (marked) return [parseInt(marked[1] ?? marked[2] ?? '', 16)];
  return token.length % 2 === 0 && /^0x[\da-f]+$/i.test(token) ? pairsOf(token.slice(2)) : undefined;
}

export function notBytes(name: string, line: number, word: string, radix = 16): UserError {
  return new UserError(
    `In ${name}, line ${line}, "${word.slice(0, 20)}" is not ${radix === 16 ? 'bytes in hex' : 'a byte in decimal'}.`,
    'Write bytes as in "1B 4A 0x30", or end the name of a raw stream in .bin.',
  );
}

const tokensOf = (text: string): string[] => text.replace(PYTHON_WRAPPING, '').match(TOKEN) ?? [];

/** Whether a line holds nothing but bytes and comments. */
export const isByteList = (text: string): boolean =>
  tokensOf(text).every((token) => tokenBytes(token, 16) ?? tokenBytes(token, 10));

/** Bytes as people write them: `1B 4A`, `1b4a`, `0x1B,`, `1BH`, `\x1b`, `27, 74` or quoted text. */
export function readByteList(lines: readonly Line[], name: string, options: DumpOptions): Uint8Array {
  const read = (radix: 10 | 16, onLine?: (offset: number) => void): Uint8Array => {
    const bytes: number[] = [];
    for (const { number, text } of lines) {
      onLine?.(bytes.length);
      for (const token of tokensOf(text)) {
        const values = tokenBytes(token, radix);
        if (!values?.every((value) => value <= 0xff)) throw notBytes(name, number, token, radix);
        for (const value of values) bytes.push(value);
      }
    }
    return Uint8Array.from(bytes);
  };
  const bare = new Set<string>();
  for (const { text } of lines) {
    const words = tokensOf(text).filter((token) => BARE.test(token));
    for (const word of words) bare.add(word);
    if (words.some((word) => /[a-f]|\d{4}/i.test(word))) break;
  }
  // In a list out of a program, what is not marked as hex is decimal.
  const fromCode = lines.some(({ text }) => text.includes(',') && /[[{]|0x/i.test(text));
  let lastRadix: 10 | 16 = 16;
  const bytes = inLikelierRadix([...bare], (radix) => read((lastRadix = radix)), options, fromCode ? 10 : 16);
  if (options.onTransaction) read(lastRadix, options.onTransaction);
  return bytes;
}

/** For a form that asks for hex. */
export function readHexBytes(text: string, name: string): Uint8Array {
  return readByteList([{ number: 1, text }], name, { numbers: 'hex' });
}
