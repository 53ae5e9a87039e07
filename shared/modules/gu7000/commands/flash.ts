import { command, CommandSet } from '../../../protocol/command-set';
import type { Field } from '../../../protocol/field';
import { byte, constant, payload, word } from '../../../protocol/fields';
import type { Gu7000Model } from '../models';
import { bandsOf } from '../../noritake/gu-series/display';
import { IMAGE } from '../../noritake/gu-series/codes';
import { pacedFor } from './timing';

export const BANK_BYTES = 0x8000;
const BANKS = 16;

/** A number in bytes of these weights. */
const weighted = (weights: readonly number[], max: number): Field<number> => ({
  form: { kind: 'number', min: 0, max },
  write: (value) => weights.map((weight) => Math.floor(value / weight) % 0x100),
  read: (input) => weights.reduce((value, weight) => value + input.take() * weight, 0),
});

/** Those of the 79xx models. */
export function flashImageCommands(model: Gu7000Model) {
  return {
    flashImage: pacedFor(model)({
      title: 'Flash image',
      summary: 'Draws at the cursor from the image flash, whose columns are `stride` bytes apart.',
      code: [...IMAGE, 0x10],
      fields: {
        memory: constant(1),
        address: weighted([1, 2 ** 8, 2 ** 16], BANKS * BANK_BYTES - 1),
        stride: word(0, 0xffff),
        width: word(1, model.memoryWidth),
        bands: word(1, bandsOf(model)),
        planes: constant(1),
      },
    }),
  };
}

export const rewriteCommands = new CommandSet({
  writeBank: command({
    title: 'Write bank',
    summary: 'Stores 32 KB of image flash.',
    code: [0x42, 0xbd],
    fields: { bank: byte(0, BANKS - 1), data: payload(BANK_BYTES) },
    dataLength: () => BANK_BYTES,
  }),
  compareSum: command({
    title: 'Compare sum',
    summary: 'Checks the sum of what was written.',
    code: [0x53, 0xac],
    fields: { sum: weighted([2 ** 24, 2 ** 16, 2 ** 8, 1], 2 ** 32 - 1), dummy: byte() },
  }),
  leaveRewrite: command({
    title: 'Leave rewrite mode',
    summary: 'Ends the mode and initializes.',
    code: [0x45, 0xba],
  }),
  writeFirmware: command({
    title: 'Write firmware',
    summary: 'For the factory only.',
    code: [0x52],
    fields: { key: byte(), bank: byte(), data: payload(BANK_BYTES) },
    dataLength: () => BANK_BYTES,
  }),
  eraseFirmware: command({
    title: 'Erase firmware',
    summary: 'For the factory only.',
    code: [0x43],
    fields: { key: byte(), bank: byte() },
  }),
});
