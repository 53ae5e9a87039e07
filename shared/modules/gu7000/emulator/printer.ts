import type { Host } from '../../../module-contract/machine';
import type { Point } from '../../../raster/rect';
import { textScrollMsPerDot } from '../commands/timing';
import type { Gu7000Model } from '../models';
import { isFutaba } from '../profile';
import { CharacterGenerator } from './character-generator';
import type { DisplayMemory } from '../../noritake/gu-series/display-memory';
import type { Cell } from '../../noritake/gu-series/display-window';
import type { Viewport } from '../../noritake/gu-series/viewport';
import { magnified, writeCharacter, writeDotText } from '../../noritake/gu-series/characters';

/** Writes characters to memory, and moves the cursor as they do. */
export class Printer {
  readonly font: CharacterGenerator;
  magnify: Point = { x: 1, y: 1 };
  scrollSpeed = 0;
  /** Where dot-unit text goes on. */
  private dotX = 0;

  constructor(
    private readonly model: Gu7000Model,
    private readonly display: DisplayMemory,
    private readonly viewport: Viewport,
    private readonly host: Host,
  ) {
    this.font = new CharacterGenerator(model);
  }

  /** The room that cursor commands count with. */
  get pitch(): Cell {
    return magnified(this.font.pitch, this.magnify);
  }

  tab(): void {
    const { current } = this.display;
    const { pitch } = this;
    if (current.hasRoomFor(pitch)) current.x += pitch.width;
    else this.overflow(pitch);
  }

  print(byte: number): void {
    const code = this.font.take(byte);
    if (code === undefined) return;
    const { current } = this.display;
    const wraps = current.overflow !== 'scrollLeft';
    let character = this.font.character(code, current.band);
    const cell = magnified(character, this.magnify);
    if (!current.hasRoomFor(cell)) {
      // A B model fills the rest of the line with a space.
      if (wraps && this.model.controller === 'b')
        writeCharacter(this.display, { ...character, bytes: [] }, this.magnify);
      this.overflow(cell);
      if (wraps && isFutaba(this.model) && !current.hasRoomFor(cell)) return;
      character = this.font.character(code, current.band);
    }
    writeCharacter(this.display, character, this.magnify);
    current.x = Math.min(current.area.right, current.x + cell.width);
    // Futaba's cursor does not wait at the edge for the next character.
    if (wraps && isFutaba(this.model) && current.x === current.area.right) current.overflowBy(cell);
  }

  /** Without `x` it goes on from the last such text. */
  printAtDot({ x = this.dotX, y, data }: { x?: number; y: number; data: Uint8Array }): void {
    this.dotX = writeDotText(this.display, { x, y, data }, (byte) => {
      const code = this.font.take(byte);
      return code === undefined ? undefined : this.font.character(code, 0);
    });
  }

  private overflow(cell: Cell): void {
    const { display, scrollSpeed: speed } = this;
    const { current } = display;
    if (current.overflow === 'scrollLeft' && speed > 0) {
      const dots = current.shiftFor(cell);
      const durationMs = dots * textScrollMsPerDot(this.model, speed);
      this.viewport.slide(display, { bands: cell.bands, dots, durationMs }, this.host.nowMs);
      this.host.wait(durationMs);
    }
    current.overflowBy(cell);
  }
}
