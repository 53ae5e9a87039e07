import type { Host } from '../../../module-contract/machine';
import type { Bitmap } from '../../../raster/bitmap';
import { drawOutline } from '../../../raster/draw';
import { BAND, type Point } from '../../../raster/rect';
import { clampedArea } from '../../noritake/corners';
import type { Params } from '../commands';
import { FACES } from '../commands/faces';
import { FIRST_ROM_CODE } from './character-mode';

/** The extended commands, which draw straight on the dots. */
export class GraphicMode {
  face = FACES['5x7'];
  spacing = 2;
  cursor: Point = { x: 0, y: this.face.size.height };

  constructor(
    private readonly host: Host,
    private readonly dots: Bitmap,
  ) {}

  character(code: number): void {
    if (code < FIRST_ROM_CODE) {
      return this.host.warn('misuse', 'User characters cannot be written in graphic mode.');
    }
    const glyph = this.face.glyph(code);
    const { x, y } = this.cursor;
    const top = y - glyph.height;
    this.dots.blit(glyph, x, top);
    this.dots.fill({ x: x + glyph.width, y: top, width: this.spacing, height: glyph.height }, 0);
    this.cursor = { x: x + glyph.width + this.spacing, y };
  }

  area(params: Params<'area'>): void {
    const area = clampedArea(params, this.dots);
    const { action } = params;
    if (!area.width || !area.height) this.host.warn('range', 'The area lies wholly off the glass.');
    else if (action === 'invert') this.dots.invert(area);
    else if (action === 'fill' || action === 'clear') this.dots.fill(area, action === 'fill');
    else drawOutline(this.dots, area, action === 'outline');
  }

  /** The byte at `index` of an image. Bits that fall outside the area are masked. */
  imageByte(params: Params<'image'>, byte: number, index: number): void {
    const { x, y, width, height } = clampedArea(params, this.dots);
    const { order } = params;
    const isVertical = order === 'bands' || order === 'columns';
    // `length` is the side that a byte's bits run along; `breadth` is the other.
    const length = isVertical ? height : width;
    const breadth = isVertical ? width : height;
    const bytesAlong = Math.ceil(length / BAND);
    const isBreadthFirst = order === 'bands' || order === 'strips';
    const across = isBreadthFirst ? index % breadth : Math.floor(index / bytesAlong);
    const first = (isBreadthFirst ? Math.floor(index / breadth) : index % bytesAlong) * BAND;
    for (let along = first; along < Math.min(first + BAND, length); along++) {
      const lit = byte & (0x80 >> (along - first));
      if (isVertical) this.dots.set(x + across, y + along, lit);
      else this.dots.set(x + along, y + across, lit);
    }
  }
}
