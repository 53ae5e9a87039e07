import type { Memory } from '../../../module-contract/machine';
import { Bitmap } from '../../../raster/bitmap';
import { modulo } from '../../../raster/draw';
import type { Rect } from '../../../raster/rect';
import type { RomFace } from '../../noritake/rom-faces';
import { LINE_LENGTH, ROWS_PER_SLOT, SECOND_LINE } from '../commands';
import { FACES } from '../commands/faces';
import { TEXT_CELL, type Gu7806Model } from '../models';
import { USER_CHARACTER, USER_CODES } from '../profile';

const SPACE = 0x20;
/** The codes below this one show the 8 user characters, twice over. */
export const FIRST_ROM_CODE = 0x10;

/**
 * The HD44780 side: display memory, user characters and their one address counter. It shares its dots with
 * graphic mode, and draws a cell only when that cell's text has changed.
 */
export class CharacterMode {
  entry = { increment: true, shift: false };
  /** Both lines, end to end. */
  private readonly text = new Uint8Array(2 * LINE_LENGTH).fill(SPACE);
  private readonly glyphRows = new Uint8Array(USER_CODES.length * ROWS_PER_SLOT);
  private readonly definedSlots = new Set<number>();
  private face = FACES['5x7'];
  /** Which of the two the counter points into, and where. */
  private store = this.text;
  private index = 0;
  private shift = 0;
  /** Marks in `text`, and one bit per user character, for what must be drawn again. */
  private readonly staleText = new Uint8Array(this.text.length);
  private staleSlots = 0;
  private isStale = false;

  constructor(
    private readonly dots: Bitmap,
    private readonly grid: Gu7806Model['text'],
  ) {}

  get address(): number {
    const isSecondLine = this.store === this.text && this.index >= LINE_LENGTH;
    return isSecondLine ? this.index - LINE_LENGTH + SECOND_LINE : this.index;
  }

  /** The glyph area that the cursor stands on, unless it is out of sight. */
  get cursor(): Rect | undefined {
    const area = this.store === this.text ? this.cellOf(this.index) : undefined;
    return area && { ...area, ...USER_CHARACTER };
  }

  clear(): void {
    this.home();
    this.text.fill(SPACE);
    this.entry = { ...this.entry, increment: true };
    this.dots.fill(this.dots.bounds, 0);
    this.staleText.fill(0);
  }

  home(): void {
    this.pointAtText(0);
    if (this.shift) this.shiftBy(-this.shift);
  }

  /** An address between the two lines runs on to the second. */
  pointAtText(address: number): void {
    this.store = this.text;
    this.index =
      address >= SECOND_LINE ? address - SECOND_LINE + LINE_LENGTH : Math.min(address, LINE_LENGTH);
  }

  pointAtGlyphs(address: number): void {
    this.store = this.glyphRows;
    this.index = address;
  }

  moveBy(cells: number): void {
    this.index = modulo(this.index + cells, this.store.length);
  }

  /** A positive shift slides the text left. */
  shiftBy(cells: number): void {
    this.shift = modulo(this.shift + cells, LINE_LENGTH);
    this.staleText.fill(1);
    this.isStale = true;
  }

  setFace(face: RomFace): void {
    if (face === this.face) return;
    this.face = face;
    this.text.forEach((code, index) => (this.staleText[index] ||= Number(code !== SPACE)));
    this.isStale = true;
  }

  write(byte: number): void {
    this.store[this.index] = byte;
    if (this.store === this.text) {
      this.staleText[this.index] = 1;
    } else {
      const slot = Math.floor(this.index / ROWS_PER_SLOT);
      this.definedSlots.add(slot);
      this.staleSlots |= 1 << slot;
    }
    this.isStale = true;
    this.moveOn();
  }

  read(): number {
    const byte = this.store[this.index] ?? 0;
    this.moveOn();
    return byte;
  }

  /** Draws the changed cells. It must come before anything else reads or writes the dots. */
  catchUp(): void {
    if (!this.isStale) return;
    this.text.forEach((code, index) => {
      const slot = code < FIRST_ROM_CODE ? code % USER_CODES.length : undefined;
      const hasChanged = this.staleText[index] || (slot !== undefined && this.staleSlots & (1 << slot));
      const area = hasChanged ? this.cellOf(index) : undefined;
      if (!area) return;
      const glyph = slot === undefined ? this.face.glyph(code) : this.userGlyph(slot);
      this.dots.fill(area, 0).blit(glyph, area.x, area.y);
    });
    this.staleText.fill(0);
    this.staleSlots = 0;
    this.isStale = false;
  }

  memory(): Memory {
    const defined = USER_CODES.filter((code) => this.definedSlots.has(code));
    return {
      userCharacters: defined.map((code) => ({ code, dots: this.userGlyph(code) })),
      stores: { DDRAM: this.text.slice(), CGRAM: this.glyphRows.slice() },
    };
  }

  private moveOn(): void {
    const direction = this.entry.increment ? 1 : -1;
    this.moveBy(direction);
    if (this.entry.shift && this.store === this.text) this.shiftBy(direction);
  }

  private cellOf(index: number): Rect | undefined {
    const { columns, lines } = this.grid;
    const place = modulo(index - this.shift, LINE_LENGTH);
    // On glass of four lines, the two in memory run on into the third and the fourth.
    const line = Math.floor(index / LINE_LENGTH) + 2 * Math.floor(place / columns);
    return line < lines
      ? { x: (place % columns) * TEXT_CELL.width, y: line * TEXT_CELL.height, ...TEXT_CELL }
      : undefined;
  }

  private userGlyph(slot: number): Bitmap {
    const { width, height } = USER_CHARACTER;
    return Bitmap.from(width, height, (x, y) => {
      return ((this.glyphRows[slot * ROWS_PER_SLOT + y] ?? 0) >> (width - 1 - x)) & 1;
    });
  }
}
