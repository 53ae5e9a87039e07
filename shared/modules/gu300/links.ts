import { plainFrames, type Link } from '../../protocol/link';

const writeOnly = { replies: false, frame: plainFrames };

export const LINKS: readonly [Link, ...Link[]] = [
  {
    ...writeOnly,
    id: 'uart',
    name: 'Serial bridge',
    bus: 'uart',
    setup: "Use 8N1 at the baud rate of the bridge sketch, and send only while the bridge's CTS pin is low.",
  },
  {
    ...writeOnly,
    id: 'parallel',
    name: '8-bit parallel',
    bus: 'parallel',
    setup:
      'Set the data, wait until BUSY is low, and pulse /WR low for 150 ns, holding the data across both edges.',
  },
];
