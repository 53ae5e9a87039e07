import type { AnyCommand } from '../protocol/command-set';
import type { Bitmap } from '../raster/bitmap';

export interface Glass {
  /** All unlit while the display is off. */
  dots: Bitmap;
  /** From 0 to 1. */
  brightness: number;
}

/** `assumed` is no fault of the stream's: the emulator can only guess what the module does with it. */
export type WarningKind = 'unknown' | 'range' | 'unfinished' | 'overrun' | 'misuse' | 'assumed';

export interface Warning {
  kind: WarningKind;
  offset: number;
  message: string;
}

/** A decoded command and the wire bytes from `offset` up to `end` that carried it. */
export interface TracedCommand extends AnyCommand {
  offset: number;
  end: number;
  atMs: number;
}

/** What the emulator offers a machine: the clock and the way back to the host. */
export interface Host {
  readonly nowMs: number;
  /** Where the byte being handled stands in the stream. */
  readonly offset: number;
  /**
   * Processing time. It counts only when the emulator was given a baud rate. With `dropsInput`, serial bytes
   * that a sender without flow control delivers meanwhile are lost.
   */
  busy(ms: number, dropsInput?: boolean): void;
  /** A commanded delay, which always counts. */
  wait(ms: number): void;
  reply(bytes: ArrayLike<number>): void;
  warn(kind: WarningKind, message: string, offset?: number): void;
  /** The stream relies on one of two readings of the datasheet. Other people's streams may; ours must not. */
  doubt(message: string, offset: number): void;
  trace(command: AnyCommand, offset: number): void;
  /** Puts a byte in the receive buffer; for machines with `arrive`. */
  store(byte: number, offset: number): void;
}

/** What a module holds besides its glass, for the inspector and for tests. */
export interface Memory {
  userCharacters: readonly { code: number; dots: Bitmap }[];
  /** Named stores of bytes, such as flash sectors and the macro. */
  stores: Readonly<Record<string, Uint8Array>>;
}

/** A module's behaviour. It learns nothing except from bytes and the clock. */
export interface Machine {
  /** Link hardware ahead of the receive buffer (reports, packets). It passes bytes on with `host.store`. */
  arrive?(byte: number): void;
  /** Handles the next byte of the receive buffer. `rsLow` is the RS pin, on parallel links. */
  receive(byte: number, rsLow: boolean): void;
  /** Chip select has risen after the last byte received, on a link of transactions. */
  deselect?(): void;
  /** Carries out what runs by itself, such as a macro, up to `host.nowMs`. */
  advance?(): void;
  /** When the finite effects now running will be over. Endless ones do not count. */
  restsAtMs?(): number;
  /** The stream is over: warn of anything left unfinished. */
  endOfStream(): void;
  /** The glass at `host.nowMs`. The caller may keep it. */
  glass(): Glass;
  memory(): Memory;
  /** The machine after power was cut and restored, with the clock at 0; for modules that keep anything. */
  afterPowerCycle?(): Machine;
}
