import { BAND, type Rect } from '../../raster/rect';
import { spansOf, type Cells } from './cells';
import type { ShapeOffers } from './shape-offers';

/** Anything lower lies whole in one of the slabs that `findShapes` searches. */
const LOWEST = BAND + 2;

const dotAt = (cells: Cells, x: number, y: number): number => (cells.at(x, y >> 3) >> (7 - (y & 7))) & 1;

/** For each row and column, how many dots from there down are `value`. */
function depthsOf(cells: Cells, value: 0 | 1): Uint8Array[] {
  const rows: Uint8Array[] = [];
  let below = new Uint8Array(cells.width);
  for (let y = cells.bands * BAND - 1; y >= 0; y--) {
    const row = new Uint8Array(cells.width);
    for (let x = 0; x < row.length; x++) if (dotAt(cells, x, y) === value) row[x] = (below[x] ?? 0) + 1;
    rows.unshift((below = row));
  }
  return rows;
}

/** The tall rectangles that cannot grow any way. */
function solidsIn(depths: readonly Uint8Array[]): Rect[] {
  const solids: Rect[] = [];
  depths.forEach((row, y) => {
    const open: { x: number; height: number }[] = [];
    for (let end = 0; end <= row.length; end++) {
      const depth = row[end] ?? 0;
      let x = end;
      for (let last; (last = open.at(-1)) && last.height > depth; open.pop()) {
        x = last.x;
        if (!depths[y - 1]?.subarray(x, end).every(Boolean)) solids.push({ ...last, y, width: end - x });
      }
      if (depth >= LOWEST && depth !== open.at(-1)?.height) open.push({ x, height: depth });
    }
  });
  return solids;
}

/** Under each lit stretch of a row, the tallest frame that hangs on its outermost long columns. */
function outlinesIn(depths: readonly Uint8Array[]): Rect[] {
  return depths.flatMap((row, y) =>
    spansOf(row.length, (x) => row[x] ?? 0).flatMap(([left, end]) => {
      let right = end - 1;
      while (left < right && (row[left] ?? 0) < LOWEST) left++;
      while (left < right && (row[right] ?? 0) < LOWEST) right--;
      if (right - left < 2 || depths[y - 1]?.subarray(left, right + 1).every(Boolean)) return [];
      for (let height = Math.min(row[left] ?? 0, row[right] ?? 0); height >= LOWEST; height--) {
        if (depths[y + height - 1]?.subarray(left, right).every(Boolean))
          return { x: left, y, width: right - left + 1, height };
      }
      return [];
    }),
  );
}

/** The smallest part of an area that holds its needed dots. */
function neededIn(needed: readonly Uint8Array[], { x, y, width, height }: Rect): Rect | undefined {
  let [left, right, top, bottom] = [width, -1, -1, -1];
  for (let at = y; at < y + height; at++) {
    const row = needed[at]?.subarray(x, x + width) ?? new Uint8Array();
    const first = row.indexOf(1);
    if (first < 0) continue;
    [left, right] = [Math.min(left, first), Math.max(right, row.lastIndexOf(1))];
    [top, bottom] = [top < 0 ? at : top, at];
  }
  return top < 0 ? undefined : { x: x + left, y: top, width: right - left + 1, height: bottom - top + 1 };
}

/** Offers the solids and frames that may cross from one slab into another. */
export function offerTallShapes(
  offers: ShapeOffers,
  target: Cells,
  need: Cells,
  flipped: Cells | undefined,
): void {
  const needed = depthsOf(need, 1).map((row) => row.map(Math.sign));
  const lit = depthsOf(target, 1);
  const solids = [
    ['clear', depthsOf(target, 0)],
    ['fill', lit],
    ['invert', flipped ? depthsOf(flipped, 1) : []],
  ] as const;
  for (const [shape, depths] of solids) {
    for (const solid of solidsIn(depths)) {
      const area = neededIn(needed, solid);
      if (area && area.height >= LOWEST) offers.add(shape, area);
    }
  }
  for (const area of outlinesIn(lit))
    if (needed[area.y + (area.height >> 1)]?.[area.x]) offers.add('outline', area);
}
