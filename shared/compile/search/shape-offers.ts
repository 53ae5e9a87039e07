import type { Shape, Shapes } from '../../module-contract/painter';
import { BAND, clamp, type Rect } from '../../raster/rect';
import type { Prices } from './prices';
import { bandRange, type Primitive } from './primitives';

/** Some rows as the byte of the band that starts on row `from`. */
const byteOf = (top: number, count: number, from: number): number =>
  (0xff >> clamp(top - from, 0, BAND)) & ~(0xff >> clamp(top + count - from, 0, BAND));

/** What a shape draws in one of its columns, in the band that starts on row `from`. */
function drawnBy(shape: Shape, { y, width, height }: Rect, column: number, from: number): number {
  if (shape === 'falling') return byteOf(y + column, 1, from);
  if (shape === 'rising') return byteOf(y + height - 1 - column, 1, from);
  const hollow = (shape === 'outline' || shape === 'clearOutline') && column > 0 && column < width - 1;
  return hollow ? byteOf(y, 1, from) | byteOf(y + height - 1, 1, from) : byteOf(y, height, from);
}

/** Collects shapes as primitives, each once. */
export class ShapeOffers {
  readonly primitives: Primitive[] = [];
  private readonly seen = new Set<string>();

  constructor(
    private readonly prices: Prices,
    readonly shapes: Shapes,
  ) {}

  /** False if the module cannot draw it there. */
  add(shape: Shape, area: Rect): boolean {
    const { rowUnit, draw } = this.shapes;
    if (!draw[shape] || this.shapes.allows?.(shape, area) === false) return false;
    const key = `${shape} ${area.x} ${area.y} ${area.width} ${area.height}`;
    if (this.seen.has(key)) return true;
    this.seen.add(key);
    const { firstBand, bands } = bandRange(area);
    const settles = new Uint8Array(area.width * bands);
    for (let column = 0; column < area.width; column++) {
      for (let band = 0; band < bands; band++)
        settles[column * bands + band] = drawnBy(shape, area, column, (firstBand + band) * BAND);
    }
    const sample = { x: 0, y: 0, width: rowUnit, height: rowUnit };
    const cost = this.prices.remember(shape, () => this.prices.marginal(draw[shape]?.(sample) ?? []));
    this.primitives.push({
      move: { shape },
      area,
      flips: shape === 'invert',
      cost,
      settles,
      firstBand,
      bands,
    });
    return true;
  }
}
