import type { Host } from '../../../module-contract/machine';
import { RS_PREFIX } from '../commands';

/** Turns what is on the wire into whole bytes with their RS level: by the serial prefix, or from two halves. */
export class Bus {
  /** Only the parallel bus heeds it. */
  isEightBit = true;
  /** A prefix or a first half, awaiting the rest. */
  private started: { byte: number; offset: number } | undefined;

  constructor(
    private readonly host: Host,
    readonly isSerial: boolean,
    private readonly deliver: (byte: number, rsLow: boolean, offset: number) => void,
  ) {}

  push(byte: number, rsPinLow: boolean): void {
    const { started, isSerial } = this;
    const { offset } = this.host;
    this.started = undefined;
    if (started && isSerial) this.deliver(byte, true, started.offset);
    else if (started) this.deliver((started.byte & 0xf0) | (byte >> 4), rsPinLow, started.offset);
    else if (isSerial ? byte === RS_PREFIX : !this.isEightBit) this.started = { byte, offset };
    else this.deliver(byte, rsPinLow && !isSerial, offset);
  }

  endOfStream(): void {
    if (!this.started) return;
    const what = this.isSerial ? 'The prefix 0Fh has no command' : 'A 4-bit transfer has no second half';
    this.host.warn('unfinished', `${what} at the end of the stream.`, this.started.offset);
  }
}
