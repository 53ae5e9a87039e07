import type { Host } from '../../../module-contract/machine';
import type { PortCommand } from '../commands';

const SENT_BIT = 0x04;
const RECEIVED_BIT = 0x02;
const PIN_BITS = 0x7f;
const KEPT_BYTES = 4096;

/**
 * The serial connector as a port that a parallel host drives. Nothing is plugged into it: HB is low, inputs
 * follow their pull-ups, and a clocked transfer brings in 00h.
 */
export class Port {
  private mode: 'pins' | 'clocked' | 'uart' = 'pins';
  private levels = 0;
  private status = 0;
  private readonly sent: number[] = [];

  constructor(private readonly host: Host) {}

  /** The first bytes that it sent out. */
  get output(): Uint8Array {
    return Uint8Array.from(this.sent);
  }

  execute({ name, params }: PortCommand): void {
    switch (name) {
      case 'configurePins':
        return this.configure('pins');
      case 'configureClocked':
        return this.configure('clocked');
      case 'configureUart':
        return this.configure('uart');
      case 'readPortStatus':
        this.host.reply([this.status]);
        this.status &= ~SENT_BIT;
        return;
      case 'readPort':
        this.host.reply([this.levels]);
        this.status &= ~RECEIVED_BIT;
        return;
      case 'writePort':
        if (this.mode === 'pins') this.levels = params.value & PIN_BITS;
        else this.send([params.value]);
        return;
      case 'sendPortBuffer':
        if (this.mode !== 'pins') return this.send(params.data);
        return this.host.warn(
          'misuse',
          'The port cannot send a buffer until it is configured as a serial port.',
        );
    }
  }

  private configure(mode: Port['mode']): void {
    this.mode = mode;
    this.levels = this.status = 0;
  }

  private send(bytes: Iterable<number>): void {
    if (this.sent.length < KEPT_BYTES) this.sent.push(...bytes);
    this.status |= this.mode === 'clocked' ? SENT_BIT | RECEIVED_BIT : SENT_BIT;
  }
}
