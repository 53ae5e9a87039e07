// Shrinking fades a line that is thinner than half a dot until nothing lights. This draws it one dot wide instead.
import { Bitmap } from '../raster/bitmap';
import type { Tones } from '../raster/dither';
import type { Point } from '../raster/rect';

const AXES: readonly Point[] = [
  { x: 1, y: 0 },
  { x: 0, y: 1 },
];
const SIDES = AXES.flatMap(({ x, y }) => [
  { x, y },
  { x: -x, y: -y },
]);
/** Beside a line, the cover falls to less than this share of the line's own. */
const FALL = 0.6;
/** Fewer dots in a row than this are the tips and corners that any shrinking loses. */
const SHORTEST_LINE = 4;

function ridgesOf(cover: Tones, figure: Bitmap, faintest: number): Bitmap {
  const { width, height, values } = cover;
  const at = (x: number, y: number): number => (x < 0 || x >= width ? 0 : (values[y * width + x] ?? 0));
  const ridges = Bitmap.from(width, height, (x, y) => {
    const own = at(x, y);
    if (own < faintest || figure.get(x, y)) return false;
    // The soft edge of a solid shape is no line.
    const isEdge = SIDES.some(
      (to) =>
        figure.get(x + to.x, y + to.y) &&
        figure.get(x + to.x + to.y, y + to.y + to.x) + figure.get(x + to.x - to.y, y + to.y - to.x) > 0 &&
        at(x - to.x, y - to.y) < own * FALL,
    );
    const peaksAlong = (axis: Point): boolean => {
      const [before = 0, after = 0, farBefore = 0, farAfter = 0] = [-1, 1, -2, 2].map((by) =>
        at(x + by * axis.x, y + by * axis.y),
      );
      return (
        own > before &&
        own >= after &&
        Math.min(before, farBefore) < own * FALL &&
        Math.min(after, farAfter) < own * FALL
      );
    };
    return !isEdge && AXES.some(peaksAlong);
  });
  // Where lines meet, the cover peaks along neither axis.
  const drawn = (x: number, y: number): number => ridges.get(x, y) | figure.get(x, y);
  return Bitmap.from(width, height, (x, y) => {
    if (ridges.get(x, y) || figure.get(x, y) || at(x, y) === 0) return ridges.get(x, y);
    const arms = SIDES.filter((to) => ridges.get(x + to.x, y + to.y) && drawn(x + 2 * to.x, y + 2 * to.y));
    const bridges =
      at(x, y) >= faintest &&
      SIDES.some(
        (to) =>
          ridges.get(x + to.x, y + to.y) &&
          drawn(x - to.x, y - to.y) &&
          !drawn(x + to.y, y + to.x) &&
          !drawn(x - to.y, y - to.x),
      );
    return bridges || (arms.some((arm) => arm.x) && arms.some((arm) => arm.y) && at(x, y) >= faintest / 2);
  });
}

function hasLine({ width, height, dots }: Bitmap): boolean {
  const left = new Bitmap(width, height, dots.slice());
  const take = (x: number, y: number, enough: number): number => {
    if (enough <= 0 || !left.get(x, y)) return 0;
    left.dots[y * width + x] = 0;
    let count = 1;
    for (let near = 0; near < 9; near++)
      count += take(x + (near % 3) - 1, y + Math.floor(near / 3) - 1, enough - count);
    return count;
  };
  return dots.some((_, at) => take(at % width, Math.floor(at / width), SHORTEST_LINE) >= SHORTEST_LINE);
}

/**
 * Adds to `figure` the lines that `cover` shows and it lacks. `faintest` is the least cover that a line can leave.
 * A picture that lost nothing to speak of is left just as it is.
 */
export function restoreStrokes(figure: Bitmap, cover: Tones, faintest: number): void {
  const lost = ridgesOf(cover, figure, faintest);
  const count = ({ dots }: Bitmap): number => dots.reduce((sum, dot) => sum + dot, 0);
  if (count(lost) * 10 > count(figure) || hasLine(lost)) figure.blit(lost, 0, 0, 'or');
}
