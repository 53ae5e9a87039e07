import type { GlyphRun, Shape } from '../../module-contract/painter';
import { BAND, intersect, type Rect } from '../../raster/rect';
import type { Cells } from './cells';
import type { Glyph } from './glyphs';
import type { Prices } from './prices';

/**
 * A shape or a run of glyphs: any move but an image write. It settles dots, which is to give them their final
 * values and no others, so nothing flickers and primitives can overlap, except for those that flip dots.
 */
export interface Primitive {
  move: { shape: Shape } | { run: GlyphRun; glyphs: Glyph[] };
  area: Rect;
  flips: boolean;
  cost: number;
  /** The dots that it settles, as bytes down each column of `bands` bands from `firstBand`. */
  settles: Uint8Array;
  firstBand: number;
  bands: number;
}

/** A primitive that settles fewer new dots than this is taken only where it pays by itself. */
const FEWEST_NEW_DOTS = 3;

const DOT_COUNTS = Uint8Array.from(
  { length: 0x100 },
  (_, byte) => byte.toString(2).replaceAll('0', '').length,
);

export function bandRange({ y, height }: Rect): Pick<Primitive, 'firstBand' | 'bands'> {
  const firstBand = Math.floor(y / BAND);
  return { firstBand, bands: Math.ceil((y + height) / BAND) - firstBand };
}

/** Some primitives, and the dots that they leave to image writes. */
export class Selection {
  readonly need: Cells;
  primitives: Primitive[] = [];
  /** The widest gap that an image write spans rather than starting again. */
  private readonly reach: number;

  constructor(
    private readonly prices: Prices,
    private readonly changes: Cells,
  ) {
    this.need = changes.clone();
    this.reach = Math.ceil(prices.band.header / prices.band.perColumn);
  }

  /** Takes the primitive that saves most, again and again. */
  takeProfitable(candidates: readonly Primitive[]): void {
    const gains = candidates.map((primitive) => this.gain(primitive));
    for (;;) {
      const best = gains.reduce((leader, gain, index) => (gain > (gains[leader] ?? 0) ? index : leader), -1);
      const primitive = candidates[best];
      if (!primitive) return;
      this.add(primitive);
      const near = {
        ...primitive.area,
        x: primitive.area.x - this.reach,
        width: primitive.area.width + 2 * this.reach,
      };
      candidates.forEach((other, index) => {
        const sharesBand =
          other.firstBand < primitive.firstBand + primitive.bands &&
          primitive.firstBand < other.firstBand + other.bands;
        if (sharesBand && other.area.x <= near.x + near.width && near.x <= other.area.x + other.area.width) {
          gains[index] = this.gain(other);
        }
      });
    }
  }

  /** Takes the largest primitives whatever they save, for figures whose bytes go only when several are drawn. */
  takeLargest(candidates: readonly Primitive[]): void {
    const sized = candidates
      .map((primitive) => ({ primitive, dots: this.newDots(primitive) }))
      .sort((a, b) => b.dots - a.dots);
    for (const share of [1, 0.5, 0]) {
      for (const { primitive, dots } of sized) {
        if (dots < FEWEST_NEW_DOTS) break;
        if (this.newDots(primitive) >= Math.max(FEWEST_NEW_DOTS, dots * share) && !this.clashes(primitive))
          this.add(primitive);
      }
    }
  }

  /** Gives up each primitive that does not pay, now that the others are known. */
  dropUnprofitable(): void {
    for (const primitive of [...this.primitives].reverse()) {
      this.remove(primitive);
      if (this.gain(primitive) > 0) this.add(primitive);
    }
  }

  private clashes(primitive: Primitive): boolean {
    return (
      primitive.flips && this.primitives.some(({ flips, area }) => flips && intersect(area, primitive.area))
    );
  }

  /** What a primitive saves in writes along bands, less its own cost. */
  private gain(primitive: Primitive): number {
    if (this.clashes(primitive)) return -Infinity;
    const { area, settles, firstBand, bands } = primitive;
    const { need, reach } = this;
    const { header, perColumn } = this.prices.band;
    const end = Math.min(need.width, area.x + area.width + reach);
    let saved = 0;
    for (let band = 0; band < bands; band++) {
      // Each needed byte costs itself and the way to it: the gap before it, or a header if that is less.
      let lastBefore = -Infinity;
      let lastAfter = -Infinity;
      for (let x = Math.max(0, area.x - reach); x < end; x++) {
        const byte = need.at(x, firstBand + band);
        if (!byte) continue;
        saved += perColumn + Math.min(header, (x - lastBefore - 1) * perColumn);
        lastBefore = x;
        const inside = x >= area.x && x < area.x + area.width;
        if (inside && !(byte & ~(settles[(x - area.x) * bands + band] ?? 0))) continue;
        saved -= perColumn + Math.min(header, (x - lastAfter - 1) * perColumn);
        lastAfter = x;
      }
    }
    return saved - primitive.cost;
  }

  private forEachByte(
    { area, settles, firstBand, bands }: Primitive,
    visit: (index: number, dots: number) => void,
  ): void {
    for (let column = 0; column < area.width; column++) {
      const top = (area.x + column) * this.need.bands + firstBand;
      for (let band = 0; band < bands; band++) visit(top + band, settles[column * bands + band] ?? 0);
    }
  }

  private newDots(primitive: Primitive): number {
    let count = 0;
    this.forEachByte(
      primitive,
      (index, dots) => (count += DOT_COUNTS[(this.need.bytes[index] ?? 0) & dots] ?? 0),
    );
    return count;
  }

  private settle(primitive: Primitive): void {
    const { bytes } = this.need;
    this.forEachByte(primitive, (index, dots) => (bytes[index] = (bytes[index] ?? 0) & ~dots));
  }

  private add(primitive: Primitive): void {
    this.primitives.push(primitive);
    this.settle(primitive);
  }

  private remove(primitive: Primitive): void {
    const { bytes } = this.need;
    this.primitives = this.primitives.filter((other) => other !== primitive);
    this.forEachByte(
      primitive,
      (index, dots) => (bytes[index] = (bytes[index] ?? 0) | ((this.changes.bytes[index] ?? 0) & dots)),
    );
    for (const other of this.primitives) if (intersect(other.area, primitive.area)) this.settle(other);
  }
}
