import { pathPoints, withPath } from '@shared/edits/geometry';
import type { ElementOf } from '@shared/project/elements';
import type { Point } from '@shared/raster/rect';
import { changeElements } from '../../state/screen-changes';
import { POINTER_GESTURE, type Gesture, type Pointer } from './gesture';

export type Path = ElementOf<'line' | 'polyline'>;

/** The dot under the pointer; with Shift, the nearest that is level, upright or diagonal from `anchor`. */
export function pointFrom(anchor: Point | undefined, { dot, shift }: Pointer): Point {
  if (!shift || !anchor) return dot;
  const [across, down] = [dot.x - anchor.x, dot.y - anchor.y];
  if (Math.abs(across) > 2 * Math.abs(down)) return { x: dot.x, y: anchor.y };
  if (Math.abs(down) > 2 * Math.abs(across)) return { x: anchor.x, y: dot.y };
  const length = Math.max(Math.abs(across), Math.abs(down));
  return { x: anchor.x + Math.sign(across) * length, y: anchor.y + Math.sign(down) * length };
}

/** Drags point `index`, or with `isNew` a point inserted there. A click with Alt removes a point. */
export function pathPointGesture(path: Path, index: number, isNew: boolean): Gesture {
  const points = pathPoints(path);
  const [before, after] = [points.slice(0, index), points.slice(isNew ? index : index + 1)];
  const change = (label: string, changed: Point[]): void =>
    changeElements(label, [withPath(path, changed)], POINTER_GESTURE);
  return {
    move: (pointer) =>
      change('Move point', [...before, pointFrom(before.at(-1) ?? after[0], pointer), ...after]),
    release({ alt, dot }, dragged) {
      if (dragged) return;
      if (isNew) change('Add point', [...before, dot, ...after]);
      else if (alt && points.length > 2) change('Remove point', [...before, ...after]);
    },
  };
}
