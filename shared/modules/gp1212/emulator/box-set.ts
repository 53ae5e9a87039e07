import { contains, type Rect } from '../../../raster/rect';
import type { Context } from './context';

export function warnOffGlass(glass: Rect, what: string, area: Rect, context: Context): void {
  if (!contains(glass, area)) context.warn('range', `${what} reaches past the edge of the glass.`);
}

/** The three boxes of one kind: their places, their styles and which is selected. */
export class BoxSet<Box extends { area: Rect }, Style> {
  private readonly boxes = new Map<number, Box>();
  private readonly styles = new Map<number, Style>();
  /** Whether these keep their place is not stated. They are drawn as if they did, with a doubt. */
  private readonly removed = new Set<number>();
  private selected = 0;

  constructor(
    private readonly glass: Rect,
    private readonly kind: string,
    private readonly plain: Style,
  ) {}

  get anySelected(): boolean {
    return this.selected > 0;
  }

  get style(): Style {
    return this.styles.get(this.selected) ?? this.plain;
  }

  define(number: number, box: Box, context: Context): void {
    warnOffGlass(this.glass, `The ${this.kind} box`, box.area, context);
    this.boxes.set(number, box);
    this.removed.delete(number);
  }

  select(number: number): void {
    if (number === 0) {
      this.styles.delete(this.selected);
      this.removed.add(this.selected);
    }
    this.selected = number;
  }

  setStyle(style: Style, context: Context): void {
    if (this.anySelected) this.styles.set(this.selected, style);
    else this.warnNone(context);
  }

  /** The selected box. Without one the command is ignored, which `context` is told. */
  current(context?: Context): Box | undefined {
    const box = this.boxes.get(this.selected);
    if (!box && context) this.warnNone(context);
    else if (context && this.removed.delete(this.selected)) {
      context.doubt(
        `The ${this.kind} box ${this.selected} was removed by selecting box 0, and may have lost its place. Define it again.`,
      );
    }
    return box;
  }

  private warnNone(context: Context): void {
    const cause = this.anySelected ? `box ${this.selected} is not defined` : 'none is selected';
    context.warn('misuse', `A command for a ${this.kind} box is ignored: ${cause}.`);
  }
}
