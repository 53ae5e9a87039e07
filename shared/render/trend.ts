import type { ElementOf } from '../project/elements';
import type { Rect } from '../raster/rect';
import { gaugeLevel } from './gauges';

type Trend = ElementOf<'trend'>;

/** How many values the box shows. */
export function trendLength({ width, step }: Trend): number {
  return Math.ceil(width / step);
}

/**
 * `history` is oldest first. A line is a level stretch for each value, joined to the one before in its first column.
 * Bars wider than one dot leave their first column unlit.
 */
export function trendRects(trend: Trend, history: readonly number[]): Rect[] {
  const { width, height, step, style } = trend;
  const tops = history
    .slice(-trendLength(trend))
    .map((value) => height - 1 - gaugeLevel(trend, value, height - 1));
  return tops.flatMap((y, index) => {
    const x = width - (tops.length - index) * step;
    const gap = step > 1 ? 1 : 0;
    if (style === 'bars') return { x: x + gap, y, width: step - gap, height: height - y };
    const before = tops[index - 1] ?? y;
    return [
      { x, y, width: step, height: 1 },
      { x, y: Math.min(y, before), width: 1, height: Math.abs(y - before) + 1 },
    ];
  });
}
