import { concatBytes } from '../base/bytes';
import type { Program, Step } from './program';

/** What a host hands to its port in one write: a command, a HID report or a packet. */
export interface Frame {
  bytes: Uint8Array;
  /** The steps whose last byte it carries. Their pauses, holds and replies come after it. */
  completes: readonly Step[];
  /** The first byte is written with the RS line low; on parallel links only. */
  rsLow?: boolean;
  /** The module answers this frame with one of two bytes. */
  acknowledgement?: { accepted: number; refused: number };
}

/** What generated firmware must know of a link to drive its pins and to frame image bytes as it runs. */
export interface Signalling {
  /** This byte is sent twice. */
  doubled?: number;
  /** These bytes follow each command, to tell a bridge that it has ended. */
  terminator?: readonly number[];
  /** A command ends only when chip select rises, so each frame is one transaction, and bare bytes cannot stand for them. */
  transactions?: { clockHz: number };
  /** Bytes travel as header, length, data, sum and footer. */
  packet?: { header: number; footer: number; longest: number; accepted: number; refused: number };
  /** Bytes travel as header, address, length, data, footer and the XOR of all those. Nothing answers. */
  addressed?: { header: number; address: number; footer: number; longest: number };
  /** The host writes each byte only while RDY is high. */
  readyPin?: true;
  /** Each byte is two writes on D7 to D4, the high half first. */
  nibbles?: boolean;
  lsbFirst?: boolean;
  /** Both take data on the rising edge. In mode 0, the default, the clock idles low, and in mode 3 high. */
  spiMode?: 0 | 3;
  /** The module needs its time after every byte, so a paced host sends no bursts, whatever the buffer holds. */
  singleBytes?: true;
  /** An HD44780 bus: an RS pin, and a high pulse on E instead of a low one on /WR. */
  registerSelect?: boolean;
  /** The host pulses /RESET low for `resetMs` and waits `startUpMs`, then writes each byte only while BUSY is low. */
  handshake?: { resetMs: number; startUpMs: number };
}

/** A board between a computer's port and the module, which may restart when the port is opened. */
export interface Bridge {
  /** What it says once it has started. An older sketch says nothing, and answers no question. */
  greeting: Uint8Array;
  /** What it says while the module takes no bytes. */
  stalled?: Uint8Array;
  /** Whether it has answered the link's question, rightly or not. */
  isAnswer(heard: Uint8Array): boolean;
  /** By when it has started, whether it says so or not. */
  startUpMs: number;
  /** It talks with DTR down, as boards with a USB port in their own processor do not. */
  worksWithoutDtr?: true;
}

/** One way of wiring a module, with the framing that it needs. */
export interface Link {
  /** As `--link` spells it: `uart`, `packet`, `hid`, `i2c`, `spi`, `parallel`. */
  id: string;
  name: string;
  bus: 'uart' | 'hid' | 'i2c' | 'spi' | 'parallel';
  /** The module can answer on it. */
  replies: boolean;
  /** The 7-bit address, on I2C. */
  address?: number;
  /** What firmware must set up, in a sentence: clock edge, bit order, jumpers. */
  setup: string;
  /** The command by which a stream says that it is for this link, among others that look alike. */
  announcedBy?: readonly number[];
  signalling?: Signalling;
  bridge?: Bridge;
  /** A step's bytes where this link can say it more directly, at the same length. `frame` does the same. */
  respell?(step: Step): Uint8Array;
  frame(program: Program): Frame[];
}

/** The framing of a link that carries commands as they are. */
export function plainFrames(program: Program): Frame[] {
  return program.map((step) => ({ bytes: step.bytes, completes: [step], rsLow: step.rsLow }));
}

export function wireBytes(link: Link, program: Program): Uint8Array {
  return concatBytes(link.frame(program).map((frame) => frame.bytes));
}
