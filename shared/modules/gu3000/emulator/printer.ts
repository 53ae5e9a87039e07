import type { Point } from '../../../raster/rect';
import { magnified, writeCharacter, writeDotText } from '../../noritake/gu-series/characters';
import type { DisplayMemory } from '../../noritake/gu-series/display-memory';
import type { Cell } from '../../noritake/gu-series/display-window';
import type { Viewport } from '../../noritake/gu-series/viewport';
import type { Params } from '../commands';
import { ticksPerDot } from '../commands/pictures';
import { ANSWERS } from '../commands/services';
import type { CharacterGenerator } from './character-generator';
import type { Context } from './context';

/** From this far beyond its window, a dot-unit text answers FFFFh. */
const FAR_BEYOND = 0x20;

/** Writes characters to memory, and moves the cursor as they do. */
export class Printer {
  magnify: Point = { x: 1, y: 1 };
  scrollSpeed = 0;
  /** Where dot-unit text goes on. */
  private dotX = 0;

  constructor(
    private readonly font: CharacterGenerator,
    private readonly display: DisplayMemory,
    private readonly viewport: Viewport,
    private readonly tickMs: number,
  ) {}

  /** The room that cursor commands count with. */
  get pitch(): Cell {
    return magnified(this.font.pitch, this.magnify);
  }

  tab(context: Context): void {
    const { current } = this.display;
    const { pitch } = this;
    if (current.hasRoomFor(pitch)) current.x += pitch.width;
    else this.overflow(pitch, context);
  }

  print(byte: number, context: Context): void {
    const character = this.font.take(byte);
    if (!character) return;
    const { display, magnify } = this;
    const { current } = display;
    const { left, right, top, bottom } = current.area;
    const cell = magnified(character, magnify);
    const lacksRows = (): number => current.band + cell.bands - bottom;
    if (cell.width > right - left || cell.bands > bottom - top) return;
    if (lacksRows() > 0) {
      if (current.overflow === 'scrollLeft') return;
      if (current.overflow === 'overwrite') current.home();
      else {
        current.scrollUp(lacksRows());
        current.band = bottom - cell.bands;
        if (!current.hasRoomFor(cell)) current.x = left;
      }
    }
    if (!current.hasRoomFor(cell)) {
      // The rest of the line is filled with a space.
      if (current.overflow !== 'scrollLeft') writeCharacter(display, { ...character, bytes: [] }, magnify);
      this.overflow(cell, context);
    }
    writeCharacter(display, character, magnify);
    current.x += cell.width;
  }

  /** Without `x` it goes on from the last such text. */
  printAtDot(
    { x = this.dotX, y, data, answers }: Params<'moreDotText'> & { x?: number },
    context: Context,
  ): void {
    const { left, right } = this.display.current.area;
    this.dotX = writeDotText(this.display, { x, y, data }, (byte) => this.font.take(byte, false));
    const next = this.dotX >= right - left + FAR_BEYOND ? 0xffff : this.dotX;
    if (answers) context.reply([...ANSWERS.dotText, next & 0xff, next >> 8]);
  }

  private overflow(cell: Cell, context: Context): void {
    const { current } = this.display;
    if (current.overflow === 'scrollLeft' && this.scrollSpeed > 0) {
      const dots = current.shiftFor(cell);
      const durationMs = dots * ticksPerDot(this.scrollSpeed) * this.tickMs;
      this.viewport.slide(this.display, { bands: cell.bands, dots, durationMs }, context.nowMs);
      context.wait(durationMs);
    }
    current.overflowBy(cell);
  }
}
