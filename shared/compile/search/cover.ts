import { BAND, type Rect } from '../../raster/rect';
import type { Step } from '../program';
import { spansOf, type Cells, type Picture, type Span } from './cells';
import { laneGraph, type LaneGraph } from './lane-graph';
import type { LanePrice, Prices } from './prices';

/** Image writes that have been priced, but not yet encoded. */
export interface Cover {
  cost: number;
  steps(): Step[];
}

const NOTHING: Cover = { cost: 0, steps: () => [] };

/** What one column of a lane costs, given the bytes that it would carry. */
function columnPrice(
  { surcharges }: Prices,
  { y, height, perColumn }: LanePrice,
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

/** Lets every state be reached by ending writes, then by starting them. `origins` follows the cheapest way. */
function relax(
  graph: LaneGraph,
  costs: Float64Array,
  origins: Uint16Array,
  ending: number,
  starting: Float64Array,
): void {
  const { larger, smaller, lane } = graph;
  for (let edge = larger.length - 1; edge >= 0; edge--) {
    const from = larger[edge] ?? 0;
    const to = smaller[edge] ?? 0;
    const cost = (costs[from] ?? 0) + ending;
    if (cost < (costs[to] ?? 0)) {
      costs[to] = cost;
      origins[to] = origins[from] ?? 0;
    }
  }
  for (let edge = 0; edge < larger.length; edge++) {
    const from = smaller[edge] ?? 0;
    const to = larger[edge] ?? 0;
    const cost = (costs[from] ?? 0) + (starting[lane[edge] ?? 0] ?? 0);
    if (cost < (costs[to] ?? 0)) {
      costs[to] = cost;
      origins[to] = origins[from] ?? 0;
    }
  }
}

/** The cheapest writes along lanes: a shortest path through the columns, whose state is the set of open writes. */
function coverByLanes(
  prices: Prices,
  target: Cells,
  need: Cells,
  [start, end]: Span,
): { cost: number; areas: Rect[] } {
  const { lanes, surcharges, painter } = prices;
  const graph = laneGraph(painter.lanes, target.bands * BAND);
  const states = graph.members.length;
  const costs = new Float64Array(states).fill(Infinity, 1);
  const carrying = new Float64Array(states);
  const starting = new Float64Array(lanes.length);
  const column = new Float64Array(lanes.length);
  const trail = new Uint16Array((end - start + 1) * states);
  for (let x = start; x <= end; x++) {
    const origins = trail.subarray((x - start) * states, (x - start + 1) * states);
    for (let state = 0; state < states; state++) origins[state] = state;
    lanes.forEach((lane, index) => {
      starting[index] = x ? lane.header + (surcharges[x] ?? 0) : lane.headerAtEdge;
      column[index] = columnPrice(prices, lane, target, x);
    });
    relax(graph, costs, origins, x - 1 === painter.forbiddenByte ? Infinity : 0, starting);
    if (x === end) break;
    let rows = 0;
    for (let band = 0; band < need.bands; band++) rows |= graph.rowBits[band * 0x100 + need.at(x, band)] ?? 0;
    if (rows) costs[0] = Infinity;
    for (let state = 1; state < states; state++) {
      const edge = graph.edgeOf[state] ?? 0;
      const price = (carrying[graph.smaller[edge] ?? 0] ?? 0) + (column[graph.lane[edge] ?? 0] ?? 0);
      carrying[state] = price;
      costs[state] = rows & ~(graph.covered[state] ?? 0) ? Infinity : (costs[state] ?? 0) + price;
    }
  }

  const open = new Int32Array(end - start);
  for (let x = end - start, state = 0; x > 0; x--) {
    state = trail[x * states + state] ?? 0;
    open[x - 1] = graph.members[state] ?? 0;
  }
  const areas = lanes.flatMap(({ y, height }, index) =>
    spansOf(open.length, (x) => (open[x] ?? 0) & (1 << index)).map(([left, right]) => ({
      x: start + left,
      y,
      width: right - left,
      height,
    })),
  );
  return { cost: costs[0] ?? 0, areas };
}

/** The cheapest writes that run down each column and on into the next. */
function coverByRuns(prices: Prices, { dots }: Picture, need: Cells, [start, end]: Span): Cover | undefined {
  const { painter, band } = prices;
  if (!painter.writeRun) return undefined;
  const first = start * need.bands;
  const runs = spansOf(
    (end - start) * need.bands,
    (index) => need.bytes[first + index] ?? 0,
    band.header / band.perColumn,
  );
  return {
    cost: runs.reduce((total, [from, to]) => total + band.header + (to - from) * band.perColumn, 0),
    steps: () => runs.flatMap(([from, to]) => painter.writeRun?.(dots, first + from, first + to) ?? []),
  };
}

/** The cheapest image writes within a span of columns that set every needed dot there. */
export function cover(prices: Prices, target: Picture, need: Cells, [start, end]: Span): Cover {
  const ink = need.inkBounds({ ...need.bounds, x: start, width: end - start });
  if (!ink) return NOTHING;
  // A write may have to start or end one column further out, where its own x would be dear or forbidden.
  const span: Span = [Math.max(0, ink.x - 1), Math.min(need.width, ink.x + ink.width + 1)];
  const { cost, areas } = coverByLanes(prices, target.cells, need, span);
  const byRuns = coverByRuns(prices, target, need, span);
  if (byRuns && byRuns.cost < cost) return byRuns;
  const write = (area: Rect): Step[] => {
    // Whole columns need not start at the top or end at the bottom, where the module can run on.
    const trimmed =
      area.height === target.dots.height && coverByRuns(prices, target, need, [area.x, area.x + area.width]);
    return trimmed ? trimmed.steps() : prices.painter.write(target.dots, area);
  };
  return { cost, steps: () => areas.flatMap(write) };
}
