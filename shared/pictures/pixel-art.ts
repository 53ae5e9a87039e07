// Finds the grid of pixel art that was enlarged: all of its edges lie on that grid's lines.
import { MID_TONE, type Tones } from '../raster/dither';
import type { Rect } from '../raster/rect';
import { tally } from './figure/levels';

export interface PixelGrid {
  /** The side of one of the art's own pixels. */
  pixelSize: number;
  /** The part of the picture that whole pixels fill. */
  area: Rect;
}

/** For each place along an axis, the length of the edges that cross it there. */
type Edges = [place: number, length: number][];

/** A few boxes lie on some grid by chance. */
const FEWEST_LINES = 9;
const FEWEST_PIXELS = 5;
const LARGEST_PIXEL = 256;

function edgesOf(frames: readonly Tones[]): [Edges, Edges] {
  const { width = 0, height = 0 } = frames[0] ?? {};
  const [across, down] = [new Float64Array(width), new Float64Array(height)];
  for (const { values } of frames) {
    const isLit = (at: number): boolean => (values[at] ?? 0) >= MID_TONE;
    for (let y = 0; y < height; y++) {
      for (let x = 0, at = y * width; x < width; x++, at++) {
        if (x > 0 && isLit(at) !== isLit(at - 1)) tally(across, x);
        if (y > 0 && isLit(at) !== isLit(at - width)) tally(down, y);
      }
    }
  }
  const listed = (lengths: Float64Array): Edges => [...lengths.entries()].filter(([, length]) => length > 0);
  return [listed(across), listed(down)];
}

interface Fit {
  start: number;
  /** The share of the edges that lie on the grid. */
  share: number;
  error: number;
  lines: Set<number>;
}

function fitOf(edges: Edges, pitch: number, start: number, slack: number): Fit {
  const lines = new Set<number>();
  let [total, near, error] = [0, 0, 0];
  for (const [place, length] of edges) {
    const line = Math.round((place - start) / pitch);
    const off = Math.abs(place - start - line * pitch);
    total += length;
    error += off * length;
    if (off > slack) continue;
    near += length;
    lines.add(line);
  }
  return { start, share: near / total, error: error / total, lines };
}

/** Where a whole pitch starts, as in a screenshot with margins. */
function likeliestStart(edges: Edges, pitch: number): number {
  const lengths = new Float64Array(pitch);
  for (const [place, length] of edges) tally(lengths, place % pitch, length);
  return lengths.indexOf(Math.max(...lengths));
}

export function pixelGridOf(frames: readonly Tones[]): PixelGrid | undefined {
  const { width = 0, height = 0 } = frames[0] ?? {};
  const [across, down] = edgesOf(frames);
  const largest = Math.min(LARGEST_PIXEL, Math.min(width, height) / FEWEST_PIXELS);
  const tried = (
    pitches: readonly (readonly [number, number])[],
    slackOf: (pitch: number) => number,
    least: number,
  ) =>
    pitches.flatMap(([wide, high]) => {
      const whole = Number.isInteger(wide) && wide === high;
      const x = fitOf(across, wide, whole ? likeliestStart(across, wide) : 0, slackOf(wide));
      if (!(x.share >= least)) return [];
      const y = fitOf(down, high, whole ? likeliestStart(down, high) : 0, slackOf(high));
      // Some of its details must be one pixel across, and there must be more of them than chance gives.
      const detailed =
        [x, y].every(({ lines }) => lines.size > 1) &&
        [x, y].some(({ lines }) => [...lines].some((line) => lines.has(line + 1)));
      const enough = x.lines.size + y.lines.size >= FEWEST_LINES * (slackOf(wide) ? 1.5 : 1);
      return y.share >= least && detailed && enough ? [{ wide, high, x, y }] : [];
    });

  const whole = Array.from(
    { length: Math.max(0, Math.floor(largest) - 1) },
    (_, at) => [at + 2, at + 2] as const,
  );
  const exact = tried(whole, () => 0, 0.98).at(-1);
  // Art that was enlarged by a fraction, smoothed or saved as a JPEG has its edges only near the lines.
  const fractions = Array.from({ length: Math.floor(width / 2.4) }, (_, at) => width / (at + 1))
    .filter((pitch) => pitch <= largest && Math.abs(height / pitch - Math.round(height / pitch)) * pitch <= 1)
    .map((pitch) => [pitch, height / Math.round(height / pitch)] as const);
  const near = tried(
    [...whole.slice(1), ...fractions],
    (pitch) => Math.max(0.51, Math.min(1, pitch / 5), pitch / 8),
    0.92,
  ).filter(({ wide }) => wide > 1.5 * (exact?.wide ?? 0));
  const widest = Math.max(...near.map(({ wide }) => wide));
  const [best = exact] = near
    .filter(({ wide }) => wide > 0.85 * widest)
    .sort((a, b) => a.x.error + a.y.error - b.x.error - b.y.error);
  if (!best) return undefined;
  const span = (side: number, start: number, pitch: number): number =>
    Math.round(Math.floor((side - start) / pitch + 1e-6) * pitch);
  const { wide, high, x, y } = best;
  return {
    pixelSize: Math.round(wide * 1e4) / 1e4,
    area: { x: x.start, y: y.start, width: span(width, x.start, wide), height: span(height, y.start, high) },
  };
}
