import { plainFrames, type Link } from '../../protocol/link';
import { timingOf } from './commands/timing';
import type { Gu7000Model } from './models';

const writeOnly = { replies: false, frame: plainFrames };

const UART_LEVELS = {
  '0': 'at RS-232 levels',
  '2': 'at 5 V logic levels with J2 open',
  '3': 'at 5 V logic levels with J2 open',
  any: 'with J2 open, at RS-232 levels if the part number ends in 0 and else at 5 V logic levels',
};

/** Futaba's sheet gives the pace as a limit. Noritake's says to wait for SBUSY, which takes about that long. */
const spiOf = (model: Gu7000Model): Link => ({
  ...writeOnly,
  id: 'spi',
  name: 'Clocked serial',
  bus: 'spi',
  signalling: { lsbFirst: true, spiMode: 3, singleBytes: true },
  setup:
    'Short J2 and use SPI mode 3 (SCK idles high, polarity=1 and phase=1), least significant bit first. ' +
    `Send only while SBUSY is low, or else leave at least ${Math.round(timingOf(model).byteMs * 1000)} us from byte to byte.`,
});

const parallel: Link = {
  ...writeOnly,
  id: 'parallel',
  name: '8-bit parallel',
  bus: 'parallel',
  setup:
    'Hold /RD high, wait until PBUSY is low, and latch each byte on the rising edge of /WR; RS is unused.',
};

export function linksOf(model: Gu7000Model): readonly [Link, ...Link[]] {
  const { port, unknownWiring } = model;
  const levels = unknownWiring ? 'at the levels that its own datasheet gives' : UART_LEVELS[port];
  const ready = port === '2' || port === '3' ? 'is low' : 'says ready';
  const uart: Link = {
    ...writeOnly,
    id: 'uart',
    name: port === '0' ? 'RS-232' : 'Asynchronous serial',
    bus: 'uart',
    setup: `Use 8N1 ${levels}, and send only while SBUSY ${ready}.`,
  };
  return [uart, ...(port === '0' ? [] : [spiOf(model)]), ...(port === '3' ? [] : [parallel])];
}
