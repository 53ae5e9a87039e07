import type { Bitmap } from '../../raster/bitmap';
import { packArea } from '../../raster/packing';
import { BAND, type Point } from '../../raster/rect';
import { coords, type Part } from './rom';

/** What a piece's own place and size take. */
const PIECE_BYTES = 4;
/** The runtime walks a picture's pieces for every tile, so there must not be very many. */
const MOST_RUNS = 16;

interface Stretch {
  left: number;
  right: number;
  even: boolean;
}

/** Splits the columns wherever a run of equal ones is worth storing once. */
function stretchesOf(dots: Bitmap): Stretch[] {
  const { width, height } = dots;
  const bands = Math.ceil(height / BAND);
  const bytes = packArea(dots, dots.bounds, 'columns');
  const repeats = (x: number): boolean => {
    for (let at = x * bands; at < (x + 1) * bands; at++) if (bytes[at] !== bytes[at - bands]) return false;
    return true;
  };
  const runs: Stretch[] = [];
  for (let left = 0, right = 1; left < width; left = right++) {
    while (right < width && repeats(right)) right++;
    runs.push({ left, right, even: (right - left - 1) * bands > 3 * PIECE_BYTES });
  }
  const longest = runs.filter(({ even }) => even).sort((a, b) => b.right - b.left - (a.right - a.left));
  for (const run of longest.slice(MOST_RUNS)) run.even = false;
  const stretches: Stretch[] = [];
  for (const { left, right, even } of runs) {
    const last = stretches.at(-1);
    if (!even && last && !last.even) last.right = right;
    else stretches.push({ left, right, even });
  }
  return stretches;
}

/**
 * Pieces from left to right, then small 0. A piece: small width, x, y and height, then its dots band by band, with bit 7
 * on top. With a negative width, one column is stored for all. `at` is where the top left of `dots` lies.
 */
export function pictureParts(dots: Bitmap, at: Point = { x: 0, y: 0 }): Part[] {
  const pieces = stretchesOf(dots).flatMap(({ left, right, even }) => {
    const part = dots.crop({ x: left, y: 0, width: even ? 1 : right - left, height: dots.height });
    const ink = part.inkBounds();
    if (!ink) return [];
    const width = even ? left - right : ink.width;
    return [...coords(width, at.x + left + ink.x, at.y + ink.y, ink.height), packArea(part, ink, 'bands')];
  });
  return [...pieces, ...coords(0)];
}
