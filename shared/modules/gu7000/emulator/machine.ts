import { hex } from '../../../base/bytes';
import { CommandReader } from '../../../emulate/command-reader';
import type { Glass, Host, Machine, Memory } from '../../../module-contract/machine';
import { BYTE_MS, commandsOf, TICK_MS, type Command, type Commands, type Params } from '../commands';
import type { Gu7000Model } from '../models';
import { BRIGHTNESS_LEVELS } from '../profile';
import { CharacterGenerator, DOWNLOAD_SLOTS } from './character-generator';
import { DisplayMemory } from './display-memory';
import type { Cell } from './display-window';
import { Viewport } from './viewport';

/** Four dots, each twice as tall. */
const DOUBLED = Array.from({ length: 16 }, (_, dots) =>
  [0, 1, 2, 3].reduce((doubled, row) => doubled | (((dots >> row) & 1) * (3 << (2 * row))), 0),
);

const powerUpState = (model: Gu7000Model) => ({
  display: new DisplayMemory(model),
  font: new CharacterGenerator(),
  viewport: new Viewport(model),
  magnify: { x: 1, y: 1 },
  textScrollSpeed: 0,
  showCursor: false,
  brightness: 1,
});

export class Gu7000Machine implements Machine {
  private state: ReturnType<typeof powerUpState>;
  private readonly reader: CommandReader<Commands>;

  constructor(
    private readonly model: Gu7000Model,
    private readonly host: Host,
  ) {
    this.state = powerUpState(model);
    this.reader = new CommandReader(commandsOf(model), host, {
      execute: (command) => this.execute(command),
      stream: (command, byte, index) => {
        if (command.name !== 'image') return;
        const { bands } = command.params;
        this.state.display.write(Math.floor(index / bands), index % bands, byte);
      },
    });
  }

  receive(byte: number): void {
    this.state.viewport.endSaver();
    // The reader counts the time of image data; every other byte takes as long.
    if (!this.reader.inPayload) this.host.busy(BYTE_MS);
    this.reader.push(byte);
  }

  endOfStream(): void {
    this.reader.abandon('at the end of the stream');
  }

  glass(): Glass {
    const { display, viewport, showCursor, brightness } = this.state;
    const { x, band, area } = display.current;
    const cursor = showCursor && x < area.right ? x * display.bands + band : undefined;
    return { dots: viewport.dots(display.bytes, cursor, this.host.nowMs), brightness };
  }

  memory(): Memory {
    const { font, display } = this.state;
    return { userCharacters: font.userCharacters(), stores: { 'Display memory': display.bytes.slice() } };
  }

  private execute({ name, params }: Command): void {
    const { state, host } = this;
    const { display, font, viewport } = state;
    switch (name) {
      case 'character':
        return this.print(params.code);
      case 'nothing':
      case 'image':
        return;
      case 'backspace':
        return display.current.backspace(this.cell(font.pitch));
      case 'tab':
        return this.tab();
      case 'lineFeed':
        return display.current.lineFeed(this.cell(font.pitch));
      case 'home':
        return display.current.home();
      case 'clear':
        return display.current.clear();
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
        this.state = powerUpState(this.model);
        return;
      case 'useDownloads':
        font.useDownloads = params.on;
        return;
      case 'defineDownloads':
        return this.download(params);
      case 'deleteDownload':
        font.downloads.delete(params.code);
        return;
      case 'internationalSet':
        font.set = params.set;
        return;
      case 'codePage':
        font.page = params.page;
        return;
      case 'characterWidth':
        font.width = params.width;
        return;
      case 'magnify':
        state.magnify = params;
        return;
      case 'overflow':
        display.current.overflow = params.mode;
        return;
      case 'textScrollSpeed':
        state.textScrollSpeed = params.speed;
        return;
      case 'reverse':
        display.reverse = params.on;
        return;
      case 'writeMode':
        display.mix = params.mix;
        return;
      case 'brightness':
        state.brightness = params.level / BRIGHTNESS_LEVELS.length;
        return;
      case 'wait':
        return this.block(name, params);
      case 'scroll':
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
      case 'defineWindow':
        return display.define(params);
      case 'cancelWindow':
        return display.cancel(params.window);
      case 'screenMode':
        return display.setScreenMode(params);
    }
  }

  private warn(kind: 'range' | 'misuse', message: string): void {
    this.host.warn(kind, message, this.reader.commandOffset);
  }

  private block<Name extends 'wait' | 'scroll' | 'blink'>(name: Name, params: Params<Name>): void {
    this.host.wait(commandsOf(this.model).declarations.get(name)?.waitMs?.(params) ?? 0);
  }

  private download({ characters: { first, glyphs } }: Params<'defineDownloads'>): void {
    const refused = glyphs
      .map((columns, index) => this.state.font.define(first + index, columns))
      .indexOf(false);
    if (refused < 0) return;
    this.warn(
      'misuse',
      `Download character ${hex(first + refused)}h is dropped: all ${DOWNLOAD_SLOTS} places are taken.`,
    );
  }

  private cell(columns: number): Cell {
    return { width: columns * this.state.magnify.x, bands: this.state.magnify.y };
  }

  private tab(): void {
    const { display, font } = this.state;
    const cell = this.cell(font.pitch);
    if (display.current.hasRoomFor(cell)) display.current.x += cell.width;
    else this.overflow(cell);
  }

  private print(code: number): void {
    const { display, font, magnify } = this.state;
    const { current } = display;
    let columns = font.cell(code, current.band);
    const cell = this.cell(columns.length);
    if (!current.hasRoomFor(cell)) {
      this.overflow(cell);
      columns = font.cell(code, current.band);
    }
    for (let across = 0; across < cell.width; across++) {
      const column = columns[Math.floor(across / magnify.x)] ?? 0;
      if (magnify.y === 1) {
        display.write(across, 0, column);
      } else {
        display.write(across, 0, DOUBLED[column >> 4] ?? 0);
        display.write(across, 1, DOUBLED[column & 0x0f] ?? 0);
      }
    }
    current.x = Math.min(current.area.right, current.x + cell.width);
  }

  private overflow(cell: Cell): void {
    const { display, viewport, textScrollSpeed: speed } = this.state;
    const { current } = display;
    if (current.overflow === 'scrollLeft' && speed > 0) {
      // The base time of this speed is not published; the scroll action's tick stands in.
      const durationMs = cell.width * TICK_MS * (speed === 1 ? 0.5 : speed - 1);
      const line = {
        ...current.area,
        top: current.band,
        bottom: Math.min(current.area.bottom, current.band + cell.bands),
      };
      viewport.slide({ line, before: display.bytes.slice(), dots: cell.width, durationMs }, this.host.nowMs);
      this.host.wait(durationMs);
    }
    current.overflowBy(cell);
  }
}
