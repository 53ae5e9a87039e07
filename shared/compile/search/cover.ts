import type { Step } from '../../protocol/program';
import type { Rect } from '../../raster/rect';
import { spansOf, type Cells, type Picture, type Span } from './cells';
import { cheapestRowRanges } from './row-range-path';
import type { Prices } from './prices';

/**
 * Image writes that between them set every dot of `need`: throughout the search, the dots that are still wrong.
 * They have been priced, but not yet encoded.
 */
export interface Cover {
  cost: number;
  steps(): Step[];
}

const NOTHING: Cover = { cost: 0, steps: () => [] };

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
  const { cost, areas } = cheapestRowRanges(prices, target.cells, need, span);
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
