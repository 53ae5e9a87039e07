import { concatBytes, equalBytes } from '../../base/bytes';
import { UserError } from '../../base/errors';
import type { Frame, Link } from '../../protocol/link';
import type { Step } from '../../protocol/program';
import { commandsOf, RS_PREFIX } from './commands';
import { namingRow15 } from './edges';
import type { Gu7806Model } from './models';

export const NIBBLE_LINK = 'parallel4';

function prefixedFrame(model: Gu7806Model, step: Step): Frame {
  if (step.bytes.includes(RS_PREFIX)) {
    throw new UserError(
      `The ${model.name} cannot take a data byte 0Fh on a serial link, where 0Fh announces a command.`,
      'Use a neighbouring value, or the parallel link.',
    );
  }
  return { bytes: step.rsLow ? concatBytes([[RS_PREFIX], step.bytes]) : step.bytes, completes: [step] };
}

const busSelection = (model: Gu7806Model, eightBit: boolean): Uint8Array =>
  commandsOf(model).step.selectBus({ bus: { eightBit, ignored: 0 } }).bytes;

/** Each byte as two writes on D7 to D4. Both halves of an opcode have RS low, so they are two frames. */
function nibbleFrames(model: Gu7806Model, step: Step): Frame[] {
  // Brightness follows a bus selection, which here must keep the bus at 4 bits.
  const bytes =
    step.rsLow && equalBytes(step.bytes, busSelection(model, true))
      ? busSelection(model, false)
      : namingRow15(model, step);
  const nibbles = Uint8Array.from([...bytes].flatMap((byte) => [byte & 0xf0, (byte << 4) & 0xf0]));
  if (!step.rsLow) return [{ bytes: nibbles, completes: [step] }];
  return [
    { bytes: nibbles.slice(0, 1), completes: [], rsLow: true },
    { bytes: nibbles.slice(1), completes: [step], rsLow: true },
  ];
}

export function linksOf(model: Gu7806Model): readonly [Link, ...Link[]] {
  const uart: Link = {
    id: 'uart',
    name: 'UART',
    bus: 'uart',
    replies: true,
    setup: '5 V UART, 8N1; link J6, set J2 and J4 to 1-2, and join pins 4 and 6 of CN2.',
    frame: (program) => program.map((step) => prefixedFrame(model, step)),
  };

  const spi: Link = {
    ...uart,
    id: 'spi',
    name: 'SPI',
    bus: 'spi',
    setup:
      'Leave J6 open; hold /SS low and use SPI mode 0, bit 7 first, with a pause or MB low after every byte.',
    signalling: { singleBytes: true },
  };

  /** The bus has read cycles of its own, but a stream of writes gets no answer. */
  const parallel: Link = {
    id: 'parallel',
    name: 'Parallel, 8 bits',
    bus: 'parallel',
    replies: false,
    setup: 'Leave J6 open and J2 and J4 at 2-3; with R/W low, set RS and D0 to D7, then pulse E high.',
    signalling: { registerSelect: true },
    respell: (step) => namingRow15(model, step),
    frame: (program) =>
      program.map((step) => ({ bytes: namingRow15(model, step), completes: [step], rsLow: step.rsLow })),
  };

  const nibbleLink: Link = {
    ...parallel,
    id: NIBBLE_LINK,
    name: 'Parallel, 4 bits',
    setup:
      'Leave J6 open and J2 and J4 at 2-3; with R/W low, put the top half of each byte on D4 to D7 and ' +
      'pulse E high, leaving 40 us after each of the first four.',
    signalling: { registerSelect: true, nibbles: true },
    frame: (program) => program.flatMap((step) => nibbleFrames(model, step)),
  };

  return [uart, spi, parallel, nibbleLink];
}
