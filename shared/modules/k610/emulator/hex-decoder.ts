import { hex } from '../../../base/bytes';
import type { Host } from '../../../module-contract/machine';
import { HEX_PREFIX } from '../commands';

const PREFIX_MS = 0.05;

/** Hex receive mode: 60h and two digits stand for one byte, and 60h twice for 60h itself. */
export class HexDecoder {
  enabled = true;
  private prefixOffset: number | undefined;
  private highDigit: number | undefined;

  constructor(
    private readonly host: Pick<Host, 'offset' | 'busy' | 'warn'>,
    private readonly deliver: (byte: number, offset: number) => void,
  ) {}

  push(byte: number): void {
    const offset = this.prefixOffset;
    if (offset === undefined) {
      if (!this.enabled || byte !== HEX_PREFIX) return this.deliver(byte, this.host.offset);
      this.prefixOffset = this.host.offset;
      return this.host.busy(PREFIX_MS);
    }
    const high = this.highDigit;
    const digit = parseInt(String.fromCharCode(byte), 16);
    if (high === undefined && !Number.isNaN(digit)) {
      this.highDigit = digit;
      return this.host.busy(PREFIX_MS);
    }
    this.prefixOffset = this.highDigit = undefined;
    if (high === undefined && byte === HEX_PREFIX) return this.deliver(byte, offset);
    if (high !== undefined && !Number.isNaN(digit)) return this.deliver(high * 16 + digit, offset);
    const message = `${hex(byte)}h is no hex digit, so it is dropped with its prefix. In hex mode, send 60h twice.`;
    this.host.warn('misuse', message, offset);
  }

  endOfStream(): void {
    if (this.prefixOffset === undefined) return;
    this.host.warn(
      'unfinished',
      'A hex prefix lacks its digits at the end of the stream.',
      this.prefixOffset,
    );
  }
}
