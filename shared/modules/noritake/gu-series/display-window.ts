import type { Params } from './commands';
import { bandsOf, type GuDisplay, type Habits } from './display';

/** Columns from `left` up to `right`, in bands from `top` up to `bottom`. */
export interface Area {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

/** A character's room: columns by bands. */
export interface Cell {
  width: number;
  bands: number;
}

/** An area of display memory with its own cursor. The cursor may rest just past the right edge. */
export class DisplayWindow {
  overflow: Params<'overflow'>['mode'] = 'overwrite';
  x: number;
  band: number;
  /** Bytes in a column of `memory`. */
  private readonly stride: number;

  constructor(
    private readonly memory: Uint8Array,
    model: GuDisplay,
    private readonly habits: Habits,
    public area: Area,
  ) {
    this.stride = bandsOf(model);
    this.x = area.left;
    this.band = area.top;
  }

  home(): void {
    this.x = this.area.left;
    this.band = this.area.top;
  }

  clear(): void {
    const { left, right, top, bottom } = this.area;
    for (let x = left; x < right; x++) this.memory.fill(0, x * this.stride + top, x * this.stride + bottom);
    this.home();
  }

  /** Blanks the cursor's line from the cursor onwards. */
  clearToEnd({ bands }: Cell): void {
    const { right, bottom } = this.area;
    for (let x = this.x; x < right; x++)
      this.memory.fill(0, x * this.stride + this.band, x * this.stride + Math.min(bottom, this.band + bands));
  }

  backspace({ width, bands }: Cell): void {
    const { left, right, top } = this.area;
    if (this.x - width >= left) {
      this.x -= width;
    } else if (this.overflow !== 'scrollLeft' && this.band - bands >= top) {
      this.band -= bands;
      const lastCell = this.habits.backspacesToEdge
        ? right - left - width
        : (Math.floor((right - left) / width) - 1) * width;
      this.x = left + Math.max(0, lastCell);
    }
  }

  lineFeed({ bands }: Cell): void {
    if (this.overflow === 'scrollLeft') return;
    if (this.band + 2 * bands <= this.area.bottom) this.band += bands;
    else if (this.overflow === 'scrollUp') this.scrollUp(bands);
    else if (this.habits.wrapKeepsColumn) this.band = this.area.top;
    else this.home();
  }

  hasRoomFor({ width }: Cell): boolean {
    return this.x + width <= this.area.right;
  }

  /** How far MD3 moves the line to make room: by the character, or on later controllers by what it lacks. */
  shiftFor({ width }: Cell): number {
    return this.habits.scrollsByCharacter ? width : this.x + width - this.area.right;
  }

  /** What happens at the right edge: a new line, or in MD3 this line moves left. */
  overflowBy(cell: Cell): void {
    if (this.overflow === 'scrollLeft') return this.scrollLeft({ ...cell, width: this.shiftFor(cell) });
    this.x = this.area.left;
    this.lineFeed(cell);
  }

  scrollUp(bands: number): void {
    const { left, right, top, bottom } = this.area;
    for (let band = top; band < bottom; band++) {
      for (let at = left * this.stride + band; at < right * this.stride; at += this.stride) {
        this.memory[at] = band + bands < bottom ? (this.memory[at + bands] ?? 0) : 0;
      }
    }
  }

  scrollLeft({ width, bands }: Cell): void {
    const { left, right, bottom } = this.area;
    const end = right * this.stride;
    for (let band = this.band; band < Math.min(bottom, this.band + bands); band++) {
      for (
        let at = left * this.stride + band, from = at + width * this.stride;
        at < end;
        at += this.stride, from += this.stride
      ) {
        this.memory[at] = from < end ? (this.memory[from] ?? 0) : 0;
      }
    }
    this.x = Math.max(left, this.x - width);
  }
}
