import { hex } from '../../../base/bytes';
import type { Host } from '../../../module-contract/machine';
import { CONTINUED, REPORT_PAYLOAD, REPORT_WRITE_BYTES } from '../links';

/** Takes the command bytes out of USB writes. */
export class ReportReader {
  private position = 0;
  private size = 0;

  constructor(private readonly host: Host) {}

  push(byte: number): void {
    const { host, position } = this;
    this.position = (position + 1) % REPORT_WRITE_BYTES;
    if (position === 0) {
      if (byte !== 0) host.warn('range', `A USB write begins with ${hex(byte)}h, not report number 00h.`);
    } else if (position === 1) {
      if (byte > CONTINUED) host.warn('range', `A USB report has size ${hex(byte)}h, which is over 40h.`);
      this.size = Math.min(byte, REPORT_PAYLOAD);
    } else if (position - 2 < this.size) {
      host.store(byte, host.offset);
    }
  }

  end(): void {
    if (this.position === 0) return;
    this.host.warn(
      'unfinished',
      `The last USB write has ${this.position} of its ${REPORT_WRITE_BYTES} bytes.`,
    );
    this.position = 0;
  }
}
