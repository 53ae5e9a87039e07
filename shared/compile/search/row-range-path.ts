import { BAND, type Rect } from '../../raster/rect';
import type { Cells, Span } from './cells';
import { rowRangeGraph, type RowRangeGraph } from './row-range-graph';
import type { RowRangePrice, Prices } from './prices';

/** What one column of a row range costs, given the bytes that it would carry. */
function columnPrice(
  { surcharges }: Prices,
  { y, height, perColumn }: RowRangePrice,
  cells: Cells,
  x: number,
): number {
  let price = perColumn;
  for (let top = y; top < y + height; top += BAND) {
    const band = top >> 3;
    const pair = (cells.at(x, band) << BAND) | (band + 1 < cells.bands ? cells.at(x, band + 1) : 0);
    const rows = Math.min(BAND, y + height - top);
    price += surcharges[(pair >> (BAND - (top & 7))) & (0xff00 >> rows) & 0xff] ?? 0;
  }
  return price;
}

/** Columns in a row that need the same rows at the same prices, so that no write need start or end inside. */
interface Stretch {
  x: number;
  width: number;
  rows: number;
  prices: number[];
  /** A write may have to start or end here without a needed dot, since a coordinate nearby has its own price. */
  irregular: boolean;
}

function stretchesOf(
  prices: Prices,
  graph: RowRangeGraph,
  target: Cells,
  need: Cells,
  [start, end]: Span,
): Stretch[] {
  const { rowRanges, surcharges, uniform } = prices;
  const usual = rowRanges.map(({ perColumn }) => perColumn);
  const stretches: Stretch[] = [];
  let last: Stretch | undefined;
  for (let x = start; x < end; x++) {
    let rows = 0;
    for (let band = 0; band < need.bands; band++) rows |= graph.rowBits[band * 0x100 + need.at(x, band)] ?? 0;
    const own = uniform ? usual : rowRanges.map((rowRange) => columnPrice(prices, rowRange, target, x));
    const irregular =
      x < 2 || Boolean(surcharges[x - 2] || surcharges[x - 1] || surcharges[x] || surcharges[x + 1]);
    const known = last?.prices;
    if (
      last?.rows === rows &&
      !irregular &&
      !last.irregular &&
      own.every((price, rowRange) => price === known?.[rowRange])
    ) {
      last.width++;
    } else {
      stretches.push((last = { x, width: 1, rows, prices: own, irregular }));
    }
  }
  return stretches;
}

/** Moves each cost from a state in `from` to its partner in `to` where that is cheaper, with its origin. */
function relax(
  costs: Float64Array,
  origins: Uint16Array,
  from: Int32Array,
  to: Int32Array,
  price: number,
): void {
  for (let edge = 0; edge < from.length; edge++) {
    const source = from[edge] ?? 0;
    const goal = to[edge] ?? 0;
    const cost = (costs[source] ?? 0) + price;
    if (cost < (costs[goal] ?? 0)) {
      costs[goal] = cost;
      origins[goal] = origins[source] ?? 0;
    }
  }
}

/** Charges each state for a stretch, or rules it out if it leaves needed rows uncovered. */
function carry(
  graph: RowRangeGraph,
  costs: Float64Array,
  sums: Float64Array,
  { rows, width, prices }: Stretch,
): void {
  const { parent, added, covered } = graph;
  if (rows) costs[0] = Infinity;
  for (let state = 1; state < costs.length; state++) {
    const price = (sums[parent[state] ?? 0] ?? 0) + (prices[added[state] ?? 0] ?? 0);
    sums[state] = price;
    costs[state] = rows & ~(covered[state] ?? 0) ? Infinity : (costs[state] ?? 0) + price * width;
  }
}

/** The cheapest writes along row ranges: a shortest path through the columns, whose state is the set of open writes. */
export function cheapestRowRanges(
  prices: Prices,
  target: Cells,
  need: Cells,
  span: Span,
): { cost: number; areas: Rect[] } {
  const { rowRanges, surcharges, painter } = prices;
  const graph = rowRangeGraph(painter.rowRanges, target.bands * BAND);
  const states = graph.members.length;
  const stretches = stretchesOf(prices, graph, target, need, span);
  const finish = { x: span[1], width: 0, rows: 0, prices: [], irregular: true };
  const costs = new Float64Array(states).fill(Infinity, 1);
  const sums = new Float64Array(states);
  const trail = new Uint16Array((stretches.length + 1) * states);
  let before: Stretch = finish;
  [...stretches, finish].forEach((stretch, index) => {
    const { x, rows } = stretch;
    const origins = trail.subarray(index * states, (index + 1) * states);
    origins.set(graph.identity);
    // Elsewhere a write gains nothing by starting before its first needed dot or ending after its last.
    const irregular = stretch.irregular || before.irregular;
    for (const rowRange of x - 1 === painter.forbiddenByte ? [] : graph.rowRanges) {
      if (irregular || rowRange.rows & before.rows) relax(costs, origins, rowRange.open, rowRange.closed, 0);
    }
    graph.rowRanges.forEach((rowRange, at) => {
      const price = x
        ? (rowRanges[at]?.header ?? 0) + (surcharges[x] ?? 0)
        : (rowRanges[at]?.headerAtEdge ?? 0);
      if (irregular || rowRange.rows & rows) relax(costs, origins, rowRange.closed, rowRange.open, price);
    });
    if (stretch !== finish) carry(graph, costs, sums, stretch);
    before = stretch;
  });

  const areas: Rect[] = [];
  const growing: (Rect | undefined)[] = [];
  let state = 0;
  stretches.reverse().forEach(({ x, width }, back) => {
    state = trail[(stretches.length - back) * states + state] ?? 0;
    rowRanges.forEach(({ y, height }, rowRange) => {
      const area = growing[rowRange];
      if (!((graph.members[state] ?? 0) & (1 << rowRange))) growing[rowRange] = undefined;
      else if (area) Object.assign(area, { x, width: area.width + width });
      else areas.push((growing[rowRange] = { x, y, width, height }));
    });
  });
  return { cost: costs[0] ?? 0, areas: areas.sort((a, b) => a.x - b.x || a.y - b.y) };
}
