import { clamp, type Rect, type Size } from '../../../raster/rect';
import type { Params } from '../commands';
import { CELLS, type FontSize } from '../commands/fonts';
import { pointOf } from '../commands/layout';
import { BLANK, type Plane, type Source } from './plane';

const SHIFT_DOTS = { none: 0, down: 4, up: -4 };

/** A text box's cells and cursor. Its dots are in the display window. */
export class TextBox {
  readonly area: Rect;
  readonly font: FontSize;
  private readonly cell: Size;
  private column = 0;
  private line = 0;

  constructor(
    private readonly layout: Params<'defineTextBox'>,
    private readonly plane: Plane,
  ) {
    const { x, y } = pointOf(plane.bounds, layout.address);
    this.font = layout.font;
    this.cell = CELLS[layout.font];
    const size = { width: layout.columns * this.cell.width, height: layout.lines * this.cell.height };
    this.area = { x, y: y + SHIFT_DOTS[layout.shift], ...size };
  }

  /** Text does not wrap: at the right edge each character replaces the last. */
  print(width: number, source: Source, blink: boolean): void {
    const { columns } = this.layout;
    const span = Math.min(columns, width / this.cell.width);
    this.column = Math.min(this.column, columns - span);
    this.plane.draw(this.cells(span), source, blink);
    if (this.column + span < columns) this.column += span;
  }

  moveTo(line: number, column: number): void {
    this.line = clamp(line, 0, this.layout.lines - 1);
    this.column = clamp(column, 0, this.layout.columns - 1);
  }

  backspace(): void {
    this.moveTo(this.line, this.column - 1);
  }

  carriageReturn(): void {
    this.column = 0;
  }

  lineFeed(): void {
    if (this.line < this.layout.lines - 1) this.line++;
    else this.plane.scrollUp(this.area, this.cell.height);
  }

  clear(): void {
    this.plane.draw(this.area, BLANK);
  }

  clearToLineEnd(): void {
    this.plane.draw(this.cells(this.layout.columns - this.column), BLANK);
  }

  private cells(count: number): Rect {
    const { width, height } = this.cell;
    const { x, y } = this.area;
    return { x: x + this.column * width, y: y + this.line * height, width: count * width, height };
  }
}
