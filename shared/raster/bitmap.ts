import { equalBytes } from '../base/bytes';
import { intersect, type Rect } from './rect';

/** How a source dot combines with the dot under it. `clear` unlights where the source is lit. */
export type Mix = 'copy' | 'or' | 'and' | 'xor' | 'clear';

/** A bitmap as text, the form in which it is stored and sent: `#` is lit and `.` is not. */
export type Rows = readonly string[];

export function mixDot(under: number, source: number, mix: Mix): number {
  switch (mix) {
    case 'copy':
      return source;
    case 'or':
      return under | source;
    case 'and':
      return under & source;
    case 'xor':
      return under ^ source;
    case 'clear':
      return under & ~source;
  }
}

const LIT = '#'.charCodeAt(0);

/** A 1-bit picture. Reads outside it are unlit and writes outside it are dropped. */
export class Bitmap {
  constructor(
    readonly width: number,
    readonly height: number,
    /** One byte per dot, 0 or 1, row by row. */
    readonly dots: Uint8Array = new Uint8Array(width * height),
  ) {}

  static from(width: number, height: number, isLit: (x: number, y: number) => boolean | number): Bitmap {
    const bitmap = new Bitmap(width, height);
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) if (isLit(x, y)) bitmap.dots[y * width + x] = 1;
    }
    return bitmap;
  }

  static fromRows(rows: Rows): Bitmap {
    const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
    return Bitmap.from(width, rows.length, (x, y) => rows[y]?.charCodeAt(x) === LIT);
  }

  get bounds(): Rect {
    return { x: 0, y: 0, width: this.width, height: this.height };
  }

  toRows(): string[] {
    return Array.from({ length: this.height }, (_, y) => {
      let row = '';
      for (let x = 0; x < this.width; x++) row += this.get(x, y) ? '#' : '.';
      return row;
    });
  }

  get(x: number, y: number): number {
    return x < 0 || x >= this.width ? 0 : (this.dots[y * this.width + x] ?? 0);
  }

  set(x: number, y: number, lit: number | boolean = 1): void {
    if (x >= 0 && x < this.width && y >= 0 && y < this.height) this.dots[y * this.width + x] = lit ? 1 : 0;
  }

  fill(rect: Rect = this.bounds, lit: number | boolean = 1): this {
    const area = intersect(rect, this.bounds);
    if (!area) return this;
    for (let y = area.y; y < area.y + area.height; y++) {
      this.dots.fill(lit ? 1 : 0, y * this.width + area.x, y * this.width + area.x + area.width);
    }
    return this;
  }

  invert(rect: Rect = this.bounds): this {
    const area = intersect(rect, this.bounds);
    if (!area) return this;
    for (let y = area.y; y < area.y + area.height; y++) {
      const start = y * this.width + area.x;
      for (let at = start; at < start + area.width; at++) this.dots[at] = this.dots[at] ? 0 : 1;
    }
    return this;
  }

  /** Draws `source` with its top left dot at (left, top). */
  blit(source: Bitmap, left: number, top: number, mix: Mix = 'copy', clip: Rect = this.bounds): this {
    const visible = intersect(clip, this.bounds);
    const area =
      visible && intersect({ x: left, y: top, width: source.width, height: source.height }, visible);
    if (!area) return this;
    for (let y = area.y; y < area.y + area.height; y++) {
      let from = (y - top) * source.width + area.x - left;
      const start = y * this.width + area.x;
      for (let to = start; to < start + area.width; to++) {
        this.dots[to] = mixDot(this.dots[to] ?? 0, source.dots[from++] ?? 0, mix);
      }
    }
    return this;
  }

  crop(rect: Rect): Bitmap {
    return new Bitmap(rect.width, rect.height).blit(this, -rect.x, -rect.y);
  }

  magnify(timesX: number, timesY: number = timesX): Bitmap {
    return Bitmap.from(this.width * timesX, this.height * timesY, (x, y) =>
      this.get(Math.floor(x / timesX), Math.floor(y / timesY)),
    );
  }

  clone(): Bitmap {
    return new Bitmap(this.width, this.height, this.dots.slice());
  }

  equals(other: Bitmap): boolean {
    return this.width === other.width && this.height === other.height && equalBytes(this.dots, other.dots);
  }

  /** A new bitmap, lit wherever this one and the other differ. */
  differences(other: Bitmap): Bitmap {
    return this.clone().blit(other, 0, 0, 'xor');
  }

  /** The smallest rectangle that holds every lit dot. */
  inkBounds(): Rect | undefined {
    let [left, top, right, bottom] = [this.width, this.height, -1, -1];
    for (let y = 0; y < this.height; y++) {
      for (let x = 0; x < this.width; x++) {
        if (!this.dots[y * this.width + x]) continue;
        left = Math.min(left, x);
        right = Math.max(right, x);
        top = Math.min(top, y);
        bottom = y;
      }
    }
    return right < 0 ? undefined : { x: left, y: top, width: right - left + 1, height: bottom - top + 1 };
  }
}

const parsedRows = new WeakMap<Rows, Bitmap>();

/** The bitmap of stored rows, parsed once. It is shared, so clone it before drawing on it. */
export function bitmapOf(rows: Rows): Bitmap {
  let bitmap = parsedRows.get(rows);
  if (!bitmap) parsedRows.set(rows, (bitmap = Bitmap.fromRows(rows)));
  return bitmap;
}
