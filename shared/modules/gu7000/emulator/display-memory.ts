import { mixDot, type Mix } from '../../../raster/bitmap';
import { BANDS, MEMORY_BYTES, type Params } from '../commands';
import { MEMORY_WIDTH, profile } from '../profile';
import { DisplayWindow, type Area } from './display-window';

const span = (left: number, right: number): Area => ({ left, right, top: 0, bottom: BANDS });
const GLASS = span(0, profile.width);
const HIDDEN = span(profile.width, MEMORY_WIDTH);
const EVERYTHING = span(0, MEMORY_WIDTH);

/** The 512 columns of dots and the windows onto them. */
export class DisplayMemory {
  /** Column by column, the upper byte first, with bit 7 on top. */
  readonly bytes = new Uint8Array(MEMORY_BYTES);
  private readonly base = new DisplayWindow(this.bytes, GLASS);
  private readonly windows: (DisplayWindow | undefined)[] = [this.base];
  current = this.base;
  mix: Mix = 'copy';
  reverse = false;

  /** Writes a byte at a distance from the cursor, if that is inside the current window. */
  write(across: number, down: number, column: number): void {
    const { x, band, area } = this.current;
    if (x + across >= area.right || band + down >= area.bottom) return;
    const address = (x + across) * BANDS + band + down;
    this.bytes[address] = mixDot(this.bytes[address] ?? 0, this.reverse ? ~column : column, this.mix);
  }

  /** False if the place is outside the current window. */
  setCursor({ x, band }: Params<'setCursor'>): boolean {
    const { current, base } = this;
    const { left, right, top, bottom } = current === base ? EVERYTHING : current.area;
    if (left + x >= right || top + band >= bottom) return false;
    current.x = left + x;
    current.band = top + band;
    if (current === base && base.area !== EVERYTHING) this.confineBase();
    return true;
  }

  setScreenMode({ mode }: Params<'screenMode'>): void {
    if (mode === 'all') this.base.area = EVERYTHING;
    else if (this.base.area === EVERYTHING) this.confineBase();
  }

  /** False if there is no such window. */
  select(number: number): boolean {
    const selected = this.windows[number];
    if (selected) this.current = selected;
    return selected !== undefined;
  }

  define({ window: number, x, band, width, bands }: Params<'defineWindow'>): void {
    const defined = new DisplayWindow(this.bytes, {
      left: x,
      right: Math.min(MEMORY_WIDTH, x + width),
      top: band,
      bottom: Math.min(BANDS, band + bands),
    });
    if (this.current === this.windows[number]) this.current = defined;
    this.windows[number] = defined;
  }

  cancel(number: number): void {
    if (this.current === this.windows[number]) this.current = this.base;
    this.windows[number] = undefined;
  }

  private confineBase(): void {
    this.base.area = this.base.x < GLASS.right ? GLASS : HIDDEN;
  }
}
