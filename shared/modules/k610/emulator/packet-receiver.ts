import { hex } from '../../../base/bytes';
import type { Host } from '../../../module-contract/machine';
import { PACKET, sumOf } from '../commands/packets';

/** Packet mode: only the data of a sound packet reaches the receive buffer. */
export class PacketReceiver {
  /** Where the packet under way began. */
  private start: number | undefined;
  private length = 0;
  /** Its data, then its sum. */
  private body: number[] = [];
  private isStraying = false;

  constructor(private readonly host: Host) {}

  push(byte: number): void {
    if (this.start === undefined) return this.seekHeader(byte);
    if (!this.length) {
      this.length = byte;
      if (byte < 1 || byte > PACKET.longest) this.refuse(`its length is ${byte}, not 1 to ${PACKET.longest}`);
    } else if (this.body.length <= this.length) {
      this.body.push(byte);
    } else {
      this.close(this.start, byte);
    }
  }

  endOfStream(): void {
    if (this.start === undefined) return;
    this.host.warn('unfinished', 'A packet is unfinished at the end of the stream.', this.start);
  }

  /** Zeros pass unremarked, since a clocked host sends them to fetch the answer. */
  private seekHeader(byte: number): void {
    if (byte === PACKET.header) {
      this.start = this.host.offset;
      this.length = 0;
      this.body = [];
      this.isStraying = false;
    } else if (byte && !this.isStraying) {
      this.isStraying = true;
      this.host.warn('misuse', 'In packet mode, bytes outside a packet are ignored.');
    }
  }

  private close(start: number, footer: number): void {
    const claimed = this.body.pop() ?? 0;
    const sum = sumOf(this.body);
    if (footer !== PACKET.footer)
      return this.refuse(`it ends in ${hex(footer)}h, not ${hex(PACKET.footer)}h`);
    if (claimed !== sum) return this.refuse(`its data adds up to ${hex(sum)}h, not ${hex(claimed)}h`);
    this.body.forEach((byte, index) => this.host.store(byte, start + 2 + index));
    this.host.reply([PACKET.accepted]);
    this.start = undefined;
  }

  private refuse(reason: string): void {
    this.host.warn('misuse', `A packet is refused: ${reason}.`, this.start);
    this.host.reply([PACKET.refused]);
    this.start = undefined;
  }
}
