import { CommandReader } from '../../../emulate/command-reader';
import type { Glass, Host, Machine, Memory } from '../../../module-contract/machine';
import type { Link } from '../../../protocol/link';
import { Bitmap } from '../../../raster/bitmap';
import { packArea } from '../../../raster/packing';
import {
  CHECKSUM_MARK,
  commandsOf,
  HEX_PREFIX,
  horizontalCommandsOf,
  marksAnswers,
  type Command,
  type Commands,
} from '../commands';
import { packetLink } from '../links';
import type { K610Model } from '../models';
import type { Confirmed } from '../moves';
import { DELAY_UNIT_MS } from '../commands/timing';
import { Display } from './display';
import { Eeprom } from './eeprom';
import { Guesses } from './guesses';
import { HexDecoder } from './hex-decoder';
import { PacketReceiver } from './packet-receiver';

/** Decoded bytes on their way to becoming commands. */
interface Input {
  push(byte: number, offset: number): void;
  abandon(cause: string): void;
}

const UNDERSCORE_MS = 0.05;
const TEST_PICTURE_MS = 1000;

/** Stand-ins for the unpublished test pictures: all lit, then a checkerboard both ways round. */
function testPicture(model: K610Model, elapsedMs: number): Bitmap {
  const index = Math.floor(elapsedMs / TEST_PICTURE_MS) % 3;
  return Bitmap.from(model.width, model.height, (x, y) => index === 0 || (x + y + index) % 2 === 1);
}

/** A macro may run another, which runs no third. */
const DEEPEST_MACRO = 2;

/** Bytes pass through packets (if switched on), the receive buffer, the checksum and hex decoding, in that order. */
export class K610Machine implements Machine {
  readonly arrive?: (byte: number) => void;
  private readonly packets: PacketReceiver;
  private readonly hex: HexDecoder;
  private readonly input: Input;
  private readonly guesses: Guesses;
  private display: Display;
  private checksum = 0;
  private testingSinceMs: number | undefined;
  private macroDepth = 0;

  constructor(
    private readonly model: K610Model,
    private readonly host: Host,
    private readonly link: Link,
    private readonly confirmed: Confirmed,
    private readonly eeprom = new Eeprom(model.firmware.macroBytes, host),
  ) {
    this.display = new Display(model, host);
    this.packets = new PacketReceiver(host);
    if (link.id === packetLink.id) this.arrive = (byte) => this.packets.push(byte);
    this.guesses = new Guesses(host, confirmed.lines);
    this.input = this.newInput(host);
    this.hex = new HexDecoder(host, this.input.push);
    eeprom.powerUp();
    this.runMacro(0);
  }

  afterPowerCycle(): Machine {
    return new K610Machine(this.model, this.host, this.link, this.confirmed, this.eeprom);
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
    this.input.abandon('at the end of the stream');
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
    const stores = {
      ...(this.model.firmware.windows && Object.fromEntries(patterns)),
      ...this.eeprom.stores(),
    };
    return { userCharacters: [], stores };
  }

  /** Each command is read by the set that suits the write mode as it begins. */
  private newInput(host: Host): Input {
    const readerOf = (commands: Commands) =>
      new CommandReader(commands, host, {
        execute: (command) => this.execute(command),
        stream: (command, byte, index) => this.display.stream(command, byte, index),
      });
    const vertical = readerOf(commandsOf(this.model));
    let horizontal: typeof vertical | undefined;
    let reader = vertical;
    return {
      push: (byte, offset) => {
        if (reader.idle) {
          reader = this.display.canvas.hasHorizontalBytes
            ? (horizontal ??= readerOf(horizontalCommandsOf(this.model)))
            : vertical;
        }
        reader.push(byte, false, offset);
      },
      abandon: (cause) => reader.abandon(cause),
    };
  }

  /** Its commands are no part of the stream, so they are not traced. Its delays hold up only what follows it. */
  private runMacro(number: number): void {
    const { host } = this;
    const body = this.eeprom.macro(number);
    if (!body.length) return;
    if (this.macroDepth === DEEPEST_MACRO)
      return host.warn('misuse', `Macro ${number} is not run: macros are nested too deeply.`);
    const input = this.newInput(Object.create(host, { trace: { value: () => undefined } }) as Host);
    this.macroDepth++;
    for (const byte of body) {
      if (byte === HEX_PREFIX && this.hex.enabled)
        host.doubt('In hex mode, 60h in a macro may be taken as a prefix.', host.offset);
      input.push(byte, host.offset);
    }
    input.abandon(`at the end of macro ${number}`);
    this.macroDepth--;
  }

  private execute(command: Command): void {
    this.guesses.watch(command, command.name === 'reset' && this.display.hasWindowInUse);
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
        this.host.reply([...(marksAnswers(this.model) ? [CHECKSUM_MARK] : []), this.checksum]);
        this.checksum = 0;
        return;
      case 'delay':
        return this.host.wait(command.params.units * DELAY_UNIT_MS);
      case 'runMacro':
        return this.runMacro(command.params.macro);
      case 'dummy':
      case 'setMacro':
      case 'eraseMacros':
      case 'eepromLock':
      case 'setLink':
      case 'enablePort':
      case 'writePort':
      case 'readPort':
      case 'scanKeys':
        return this.eeprom.execute(command);
      default:
        return this.display.execute(command);
    }
  }
}
