import type { Shape, Shapes } from '../../module-contract/painter';
import { reversedBits } from '../../raster/packing';
import { BAND, type Rect } from '../../raster/rect';
import type { Cells } from './cells';
import type { Prices } from './prices';
import type { Primitive } from './primitives';
import { ShapeOffers } from './shape-offers';
import { offerTallShapes } from './tall-shapes';

const SHORTEST_DIAGONAL = 3;

/** For each column, one bit per row unit, the top one lowest. */
type Columns = Int32Array;

const rowsFrom = (top: number, count: number): number => ((1 << count) - 1) << top;
const lowestBit = (bits: number): number => 31 - Math.clz32(bits & -bits);

const REVERSED = Uint8Array.from({ length: 0x100 }, (_, byte) => reversedBits(byte));

/** Some whole bands of the glass. */
interface Slab {
  firstBand: number;
  bands: number;
}

/** A column's rows must fit in one number, so single rows of taller glass are searched this many bands at a time. */
const SLAB_BANDS = 3;

/** Neighbours share a band, so that any shape up to 9 rows high lies whole in one. */
function slabsOf({ bands }: Cells, rowUnit: number): Slab[] {
  if (rowUnit > 1 || bands <= SLAB_BANDS) return [{ firstBand: 0, bands }];
  return Array.from({ length: Math.floor(bands / 2) }, (_, index) => ({
    firstBand: Math.min(2 * index, bands - SLAB_BANDS),
    bands: SLAB_BANDS,
  }));
}

/** The row units that hold any set dot. */
function columnsOf(cells: Cells, rowUnit: number, { firstBand, bands }: Slab): Columns {
  const columns = new Int32Array(cells.width);
  for (let x = 0; x < cells.width; x++) {
    let bits = 0;
    for (let band = 0; band < bands; band++) {
      const byte = cells.at(x, firstBand + band);
      bits |= rowUnit === 1 ? (REVERSED[byte] ?? 0) << (band * BAND) : Number(byte !== 0) << band;
    }
    columns[x] = bits;
  }
  return columns;
}

/** Finds the shapes that would settle needed dots and wrong none. Its areas are in row units, from the top of its slab. */
class ShapeFinder {
  private readonly shapes: Shapes;
  private readonly needed: Columns;
  private readonly rows: number;
  private readonly left: number;
  private readonly right: number;

  constructor(
    private readonly offers: ShapeOffers,
    need: Cells,
    ink: Rect,
    private readonly slab: Slab,
  ) {
    const { shapes } = offers;
    this.shapes = shapes;
    this.needed = columnsOf(need, shapes.rowUnit, slab);
    this.rows = (slab.bands * BAND) / shapes.rowUnit;
    this.left = ink.x;
    this.right = ink.x + ink.width;
  }

  get isIdle(): boolean {
    return !this.needed.some(Boolean);
  }

  /** Every largest rectangle of `allowed`, cut down to the needed dots in it. */
  solids(shape: Shape, allowed: Columns, dot?: Shape): void {
    if (!this.shapes.draw[shape]) return;
    this.forEachStretch(allowed, rowsFrom, (top, height, start, end) => {
      let [common, wanted, first, last] = [-1, 0, -1, -1];
      for (let x = start; x < end; x++) {
        common &= allowed[x] ?? 0;
        const bits = (this.needed[x] ?? 0) & rowsFrom(top, height);
        if (!bits) continue;
        wanted |= bits;
        if (first < 0) first = x;
        last = x;
      }
      const canGrow = common & (((1 << top) >> 1) | (1 << (top + height))) & rowsFrom(0, this.rows);
      if (!wanted || canGrow) return;
      const y = lowestBit(wanted);
      const area = { x: first, y, width: last - first + 1, height: 32 - Math.clz32(wanted) - y };
      const single = dot && area.width * area.height === 1 && this.shapes.draw[dot];
      this.offerNear(single ? dot : shape, area, allowed);
    });
  }

  outlines(shape: Shape, allowed: Columns): void {
    if (!this.shapes.draw[shape]) return;
    const edges = (top: number, height: number): number =>
      height < 3 ? 0 : (1 << top) | (1 << (top + height - 1));
    this.forEachStretch(allowed, edges, (top, height, start, end) => {
      const side = rowsFrom(top, height);
      const isSide = (x: number): boolean => ((allowed[x] ?? 0) & side) === side;
      let [left, right] = [start, end - 1];
      while (left < right && !isSide(left)) left++;
      while (left < right && !isSide(right)) right--;
      // With fewer than three of its edges needed, fills do as well.
      const sides = [left, right].filter((x) => (this.needed[x] ?? 0) & side & ~edges(top, height)).length;
      if (right - left >= 2 && sides && (this.needed[(left + right) >> 1] ?? 0) & edges(top, height)) {
        this.offer(shape, { x: left, y: top, width: right - left + 1, height });
      }
    });
  }

