import { plainFrames, type Link } from '../../protocol/link';
import { HEX_PREFIX } from './commands';
import { PACKET, packetFrames } from './commands/packets';
import { ESC } from './commands/shorthand';
import type { K610Model } from './models';

const uart: Link = {
  id: 'uart',
  name: 'UART',
  bus: 'uart',
  replies: true,
  setup: '5 V UART, 8 data bits, 1 stop bit; link J0, set the baud rate on J2 and J3, and leave J4 open.',
  frame: plainFrames,
};

/** Slower by the doubled bytes, but still understood after the module loses power. */
export const hexLink: Link = {
  ...uart,
  id: 'hex',
  name: 'UART, hex mode',
  announcedBy: [ESC, 0x48],
  signalling: { doubled: HEX_PREFIX },
  frame: (program) =>
    program.map((step) => ({
      bytes: Uint8Array.from([...step.bytes].flatMap((byte) => (byte === HEX_PREFIX ? [byte, byte] : byte))),
      completes: [step],
    })),
};

export const packetLink: Link = {
  ...uart,
  id: 'packet',
  name: 'UART, packet mode',
  setup: '5 V UART, 8 data bits, 1 stop bit; link J0 and J4, and send a packet again if the answer is 45h.',
  signalling: { packet: PACKET },
  frame: packetFrames,
};

const spi: Link = {
  id: 'spi',
  name: 'SPI',
  bus: 'spi',
  replies: true,
  setup:
    'Leave J0 to J4 open; hold /SS low and use SPI mode 0, bit 7 first, with a pause or MB low after every byte.',
  signalling: { singleBytes: true },
  frame: plainFrames,
};

const i2c: Link = {
  id: 'i2c',
  name: 'I2C',
  bus: 'i2c',
  replies: true,
  address: 0x38,
  setup: 'Link J1 only; write to the 7-bit address 38h, at most 256 bytes in one transfer.',
  frame: plainFrames,
};

/** Data is taken on the rising edge of ENABLE, which so serves as /WR. */
const parallel: Link = {
  id: 'parallel',
  name: 'Parallel',
  bus: 'parallel',
  replies: false,
  setup: 'Choose parallel, rising edge, with the button; put each byte on PA0 to PA7, then pulse ENABLE low.',
  frame: plainFrames,
};

/** The A7 is set up by jumpers, its sisters by a button and its menu. */
export function linksOf({ firmware, rs232 }: K610Model): readonly [Link, ...Link[]] {
  if (firmware.name === 'A7') {
    const levelled = (link: Link): Link =>
      rs232 ? { ...link, setup: link.setup.replace('5 V UART', 'RS-232 levels') } : link;
    return [levelled(uart), levelled(hexLink), levelled(packetLink), spi, i2c];
  }
  const port = rs232 ? 'RS-232' : 'UART';
  const serial = (link: Link, more = ''): Link => ({
    ...link,
    name: link.name.replace('UART', port),
    setup: `${rs232 ? 'RS-232 levels' : '5 V UART'}, 8 data bits, 1 stop bit; choose asynchronous and the baud rate with the button${more}.`,
  });
  const clocked = { ...spi, setup: spi.setup.replace('Leave J0 to J4 open', 'Choose SPI with the button') };
  return firmware.name === 'A4'
    ? [serial(uart), serial(hexLink), clocked, parallel]
    : [serial(uart), serial(hexLink), serial(packetLink, ', and switch packets on'), clocked];
}
