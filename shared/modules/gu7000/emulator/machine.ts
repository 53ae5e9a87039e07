import { hex } from '../../../base/bytes';
import { CommandReader } from '../../../emulate/command-reader';
import type { Glass, Host, Machine, Memory } from '../../../module-contract/machine';
import { BAND } from '../../../raster/rect';
import { commandsOf, heardCommandsOf, type Command, type HeardCommands, type Params } from '../commands';
import { SET_SIZE } from '../commands/downloads';
import { TICK_MS, timingOf } from '../commands/timing';
import type { Gu7000Model } from '../models';
import { BRIGHTNESS_LEVELS, isFutaba } from '../profile';
import { DisplayMemory } from '../../noritake/gu-series/display-memory';
import { ImageFlash } from './image-flash';
import { Printer } from './printer';
import { applySetting } from './settings';
import { Viewport } from '../../noritake/gu-series/viewport';
import type { Habits } from '../../noritake/gu-series/display';

const habitsOf = (model: Gu7000Model): Habits => ({
  tickMs: TICK_MS,
  backspacesToEdge: isFutaba(model),
  wrapKeepsColumn: isFutaba(model),
  scrollsByCharacter: model.controller === 'original',
  windowsKeepOverflow: isFutaba(model),
  scrollMovesDots: isFutaba(model),
  cursor: model.controller === 'original' ? 'steady' : 'blinks',
  saverRest: isFutaba(model) ? 'lit' : 'none',
});

function powerUpState(model: Gu7000Model, host: Host) {
  const habits = habitsOf(model);
  const [display, viewport] = [new DisplayMemory(model, habits), new Viewport(model, habits)];
  return {
    display,
    viewport,
    printer: new Printer(model, display, viewport, host),
    showCursor: false,
    brightness: 1,
  };
}

export class Gu7000Machine implements Machine {
  private state: ReturnType<typeof powerUpState>;
  private readonly reader: CommandReader<HeardCommands>;
  private rewriting: ReturnType<ImageFlash['rewrite']> | undefined;

  constructor(
    private readonly model: Gu7000Model,
    private readonly host: Host,
    private readonly flash = new ImageFlash(),
  ) {
    this.state = powerUpState(model, host);
    this.reader = new CommandReader(heardCommandsOf(model), host, {
      execute: (command) => this.execute(command),
      stream: (command, byte, index) => this.stream(command, byte, index),
    });
  }

  receive(byte: number): void {
    const reader = this.rewriting ?? this.reader;
    this.state.viewport.endSaver();
    // The reader counts the time of image data; every other byte takes as long.
    if (!reader.inPayload) this.host.busy(timingOf(this.model).byteMs);
    reader.push(byte);
  }

  endOfStream(): void {
    (this.rewriting ?? this.reader).abandon('at the end of the stream');
    if (this.rewriting)
      this.warn('unfinished', 'The stream ends in rewrite mode, where a power cut can destroy the firmware.');
    this.dropLead();
  }

  glass(): Glass {
    const { display, viewport, showCursor, brightness } = this.state;
    const cursor = showCursor ? display.cursorAddress : undefined;
    return { dots: viewport.dots(display.bytes, cursor, this.host.nowMs), brightness };
  }

  memory(): Memory {
    const { printer, display } = this.state;
    const banks = Array.from(
      this.flash.banks,
      ([bank, bytes]) => [`Image flash, bank ${bank}`, bytes] as const,
    );
    return {
      userCharacters: printer.font.userCharacters(),
      stores: { 'Display memory': display.bytes.slice(), ...Object.fromEntries(banks) },
    };
  }

  afterPowerCycle(): Machine {
    return new Gu7000Machine(this.model, this.host, this.flash);
  }

  private stream({ name, params }: Command, byte: number, index: number): void {
    const { display } = this.state;
    if (name === 'image') display.writeImageByte(params, byte, index);
    if (name === 'dotImage') display.writeDotImageByte(params, byte, index);
  }

