/** How many pixels have each value from 0 to 255. */
export type Histogram = Float64Array;

export const newHistogram = (): Histogram => new Float64Array(256);

export function tally(counts: Float64Array, value: number, times = 1): void {
  counts[value] = (counts[value] ?? 0) + times;
}

export function countOf(histogram: Histogram, from = 0, to = 256): number {
  return histogram.subarray(Math.ceil(from), Math.ceil(to)).reduce((sum, count) => sum + count, 0);
}

export interface Split {
  /** The least value of the upper class, halfway between the two. */
  cut: number;
  /** How far apart their means are. */
  gap: number;
  /** The share of the variance that the split explains: 1 for two values, and 0.75 for an even ramp. */
  purity: number;
  lowerMean: number;
}

/** Otsu's method. */
export function splitOf(histogram: Histogram): Split {
  let [total, sum, squares] = [0, 0, 0];
  histogram.forEach((count, value) => {
    total += count;
    sum += count * value;
    squares += count * value * value;
  });
  const variance = squares / total - (sum / total) ** 2;
  let best = { cut: 128, gap: 0, purity: 0, lowerMean: 0 };
  let [lower, lowerSum] = [0, 0];
  histogram.forEach((count, value) => {
    lower += count;
    lowerSum += count * value;
    if (!count || lower === total) return;
    const lowerMean = lowerSum / lower;
    const gap = (sum - lowerSum) / (total - lower) - lowerMean;
    const purity = (lower * (total - lower) * gap * gap) / (total * total * variance);
    if (purity > best.purity) best = { cut: Math.ceil(lowerMean + gap / 2), gap, purity, lowerMean };
  });
  return best;
}
