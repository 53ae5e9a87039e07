import { CommandReader } from '../../../emulate/command-reader';
import type { Glass, Host, Machine, Memory } from '../../../module-contract/machine';
import type { Link } from '../../../protocol/link';
import { Bitmap } from '../../../raster/bitmap';
import { packArea } from '../../../raster/packing';
import { CHECKSUM_MARK, commandsOf, type Command, type Commands } from '../commands';
import { packetLink } from '../links';
import type { K610Model } from '../models';
import { DELAY_UNIT_MS } from '../commands/timing';
import { Display } from './display';
import { HexDecoder } from './hex-decoder';
import { PacketReceiver } from './packet-receiver';

const UNDERSCORE_MS = 0.05;
const TEST_PICTURE_MS = 1000;

/** Stand-ins for the unpublished test pictures: all lit, then a checkerboard both ways round. */
function testPicture(model: K610Model, elapsedMs: number): Bitmap {
  const index = Math.floor(elapsedMs / TEST_PICTURE_MS) % 3;
  return Bitmap.from(model.width, model.height, (x, y) => index === 0 || (x + y + index) % 2 === 1);
}

/** Bytes pass through packets (if jumpered), the receive buffer, the checksum and hex decoding, in that order. */
export class K610Machine implements Machine {
  readonly arrive?: (byte: number) => void;
  private readonly packets: PacketReceiver;
  private readonly hex: HexDecoder;
  private readonly reader: CommandReader<Commands>;
  private display: Display;
  private checksum = 0;
  private testingSinceMs: number | undefined;

  constructor(
    private readonly model: K610Model,
    private readonly host: Host,
    link: Link,
  ) {
    this.display = new Display(model, host);
    this.packets = new PacketReceiver(host);
    if (link.id === packetLink.id) this.arrive = (byte) => this.packets.push(byte);
    this.hex = new HexDecoder(host, (byte, offset) => this.reader.push(byte, false, offset));
    this.reader = new CommandReader(commandsOf(model), host, {
      execute: (command) => this.execute(command),
      stream: (command, byte, index) => this.display.stream(command, byte, index),
    });
  }

  receive(byte: number): void {
    this.testingSinceMs = undefined;
    this.checksum = (this.checksum + byte) & 0xff;
    if (this.display.canvas.mode.underscore) this.host.busy(UNDERSCORE_MS);
    this.hex.push(byte);
  }

  restsAtMs(): number {
    return this.display.restsAtMs();
  }

  endOfStream(): void {
    this.packets.endOfStream();
    this.hex.endOfStream();
    this.reader.abandon('at the end of the stream');
  }

  glass(): Glass {
    if (this.testingSinceMs === undefined) return this.display.glass();
    return { dots: testPicture(this.model, this.host.nowMs - this.testingSinceMs), brightness: 1 };
  }

  memory(): Memory {
    const patterns = this.display.windows.map(({ pattern }, index) => [
      `Window ${index + 1} pattern`,
      packArea(pattern, pattern.bounds, 'columns'),
    ]);
    return { userCharacters: [], stores: Object.fromEntries(patterns) };
  }

  private execute(command: Command): void {
    switch (command.name) {
      case 'reset':
        this.display = new Display(this.model, this.host);
        return;
      case 'selfTest':
        this.testingSinceMs = this.host.nowMs;
        this.checksum = 0;
        return;
      case 'receiveMode':
        this.hex.enabled = command.params.mode === 'hex';
        return;
      case 'readChecksum':
        this.host.reply([CHECKSUM_MARK, this.checksum]);
        this.checksum = 0;
        return;
      case 'delay':
        return this.host.wait(command.params.units * DELAY_UNIT_MS);
      default:
        return this.display.execute(command);
    }
  }
}
