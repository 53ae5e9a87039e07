import { UserError } from '../../base/errors';
import { fileTooLarge, LIMITS } from '../../base/limits';
import type { DumpFormat } from './format';

/** `xxd`, `hexdump -C` and `od -t x1`: an offset, then bytes, then perhaps the same as characters. */
const OFFSET = /^\s*(?:0x)?([\da-f]{4,16})(:\s*|\s+|$)/i;
const CHARACTER_COLUMN = /\s(?:\|.*\||>.*<)\s*$/;
const TOKEN = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\/\/.*|\/\*.*?\*\/|#.*|[^\s,;:{}[\]"'-]+|["']/g;
const STRING_PART = /\\x([\da-f]{2})|\\([0-7]{1,3})|\\(.)|(.)/gisu;
const ESCAPES: Readonly<Record<string, number>> = { b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27 };

const pairsOf = (digits: string): number[] => (digits.match(/../g) ?? []).map((pair) => parseInt(pair, 16));

function stringBytes(body: string): number[] {
  return Array.from(body.matchAll(STRING_PART), ([, hex, octal, escaped, plain = '']) => {
    if (hex) return parseInt(hex, 16);
    if (octal) return parseInt(octal, 8);
    return escaped ? (ESCAPES[escaped] ?? escaped.charCodeAt(0)) : plain.charCodeAt(0);
  });
}

function tokenBytes(token: string): number[] | undefined {
  if (/^(#|\/[/*])/.test(token)) return [];
  if (/^["']./.test(token)) return stringBytes(token.slice(1, -1));
  if (/^(\\x[\da-f]{2})+$/i.test(token)) return stringBytes(token);
  const marked = /^(?:(?:0x|\$)([\da-f]{1,2})|0?([\da-f]{1,2})h)$/i.exec(token);
  if (marked) return [parseInt(marked[1] ?? marked[2] ?? '', 16)];
  if (token.length % 2 === 0 && /^(0x)?[\da-f]+$/i.test(token)) return pairsOf(token.replace(/^0x/i, ''));
  return undefined;
}

/** Offsets count from zero; a first word such as `0000` alone could as well be two bytes. */
function hasOffsets(lines: readonly string[]): boolean {
  const first = lines.find((line) => line.trim()) ?? '';
  const [whole = '', digits = '', separator = ''] = OFFSET.exec(first) ?? [];
  return (
    separator.startsWith(':') || (/^0+$/.test(digits) && /^[\da-f]{2}(\s|$)/i.test(first.slice(whole.length)))
  );
}

/** `xxd` sets its character column off by two spaces, and has no bars around it. */
function withoutCharacters(rest: string, separator: string): string {
  if (CHARACTER_COLUMN.test(rest)) return rest.replace(CHARACTER_COLUMN, '');
  const groups = rest.split(/\s{2,}/);
  const isSecondHalf =
    groups[0]?.split(' ').length === 8 && /^[\da-f]{2}( [\da-f]{2}){0,7}$/i.test(groups[1] ?? '');
  if (!separator.startsWith(':') && groups.length === 1) return rest;
  return groups.slice(0, isSecondHalf && groups[0]?.length === 23 ? 2 : 1).join(' ');
}

/** Bytes written in hex as people paste them: `1B 4A`, `1b4a`, `0x1B,`, `1BH`, `\x1b`, quoted text, or a dump. */
export function readHexDump(text: string, name: string): Uint8Array {
  const lines = text.replace(/\bb(?=["'])/g, '').split('\n');
  const addressed = hasOffsets(lines);
  const bytes: number[] = [];
  let repeated: number[] | undefined;
  let lineStart = 0;
  for (const [index, line] of lines.entries()) {
    if (addressed && line.trim() === '*') {
      repeated = bytes.slice(lineStart);
      continue;
    }
    const [whole = '', digits = '', separator = ''] = (addressed && OFFSET.exec(line)) || [];
    if (repeated?.length && digits) {
      // A star stands for the line before it, again and again up to this offset.
      const offset = parseInt(digits, 16);
      if (offset > LIMITS.streamBytes) throw fileTooLarge(name, LIMITS.streamBytes);
      while (bytes.length < offset) for (const byte of repeated) bytes.push(byte);
      repeated = undefined;
    }
    lineStart = bytes.length;
    const body = addressed ? withoutCharacters(line.slice(whole.length).trimEnd(), separator) : line;
    for (const [token] of body.matchAll(TOKEN)) {
      const values = tokenBytes(token);
      if (!values?.every((value) => value <= 0xff)) {
        throw new UserError(
          `In ${name}, line ${index + 1}, "${token.slice(0, 20)}" is not bytes in hex.`,
          'Write bytes as in "1B 4A 0x30", or end the name of a raw stream in .bin.',
        );
      }
      for (const value of values) bytes.push(value);
    }
  }
  return Uint8Array.from(bytes);
}

/** It takes any text, since its refusal names the first word that is not hex. */
export const hexDump: DumpFormat = { recognises: () => true, read: readHexDump };
