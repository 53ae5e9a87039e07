import type { Element } from '../project/elements';
import { boundsOf, type Point, type Rect } from '../raster/rect';
import { moved } from './geometry';
import { groupPath, wholeGroups, type Groups } from './groups';

export type Axis = keyof Point;
export type Edge = 'start' | 'middle' | 'end';

export const SIDE_ALONG = { x: 'width', y: 'height' } as const;

/** What moves as one: a loose element, or a group's members. */
interface Unit {
  box: Rect;
  elements: Element[];
}

/** A group that is chosen whole stays rigid. */
export function unitsOf(chosen: readonly Element[], elements: Element[], groups: Groups = []): Unit[] {
  const whole = wholeGroups({ elements, groups }, new Set(chosen.map(({ id }) => id)));
  const members = new Map<string | Element, Element[]>();
  for (const element of chosen) {
    const key = groupPath(groups, element.group).find((group) => whole.has(group)) ?? element;
    members.set(key, [...(members.get(key) ?? []), element]);
  }
  return [...members.values()].flatMap((unit) => {
    const box = boundsOf(unit);
    return box ? { box, elements: unit } : [];
  });
}

function placed({ box, elements }: Unit, axis: Axis, at: number): Element[] {
  return elements.map((element) => moved(element, { x: 0, y: 0, [axis]: at - box[axis] }));
}

/** Several units line up within their common bounds; a single one lines up with the glass. */
export function aligned(units: readonly Unit[], axis: Axis, edge: Edge, glass: Rect): Element[] {
  const frame = (units.length > 1 && boundsOf(units.map(({ box }) => box))) || glass;
  const side = SIDE_ALONG[axis];
  return units.flatMap((unit) => {
    const slack = frame[side] - unit.box[side];
    return placed(unit, axis, frame[axis] + { start: 0, middle: slack >> 1, end: slack }[edge]);
  });
}

/** Makes the gaps between units equal, to the nearest dot, within their common bounds. */
export function distributed(units: readonly Unit[], axis: Axis): Element[] {
  const frame = boundsOf(units.map(({ box }) => box));
  if (!frame || units.length < 3) return [];
  const side = SIDE_ALONG[axis];
  const gap = (frame[side] - units.reduce((sum, { box }) => sum + box[side], 0)) / (units.length - 1);
  let at = frame[axis];
  return [...units]
    .sort((a, b) => a.box[axis] - b.box[axis])
    .flatMap((unit) => {
      const elements = placed(unit, axis, Math.round(at));
      at += unit.box[side] + gap;
      return elements;
    });
}
