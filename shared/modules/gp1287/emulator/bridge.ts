import { hex } from '../../../base/bytes';
import type { TransactionReader } from '../../../emulate/transaction-reader';
import type { Host } from '../../../module-contract/machine';
import { addToCrc, CRC_START, crcAnswer } from '../../../module-contract/crc-bridge';
import type { Commands } from '../commands';
import { ABANDON, END, ESCAPE, HELD_BYTES, QUESTION } from '../commands/bridge';

/** The bridge sketch, which turns serial bytes into transactions. */
export class BridgeSketch {
  private held: number[] = [];
  /** Where the transaction under way began on the wire. */
  private start: number | undefined;
  private selected = false;
  private escaped = false;
  private crc = CRC_START;

  constructor(
    private readonly host: Host,
    private readonly module: TransactionReader<Commands>,
  ) {}

  receive(byte: number): void {
    const { escaped, host } = this;
    this.crc = addToCrc(this.crc, byte);
    this.escaped = !escaped && byte === ESCAPE;
    if (this.escaped) return;
    if (!escaped || byte === ESCAPE) return this.pass(byte, host.offset - Number(escaped));
    if (byte === END) this.release();
    else if (byte !== ABANDON && byte !== QUESTION)
      host.warn('unknown', `The bridge has no code ${hex(ESCAPE)} ${hex(byte)}.`, host.offset - 1);
    this.deselect();
    if (byte !== QUESTION) return;
    host.reply(crcAnswer(this.crc));
    this.crc = CRC_START;
  }

  endOfStream(): void {
    if (this.start === undefined && !this.escaped) return;
    const message = `A transaction is not ended by ${hex(ESCAPE)} ${hex(END)}, so the bridge still waits. Bare SPI bytes need a .spi file, with one transaction a line.`;
    this.host.warn('unfinished', message, this.start);
  }

  private pass(byte: number, offset: number): void {
    this.start ??= offset;
    if (this.held.push(byte) > HELD_BYTES || this.selected) this.release();
  }

  private release(): void {
    this.selected = true;
    for (const byte of this.held.splice(0)) this.module.push(byte, this.start);
  }

  private deselect(): void {
    if (this.selected) this.module.deselect();
    [this.held, this.start, this.selected] = [[], undefined, false];
  }
}
