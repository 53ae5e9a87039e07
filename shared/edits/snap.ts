import { BAND, type Point, type Rect, type Size } from '../raster/rect';
import type { Axis, Edge } from './arrange';

/** A line between dots at which `axis` is `at`, from `from` to `to` along the other axis. */
export interface Guide {
  axis: Axis;
  at: number;
  from: number;
  to: number;
}

export interface SnapTargets {
  glass: Size;
  /** The boxes to line up with. */
  boxes: readonly Rect[];
  bands: boolean;
  /** How far an edge is pulled, in dots. */
  reach: number;
}

export const ALL_EDGES: readonly Edge[] = ['start', 'middle', 'end'];

function edgeAt(box: Rect, axis: Axis, edge: Edge): number {
  const share = edge === 'start' ? 0 : edge === 'middle' ? 0.5 : 1;
  return axis === 'x' ? box.x + box.width * share : box.y + box.height * share;
}

function snapAxis(box: Rect, axis: Axis, edges: readonly Edge[], targets: SnapTargets): [number, Guide[]] {
  let best = Infinity;
  let matches: { at: number; box: Rect }[] = [];
  const consider = (from: number, at: number, target: Rect): void => {
    // Boxes of odd and even size cannot share a centre: half a dot off is as near as they come.
    const shift = Math.floor(at - from);
    if (Math.abs(shift) > targets.reach) return;
    if (Math.abs(shift) < Math.abs(best)) [best, matches] = [shift, []];
    if (shift === best) matches.push({ at, box: target });
  };
  const glass = { x: 0, y: 0, width: targets.glass.width, height: targets.glass.height };
  for (const edge of edges) {
    const from = edgeAt(box, axis, edge);
    const counterparts: Edge[] = edge === 'middle' ? ['middle'] : ['start', 'end'];
    for (const target of targets.boxes) {
      for (const counterpart of counterparts) consider(from, edgeAt(target, axis, counterpart), target);
    }
    const band = Math.round(from / BAND) * BAND;
    const onGlass = band >= 0 && band <= glass.height;
    if (targets.bands && axis === 'y' && edge !== 'middle' && onGlass) consider(from, band, glass);
  }
  const other = axis === 'x' ? 'y' : 'x';
  const guides = new Map<number, Guide>();
  for (const match of matches) {
    const { from, to } = guides.get(match.at) ?? { from: box[other], to: edgeAt(box, other, 'end') };
    const span = {
      from: Math.min(from, match.box[other]),
      to: Math.max(to, edgeAt(match.box, other, 'end')),
    };
    guides.set(match.at, { axis, at: match.at, ...span });
  }
  return [matches.length ? best : 0, [...guides.values()]];
}

/** The least shift that lines up one of a box's `edges` on each axis, and the lines that it then meets. */
export function snapBox(
  box: Rect,
  edges: Readonly<Record<Axis, readonly Edge[]>>,
  targets: SnapTargets,
): { shift: Point; guides: Guide[] } {
  const [x, across] = snapAxis(box, 'x', edges.x, targets);
  const [y, down] = snapAxis(box, 'y', edges.y, targets);
  return { shift: { x, y }, guides: [...across, ...down] };
}

export function nearestOnGrid({ x, y }: Point, grid: Size): Point {
  // Adding 0 turns a negative zero into a plain one.
  return { x: Math.round(x / grid.width) * grid.width + 0, y: Math.round(y / grid.height) * grid.height + 0 };
}
