import { displaced, resized, withinLimits } from '../project/boxes';
import type { Element, ElementOf } from '../project/elements';
import type { Screen } from '../project/project';
import { Bitmap, bitmapOf } from '../raster/bitmap';
import { boundsOf, boxOf, clamp, spanning, union, type Point, type Rect } from '../raster/rect';
import { brushReach } from '../raster/shapes';

export function grown({ x, y, width, height }: Rect, by: number): Rect {
  return { x: x - by, y: y - by, width: width + 2 * by, height: height + 2 * by };
}

/** The screen with each of `changed` in the place of the element that has its id. */
export function replaceElements(screen: Screen, changed: readonly Element[]): Screen {
  const byId = new Map(changed.map((element) => [element.id, element]));
  return { ...screen, elements: screen.elements.map((element) => byId.get(element.id) ?? element) };
}

export function moved<E extends Element>(element: E, { x, y }: Point): E {
  return displaced(element, { x, y, width: 0, height: 0 });
}

/** A line's or a polyline's points on the glass. */
export function pathPoints(element: ElementOf<'line' | 'polyline'>): Point[] {
  const { x, y, width, height, stroke } = element;
  if (element.kind === 'polyline')
    return element.points.map((point) => ({ x: x + point[0], y: y + point[1] }));
  const [left, top] = [x + brushReach(stroke), y + brushReach(stroke)];
  const [right, bottom] = [left + Math.max(0, width - stroke), top + Math.max(0, height - stroke)];
  return [
    { x: left, y: element.rising ? bottom : top },
    { x: right, y: element.rising ? top : bottom },
  ];
}

/** The element through other points on the glass, in a box that just holds its stroke. */
export function withPath<E extends ElementOf<'line' | 'polyline'>>(element: E, points: readonly Point[]): E {
  const [from, to] = points;
  const span = boundsOf(points.map((point) => spanning(point, point)));
  if (!from || !to || !span) return element;
  const box = withinLimits({
    x: span.x - brushReach(element.stroke),
    y: span.y - brushReach(element.stroke),
    width: span.width + element.stroke - 1,
    height: span.height + element.stroke - 1,
  });
  if (element.kind === 'line') return { ...element, ...box, rising: (to.x - from.x) * (to.y - from.y) < 0 };
  const relative = points.map(({ x, y }) => [
    clamp(x - box.x, 0, box.width),
    clamp(y - box.y, 0, box.height),
  ]);
  return { ...element, ...box, points: relative };
}

/** Elements stretched together, as their bounds go from one box to another. */
export function stretched(elements: readonly Element[], from: Rect, to: Rect): Element[] {
  const across = (x: number): number => to.x + Math.round(((x - from.x) * to.width) / from.width);
  const down = (y: number): number => to.y + Math.round(((y - from.y) * to.height) / from.height);
  return elements.map((element) => {
    const [x, y] = [across(element.x), down(element.y)];
    const width = across(element.x + element.width) - x;
    return resized(element, { x, y, width, height: down(element.y + element.height) - y });
  });
}

/** Freehand dots with `points` of the glass lit or unlit, in a box that just holds them; nothing if none is left. */
export function painted(
  element: ElementOf<'dots'>,
  points: readonly Point[],
  lit: boolean,
): ElementOf<'dots'> | undefined {
  const reach = withinLimits(points.map((point) => spanning(point, point)).reduce(union, boxOf(element)));
  const [left, top] = [element.x - reach.x, element.y - reach.y];
  const dots = new Bitmap(reach.width, reach.height);
  dots.blit(bitmapOf(element.rows), left, top, 'copy', { ...boxOf(element), x: left, y: top });
  for (const { x, y } of points) dots.set(x - reach.x, y - reach.y, lit);
  const ink = dots.inkBounds();
  if (!ink) return undefined;
  const box = withinLimits({ ...ink, x: reach.x + ink.x, y: reach.y + ink.y });
  return { ...element, ...box, rows: dots.crop(ink).toRows() };
}
