import { Bitmap } from '../raster/bitmap';
import { linePoints } from '../raster/draw';
import type { Point, Size } from '../raster/rect';

const GROWTH = 1.5;
/** A letter seven dots wide has a middle column, and its two halves must stay alike. */
const COLUMNS_ABOUT_A_STEM = [0, 1, 2, 4, 5, 6, 8, 9];
const NEIGHBOURS = [
  [1, 0],
  [0, 1],
  [1, 1],
  [-1, 1],
] as const;

/**
 * A glyph of one-dot strokes, drawn again half as large again with `pen`. Scaling its dots would make strokes one or
 * two dots thick by their place; following them keeps all alike.
 */
export function restroked(source: Bitmap, pen: Size): Bitmap {
  const drawn = new Bitmap(source.width * GROWTH, source.height * GROWTH);
  const ink = source.inkBounds();
  const hasStem = source.width === COLUMNS_ABOUT_A_STEM.length && ink?.x === 1 && ink.width === 7;
  const place = (x: number, y: number): Point => ({
    x: (hasStem ? COLUMNS_ABOUT_A_STEM[x] : undefined) ?? Math.floor(x * GROWTH),
    y: Math.floor(y * GROWTH),
  });
  const stroke = (from: Point, to: Point): void => {
    for (const { x, y } of linePoints(from, to)) drawn.fill({ x, y, ...pen });
  };
  source.dots.forEach((lit, at) => {
    const [x, y] = [at % source.width, Math.floor(at / source.width)];
    if (!lit) return;
    const from = place(x, y);
    stroke(from, from);
    for (const [across, down] of NEIGHBOURS) {
      // A slant across a corner would blunt it.
      const cutsCorner = across && down && (source.get(x + across, y) || source.get(x, y + down));
      if (!source.get(x + across, y + down) || cutsCorner) continue;
      const to = place(x + across, y + down);
      if (!across || !down) stroke(from, to);
      // The row that a slant gains goes to the end that runs on upright, which keeps bowls round at top and bottom.
      else if (source.get(x + across, y + 2)) stroke({ x: to.x, y: from.y + 1 }, to);
      else stroke(from, { x: from.x, y: to.y - 1 });
    }
  });
  return drawn;
}
