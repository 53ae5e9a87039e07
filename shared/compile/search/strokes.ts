import type { GlyphRun, Shape } from '../../module-contract/painter';
import { BAND, intersect, type Rect } from '../../raster/rect';
import type { Cells } from './cells';
import type { Glyph } from './glyphs';
import type { Prices } from './prices';

/**
 * A move other than an image write. It gives dots their final values and no others, so nothing flickers and
 * strokes can overlap, except for those that flip dots.
 */
export interface Stroke {
  move: { shape: Shape } | { run: GlyphRun; glyphs: Glyph[] };
  area: Rect;
  flips: boolean;
  cost: number;
  /** The dots that it settles, as bytes down each column of `bands` bands from `firstBand`. */
  settles: Uint8Array;
  firstBand: number;
  bands: number;
}

/** A stroke that settles fewer new dots than this is taken only where it pays by itself. */
const FEWEST_BOLD_DOTS = 3;

const DOT_COUNTS = Uint8Array.from(
  { length: 0x100 },
  (_, byte) => byte.toString(2).replaceAll('0', '').length,
);

export function bandRange({ y, height }: Rect): Pick<Stroke, 'firstBand' | 'bands'> {
  const firstBand = Math.floor(y / BAND);
  return { firstBand, bands: Math.ceil((y + height) / BAND) - firstBand };
}

/** Some strokes, and the dots that they leave to image writes. */
export class Selection {
  readonly need: Cells;
  strokes: Stroke[] = [];
  /** The widest gap that an image write spans rather than starting again. */
  private readonly reach: number;

  constructor(
    private readonly prices: Prices,
    private readonly changes: Cells,
  ) {
    this.need = changes.clone();
    this.reach = Math.ceil(prices.band.header / prices.band.perColumn);
  }

  /** Takes the stroke that saves most, again and again. */
  takeProfitable(candidates: readonly Stroke[]): void {
    const gains = candidates.map((stroke) => this.gain(stroke));
    for (;;) {
      const best = gains.reduce((leader, gain, index) => (gain > (gains[leader] ?? 0) ? index : leader), -1);
      const stroke = candidates[best];
      if (!stroke) return;
      this.add(stroke);
      const near = {
        ...stroke.area,
        x: stroke.area.x - this.reach,
        width: stroke.area.width + 2 * this.reach,
      };
      candidates.forEach((other, index) => {
        const sharesBand =
          other.firstBand < stroke.firstBand + stroke.bands &&
          stroke.firstBand < other.firstBand + other.bands;
        if (sharesBand && other.area.x <= near.x + near.width && near.x <= other.area.x + other.area.width) {
          gains[index] = this.gain(other);
        }
      });
    }
  }

  /** Takes the largest strokes whatever they save, for figures whose bytes go only when several are drawn. */
  takeLargest(candidates: readonly Stroke[]): void {
    const sized = candidates
      .map((stroke) => ({ stroke, dots: this.newDots(stroke) }))
      .sort((a, b) => b.dots - a.dots);
    for (const share of [1, 0.5, 0]) {
      for (const { stroke, dots } of sized) {
        if (dots < FEWEST_BOLD_DOTS) break;
        if (this.newDots(stroke) >= Math.max(FEWEST_BOLD_DOTS, dots * share) && !this.clashes(stroke))
          this.add(stroke);
      }
    }
  }

  /** Gives up each stroke that does not pay, now that the others are known. */
  dropUnprofitable(): void {
    for (const stroke of [...this.strokes].reverse()) {
      this.remove(stroke);
      if (this.gain(stroke) > 0) this.add(stroke);
    }
  }

  private clashes(stroke: Stroke): boolean {
    return stroke.flips && this.strokes.some(({ flips, area }) => flips && intersect(area, stroke.area));
  }

  /** What a stroke saves in writes along bands, less its own cost. */
  private gain(stroke: Stroke): number {
    if (this.clashes(stroke)) return -Infinity;
    const { area, settles, firstBand, bands } = stroke;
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
    return saved - stroke.cost;
  }

  private forEachByte(
    { area, settles, firstBand, bands }: Stroke,
    visit: (index: number, dots: number) => void,
  ): void {
    for (let column = 0; column < area.width; column++) {
      const top = (area.x + column) * this.need.bands + firstBand;
      for (let band = 0; band < bands; band++) visit(top + band, settles[column * bands + band] ?? 0);
    }
  }

  private newDots(stroke: Stroke): number {
    let count = 0;
    this.forEachByte(
      stroke,
      (index, dots) => (count += DOT_COUNTS[(this.need.bytes[index] ?? 0) & dots] ?? 0),
    );
    return count;
  }

  private settle(stroke: Stroke): void {
    const { bytes } = this.need;
    this.forEachByte(stroke, (index, dots) => (bytes[index] = (bytes[index] ?? 0) & ~dots));
  }

  private add(stroke: Stroke): void {
    this.strokes.push(stroke);
    this.settle(stroke);
  }

  private remove(stroke: Stroke): void {
    const { bytes } = this.need;
    this.strokes = this.strokes.filter((other) => other !== stroke);
    this.forEachByte(
      stroke,
      (index, dots) => (bytes[index] = (bytes[index] ?? 0) | ((this.changes.bytes[index] ?? 0) & dots)),
    );
    for (const other of this.strokes) if (intersect(other.area, stroke.area)) this.settle(other);
  }
}
