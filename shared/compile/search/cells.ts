import type { Bitmap } from '../../raster/bitmap';
import { BAND, bandsIn, type Rect } from '../../raster/rect';

/** A glass as vertical bytes with bit 7 on top, down each column in turn. */
export class Cells {
  constructor(
    readonly width: number,
    readonly bands: number,
    readonly bytes: Uint8Array = new Uint8Array(width * bands),
  ) {}

  static of({ width, height, dots }: Bitmap): Cells {
    const bands = bandsIn(height);
    const bytes = new Uint8Array(width * bands);
    for (let band = 0; band < bands; band++) {
      for (let x = 0; x < width; x++) {
        let byte = 0;
        for (let row = 0, at = band * BAND * width + x; row < BAND; row++, at += width) {
          byte = (byte << 1) | (dots[at] ?? 0);
        }
        bytes[x * bands + band] = byte;
      }
    }
    return new Cells(width, bands, bytes);
  }

  at(x: number, band: number): number {
    return this.bytes[x * this.bands + band] ?? 0;
  }

  /** `count` bands of a column from `band` down, the first in the highest bits. At most 4. */
  word(x: number, band: number, count: number): number {
    let word = 0;
    for (let index = 0; index < count; index++) word = (word << BAND) | this.at(x, band + index);
    return word;
  }

  /** The dots that differ from `from`; all of them if that is unknown. */
  changesFrom(from: Cells | undefined): Cells {
    const changes = new Uint8Array(this.bytes.length).fill(0xff);
    if (from)
      for (let at = 0; at < changes.length; at++) changes[at] = (this.bytes[at] ?? 0) ^ (from.bytes[at] ?? 0);
    return new Cells(this.width, this.bands, changes);
  }

  clone(): Cells {
    return new Cells(this.width, this.bands, this.bytes.slice());
  }

  /** Calls `visit` with the index of each byte of an area of whole bands. */
  forEachIn({ x, y, width, height }: Rect, visit: (index: number) => void): void {
    for (let column = x; column < x + width; column++) {
      const top = column * this.bands + y / BAND;
      for (let index = top; index < top + height / BAND; index++) visit(index);
    }
  }

  /** How many bytes of an area of whole bands have a dot set. */
  countIn({ x, y, width, height }: Rect): number {
    let count = 0;
    for (let column = x; column < x + width; column++) {
      for (let band = y / BAND; band < (y + height) / BAND; band++) if (this.at(column, band)) count++;
    }
    return count;
  }

  get bounds(): Rect {
    return { x: 0, y: 0, width: this.width, height: this.bands * BAND };
  }

  /** The smallest area of whole bands that holds every set dot of `within`. */
  inkBounds(within: Rect = this.bounds): Rect | undefined {
    let [left, right, top, bottom] = [-1, -1, this.bands, -1];
    for (let x = within.x; x < within.x + within.width; x++) {
      for (let band = within.y / BAND; band < (within.y + within.height) / BAND; band++) {
        if (!this.at(x, band)) continue;
        if (left < 0) left = x;
        right = x;
        top = Math.min(top, band);
        bottom = Math.max(bottom, band);
      }
    }
    return left < 0
      ? undefined
      : { x: left, y: top * BAND, width: right - left + 1, height: (bottom - top + 1) * BAND };
  }
}

/** A picture in both forms: the search reads `cells`, and painters take `dots`. */
export interface Picture {
  dots: Bitmap;
  cells: Cells;
}

export function pictureOf(dots: Bitmap): Picture {
  return { dots, cells: Cells.of(dots) };
}

/** From `start` up to `end`. */
export type Span = [start: number, end: number];

/** The spans of set places below `length`, joined across gaps of up to `gap`. */
export function spansOf(length: number, isSet: (place: number) => boolean | number, gap = 0): Span[] {
  const spans: Span[] = [];
  let last: Span | undefined;
  for (let place = 0; place < length; place++) {
    if (!isSet(place)) continue;
    if (last && place - last[1] <= gap) last[1] = place + 1;
    else spans.push((last = [place, place + 1]));
  }
  return spans;
}
