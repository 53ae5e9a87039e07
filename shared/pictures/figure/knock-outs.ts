// White letters on a blue badge are both figure. Lit alike they would be a blot, so what is enclosed is cut out.
import { MID_TONE } from '../../raster/dither';
import type { Size } from '../../raster/rect';
import { luma } from '../tones';
import { beside, LEAST_GAP, MEASURES, PLATEAU, SMALLEST_PART, type Measure } from './contrast';
import { newHistogram, splitOf, tally, type Split } from './levels';

const LEAST_PURITY = 0.8;
const NEAR_BLACK = 60;
const [GROUND, UNSEEN, IN_PART, IN_REGION] = [0, 1, 2, 3];

interface Region {
  pixels: Int32Array;
  upper: boolean;
  /** It stands on the ground, and is not enclosed by the other colour. */
  open: boolean;
}

/** Takes out of `cover` whatever another colour of the figure encloses. `crisp` says that edges are not blended. */
export function knockOut(cover: Uint8Array, rgba: Uint8Array, { width }: Size, crisp: boolean): void {
  const state = cover.map((value) => (value >= MID_TONE ? UNSEEN : GROUND));
  const [partQueue, regionQueue] = [new Int32Array(cover.length), new Int32Array(cover.length)];
  const flood = (queue: Int32Array, seed: number, to: number, joins: (at: number) => boolean): Int32Array => {
    const from = state[seed];
    let end = 0;
    state[(queue[end++] = seed)] = to;
    for (let head = 0; head < end; head++) {
      for (let side = 0; side < 4; side++) {
        const next = beside(width, queue[head] ?? 0, side);
        if (next >= 0 && state[next] === from && joins(next)) state[(queue[end++] = next)] = to;
      }
    }
    return queue.subarray(0, end);
  };

  function twoColours(part: Int32Array): (Split & { measure: Measure }) | undefined {
    // A large part is judged by a sample.
    const step = Math.floor(part.length / 50_000) + 1;
    for (const measure of MEASURES) {
      const histogram = newHistogram();
      for (let index = 0; index < part.length; index += step) {
        const at = part[index] ?? 0;
        const value = measure(rgba, at * 4);
        const isLike = (other: number): boolean =>
          !!state[other] && Math.abs(measure(rgba, other * 4) - value) <= PLATEAU;
        if (crisp || (isLike(at + 1) && isLike(at + width))) tally(histogram, value);
      }
      const split = splitOf(histogram);
      if (split.gap >= LEAST_GAP && split.purity >= LEAST_PURITY) return { ...split, measure };
    }
    return undefined;
  }

  function regionsOf(part: Int32Array, isUpper: (at: number) => boolean): Region[] {
    const regions: Region[] = [];
    let used = 0;
    for (const seed of part) {
      if (state[seed] !== IN_PART) continue;
      const upper = isUpper(seed);
      const pixels = flood(regionQueue.subarray(used), seed, IN_REGION, (at) => isUpper(at) === upper);
      used += pixels.length;
      let [outside, inside] = [0, 0];
      for (const at of pixels) {
        for (let side = 0; side < 4; side++) {
          const next = beside(width, at, side);
          // A blended edge may fall to the other colour, so the ground is looked for past it too.
          if (state[next] && isUpper(next) === upper) continue;
          if (!state[next] || (!crisp && !state[beside(width, at, side, 2)])) outside++;
          else inside++;
        }
      }
      regions.push({ pixels, upper, open: 2 * outside >= inside });
    }
    return regions;
  }

  for (let seed = 0; seed < state.length; seed++) {
    if (state[seed] !== UNSEEN) continue;
    const part = flood(partQueue, seed, IN_PART, () => true);
    const split = part.length >= SMALLEST_PART ? twoColours(part) : undefined;
    if (!split) continue;
    const regions = regionsOf(part, (at) => split.measure(rgba, at * 4) >= split.cut);
    const area = (test: (region: Region) => boolean): number =>
      regions.reduce((sum, region) => sum + (test(region) ? region.pixels.length : 0), 0);
    const [openUpper, openLower] = [
      area(({ open, upper }) => open && upper),
      area(({ open, upper }) => open && !upper),
    ];
    // Where neither is open, as with a thin outline, the first pixel tells which is outermost.
    const outerIsUpper = openUpper === openLower ? regions[0]?.upper : openUpper > openLower;
    const isEnclosed = ({ open, upper }: Region): boolean => !open && upper !== outerIsUpper;
    // A black outline around a larger fill is there to set the fill off.
    const outlined =
      split.measure === luma &&
      !outerIsUpper &&
      split.lowerMean < NEAR_BLACK &&
      2 * area(isEnclosed) > part.length;
    for (const region of regions)
      if (outlined ? !region.upper : isEnclosed(region)) for (const at of region.pixels) cover[at] = 0;
  }
}