  /** Only at 45 degrees is there no doubt which dots a line lights. */
  diagonals(shape: 'falling' | 'rising', lit: Columns): void {
    if (!this.shapes.draw[shape]) return;
    const slope = shape === 'falling' ? 1 : -1;
    const has = (columns: Columns, x: number, y: number): boolean =>
      y >= 0 && y < this.rows && Boolean(((columns[x] ?? 0) >> y) & 1);
    const isDue = (x: number, y: number): boolean => has(lit, x, y) && has(this.needed, x, y);
    for (let x = this.left; x < this.right; x++) {
      for (let y = 0; y < this.rows; y++) {
        if (!isDue(x, y) || isDue(x - 1, y - slope)) continue;
        let length = 1;
        for (let along = 1; has(lit, x + along, y + along * slope); along++) {
          if (isDue(x + along, y + along * slope)) length = along + 1;
        }
        const top = slope > 0 ? y : y - length + 1;
        if (length >= SHORTEST_DIAGONAL) this.offer(shape, { x, y: top, width: length, height: length });
      }
    }
  }

  /** Visits, for each range of rows, the longest stretches of columns in which `allowed` has the required ones. */
  private forEachStretch(
    allowed: Columns,
    required: (top: number, height: number) => number,
    visit: (top: number, height: number, start: number, end: number) => void,
  ): void {
    for (let top = 0; top < this.rows; top++) {
      for (let height = 1; top + height <= this.rows; height++) {
        const rows = required(top, height);
        for (let x = this.left, start = x; rows && x <= this.right; x++) {
          if (x < this.right && ((allowed[x] ?? 0) & rows) === rows) continue;
          if (x > start) visit(top, height, start, x);
          start = x + 1;
        }
      }
    }
  }

  /** Where the module cannot address an edge, the solid goes one dot further if it may, or stops one short. */
  private offerNear(shape: Shape, area: Rect, allowed: Columns): void {
    if (this.offer(shape, area)) return;
    const { x, y, width, height } = area;
    const nearby = [1, -1].flatMap((out) => [
      { x: x - out, y, width: width + out, height },
      { x, y, width: width + out, height },
      { x, y: y - out, width, height: height + out },
      { x, y, width, height: height + out },
    ]);
    const fits = (near: Rect): boolean => {
      if (near.x < 0 || near.y < 0 || near.width < 1 || near.height < 1) return false;
      if (near.y + near.height > this.rows) return false;
      const rows = rowsFrom(near.y, near.height);
      const columns = allowed.subarray(near.x, near.x + near.width);
      return columns.length === near.width && columns.every((bits) => (bits & rows) === rows);
    };
    nearby.some((near) => fits(near) && this.offer(shape, near));
  }

  private offer(shape: Shape, units: Rect): boolean {
    const { rowUnit } = this.shapes;
    const y = this.slab.firstBand * BAND + units.y * rowUnit;
    return this.offers.add(shape, { ...units, y, height: units.height * rowUnit });
  }
}

/** The module's shapes that would settle some of `need`. `flipped` is every changing dot, where that is known. */
export function findShapes(
  prices: Prices,
  target: Cells,
  need: Cells,
  flipped: Cells | undefined,
): Primitive[] {
  const { shapes } = prices.painter;
  const ink = shapes && need.inkBounds();
  if (!shapes || !ink) return [];
  const offers = new ShapeOffers(prices, shapes);
  const slabs = slabsOf(need, shapes.rowUnit);
  if (slabs.length > 1 && ink.height > BAND) offerTallShapes(offers, target, need, flipped);
  for (const slab of slabs) {
    const finder = new ShapeFinder(offers, need, ink, slab);
    if (finder.isIdle) continue;
    const lit = columnsOf(target, shapes.rowUnit, slab);
    const dark = lit.map((bits) => ~bits);
    finder.solids('clear', dark, 'clearDot');
    if (shapes.rowUnit > 1) continue;
    finder.solids('fill', lit, 'dot');
    if (flipped) finder.solids('invert', columnsOf(flipped, 1, slab));
    finder.outlines('outline', lit);
    finder.outlines('clearOutline', dark);
    finder.diagonals('falling', lit);
    finder.diagonals('rising', lit);
  }
  return offers.primitives;
}
