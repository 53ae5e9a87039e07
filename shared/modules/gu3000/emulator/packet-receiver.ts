import type { Host } from '../../../module-contract/machine';
import { ACKNOWLEDGED, ALL_DISPLAYS, PACKET, xorOf } from '../commands/packets';
import { SWITCH } from '../commands/set-up';
import type { FlashMemory } from './flash-memory';

/** The header, the address and the length. */
const LEAD_BYTES = 3;

/** Passes on the data of good packets for this display. The module reports no error, so only the emulator warns. */
export class PacketReceiver {
  private bytes: number[] = [];
  private start = 0;
  private isSkipping = false;

  constructor(
    private readonly host: Host,
    private readonly flash: FlashMemory,
  ) {}

  push(byte: number): void {
    const { bytes, host } = this;
    if (!bytes.length) {
      // Zeros are filler.
      if (byte !== PACKET.header && byte && !this.isSkipping)
        host.warn('unknown', 'Bytes outside a packet are ignored.');
      this.isSkipping = byte !== PACKET.header && (this.isSkipping || byte !== 0);
      if (byte !== PACKET.header) return;
      this.start = host.offset;
    }
    bytes.push(byte);
    const [, address, length] = bytes;
    if (length === undefined) return;
    if (length < 1 || length > PACKET.longest) return this.drop(`its length is ${length}`);
    if (bytes.length === LEAD_BYTES + length + 1 && byte !== PACKET.footer)
      return this.drop('its end mark is missing');
    if (bytes.length < LEAD_BYTES + length + 2) return;
    if (xorOf(bytes)) return this.drop('its check byte is wrong');
    this.bytes = [];
    const own = this.flash.address;
    if (address !== own && address !== ALL_DISPLAYS)
      return host.doubt(
        `The packet is for display ${address}, and this one is taken to be ${own}.`,
        this.start,
      );
    if (this.flash.isOn(SWITCH.acknowledge) && (address === own || own === 0)) host.reply([ACKNOWLEDGED]);
    bytes
      .slice(LEAD_BYTES, LEAD_BYTES + length)
      .forEach((data, index) => host.store(data, this.start + LEAD_BYTES + index));
  }

  endOfStream(): void {
    if (this.bytes.length) this.host.warn('unfinished', 'The stream ends inside a packet.', this.start);
    this.bytes = [];
  }

  private drop(reason: string): void {
    this.host.warn('range', `A packet is ignored: ${reason}.`, this.start);
    this.bytes = [];
  }
}
