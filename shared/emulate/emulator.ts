import type { DisplayModule } from '../module-contract/display-module';
import type { Glass, Host, Machine, Memory, TracedCommand, Warning } from '../module-contract/machine';
import type { Link } from '../protocol/link';

export interface EmulatorOptions {
  /** The module's default link unless given. */
  link?: Link;
  /** With it, bytes take time on the wire and the module takes time over them. */
  baud?: number;
  /** 10, or 11 with a parity bit. */
  bitsPerByte?: number;
  /** Whether the sender stops while the module is busy. Without it a full buffer loses bytes. */
  flowControl?: boolean;
  /** Keeps every decoded command in `commands`. */
  trace?: boolean;
  onReply?(bytes: Uint8Array): void;
}

interface Transmission {
  bytes: Uint8Array;
  rsLow: boolean;
  sent: number;
  notBeforeMs: number;
  pauseMs: number;
}

const RS_LOW = 0x100;
const ENDS_TRANSACTION = 0x200;
const OFFSET_UNIT = 0x400;

const MAX_WARNINGS = 1000;
const MAX_KEPT_REPLY_BYTES = 0x10000;
const MAX_SETTLE_ROUNDS = 100_000;

/** A module on the end of a wire, in simulated time. `write` queues bytes; `runTo` and `settle` move the clock. */
export class Emulator {
  /** The first thousand. */
  readonly warnings: Warning[] = [];
  /** Where the stream is right only if the emulator's reading of the datasheet is. The first thousand. */
  readonly doubts: Warning[] = [];
  readonly commands: TracedCommand[] = [];
  readonly replies: number[] = [];

  private machine: Machine;
  private readonly host: Host & { nowMs: number; offset: number };
  private readonly byteMs: number;
  private outbox: Transmission[] = [];
  private nextTransmission = 0;
  /** Each entry is `offset * OFFSET_UNIT`, plus its byte and its flags. */
  private buffer: number[] = [];
  private streamOffset = 0;
  private wireFreeMs = 0;
  private machineFreeMs = 0;
  private dropsUntilMs = 0;
  private lastLostOffset = -Infinity;

  constructor(
    readonly module: DisplayModule,
    private readonly options: EmulatorOptions = {},
  ) {
    this.byteMs = options.baud ? ((options.bitsPerByte ?? 10) * 1000) / options.baud : 0;
    const wait = (ms: number): void => {
      this.machineFreeMs = Math.max(this.machineFreeMs, this.nowMs) + ms;
    };
    this.host = {
      nowMs: 0,
      offset: 0,
      wait,
      busy: (ms, dropsInput) => {
        if (!options.baud) return;
        wait(ms);
        if (dropsInput && (this.link.bus === 'uart' || this.link.signalling?.transactions))
          this.dropsUntilMs = this.machineFreeMs;
      },
      store: (byte, offset) => this.store(byte, offset),
      reply: (bytes) => {
        if (this.replies.length < MAX_KEPT_REPLY_BYTES) this.replies.push(...Array.from(bytes));
        options.onReply?.(Uint8Array.from(bytes));
      },
      warn: (kind, message, offset = this.host.offset) => {
        if (this.warnings.length < MAX_WARNINGS) this.warnings.push({ kind, offset, message });
      },
      doubt: (message, offset) => {
        if (this.doubts.length < MAX_WARNINGS) this.doubts.push({ kind: 'assumed', offset, message });
      },
      trace: ({ name, params }, offset) => {
        if (options.trace)
          this.commands.push({ name, params, offset, end: this.host.offset + 1, atMs: this.nowMs });
      },
    };
    this.machine = this.powerUp();
  }

  get nowMs(): number {
    return this.host.nowMs;
  }

  /** Every byte written so far has been carried out, and every pause is over. */
  get drained(): boolean {
    return (
      this.nextTransmission === this.outbox.length &&
      !this.buffer.length &&
      Math.max(this.machineFreeMs, this.wireFreeMs) <= this.nowMs
    );
  }

  /**
   * Queues bytes behind those already written. With `rsLow`, the first is written with the RS pin low. On a link of
   * transactions, they are one whole transaction.
   */
  write(bytes: Uint8Array, rsLow = false): this {
    if (bytes.length) this.outbox.push({ bytes, rsLow, sent: 0, notBeforeMs: this.nowMs, pauseMs: 0 });
    return this;
  }

  writeEach(parts: readonly Uint8Array[]): this {
    for (const part of parts) this.write(part);
    return this;
  }

  /** The sender stays silent for a while after the bytes written so far have left. */
  pause(pauseMs: number): this {
    this.outbox.push({ bytes: new Uint8Array(), rsLow: false, sent: 0, notBeforeMs: this.nowMs, pauseMs });
    return this;
  }

