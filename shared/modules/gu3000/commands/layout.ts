import { command } from '../../../protocol/command-set';
import type { Field, Value } from '../../../protocol/field';
import { US } from '../../noritake/gu-series/codes';

/** How the commands of the groups that a GU-7000 lacks begin. */
export const SET_UP = [US, 0x28, 0x65];
export const INTERFACE = [US, 0x28, 0x69];
export const PORT = [US, 0x28, 0x70];

/** No time is published. A real module kept up with 38400 baud, and this is taken to hold at 115200. */
export const BYTE_MS = 0.05;

/** A parameter out of range ends a command of this series, and what follows is taken as input. */
export const strict: typeof command = (declaration) =>
  command({ endsAtFault: true, ...(declaration.fields?.data && { byteMs: BYTE_MS }), ...declaration });

/** Three bytes, the lowest first. */
export const triple = (min: number, max: number): Field<number> => ({
  form: { kind: 'number', min, max },
  write: (value) => [value & 0xff, (value >> 8) & 0xff, value >> 16],
  read: (input) => input.take() | (input.take() << 8) | (input.take() << 16),
});

/** A count, and as many items. */
export const counted = <T extends Value>(item: Field<T>): Field<readonly T[]> => ({
  form: { kind: 'list', item: item.form, min: 1, max: 0xff },
  write: (items) => [items.length, ...items.flatMap((each) => Array.from(item.write(each)))],
  read: (input) => Array.from({ length: input.take() }, () => item.read(input)),
});
