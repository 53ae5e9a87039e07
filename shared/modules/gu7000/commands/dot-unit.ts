import type { Field } from '../../../protocol/field';
import { byte, constant, lengthOf, payload, selecting } from '../../../protocol/fields';
import type { Gu7000Model } from '../models';
import { DOT_UNIT } from '../../noritake/gu-series/codes';
import { pacedFor, timingOf } from './timing';
import { dotFields, dotImageCommand } from '../../noritake/gu-series/commands';

export const LONGEST_DOT_TEXT = 0xff;

/** A parameter of several bytes that must be 0. */
const zeros = (count: number): Field<number> & { role: 'constant' } => ({
  ...constant(0),
  write: () => new Uint8Array(count),
  read: (input) => Math.max(...Array.from({ length: count }, () => input.take())),
});

/** Those of the B models. Places and sizes are in dots, and none of them moves the cursor. */
export function dotUnitCommands(model: Gu7000Model) {
  const paced = pacedFor(model);
  const { byteMs } = timingOf(model);
  const { x, y, size } = dotFields(model);
  const text = { y, response: constant(0), length: lengthOf(byte()), data: payload(LONGEST_DOT_TEXT) };
  return {
    dotCopy: paced({
      title: 'Dot-unit copy',
      summary: 'Copies an area of display memory to any dot.',
      code: [...DOT_UNIT, 0x20],
      fields: { x, y, memory: constant(2), address: zeros(3), stride: zeros(2), fromX: x, fromY: y, ...size },
      endsAtFault: true,
    }),
    dotImage: paced({ ...dotImageCommand(model), byteMs }),
    moreDotText: paced({
      title: 'More dot-unit text',
      summary: 'Prints on from where the last dot-unit text ended.',
      code: [...DOT_UNIT, 0x30],
      fields: { low: selecting(constant(0xff)), high: selecting(constant(0xff)), ...text },
      endsAtFault: true,
      byteMs,
    }),
    dotText: paced({
      title: 'Dot-unit text',
      summary: 'Prints unmagnified characters at any dot. Among them 11h turns reverse on, and 10h off.',
      code: [...DOT_UNIT, 0x30],
      fields: { x, ...text },
      endsAtFault: true,
      byteMs,
    }),
  };
}
