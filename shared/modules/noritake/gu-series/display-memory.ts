import type { AnyCommand } from '../../../protocol/command-set';
import { mixDot, type Mix } from '../../../raster/bitmap';
import { BAND, type Point } from '../../../raster/rect';
import { DisplayWindow, type Area } from './display-window';
import type { Params } from './commands';
import { bandsOf, memoryBytesOf, type GuDisplay, type Habits } from './display';

type SettingName = 'reverse' | 'writeMode' | 'defineWindow' | 'cancelWindow' | 'screenMode';
type Setting = { [Name in SettingName]: { name: Name; params: Params<Name> } }[SettingName];

/** The columns of dots and the windows onto them. */
export class DisplayMemory {
  /** Column by column, the upper byte first, with bit 7 on top. */
  readonly bytes: Uint8Array;
  readonly bands: number;
  private readonly glass: Area;
  private readonly hidden: Area;
  private readonly everything: Area;
  private readonly base: DisplayWindow;
  private readonly windows: (DisplayWindow | undefined)[];
  current: DisplayWindow;
  mix: Mix = 'copy';
  reverse = false;

  constructor(
    private readonly model: GuDisplay,
    private readonly habits: Habits,
  ) {
    const span = (left: number, right: number): Area => ({ left, right, top: 0, bottom: this.bands });
    this.bytes = new Uint8Array(memoryBytesOf(model));
    this.bands = bandsOf(model);
    this.glass = span(0, model.width);
    this.hidden = span(model.width, model.memoryWidth);
    this.everything = span(0, model.memoryWidth);
    this.current = this.base = new DisplayWindow(this.bytes, model, habits, this.glass);
    this.windows = [this.base];
  }

  /** Writes a byte at a distance from the cursor, if that is inside the current window. */
  write(across: number, down: number, column: number): void {
    const { x, band, area } = this.current;
    if (x + across >= area.right || band + down >= area.bottom) return;
    const address = (x + across) * this.bands + band + down;
    this.bytes[address] = mixDot(this.bytes[address] ?? 0, this.reverse ? ~column : column, this.mix);
  }

  get isJoined(): boolean {
    return this.base.area === this.everything;
  }

  /** The cursor stands in the first hidden column, where text that filled a line may or may not have left it. */
  get isCursorOnBorder(): boolean {
    return this.current === this.base && !this.isJoined && this.base.x === this.glass.right;
  }

  /** The byte of an image that has come `index`th. */
  writeImageByte({ bands }: Params<'image'>, byte: number, index: number): void {
    this.write(Math.floor(index / bands), index % bands, byte);
  }

  writeDotImageByte({ x, y, height }: Omit<Params<'dotImage'>, 'data'>, byte: number, index: number): void {
    const bands = Math.ceil(height / BAND);
    const down = (index % bands) * BAND;
    this.writeDots({ x: x + Math.floor(index / bands), y: y + down }, byte, height - down);
  }

  /** The byte of memory under the cursor, unless that rests past the edge. */
  get cursorAddress(): number | undefined {
    const { x, band, area } = this.current;
    return x < area.right ? x * this.bands + band : undefined;
  }

  /** Writes the top `rows` bits of a byte downwards from any dot, as far as they are inside the current window. */
  writeDots(at: Point, byte: number, rows: number, reverse = this.reverse, mix = this.mix): void {
    const { area } = this.current;
    const x = at.x + (this.current === this.base ? 0 : area.left);
    const y = at.y + area.top * BAND;
    if (x < area.left || x >= area.right) return;
    const shift = BAND - (y % BAND);
    const dots = ((reverse ? ~byte : byte) & 0xff) << shift;
    const mask = ((0xff00 >> Math.min(rows, BAND)) & 0xff) << shift;
    [BAND, 0].forEach((low, down) => {
      const band = Math.floor(y / BAND) + down;
      if (band >= area.bottom) return;
      const old = this.bytes[x * this.bands + band] ?? 0;
      const touched = mask >> low;
      this.bytes[x * this.bands + band] = (old & ~touched) | (mixDot(old, dots >> low, mix) & touched);
    });
  }

  /** The 8 dots downwards from any dot of memory, which is dark beyond its edges. */
  readDots({ x, y }: Point): number {
    const byteAt = (band: number): number =>
      band < this.bands ? (this.bytes[x * this.bands + band] ?? 0) : 0;
    const band = Math.floor(y / BAND);
    return (((byteAt(band) << BAND) | byteAt(band + 1)) >> (BAND - (y % BAND))) & 0xff;
  }

  /** Moves all of memory round its ring, `shift` bytes to the left. */
  rotate(shift: number): void {
    const head = this.bytes.slice(0, shift % this.bytes.length);
    this.bytes.copyWithin(0, head.length).set(head, this.bytes.length - head.length);
  }

  /** False if the place is outside the current window. */
  setCursor({ x, band }: Params<'setCursor'>): boolean {
    const { current, base } = this;
    const { left, right, top, bottom } = current === base ? this.everything : current.area;
    if (left + x >= right || top + band >= bottom) return false;
    current.x = left + x;
    current.band = top + band;
    if (current === base && !this.isJoined) this.confineBase();
    return true;
  }

  /** Carries out a command that sets how or where later ones write. */
  apply(command: AnyCommand): void {
    const { name, params } = command as Setting;
    switch (name) {
      case 'reverse':
        this.reverse = params.on;
        return;
      case 'writeMode':
        this.mix = params.mix;
        return;
      case 'defineWindow':
        return this.define(params);
      case 'cancelWindow':
        return this.cancel(params.window);
      case 'screenMode':
        return this.setScreenMode(params);
      default:
        throw new Error(`${command.name} is not a setting`);
    }
  }

  private setScreenMode({ mode }: Params<'screenMode'>): void {
    if (mode === 'all') this.base.area = this.everything;
    else if (this.isJoined) this.confineBase();
  }

  /** False if there is no such window. */
  select(number: number): boolean {
    const selected = this.windows[number];
    if (selected) this.current = selected;
    return selected !== undefined;
  }

  private define({ window: number, x, band, width, bands }: Params<'defineWindow'>): void {
    const defined = new DisplayWindow(this.bytes, this.model, this.habits, {
      left: x,
      right: Math.min(this.everything.right, x + width),
      top: band,
      bottom: Math.min(this.bands, band + bands),
    });
    if (this.habits.windowsKeepOverflow) defined.overflow = this.windows[number]?.overflow ?? 'overwrite';
    if (this.current === this.windows[number]) this.current = defined;
    this.windows[number] = defined;
  }

  private cancel(number: number): void {
    if (this.current === this.windows[number]) this.current = this.base;
    this.windows[number] = undefined;
  }

  private confineBase(): void {
    this.base.area = this.base.x < this.glass.right ? this.glass : this.hidden;
  }
}
