import { plainFrames, type Link } from '../../protocol/link';
import { hold, type Step } from '../../protocol/program';
import { hasCrcAnswer, START_UP_MS } from '../../module-contract/crc-bridge';
import { ABANDON, END, ESCAPE, GREETING } from './commands/bridge';

const TERMINATOR = [ESCAPE, END];

export const toBridge = (...bytes: number[]): Step => ({
  ...hold(0),
  bytes: Uint8Array.from(bytes),
  forBridge: true,
});

/** Twice, since a stream may have been cut just after an escape. */
export const ABANDONING = toBridge(ESCAPE, ABANDON, ESCAPE, ABANDON);

function escaped({ bytes, forBridge }: Step): Uint8Array {
  if (forBridge || !bytes.length) return bytes;
  const wire: number[] = [];
  for (const byte of bytes) if (wire.push(byte) && byte === ESCAPE) wire.push(byte);
  return Uint8Array.from(wire.concat(TERMINATOR));
}

export const LINKS: readonly [Link, ...Link[]] = [
  {
    id: 'uart',
    name: 'Serial bridge',
    bus: 'uart',
    replies: true,
    setup: 'Use 8N1 at the baud rate of the bridge sketch, which works chip select and the filament.',
    signalling: { doubled: ESCAPE, terminator: TERMINATOR },
    bridge: { greeting: GREETING, isAnswer: hasCrcAnswer, startUpMs: START_UP_MS },
    frame: (program) => program.map((step) => ({ bytes: escaped(step), completes: [step] })),
  },
  {
    id: 'spi',
    name: 'SPI',
    bus: 'spi',
    replies: false,
    setup:
      'Use mode 3, LSB first, at 1 MHz, or at up to 4 MHz with 360 ns between bytes. Hold /CS low for each whole transaction, and raise it after.',
    // At this rate half a clock is longer than the gap that the module needs between bytes.
    signalling: { transactions: { clockHz: 1_000_000 }, lsbFirst: true, spiMode: 3 },
    frame: plainFrames,
  },
];
