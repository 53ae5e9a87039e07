import { CommandReader } from '../../../emulate/command-reader';
import type { Glass, Host, Machine, Memory } from '../../../module-contract/machine';
import type { CommandOf } from '../../../protocol/command-set';
import { bandsOf, memoryBytesOf } from '../../noritake/gu-series/display';
import { Viewport } from '../../noritake/gu-series/viewport';
import { dmaCommandsOf } from '../commands';
import { DMA_HEADER } from '../commands/dma';
import { ALL_DISPLAYS } from '../commands/packets';
import { brightnessOf } from '../commands/screen';
import type { Gu3000Model } from '../models';
import { habitsOf } from './context';

type Commands = ReturnType<typeof dmaCommandsOf>;

/** Switches 1 to 4 are taken to be off. */
const isForUs = (display: number): boolean => display === 0 || display === ALL_DISPLAYS;

/** The module in graphic DMA mode. */
export class DmaMachine implements Machine {
  private readonly bytes: Uint8Array;
  private readonly viewport: Viewport;
  private readonly reader: CommandReader<Commands>;
  private brightness = 1;
  private previous = 0;
  private isSkipping = false;

  constructor(
    private readonly model: Gu3000Model,
    private readonly host: Host,
  ) {
    this.bytes = new Uint8Array(memoryBytesOf(model));
    this.viewport = new Viewport(model, habitsOf(model));
    this.reader = new CommandReader(dmaCommandsOf(model), host, {
      execute: (command) => this.execute(command),
      stream: (command, byte, index) => this.stream(command, byte, index),
    });
  }

  /** Between commands it skips all up to the next header. Drivers send zeros on purpose, to get in step. */
  receive(byte: number): void {
    const { reader, host, previous } = this;
    const [first, second] = DMA_HEADER;
    if (!reader.idle) return reader.push(byte);
    this.previous = byte;
    if (previous === first && byte === second) {
      this.isSkipping = false;
      reader.push(first, false, host.offset - 1);
      reader.push(second);
    } else if (byte !== 0 && byte !== first && !this.isSkipping) {
      this.isSkipping = true;
      host.warn('unknown', 'In graphic DMA mode, bytes are skipped up to the next 02 44.');
    }
  }

  endOfStream(): void {
    this.reader.abandon('at the end of the stream');
  }

  glass(): Glass {
    return { dots: this.viewport.dots(this.bytes, undefined, this.host.nowMs), brightness: this.brightness };
  }

  memory(): Memory {
    return { userCharacters: [], stores: { 'Display memory': this.bytes.slice() } };
  }

  private stream({ name, params }: CommandOf<Commands>, byte: number, index: number): void {
    if (!isForUs(params.display)) return;
    if (name === 'dmaWrite') this.bytes[params.address + index] = byte;
    if (name === 'dmaBox')
      this.bytes[
        params.address + Math.floor(index / params.bands) * bandsOf(this.model) + (index % params.bands)
      ] = byte;
  }

  private execute({ name, params }: CommandOf<Commands>): void {
    const { host } = this;
    const { tickMs } = this.model;
    if (!isForUs(params.display))
      return host.doubt(
        `The command is for display ${params.display}, and this one is taken to be 0.`,
        this.reader.commandOffset,
      );
    if (name === 'dmaShow') this.viewport.lookAt(params.address);
    if (name === 'dmaBrightness') this.brightness = brightnessOf(params.level);
    if (name === 'dmaSynchronize')
      host.wait((Math.floor(host.nowMs / tickMs + 1e-9) + 1) * tickMs - host.nowMs);
  }
}