  runTo(ms: number): this {
    this.runEvents(ms);
    this.moveClock(ms);
    return this;
  }

  /** Runs until every byte has been carried out, leaving effects running. */
  drain(): this {
    this.runEvents(Infinity);
    this.moveClock(Math.max(this.machineFreeMs, this.wireFreeMs));
    return this;
  }

  /** Drains, then lets finite effects run to their end. */
  settle(): this {
    this.drain();
    for (let round = 0; round < MAX_SETTLE_ROUNDS; round++) {
      const restsAtMs = this.machine.restsAtMs?.() ?? 0;
      if (restsAtMs <= this.nowMs) break;
      this.moveClock(restsAtMs);
    }
    return this;
  }

  /** Settles, and warns if the stream stopped in the middle of a command. */
  finish(): this {
    this.settle().machine.endOfStream();
    return this;
  }

  /** Keeps the flash and nothing else. The clock starts again. */
  powerCycle(): this {
    this.outbox = [];
    this.buffer = [];
    this.nextTransmission = this.host.nowMs = this.wireFreeMs = this.machineFreeMs = this.dropsUntilMs = 0;
    this.machine = this.machine.afterPowerCycle?.() ?? this.powerUp();
    this.machine.advance?.();
    return this;
  }

  glass(): Glass {
    return this.machine.glass();
  }

  memory(): Memory {
    return this.machine.memory();
  }

  private get link(): Link {
    return this.options.link ?? this.module.links[0];
  }

  private powerUp(): Machine {
    return this.module.createMachine(this.host, this.link);
  }

  private moveClock(ms: number): void {
    if (ms <= this.nowMs) return;
    this.host.nowMs = ms;
    this.machine.advance?.();
  }

  private runEvents(untilMs: number): void {
    const stalls = !this.byteMs || (this.options.flowControl ?? true);
    for (;;) {
      const transmission = this.outbox[this.nextTransmission];
      if (transmission && transmission.sent === transmission.bytes.length) {
        this.wireFreeMs = Math.max(this.wireFreeMs, transmission.notBeforeMs) + transmission.pauseMs;
        if (++this.nextTransmission === this.outbox.length) [this.outbox, this.nextTransmission] = [[], 0];
        continue;
      }
      const held = stalls && this.buffer.length >= this.module.profile.receiveBuffer;
      const arrivesMs =
        transmission && !held
          ? Math.max(this.nowMs, Math.max(this.wireFreeMs, transmission.notBeforeMs) + this.byteMs)
          : Infinity;
      const handledMs = this.buffer.length ? Math.max(this.nowMs, this.machineFreeMs) : Infinity;
      const nextMs = Math.min(arrivesMs, handledMs);
      if (nextMs === Infinity || nextMs > untilMs) return;
      this.moveClock(nextMs);
      if (transmission && arrivesMs < handledMs) this.arrive(transmission);
      else this.handleBuffered();
    }
  }

  private arrive(transmission: Transmission): void {
    const rsLow = transmission.rsLow && transmission.sent === 0;
    const byte = transmission.bytes[transmission.sent++] ?? 0;
    const ends = transmission.sent === transmission.bytes.length && this.link.signalling?.transactions;
    this.wireFreeMs = this.nowMs;
    this.host.offset = this.streamOffset++;
    if (this.machine.arrive) this.machine.arrive(byte);
    else this.store(byte | (rsLow ? RS_LOW : 0) | (ends ? ENDS_TRANSACTION : 0), this.host.offset);
  }

  private store(flaggedByte: number, offset: number): void {
    const { receiveBuffer } = this.module.profile;
    const full = this.buffer.length >= receiveBuffer;
    if (this.byteMs && this.options.flowControl === false && (full || this.nowMs < this.dropsUntilMs)) {
      // One warning per burst: a sender that outruns the module loses bytes every so often.
      if (offset - this.lastLostOffset > 16) {
        const cause = full
          ? `The ${receiveBuffer}-byte receive buffer is full`
          : 'The module is still carrying out a command';
        this.host.warn('overrun', `${cause}, so bytes are lost.`, offset);
      }
      this.lastLostOffset = offset;
      return;
    }
    this.buffer.push(offset * OFFSET_UNIT + flaggedByte);
  }

  private handleBuffered(): void {
    const entry = this.buffer.shift() ?? 0;
    this.host.offset = Math.floor(entry / OFFSET_UNIT);
    this.machine.receive(entry & 0xff, Boolean(entry & RS_LOW));
    if (entry & ENDS_TRANSACTION) this.machine.deselect?.();
    this.machine.advance?.();
  }
}
