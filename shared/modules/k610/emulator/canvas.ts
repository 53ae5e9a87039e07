import type { Host } from '../../../module-contract/machine';
import { Bitmap, type Mix } from '../../../raster/bitmap';
import { drawLine } from '../../../raster/draw';
import { writeColumn } from '../../../raster/packing';
import { BAND, clamp, type Point, type Rect } from '../../../raster/rect';
import { clampedArea, type Corners } from '../../noritake/corners';
import { DEFAULT_WRITE_MODE, startsHorizontal, type Params } from '../commands';
import { FACES } from '../commands/faces';
import type { K610Model } from '../models';

export type FontStyle = Params<'extendedFont'>['style'];

/** Assumed: the datasheet gives no rate. */
const UNDERSCORE_FLASH_MS = 500;
/** How far off the glass the cursor is followed. */
const CURSOR_REACH = 0xff;

export const lineHeightOf = (style: FontStyle): number => FACES[style.font].size.height + 1;

/** Display memory, with the cursor, font and write mode that draw in it. */
export class Canvas {
  readonly dots: Bitmap;
  mode = DEFAULT_WRITE_MODE;
  style: FontStyle = { font: '5x7', proportional: false, spacing: 1 };
  private x = 0;
  private y = FACES['5x7'].size.height;
  private isCursorLost = false;

  constructor(
    private readonly model: K610Model,
    private readonly host: Host,
  ) {
    this.dots = new Bitmap(model.width, model.height);
  }

  get hasHorizontalBytes(): boolean {
    return startsHorizontal(this.model) && !this.mode.verticalBytes;
  }

  moveTo({ x, y }: Point): void {
    this.x = clamp(x, -CURSOR_REACH, CURSOR_REACH);
    this.y = clamp(y, -CURSOR_REACH, CURSOR_REACH);
    this.isCursorLost = false;
  }

  home(): void {
    this.moveTo({ x: 0, y: this.glyphHeight });
  }

  carriageReturn(): void {
    this.x = 0;
  }

  /** Stays put where the move would leave the glass. */
  stepAcross(direction: 1 | -1): void {
    if (direction < 0 && this.style.proportional) return;
    const x = this.x + direction * (FACES[this.style.font].size.width + this.style.spacing);
    if (direction < 0 ? x >= 0 : x < this.dots.width) this.x = x;
  }

  stepDown(direction: 1 | -1): void {
    const y = this.y + direction * lineHeightOf(this.style);
    if (direction < 0 ? y >= this.glyphHeight : y < this.dots.height) this.y = y;
  }

  clearLine(): void {
    this.needCursor();
    const height = this.glyphHeight;
    this.dots.fill({ x: this.x, y: this.y - height, width: this.dots.width - this.x, height }, 0);
  }

  character(code: number): void {
    this.needCursor();
    const { font, proportional, spacing } = this.style;
    const glyph = FACES[font].glyph(code, proportional);
    const { height, width } = glyph;
    const { mix } = this;
    this.dots.blit(glyph, this.x, this.y - height, mix);
    if (mix === 'copy' || mix === 'and') {
      this.dots.fill({ x: this.x + width, y: this.y - height, width: spacing, height }, 0);
    }
    this.moveOn(width + spacing, height + 1);
  }

  imageByte(byte: number): void {
    this.needCursor();
    this.put(byte, { x: this.x, y: this.y }, BAND);
    if (this.hasHorizontalBytes) this.moveOn(BAND, 1);
    else this.moveOn(1, BAND);
  }

  /** The byte at `index` of an area write. */
  areaByte(corners: Corners, byte: number, index: number): void {
    const { x, y, width, height } = this.takeArea(corners);
    const { vertical, backwards } = this.mode;
    const [byteWidth, byteHeight] = this.hasHorizontalBytes ? [BAND, 1] : [1, BAND];
    const run = Math.ceil(vertical ? height / byteHeight : width / byteWidth);
    const along = backwards ? run - 1 - (index % run) : index % run;
    const across = Math.floor(index / run);
    const left = (vertical ? across : along) * byteWidth;
    const top = (vertical ? along : across) * byteHeight;
    const room = this.hasHorizontalBytes ? width - left : height - top;
    this.put(byte, { x: x + left, y: y + top }, Math.min(BAND, room));
  }

  pixel(lit: boolean): void {
    this.needCursor();
    this.dots.set(this.x, this.y, lit);
  }

  lineTo(end: Point): void {
    this.needCursor();
    drawLine(this.dots, { x: this.x, y: this.y }, end);
    this.moveTo(end);
  }

  /** An area command's dots. The command leaves the cursor undefined. */
  takeArea(corners: Corners): Rect {
    this.isCursorLost = true;
    return clampedArea(corners, this.dots);
  }

  /** Display memory with the underscore, if that is showing. */
  picture(): Bitmap {
    const dots = this.dots.clone();
    const { underscore, flashing } = this.mode;
    const isDark = flashing && Math.floor(this.host.nowMs / UNDERSCORE_FLASH_MS) % 2 === 1;
    if (!underscore || isDark) return dots;
    return dots.fill({ x: this.x, y: this.y, width: FACES[this.style.font].size.width, height: 1 });
  }

  private get glyphHeight(): number {
    return FACES[this.style.font].size.height;
  }

  private get mix(): Mix {
    return this.mode.pen === 'overwrite' ? 'copy' : this.mode.pen;
  }

  /** The first `count` dots of an image byte, from bit 7. */
  private put(byte: number, { x, y }: Point, count: number): void {
    const { mix } = this;
    if (!this.hasHorizontalBytes) return writeColumn(this.dots, x, y, byte, { mix, rows: count });
    this.dots.blit(
      Bitmap.from(count, 1, (at) => byte & (0x80 >> at)),
      x,
      y,
      mix,
    );
  }

  private moveOn(across: number, down: number): void {
    const sign = this.mode.backwards ? -1 : 1;
    if (this.mode.vertical) this.y = clamp(this.y + sign * down, -CURSOR_REACH, CURSOR_REACH);
    else this.x = clamp(this.x + sign * across, -CURSOR_REACH, CURSOR_REACH);
  }

  private needCursor(): void {
    if (!this.isCursorLost) return;
    this.isCursorLost = false;
    this.host.warn('misuse', 'An area command has left the cursor undefined. Set it before drawing at it.');
  }
}
