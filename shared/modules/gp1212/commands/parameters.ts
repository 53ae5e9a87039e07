import type { Field } from '../../../protocol/field';
import { byte, choice, payload, word, zeroMeans } from '../../../protocol/fields';
import type { Gp1212Model } from '../models';
import { bandCount, memoryBytesOf, windowBytesOf } from './layout';

export const ESC = 0x1b;
const ZERO = 0x30;

/** A small number sent as its ASCII digit. */
export function digit(min: number, max: number): Field<number> {
  return byte(min, max, ZERO);
}

/** One or two ASCII digits and the byte that ends them. Anything else is some other command. */
export function decimal(terminator: number): Field<number> {
  return {
    form: { kind: 'number', min: 0, max: 99 },
    write: (value) => [...Array.from(String(value), (char) => char.charCodeAt(0)), terminator],
    read(input) {
      let value = 0;
      for (let digits = 0; ; digits++) {
        const code = input.take();
        if (input.short || (digits > 0 && code === terminator)) return value;
        if (digits === 2 || code < ZERO || code > ZERO + 9) {
          input.reject();
          return value;
        }
        value = value * 10 + code - ZERO;
      }
    },
  };
}

/** Bytes whose count stands before them, and may not be zero. */
export function someData(max: number): Field<Uint8Array> {
  return { ...payload(max), form: { kind: 'bytes', min: 1, max } };
}

/** The fields whose ranges follow from the sizes of a model's glass and memories. */
export const sizedFields = (model: Gp1212Model) => ({
  windowAddress: word(0, windowBytesOf(model) - 1),
  memoryAddress: word(0, memoryBytesOf(model) - 1),
  flashAddress: word(0, model.flash.sectorBytes - 1),
  sector: digit(1, model.flash.sectors),
  width: zeroMeans(model.width, byte(1, model.width)),
  bands: byte(1, bandCount(model)),
});

export const font = choice({ '6x8': 0x30, '8x16': 0x31, '12x24': 0x32, '16x32': 0x33 });
