import { hex } from '../../../base/bytes';
import { CommandReader } from '../../../emulate/command-reader';
import type { Glass, Host, Machine, Memory } from '../../../module-contract/machine';
import type { Link } from '../../../protocol/link';
import { Bitmap } from '../../../raster/bitmap';
import {
  commandsOf,
  GRAPHIC_BYTE_MS,
  LINE_LENGTH,
  SECOND_LINE,
  TEXT_BYTE_MS,
  type Command,
  type Commands,
  type Params,
} from '../commands';
import { FACES } from '../commands/faces';
import type { Gu7806Model } from '../models';
import type { Confirmed } from '../moves';
import { Bus } from './bus';
import { CharacterMode } from './character-mode';
import { GraphicMode } from './graphic-mode';
import { Guesses } from './guesses';
import { Port } from './port';

const FIRST_EXTENDED_OPCODE = 0xf0;
const ENTRY_SHIFT_MS = 0.15;
const CURSOR_MS = 0.02;
/** Assumed from the HD44780. */
const CURSOR_FLASH_MS = 400;
const DIMMEST_CODE = 3;

export class Gu7806Machine implements Machine {
  private readonly dots: Bitmap;
  private readonly characters: CharacterMode;
  private readonly graphics: GraphicMode;
  private readonly port: Port;
  private readonly bus: Bus;
  private readonly reader: CommandReader<Commands>;
  private show: Params<'displayControl'>['show'];
  private brightness = 1;
  private isGraphic = false;
  /** The command before the one being carried out, which decides what a data byte means. */
  private previous: Command['name'] | undefined;

  constructor(
    model: Gu7806Model,
    private readonly host: Host,
    link: Link,
    confirmed: Confirmed,
  ) {
    this.dots = new Bitmap(model.width, model.height);
    this.characters = new CharacterMode(this.dots, model.text);
    // Only the UART starts the module by itself.
    this.show = { display: link.bus === 'uart', cursor: link.bus === 'uart' };
    this.graphics = new GraphicMode(host, this.dots);
    this.port = new Port(host);
    this.bus = new Bus(host, link.bus !== 'parallel', (byte, rsLow, offset) =>
      this.take(byte, rsLow, offset),
    );
    const guesses = new Guesses(model, host, this.bus.isSerial, confirmed);
    this.reader = new CommandReader(commandsOf(model), host, {
      execute: (command) => {
        guesses.watch(command, this.reader.commandOffset);
        this.execute(command);
        this.previous = command.name;
      },
      stream: (command, byte, index) => {
        if (command.name === 'image') this.enterGraphicMode().imageByte(command.params, byte, index);
      },
    });
  }

  receive(byte: number, rsLow: boolean): void {
    this.bus.push(byte, rsLow);
  }

  endOfStream(): void {
    this.bus.endOfStream();
    this.reader.abandon('at the end of the stream');
  }

  glass(): Glass {
    const { brightness, characters, show } = this;
    if (!show.display) return { dots: new Bitmap(this.dots.width, this.dots.height), brightness };
    characters.catchUp();
    const dots = this.dots.clone();
    const isCursorLit = show.cursor && !this.isGraphic && Math.floor(this.host.nowMs / CURSOR_FLASH_MS) % 2;
    if (isCursorLit && characters.cursor) dots.fill(characters.cursor);
    return { dots, brightness };
  }

  memory(): Memory {
    const { userCharacters, stores } = this.characters.memory();
    return {
      userCharacters,
      stores: this.bus.isSerial ? stores : { ...stores, 'Port output': this.port.output },
    };
  }

  private take(byte: number, rsLow: boolean, offset: number): void {
    if (rsLow) {
      const hint = this.bus.isSerial ? ' (a serial link cannot carry 0Fh as data)' : '';
      this.reader.abandon(`when the next command begins${hint}`);
      this.previous = undefined;
      if (byte < FIRST_EXTENDED_OPCODE) this.isGraphic = false;
    }
    if (this.show.cursor && !this.isGraphic) this.host.busy(CURSOR_MS);
    this.reader.push(byte, rsLow, offset);
  }

  private execute(command: Command): void {
    const { characters } = this;
    const { name, params } = command;
    switch (name) {
      case 'writeData':
        return this.writeData(params.code);
      case 'clear':
        return characters.clear();
      case 'home':
        return characters.home();
      case 'entryMode':
        characters.entry = params.mode;
        return;
      case 'displayControl':
        this.show = params.show;
        return;
      case 'moveCursor':
        return characters.moveBy(params.move.direction === 'right' ? 1 : -1);
      case 'shiftDisplay':
        return characters.shiftBy(params.move.direction === 'left' ? 1 : -1);
      case 'selectBus':
        this.bus.isEightBit = params.bus.eightBit;
        return;
      case 'setGlyphAddress':
        return characters.pointAtGlyphs(params.address);
      case 'setTextAddress':
        return this.setTextAddress(params.address);
      case 'setCursor':
        this.enterGraphicMode().cursor = params;
        return;
      case 'area':
        return this.enterGraphicMode().area(params);
      case 'image':
        // Drawn as its bytes streamed in.
        return;
      case 'setFont':
        return this.setFont(params.font);
      case 'readData':
      case 'readAddress':
        if (!this.bus.isSerial)
          return this.host.warn('misuse', 'Reads by command work on serial links only.');
        return this.host.reply([name === 'readData' ? characters.read() : characters.address]);
      default:
        if (this.bus.isSerial)
          return this.host.warn('misuse', 'Port commands work on the parallel link only.');
        return this.port.execute(command);
    }
  }

  private writeData(code: number): void {
    if (this.previous === 'selectBus') return this.setBrightness(code);
    if (this.previous === 'image') {
      this.host.warn('misuse', 'The image has more bytes than its area holds; the rest are written as text.');
    }
    if (this.isGraphic) {
      this.host.busy(GRAPHIC_BYTE_MS - TEXT_BYTE_MS);
      return this.enterGraphicMode().character(code);
    }
    if (this.characters.entry.shift) this.host.busy(ENTRY_SHIFT_MS);
    this.characters.write(code);
  }

  private setBrightness(code: number): void {
    if (code <= DIMMEST_CODE) this.brightness = 1 - code / (DIMMEST_CODE + 1);
    else
      this.host.warn('range', `The byte after a bus selection is the brightness, 0 to 3, not ${hex(code)}h.`);
  }

  private setTextAddress(address: number): void {
    if (address >= LINE_LENGTH && address < SECOND_LINE) {
      this.host.warn('range', `Display memory has no address ${hex(address)}h; the second line is used.`);
    }
    this.characters.pointAtText(address);
  }

  private setFont(font: Params<'setFont'>['font']): void {
    const graphics = this.enterGraphicMode();
    switch (font) {
      case 'spacing-1':
      case 'spacing-2':
        graphics.spacing = font === 'spacing-1' ? 1 : 2;
        return;
      case 'lcd':
      case 'lcd-cyrillic':
      case 'lcd-cyrillic-alias':
        return this.characters.setFace(FACES[font === 'lcd' ? '5x7' : '5x7-cyrillic']);
      default:
        graphics.face = FACES[font === '5x5-alias' ? '5x5' : font];
    }
  }

  private enterGraphicMode(): GraphicMode {
    this.characters.catchUp();
    this.isGraphic = true;
    return this.graphics;
  }
}
