import { Bitmap } from './bitmap';
import { linePoints } from './draw';
import { intersect, spanning, type Point, type Rect, type Size } from './rect';

/** A shape that is its own mirror image from left to right: how many dots of row `y` lie outside it at each end. */
export type Silhouette = (size: Size, y: number) => number;

export const ellipse: Silhouette = ({ width, height }, y) => {
  const rise = (2 * y + 1 - height) / height;
  // A little under the full width, so that the smallest circles lose their corners.
  const chord = (width - 0.5) * Math.sqrt(1 - rise * rise);
  return Math.min(Math.ceil((width - 1 - chord) / 2), Math.floor((width - 1) / 2));
};

export function roundedRectangle(radius: number): Silhouette {
  return ({ width, height }, y) => {
    const side = Math.min(2 * radius + 1, width, height);
    const fromEdge = Math.min(y, height - 1 - y);
    return 2 * fromEdge < side ? ellipse({ width: side, height: side }, fromEdge) : 0;
  };
}

/** `area` of a box of `size` in which the shape is lit, once `inset` dots are peeled off all round. */
export function fillSilhouette(shape: Silhouette, size: Size, area: Rect, inset = 0): Bitmap {
  const bitmap = new Bitmap(area.width, area.height);
  const bottom = Math.min(area.y + area.height, size.height - inset);
  for (let y = Math.max(area.y, inset); y < bottom; y++) {
    // Peeling with a round brush keeps an outline unbroken and evenly thick.
    let margin = 0;
    for (let rise = -inset; rise <= inset; rise++) {
      margin = Math.max(margin, shape(size, y + rise) + Math.floor(Math.sqrt(inset ** 2 - rise ** 2)));
    }
    bitmap.fill({ x: margin - area.x, y: y - area.y, width: size.width - 2 * margin, height: 1 });
  }
  return bitmap;
}

/** `area` of the plane in which `rects` are lit. */
export function fillRects(rects: readonly Rect[], area: Rect): Bitmap {
  const bitmap = new Bitmap(area.width, area.height);
  for (const rect of rects) bitmap.fill({ ...rect, x: rect.x - area.x, y: rect.y - area.y });
  return bitmap;
}

/** The four sides of a one-dot border. */
export function borderRects({ x, y, width, height }: Rect): Rect[] {
  return [
    { x, y, width, height: 1 },
    { x, y: y + height - 1, width, height: 1 },
    { x, y, width: 1, height },
    { x: x + width - 1, y, width: 1, height },
  ];
}

/** `area` of the trail that a brush leaves when its top left dot follows `points`. */
export function strokePath(points: readonly Point[], brush: Size, area: Rect): Bitmap {
  const bitmap = new Bitmap(area.width, area.height);
  const reach = {
    x: area.x - brush.width + 1,
    y: area.y - brush.height + 1,
    width: area.width + brush.width - 1,
    height: area.height + brush.height - 1,
  };
  points.forEach((to, index) => {
    const from = points[index - 1] ?? to;
    if (!intersect(spanning(from, to), reach)) return;
    for (const { x, y } of linePoints(from, to)) {
      bitmap.fill({ x: x - area.x, y: y - area.y, width: brush.width, height: brush.height });
    }
  });
  return bitmap;
}

/** `area` of the plane in which `source` is stretched over `to`, each dot taking its nearest. */
export function enlarge(source: Bitmap, to: Rect, area: Rect): Bitmap {
  return Bitmap.from(area.width, area.height, (x, y) =>
    source.get(
      Math.floor(((area.x + x - to.x + 0.5) * source.width) / to.width),
      Math.floor(((area.y + y - to.y + 0.5) * source.height) / to.height),
    ),
  );
}

/** The largest whole multiple of `size` that `box` holds (at least one), centred in it. */
export function centredMultiple(size: Size, box: Size, margin = 0): Rect {
  const times = Math.max(
    1,
    Math.floor(Math.min(box.width / (size.width + 2 * margin), box.height / (size.height + 2 * margin))),
  );
  const [width, height] = [size.width * times, size.height * times];
  return { x: (box.width - width) >> 1, y: (box.height - height) >> 1, width, height };
}

/** How far a brush of `stroke` dots reaches up and to the left of the point that it is centred on. */
export function brushReach(stroke: number): number {
  return (stroke - 1) >> 1;
}
