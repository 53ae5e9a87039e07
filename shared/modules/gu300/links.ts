import { plainFrames, type Link } from '../../protocol/link';
import { hasCrcAnswer, START_UP_MS } from '../../module-contract/crc-bridge';
import { GREETING, STALLED } from './commands/bridge';

export const LINKS: readonly [Link, ...Link[]] = [
  {
    id: 'uart',
    name: 'Serial bridge',
    bus: 'uart',
    replies: true,
    setup: "Use 8N1 at the baud rate of the bridge sketch, and send only while the bridge's CTS pin is low.",
    bridge: {
      greeting: GREETING,
      stalled: STALLED,
      isAnswer: hasCrcAnswer,
      startUpMs: START_UP_MS,
      worksWithoutDtr: true,
    },
    frame: plainFrames,
  },
  {
    id: 'parallel',
    name: '8-bit parallel',
    bus: 'parallel',
    replies: false,
    setup:
      'Set the data, wait until BUSY is low, and pulse /WR low for 150 ns, holding the data across both edges.',
    signalling: { handshake: { resetMs: 2, startUpMs: 200 } },
    frame: plainFrames,
  },
];
