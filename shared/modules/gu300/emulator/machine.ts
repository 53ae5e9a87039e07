import { CommandReader } from '../../../emulate/command-reader';
import { standInGlyph } from '../../../fonts/stand-in';
import type { Glass, Host, Machine, Memory } from '../../../module-contract/machine';
import { Bitmap, mixDot, type Mix } from '../../../raster/bitmap';
import { drawOutline } from '../../../raster/draw';
import { packArea } from '../../../raster/packing';
import { BAND } from '../../../raster/rect';
import { builtInCharacter, type CharacterTable } from '../character-tables';
import { BANDS, commands, RAM_BYTES, TEXT_CELLS, TEXT_COLUMNS, type Command, type Params } from '../commands';
import { CELL, GLYPH, profile } from '../profile';

/**
 * How text addresses count cells: `column * 4 + row` as the datasheet implies, or `row * 20 + column` as on a
 * sister module. The guide has a hardware check that tells which is right.
 */
export type TextAddressing = 'byColumn' | 'byRow';

const FLICKERLESS_SLOWDOWN = 4;

const cellColumns = new Map<number | undefined, Uint8Array>();

/** A character that is not known shows as a frame. */
function columnsOf(codePoint: number | undefined): Uint8Array {
  let columns = cellColumns.get(codePoint);
  if (!columns) {
    const cell = new Bitmap(CELL.width, CELL.height);
    const glyph = codePoint === undefined ? undefined : standInGlyph(GLYPH, codePoint);
    if (glyph) cell.blit(glyph, 0, 0);
    else drawOutline(cell, { x: 0, y: 0, ...GLYPH });
    cellColumns.set(codePoint, (columns = packArea(cell, cell.bounds, 'bands', 0)));
  }
  return columns;
}

/** Turns an index that counts down the columns into one that counts along the bands. */
const alongBands = (index: number, columns: number): number =>
  (index % BANDS) * columns + Math.floor(index / BANDS);

export class Gu120Machine implements Machine {
  /** Address `x * 4 + band`, with bit 0 on top. */
  private readonly rams = { first: new Uint8Array(RAM_BYTES), second: new Uint8Array(RAM_BYTES) };
  private shown = this.rams.first;
  private written = this.rams.first;
  private table: CharacterTable = 'international';
  private flickerless = false;
  private on = true;
  private dimming = 0;
  private readonly reader: CommandReader<typeof commands>;

  constructor(
    private readonly host: Host,
    private readonly addressing: TextAddressing = 'byColumn',
  ) {
    this.reader = new CommandReader(commands, host, {
      execute: (command) => this.execute(command),
      stream: (command, byte, index) => this.stream(command, byte, index),
    });
  }

  receive(byte: number): void {
    this.reader.push(byte);
  }

  endOfStream(): void {
    this.reader.abandon('at the end of the stream');
  }

  glass(): Glass {
    const { width, height, brightnessLevels } = profile;
    const dots = Bitmap.from(
      width,
      height,
      (x, y) => this.on && ((this.shown[x * BANDS + Math.floor(y / BAND)] ?? 0) >> (y % BAND)) & 1,
    );
    return { dots, brightness: (brightnessLevels.at(-1 - this.dimming) ?? 0) / 100 };
  }

  memory(): Memory {
    return {
      userCharacters: [],
      stores: { 'RAM 1': this.rams.first.slice(), 'RAM 2': this.rams.second.slice() },
    };
  }

  private stream({ name, params }: Command, byte: number, index: number): void {
    if (this.flickerless) this.slowDown(commands.declarations.get(name)?.byteMs);
    if (name === 'text') {
      this.print(params, byte, index);
    } else if (name === 'graphicsDown') {
      this.store((params.address + index) % RAM_BYTES, byte, params.mix);
    } else if (name === 'graphicsAcross') {
      const place = (alongBands(params.address, profile.width) + index) % RAM_BYTES;
      this.store((place % profile.width) * BANDS + Math.floor(place / profile.width), byte, params.mix);
    }
  }

  private execute({ name, params }: Command): void {
    if (this.flickerless) this.slowDown(commands.declarations.get(name)?.busyMs?.(params));
    switch (name) {
      case 'showRam':
        this.shown = this.rams[params.ram];
        return;
      case 'writeRam':
        this.written = this.rams[params.ram];
        return;
      case 'clear':
        if (params.ram !== 'second') this.rams.first.fill(0);
        if (params.ram !== 'first') this.rams.second.fill(0);
        return;
      case 'writeSpeed':
        this.flickerless = params.mode === 'flickerless';
        return;
      case 'display':
        this.on = params.state === 'on';
        return;
      case 'luminance':
        this.dimming = params.dimming;
        return;
      case 'characterTable':
        this.table = params.table;
        return;
    }
  }

  /** Adds to a quick mode time that the reader has counted once. */
  private slowDown(quickMs = 0): void {
    this.host.busy(quickMs * (FLICKERLESS_SLOWDOWN - 1));
  }

  private print({ address, mix }: Params<'text'>, code: number, index: number): void {
    const first = this.addressing === 'byColumn' ? alongBands(address, TEXT_COLUMNS) : address;
    const cell = (first + index) % TEXT_CELLS;
    const start = (cell % TEXT_COLUMNS) * CELL.width * BANDS + Math.floor(cell / TEXT_COLUMNS);
    const columns = columnsOf(builtInCharacter(code, this.table));
    for (let x = 0; x < CELL.width; x++) this.store(start + x * BANDS, columns[x] ?? 0, mix);
  }

  private store(address: number, byte: number, mix: Mix): void {
    this.written[address] = mixDot(this.written[address] ?? 0, byte, mix);
  }
}
