import { plainFrames, type Link } from '../../protocol/link';

const writeOnly = { replies: false, frame: plainFrames };

export const links: readonly [Link, ...Link[]] = [
  {
    ...writeOnly,
    id: 'uart',
    name: 'Asynchronous serial',
    bus: 'uart',
    setup: 'Use 8N1 at 5 V logic levels with J2 open, and send only while SBUSY is low.',
  },
  {
    ...writeOnly,
    id: 'spi',
    name: 'Clocked serial',
    bus: 'spi',
    signalling: { lsbFirst: true },
    setup:
      'Short J2, shift the least significant bit first on the rising edge of SCK, and send only while SBUSY is low.',
  },
  {
    ...writeOnly,
    id: 'parallel',
    name: '8-bit parallel',
    bus: 'parallel',
    setup:
      'Hold /RD high, wait until PBUSY is low, and latch each byte on the rising edge of /WR; RS is unused.',
  },
];
