import type { Shape, Shapes } from '../../module-contract/painter';
import { BAND, type Rect } from '../../raster/rect';
import type { Cells } from './cells';
import type { Prices } from './prices';
import { bandRange, type Primitive } from './primitives';

const SHORTEST_DIAGONAL = 3;

/** For each column, one bit per row unit, the top one lowest. */
type Columns = Int32Array;

const rowsFrom = (top: number, count: number): number => ((1 << count) - 1) << top;
const lowestBit = (bits: number): number => 31 - Math.clz32(bits & -bits);

const REVERSED = Uint8Array.from({ length: 0x100 }, (_, byte) => {
  let reversed = 0;
  for (let bit = 0; bit < BAND; bit++) reversed |= ((byte >> bit) & 1) << (7 - bit);
  return reversed;
});

/** The row units that hold any set dot. */
function columnsOf(cells: Cells, rowUnit: number): Columns {
  const columns = new Int32Array(cells.width);
  for (let x = 0; x < cells.width; x++) {
    let bits = 0;
    for (let band = 0; band < cells.bands; band++) {
      const byte = cells.at(x, band);
      bits |= rowUnit === 1 ? (REVERSED[byte] ?? 0) << (band * BAND) : Number(byte !== 0) << band;
    }
    columns[x] = bits;
  }
  return columns;
}

/** The rows that a shape draws in one of its columns, in row units. */
function rowsOf(shape: Shape, { y, width, height }: Rect, column: number): number {
  if (shape === 'falling') return 1 << (y + column);
  if (shape === 'rising') return 1 << (y + height - 1 - column);
  const hollow = (shape === 'outline' || shape === 'clearOutline') && column > 0 && column < width - 1;
  return hollow ? (1 << y) | (1 << (y + height - 1)) : rowsFrom(y, height);
}

/** Finds the shapes that would settle needed dots and wrong none. Its areas are in row units. */
class ShapeFinder {
  readonly primitives: Primitive[] = [];
  private readonly needed: Columns;
  private readonly rows: number;
  private readonly left: number;
  private readonly right: number;
  private readonly seen = new Set<string>();

  constructor(
    private readonly prices: Prices,
    private readonly shapes: Shapes,
    need: Cells,
    ink: Rect,
  ) {
    this.needed = columnsOf(need, shapes.rowUnit);
    this.rows = (need.bands * BAND) / shapes.rowUnit;
    this.left = ink.x;
    this.right = ink.x + ink.width;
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
    ]);
    const fits = (near: Rect): boolean => {
      if (near.x < 0 || near.y < 0 || near.width < 1 || near.height < 1) return false;
      const rows = rowsFrom(near.y, near.height);
      const columns = allowed.subarray(near.x, near.x + near.width);
      return columns.length === near.width && columns.every((bits) => (bits & rows) === rows);
    };
    nearby.some((near) => fits(near) && this.offer(shape, near));
  }

  private offer(shape: Shape, units: Rect): boolean {
    const { rowUnit, draw } = this.shapes;
    const area = { ...units, y: units.y * rowUnit, height: units.height * rowUnit };
    if (this.shapes.allows?.(shape, area) === false) return false;
    const key = `${shape} ${area.x} ${area.y} ${area.width} ${area.height}`;
    if (this.seen.has(key)) return true;
    this.seen.add(key);
    const { firstBand, bands } = bandRange(area);
    const settles = new Uint8Array(area.width * bands);
    for (let column = 0; column < area.width; column++) {
      const rows = rowsOf(shape, units, column);
      for (let band = 0; band < bands; band++) {
        settles[column * bands + band] =
          rowUnit === 1 ? (REVERSED[(rows >> ((firstBand + band) * BAND)) & 0xff] ?? 0) : 0xff;
      }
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
  const finder = new ShapeFinder(prices, shapes, need, ink);
  const lit = columnsOf(target, shapes.rowUnit);
  const dark = lit.map((bits) => ~bits);
  finder.solids('clear', dark, 'clearDot');
  if (shapes.rowUnit > 1) return finder.primitives;
  finder.solids('fill', lit, 'dot');
  if (flipped) finder.solids('invert', columnsOf(flipped, 1));
  finder.outlines('outline', lit);
  finder.outlines('clearOutline', dark);
  finder.diagonals('falling', lit);
  finder.diagonals('rising', lit);
  return finder.primitives;
}
