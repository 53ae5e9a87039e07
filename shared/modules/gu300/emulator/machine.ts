import { CommandReader } from '../../../emulate/command-reader';
import { standInGlyph } from '../../../fonts/stand-in';
import type { Glass, Host, Machine, Memory } from '../../../module-contract/machine';
import { Bitmap, mixDot, type Mix } from '../../../raster/bitmap';
import { drawOutline } from '../../../raster/draw';
import { packArea } from '../../../raster/packing';
import { BAND } from '../../../raster/rect';
import { FLICKERLESS_SLOWDOWN, type Command, type Commands, type Params } from '../commands';
import { addressesOf, type Addresses } from '../commands/addresses';
import { builtInCharacter, type CharacterTable } from '../commands/character-tables';
import { CELL, type Gu300Model } from '../models';
import { BRIGHTNESS_LEVELS, GLYPH } from '../profile';
import { BridgeSketch } from './bridge';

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

export class Gu300Machine implements Machine {
  private readonly addresses: Addresses;
  /** Address `x * bands + band`, with bit 0 on top. */
  private readonly rams: { first: Uint8Array; second: Uint8Array };
  private shown: Uint8Array;
  private written: Uint8Array;
  private table: CharacterTable = 'international';
  private flickerless = false;
  private on = true;
  private dimming = 0;
  private readonly reader: CommandReader<Commands>;
  private readonly bridge: BridgeSketch | undefined;
  private warnsOfTextAddress: boolean;

  /** With `textAddress`, the model's way of counting text cells has been confirmed. */
  constructor(
    private readonly model: Gu300Model,
    private readonly commands: Commands,
    private readonly host: Host,
    { bridged, textAddress }: { bridged: boolean; textAddress: boolean },
  ) {
    this.bridge = bridged ? new BridgeSketch(host) : undefined;
    this.warnsOfTextAddress = !textAddress;
    this.addresses = addressesOf(model);
    const { ramBytes } = this.addresses;
    this.rams = { first: new Uint8Array(ramBytes), second: new Uint8Array(ramBytes) };
    this.shown = this.written = this.rams.first;
    this.reader = new CommandReader(commands, host, {
      execute: (command) => this.execute(command),
      stream: (command, byte, index) => this.stream(command, byte, index),
    });
  }

  receive(byte: number): void {
    this.reader.push(byte);
    this.bridge?.pass(byte);
  }

  endOfStream(): void {
    this.reader.abandon('at the end of the stream');
  }

  glass(): Glass {
    const { width, height } = this.model;
    const { bands } = this.addresses;
    const dots = Bitmap.from(
      width,
      height,
      (x, y) => this.on && ((this.shown[x * bands + Math.floor(y / BAND)] ?? 0) >> (y % BAND)) & 1,
    );
    return { dots, brightness: (BRIGHTNESS_LEVELS.at(-1 - this.dimming) ?? 0) / 100 };
  }

  memory(): Memory {
    return {
      userCharacters: [],
      stores: { 'RAM 1': this.rams.first.slice(), 'RAM 2': this.rams.second.slice() },
    };
  }

  private stream({ name, params }: Command, byte: number, index: number): void {
    if (this.flickerless) this.slowDown(this.commands.declarations.get(name)?.byteMs);
    const { width } = this.model;
    const { bands, ramBytes } = this.addresses;
    if (name === 'text') {
      this.print(params, byte, index);
    } else if (name === 'graphicsDown') {
      this.store((params.address + index) % ramBytes, byte, params.mix);
    } else if (name === 'graphicsAcross') {
      const place =
        ((params.address % bands) * width + Math.floor(params.address / bands) + index) % ramBytes;
      this.store((place % width) * bands + Math.floor(place / width), byte, params.mix);
    }
  }

  private execute({ name, params }: Command): void {
    if (this.flickerless) this.slowDown(this.commands.declarations.get(name)?.busyMs?.(params));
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
    if (address !== 0 && this.warnsOfTextAddress) {
      this.warnsOfTextAddress = false;
      this.host.warn(
        'assumed',
        `Where the text address ${address} lies on the ${this.model.name} is a guess, as for any but 0. The hardware check settles it.`,
        this.reader.commandOffset,
      );
    }
    const { bands, lineCells, ramBytes } = this.addresses;
    const { across, down } = this.model.textAddress;
    const [column, line] =
      across > 1
        ? [Math.floor(address / across), address % across]
        : [address % down, Math.floor(address / down)];
    const first = line * lineCells + column;
    const cell = (first + index) % (lineCells * bands);
    const start = (cell % lineCells) * CELL.width * bands + Math.floor(cell / lineCells);
    const columns = columnsOf(builtInCharacter(code, this.table));
    for (let x = 0; x < CELL.width && start + x * bands < ramBytes; x++)
      this.store(start + x * bands, columns[x] ?? 0, mix);
  }

  private store(address: number, byte: number, mix: Mix): void {
    this.written[address] = mixDot(this.written[address] ?? 0, byte, mix);
  }
}
