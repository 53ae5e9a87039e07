import { mixDot, type Mix } from '../../../raster/bitmap';
import type { Params } from '../commands';
import type { Gu7000Model } from '../models';
import { bandsOf, memoryBytesOf } from '../profile';
import { DisplayWindow, type Area } from './display-window';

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

  constructor(model: Gu7000Model) {
    const span = (left: number, right: number): Area => ({ left, right, top: 0, bottom: this.bands });
    this.bytes = new Uint8Array(memoryBytesOf(model));
    this.bands = bandsOf(model);
    this.glass = span(0, model.width);
    this.hidden = span(model.width, model.memoryWidth);
    this.everything = span(0, model.memoryWidth);
    this.current = this.base = new DisplayWindow(this.bytes, this.bands, this.glass);
    this.windows = [this.base];
  }

  /** Writes a byte at a distance from the cursor, if that is inside the current window. */
  write(across: number, down: number, column: number): void {
    const { x, band, area } = this.current;
    if (x + across >= area.right || band + down >= area.bottom) return;
    const address = (x + across) * this.bands + band + down;
    this.bytes[address] = mixDot(this.bytes[address] ?? 0, this.reverse ? ~column : column, this.mix);
  }

  /** False if the place is outside the current window. */
  setCursor({ x, band }: Params<'setCursor'>): boolean {
    const { current, base } = this;
    const { left, right, top, bottom } = current === base ? this.everything : current.area;
    if (left + x >= right || top + band >= bottom) return false;
    current.x = left + x;
    current.band = top + band;
    if (current === base && base.area !== this.everything) this.confineBase();
    return true;
  }

  setScreenMode({ mode }: Params<'screenMode'>): void {
    if (mode === 'all') this.base.area = this.everything;
    else if (this.base.area === this.everything) this.confineBase();
  }

  /** False if there is no such window. */
  select(number: number): boolean {
    const selected = this.windows[number];
    if (selected) this.current = selected;
    return selected !== undefined;
  }

  define({ window: number, x, band, width, bands }: Params<'defineWindow'>): void {
    const defined = new DisplayWindow(this.bytes, this.bands, {
      left: x,
      right: Math.min(this.everything.right, x + width),
      top: band,
      bottom: Math.min(this.bands, band + bands),
    });
    if (this.current === this.windows[number]) this.current = defined;
    this.windows[number] = defined;
  }

  cancel(number: number): void {
    if (this.current === this.windows[number]) this.current = this.base;
    this.windows[number] = undefined;
  }

  private confineBase(): void {
    this.base.area = this.base.x < this.glass.right ? this.glass : this.hidden;
  }
}
