import { LIMITS } from '../base/limits';
import { bitmapOf } from '../raster/bitmap';
import { boxOf, clamp, type Rect, type Size } from '../raster/rect';
import { brushReach, enlarge } from '../raster/shapes';
import type { Element, Layout, Pin } from './elements';

export const BOX_KEYS = ['x', 'y', 'width', 'height'] as const;

/** The nearest box that the project format can hold. */
export function withinLimits({ x, y, width, height }: Rect): Rect {
  const { extent } = LIMITS;
  return {
    x: clamp(x, -extent, extent),
    y: clamp(y, -extent, extent),
    width: clamp(width, 1, extent),
    height: clamp(height, 1, extent),
  };
}

/** The element in another box. Points and freehand dots stretch with it. */
export function resized(element: Element, wanted: Rect): Element {
  const box = withinLimits(wanted);
  if (box.width === element.width && box.height === element.height) return { ...element, ...box };
  if (element.kind === 'dots') {
    const whole = { ...box, x: 0, y: 0 };
    const dots = bitmapOf(element.rows).crop({ ...boxOf(element), x: 0, y: 0 });
    return { ...element, ...box, rows: enlarge(dots, whole, whole).toRows() };
  }
  if (element.kind !== 'polyline') return { ...element, ...box };
  const reach = brushReach(element.stroke);
  const stretch = (at: number, from: number, to: number): number => {
    const times = Math.max(0, to - element.stroke) / Math.max(1, from - element.stroke);
    return clamp(reach + Math.round((at - reach) * times), -LIMITS.extent, LIMITS.extent);
  };
  const points = element.points.map(([x, y]): [number, number] => [
    stretch(x, element.width, box.width),
    stretch(y, element.height, box.height),
  ]);
  return { ...element, ...box, points };
}

/** The element with `by` added to its box, and to the boxes that languages have given it. */
export function displaced<E extends Element>(element: E, by: Rect): E {
  if (BOX_KEYS.every((key) => !by[key])) return element;
  const sum = ({ x, y, width, height }: Rect): Rect =>
    withinLimits({ x: x + by.x, y: y + by.y, width: width + by.width, height: height + by.height });
  const changed = resized(element, sum(element)) as E;
  if (!element.layouts) return changed;
  const layouts = Object.entries(element.layouts).map(([code, layout]): [string, Layout] => {
    const box = sum({ ...boxOf(element), ...layout });
    const own = BOX_KEYS.filter((key) => key in layout).map((key) => [key, box[key]]);
    return [code, { ...layout, ...Object.fromEntries(own) }];
  });
  return { ...changed, layouts: Object.fromEntries(layouts) };
}

/** How much larger `to` is than `from`. */
export function growthOf(from: Size, to: Size): Size {
  return { width: to.width - from.width, height: to.height - from.height };
}

/** How far a pin moves an element along one axis, and how much longer it makes it, when the room there grows. */
export function followingPin(pin: Pin, growth: number): [shift: number, stretch: number] {
  // Towards zero, so that growing and shrinking again changes nothing.
  const shift = { start: 0, middle: (growth / 2) | 0, end: growth, stretch: 0 }[pin];
  return [shift, pin === 'stretch' ? growth : 0];
}

/** One of a component's elements, in an instance that is larger than the component by `growth`. */
export function pinned<E extends Element>(element: E, growth: Size): E {
  if (!element.pin) return element;
  const [x, width] = followingPin(element.pin.x ?? 'start', growth.width);
  const [y, height] = followingPin(element.pin.y ?? 'start', growth.height);
  return displaced(element, { x, y, width, height });
}

/** The element with a pin along one axis, or without one. */
export function withPin<E extends Element>(element: E, axis: 'x' | 'y', pin: Pin | undefined): E {
  const pins = Object.entries({ ...element.pin, [axis]: pin }).filter(([, each]) => each);
  const changed = { ...element };
  if (pins.length) changed.pin = Object.fromEntries(pins);
  else delete changed.pin;
  return changed;
}
