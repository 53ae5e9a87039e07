import type { Host } from '../../../module-contract/machine';
import { BAND, type Point } from '../../../raster/rect';
import { FIRST_CHARACTER } from '../commands/download-field';
import { REVERSE_OFF, REVERSE_ON } from '../commands/dot-unit';
import { textScrollMsPerDot } from '../commands/timing';
import type { Gu7000Model } from '../models';
import { isFutaba } from '../profile';
import { CharacterGenerator, type Character } from './character-generator';
import type { DisplayMemory } from './display-memory';
import type { Cell } from './display-window';
import type { Viewport } from './viewport';

/** One byte of a column whose dots are each `times` as tall; `part` counts those bytes from the top. */
function stretched(byte: number, times: number, part: number): number {
  if (times === 1) return byte;
  let dots = 0;
  for (let row = 0; row < BAND; row++)
    dots |= ((byte << Math.floor((part * BAND + row) / times)) & 0x80) >> row;
  return dots;
}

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
    return this.magnified(this.font.pitch);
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
    const cell = this.magnified(character);
    if (!current.hasRoomFor(cell)) {
      // A B model fills the rest of the line with a space.
      if (wraps && this.model.controller === 'b') this.write({ ...character, bytes: [] });
      this.overflow(cell);
      if (wraps && isFutaba(this.model) && !current.hasRoomFor(cell)) return;
      character = this.font.character(code, current.band);
    }
    this.write(character);
    current.x = Math.min(current.area.right, current.x + cell.width);
    // Futaba's cursor does not wait at the edge for the next character.
    if (wraps && isFutaba(this.model) && current.x === current.area.right) current.overflowBy(cell);
  }

  /** Without `x` it goes on from the last such text. It is never magnified, and does not wrap. */
  printAtDot({ x = this.dotX, y, data }: { x?: number; y: number; data: Uint8Array }): void {
    let { reverse } = this.display;
    this.dotX = x;
    for (const byte of data) {
      if (byte === REVERSE_ON || byte === REVERSE_OFF) reverse = byte === REVERSE_ON;
      const code = byte < FIRST_CHARACTER ? undefined : this.font.take(byte);
      if (code === undefined) continue;
      const { width, bands, bytes } = this.font.character(code, 0);
      for (let index = 0; index < width * bands; index++) {
        const at = { x: this.dotX + Math.floor(index / bands), y: y + (index % bands) * BAND };
        this.display.writeDots(at, bytes[index] ?? 0, BAND, reverse);
      }
      this.dotX += width;
    }
  }

  private magnified({ width, bands }: Cell): Cell {
    return { width: width * this.magnify.x, bands: bands * this.magnify.y };
  }

  private write({ width, bands, bytes }: Character): void {
    const { x: wider, y: taller } = this.magnify;
    for (let column = 0; column < width; column++) {
      for (let down = 0; down < bands * taller; down++) {
        const dots = stretched(bytes[column * bands + Math.floor(down / taller)] ?? 0, taller, down % taller);
        for (let copy = 0; copy < wider; copy++) this.display.write(column * wider + copy, down, dots);
      }
    }
  }

  private overflow(cell: Cell): void {
    const { display, scrollSpeed: speed } = this;
    const { current } = display;
    if (current.overflow === 'scrollLeft' && speed > 0) {
      const dots = current.shiftFor(cell);
      const durationMs = dots * textScrollMsPerDot(this.model, speed);
      const line = {
        ...current.area,
        top: current.band,
        bottom: Math.min(current.area.bottom, current.band + cell.bands),
      };
      this.viewport.slide({ line, before: display.bytes.slice(), dots, durationMs }, this.host.nowMs);
      this.host.wait(durationMs);
    }
    current.overflowBy(cell);
  }
}
