import { grown, moved } from '@shared/edits/geometry';
import { nearestOnGrid } from '@shared/edits/snap';
import type { Effect } from '@shared/module-contract/effects';
import { isEffect, type EffectElement, type Element } from '@shared/project/elements';
import { clamp, intersect, type Point, type Rect, type Size } from '@shared/raster/rect';
import { effectOf } from '@shared/render/screen';
import { currentModule, currentSheet } from '../state/store';

const FREE_SPOT_STEP = 4;
/** Unlit dots kept round a new element, where there is room for them; the best first. */
const CLEARANCES = [3, 0];

export function glassRect(): Rect {
  const { width, height } = currentModule().profile;
  return { x: 0, y: 0, width, height };
}

/** How the project's module does an element, if it is one of its effects. */
export function moduleEffect(element: Element): Effect<EffectElement> | undefined {
  return isEffect(element) ? effectOf(currentModule(), element) : undefined;
}

export function isMovable(element: Element): boolean {
  return !element.locked && !moduleEffect(element)?.wholeGlass;
}

/** The coarsest grid that any of the elements must keep to. */
export function gridOf(elements: readonly Element[]): Size {
  const grids = elements.flatMap((element) => moduleEffect(element)?.grid ?? []);
  return {
    width: Math.max(1, ...grids.map(({ width }) => width)),
    height: Math.max(1, ...grids.map(({ height }) => height)),
  };
}

/** An effect at the nearest place that its module allows. Anything else stays where it is. */
export function onGrid(element: Element): Element {
  const { x, y } = nearestOnGrid(element, gridOf([element]));
  return moved(element, { x: x - element.x, y: y - element.y });
}

/** Centred on a point as nearly as the glass and the element's grid allow. */
export function placedAt(element: Element, centre: Point): Element {
  const [glass, grid] = [glassRect(), gridOf([element])];
  const start = (middle: number, side: keyof Size): number => {
    const steps = Math.round((middle - element[side] / 2) / grid[side]);
    return grid[side] * clamp(steps, 0, Math.max(0, Math.floor((glass[side] - element[side]) / grid[side])));
  };
  return { ...element, x: start(centre.x, 'width'), y: start(centre.y, 'height') };
}

/** At the nearest place on the glass. An effect that always covers the glass takes its size. */
export function ontoGlass(element: Element): Element {
  if (moduleEffect(element)?.wholeGlass) return { ...element, ...glassRect() };
  return placedAt(element, { x: element.x + element.width / 2, y: element.y + element.height / 2 });
}

/** In the middle of the glass, or as near to it as it covers nothing. */
export function placedFreely(element: Element): Element {
  const { width, height } = glassRect();
  const spots: Point[] = [];
  for (let y = 0; y <= height; y += FREE_SPOT_STEP) {
    for (let x = 0; x <= width; x += FREE_SPOT_STEP) spots.push({ x, y });
  }
  const middle = { x: width / 2, y: height / 2 };
  const distance = ({ x, y }: Point): number => Math.hypot(x - middle.x, y - middle.y);
  const others = currentSheet().elements.filter(({ hidden }) => !hidden);
  const places = spots.sort((a, b) => distance(a) - distance(b)).map((spot) => placedAt(element, spot));
  const free = CLEARANCES.map((by) =>
    places.find((place) => !others.some((other) => intersect(other, grown(place, by)))),
  );
  return free.find(Boolean) ?? placedAt(element, middle);
}
