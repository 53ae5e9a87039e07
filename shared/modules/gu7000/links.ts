import { plainFrames, type Link } from '../../protocol/link';
import type { Gu7000Model } from './models';

const writeOnly = { replies: false, frame: plainFrames };

const UART_LEVELS = {
  '0': 'at RS-232 levels',
  '2': 'at 5 V logic levels with J2 open',
  '3': 'at 5 V logic levels with J2 open',
  any: 'with J2 open, at RS-232 levels if the part number ends in 0 and else at 5 V logic levels',
};

const spi: Link = {
  ...writeOnly,
  id: 'spi',
  name: 'Clocked serial',
  bus: 'spi',
  signalling: { lsbFirst: true },
  setup:
    'Short J2, shift the least significant bit first on the rising edge of SCK, and send only while SBUSY is low.',
};

const parallel: Link = {
  ...writeOnly,
  id: 'parallel',
  name: '8-bit parallel',
  bus: 'parallel',
  setup:
    'Hold /RD high, wait until PBUSY is low, and latch each byte on the rising edge of /WR; RS is unused.',
};

export function linksOf({ port }: Gu7000Model): readonly [Link, ...Link[]] {
  const ready = port === '2' || port === '3' ? 'is low' : 'says ready';
  const uart: Link = {
    ...writeOnly,
    id: 'uart',
    name: port === '0' ? 'RS-232' : 'Asynchronous serial',
    bus: 'uart',
    setup: `Use 8N1 ${UART_LEVELS[port]}, and send only while SBUSY ${ready}.`,
  };
  return [uart, ...(port === '0' ? [] : [spi]), ...(port === '3' ? [] : [parallel])];
}
