import { plainFrames, type Link } from '../../protocol/link';
import { packetFrames, PACKET } from './commands/packets';

const SERIAL =
  "RS-232 levels, 8 data bits, 1 stop bit. Hold the module's DSR at space, and send only while its DTR is at space";
const BUS = 'wait until RDY is high, and latch each byte on the rising edge of /WR';

const uart: Link = {
  id: 'uart',
  name: 'RS-232',
  bus: 'uart',
  replies: true,
  setup: `${SERIAL}; leave switches 6 to 8 off.`,
  frame: plainFrames,
};

const parallel: Link = {
  id: 'parallel',
  name: '8-bit parallel',
  bus: 'parallel',
  replies: false,
  signalling: { readyPin: true },
  setup: `Leave switches 6 to 8 off, ${BUS}.`,
  frame: plainFrames,
};

export const dmaLink: Link = {
  ...parallel,
  id: 'dma',
  name: 'Parallel, graphic DMA mode',
  setup: `Set switch 6 on and switch 7 off, ${BUS}.`,
};

/** `address` is the display that packets are for. */
export function linksOf(address: number): readonly [Link, ...Link[]] {
  const packet: Link = {
    ...uart,
    id: 'packet',
    name: 'RS-232, packet mode',
    setup: `${SERIAL}; set switch 8 on, and leave 6 and 7 off.`,
    signalling: { addressed: { ...PACKET, address } },
    frame: (program) => packetFrames(program, address),
  };
  return [uart, packet, parallel, dmaLink];
}
