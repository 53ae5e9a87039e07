import { Bitmap } from '../../../raster/bitmap';
import { writeColumn } from '../../../raster/packing';
import { BAND, intersect, wholeOf, type Rect, type Size } from '../../../raster/rect';
import { bandCount, pointOf } from '../commands/layout';

/** The vertical bytes of a picture, counted from its own top left. */
export type Source = (column: number, band: number) => number;

export const BLANK: Source = () => 0;

export function reversed(source: Source): Source {
  return (column, band) => ~source(column, band) & 0xff;
}

/** The display window or the data memory. */
export class Plane {
  readonly bytes: Uint8Array;
  readonly bounds: Rect;
  readonly bands: number;
  /** The dots that blink, laid out like `bytes`. */
  private readonly blinking: Uint8Array;

  constructor(size: Size) {
    this.bounds = wholeOf(size);
    this.bands = bandCount(size);
    this.bytes = new Uint8Array(size.width * this.bands);
    this.blinking = new Uint8Array(this.bytes.length);
  }

  clear(): void {
    this.bytes.fill(0);
    this.blinking.fill(0);
  }

  /** Byte `index` of an image write. What overruns lands on the last address. */
  write(start: number, direction: 'x' | 'y', index: number, byte: number): void {
    const last = this.bytes.length - (direction === 'y' ? 1 : this.bands - (start % this.bands));
    this.put(Math.min(last, start + index * (direction === 'y' ? 1 : this.bands)), 0xff, byte, 0);
  }

  /** Replaces `area`, which need not start on a band. */
  draw(area: Rect, source: Source, blink = false): void {
    const firstBand = Math.floor(area.y / BAND);
    const shift = area.y - firstBand * BAND;
    const bands = Math.ceil(area.height / BAND);
    this.visit(area, (x, band, mask) => {
      const [column, row] = [x - area.x, band - firstBand];
      const upper = shift && row > 0 ? source(column, row - 1) << (BAND - shift) : 0;
      const lower = row < bands ? source(column, row) >> shift : 0;
      this.put(x * this.bands + band, mask, upper | lower, blink ? 0xff : 0);
    });
  }

  /** Moves `area` up by whole bands and blanks what that frees. */
  scrollUp(area: Rect, dots: number): void {
    const kept = area.height - dots;
    this.visit({ ...area, height: kept }, (x, band, mask) => {
      const from = band + dots / BAND < this.bands ? x * this.bands + band + dots / BAND : -1;
      this.put(x * this.bands + band, mask, this.bytes[from] ?? 0, this.blinking[from] ?? 0);
    });
    this.draw({ ...area, y: area.y + kept, height: dots }, BLANK);
  }

  /** A copy as the eye sees it, in the lit or the dark half of a blink. */
  snapshot(blinkLit: boolean): Plane {
    const copy = new Plane(this.bounds);
    copy.bytes.set(blinkLit ? this.bytes : this.bytes.map((byte, at) => byte & ~(this.blinking[at] ?? 0)));
    return copy;
  }

  toBitmap(): Bitmap {
    const dots = new Bitmap(this.bounds.width, this.bounds.height);
    this.bytes.forEach((byte, address) => {
      if (!byte) return;
      const { x, y } = pointOf(this.bounds, address);
      writeColumn(dots, x, y, byte);
    });
    return dots;
  }

  /** Calls `action` for each byte that `area` touches, with the mask of its dots inside. */
  private visit(area: Rect, action: (x: number, band: number, mask: number) => void): void {
    const visible = intersect(area, this.bounds);
    if (!visible) return;
    const bottom = visible.y + visible.height;
    for (let band = Math.floor(visible.y / BAND); band * BAND < bottom; band++) {
      const above = Math.max(0, visible.y - band * BAND);
      const below = Math.max(0, (band + 1) * BAND - bottom);
      const mask = (0xff >> above) & (0xff << below);
      for (let x = visible.x; x < visible.x + visible.width; x++) action(x, band, mask);
    }
  }

  private put(address: number, mask: number, byte: number, blink: number): void {
    this.bytes[address] = ((this.bytes[address] ?? 0) & ~mask) | (byte & mask);
    this.blinking[address] = ((this.blinking[address] ?? 0) & ~mask) | (blink & mask);
  }
}
