import { UserError } from '../../base/errors';
import { stringBytes, type Line } from './byte-list';
import { inLikelierRadix } from './choices';
import type { DumpOptions } from './format';

/** A value that says its own base. Analysers write what cannot be printed as `'27'`, `[1B]` or an escape. */
function markedValue(text: string): number | undefined {
  const word = text.trim();
  const [, hex] = /^(?:.*\()?0x([\da-f]+)\)?$/is.exec(word) ?? /^\[([\da-f]{2})\]$/i.exec(word) ?? [];
  if (hex) return parseInt(hex, 16);
  if (/^0b[01 ]{8,}$/.test(word)) return Number(word.replaceAll(' ', ''));
  if (/^'\d+'$/.test(word)) return Number(word.slice(1, -1));
  if (/^'.'$/.test(word)) return word.charCodeAt(1);
  if (/^\\(x[\da-f]{2}|[0abtnvfre\\])$/i.test(word)) return stringBytes(word)[0];
  return word === 'COMMA' ? 0x2c : undefined;
}

/** One byte from each value, in whichever base or as the characters that the analyser was set to show. */
export function readValues(values: readonly Line[], name: string, options: DumpOptions): Uint8Array {
  values.forEach(({ transaction }, at) => {
    if (transaction !== values[at - 1]?.transaction) options.onTransaction?.(at);
  });
  const bare = [...new Set(values.map(({ text }) => text))].filter((text) => markedValue(text) === undefined);
  const areCharacters = bare.every((text) => text.length === 1) && !options.numbers;
  const areBits = bare.every((text) => /^[01]{8}$/.test(text));
  const read = (radix: number): Uint8Array =>
    Uint8Array.from(values, ({ number, text }) => {
      const digits = radix === 16 ? /^\s*[\da-f]+\s*$/i : /^\s*\d+\s*$/;
      const plain = areCharacters ? text.charCodeAt(0) : digits.test(text) ? parseInt(text, radix) : NaN;
      const value = markedValue(text) ?? plain;
      if (value <= 0xff) return value;
      throw new UserError(
        `In ${name}, line ${number}, "${text.slice(0, 20)}" is not a byte.`,
        'Set the analyser to 8 data bits and to hexadecimal, and export again.',
      );
    });
  if (areCharacters || areBits) return read(2);
  const words = bare.map((text) => text.trim());
  // An analyser pads hex to two digits.
  if (
    !options.numbers &&
    words.every((word) => /^\d+$/.test(word)) &&
    words.some((word) => word.length === 1)
  )
    return read(10);
  return inLikelierRadix(words, read, options);
}

/** How much a channel says. One that idles gives as many values as the one that talks. */
export const variety = (values: readonly Line[]): number =>
  values.filter(({ text }, at) => text !== values[at - 1]?.text).length;

export function levelsOnly(name: string): UserError {
  return new UserError(
    `${name} holds the levels of signals, not bytes.`,
    "Add a serial or SPI decoder in the analyser's program, and export the decoded data.",
  );
}