  private execute(command: Command): void {
    const { state, host } = this;
    const { display, printer, viewport } = state;
    const { name, params } = command;
    if (name !== 'character') this.dropLead();
    switch (name) {
      case 'character':
        return printer.print(params.code);
      case 'dotText':
      case 'moreDotText':
        return printer.printAtDot(params);
      case 'nothing':
      case 'image':
      case 'dotImage':
        return;
      case 'dotCopy':
        return this.copy(params);
      case 'flashImage':
        return this.showFromFlash(params);
      case 'backspace':
        return display.current.backspace(printer.pitch);
      case 'tab':
        return printer.tab();
      case 'lineFeed':
        return display.current.lineFeed(printer.pitch);
      case 'home':
      case 'clear':
        if (display.isCursorOnBorder)
          this.doubt(
            `With the cursor at x=${this.model.width}, ${name === 'home' ? 'Home' : 'Clear'} may act on either area.`,
          );
        return display.current[name]();
      case 'carriageReturn':
        display.current.x = display.current.area.left;
        return;
      case 'setCursor':
        if (!display.setCursor(params))
          this.warn('range', 'Set cursor is ignored: the place is outside the window.');
        return;
      case 'showCursor':
        state.showCursor = params.on;
        return;
      case 'initialize':
        if (!viewport.isPowered && isFutaba(this.model)) host.busy(timingOf(this.model).pause.initialize);
        this.state = powerUpState(this.model, host);
        return;
      case 'enterRewrite':
        this.rewriting = this.flash.rewrite(host, () => {
          this.rewriting = undefined;
          this.state = powerUpState(this.model, host);
        });
        return;
      case 'defineDownloads':
        return this.download({ set: 1, ...params });
      case 'defineInSet':
        return this.download(params);
      case 'brightness':
        state.brightness = params.level / BRIGHTNESS_LEVELS.length;
        return;
      case 'wait':
        return this.block(name, params);
      case 'scroll':
        if (isFutaba(this.model)) display.rotate(params.shift * params.count);
        else if (!display.isJoined) this.doubt('Outside all-screen mode, a scroll may keep to one area.');
        viewport.scroll(params, host.nowMs);
        return this.block(name, params);
      case 'blink':
        viewport.blink(params, host.nowMs);
        return this.block(name, params);
      case 'screenSaver':
        return viewport.setSaver(params, host.nowMs);
      case 'windowShortcut':
      case 'selectWindow':
        if (!display.select(params.window))
          this.warn('misuse', `Window ${params.window} is not defined, so it is not selected.`);
        return;
      default:
        return applySetting(command, display, printer);
    }
  }

  private warn(kind: 'range' | 'misuse' | 'unfinished', message: string): void {
    this.host.warn(kind, message, this.reader.commandOffset);
  }

  private doubt(message: string): void {
    this.host.doubt(message, this.reader.commandOffset);
  }

  private dropLead(): void {
    const { font } = this.state.printer;
    if (font.lead === undefined) return;
    this.warn('unfinished', `The two-byte character that begins with ${hex(font.lead)}h has no second byte.`);
    font.lead = undefined;
  }

  private block<Name extends 'wait' | 'scroll' | 'blink'>(name: Name, params: Params<Name>): void {
    this.host.wait(commandsOf(this.model).declarations.get(name)?.waitMs?.(params) ?? 0);
  }

  private download({ set, characters: { first, glyphs } }: Params<'defineInSet'>): void {
    const { font } = this.state.printer;
    const refused = glyphs.map((columns, index) => font.define(set, first + index, columns)).indexOf(false);
    if (refused >= 0)
      this.warn(
        'misuse',
        `Download character ${hex(first + refused)}h is dropped: all ${SET_SIZE} places are taken.`,
      );
  }

  private copy({ x, y, fromX, fromY, width, height }: Params<'dotCopy'>): void {
    const { display } = this.state;
    const bands = Math.ceil(height / BAND);
    const pieces = Array.from({ length: width * bands }, (_, index) => {
      const [across, down] = [Math.floor(index / bands), (index % bands) * BAND];
      return { across, down, dots: display.readDots({ x: fromX + across, y: fromY + down }) };
    });
    for (const { across, down, dots } of pieces)
      display.writeDots({ x: x + across, y: y + down }, dots, height - down);
  }

  private showFromFlash({ address, stride, width, bands }: Params<'flashImage'>): void {
    for (let across = 0; across < width; across++)
      for (let down = 0; down < bands; down++)
        this.state.display.write(across, down, this.flash.at(address + across * stride + down));
  }
}
