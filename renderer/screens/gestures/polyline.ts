import { createElement } from '@shared/edits/create';
import { withPath } from '@shared/edits/geometry';
import type { Point } from '@shared/raster/rect';
import { addLabel } from '../../placing/insert';
import { putElement } from '../../state/screen-changes';
import { currentModule, studio } from '../../state/store';
import { setEditor } from '../editor';
import { POINTER_GESTURE, takeBack, type Gesture, type Pointer } from './gesture';
import { pointFrom } from './path-point';

const isAt = (a: Point | undefined, b: Point): boolean => a?.x === b.x && a.y === b.y;

/** Each click adds a point. A second click on the last one, Enter or Escape ends it; one on the first closes it. */
export function polylineTool(start: Pointer): Gesture {
  const polyline = createElement(studio().project, currentModule(), 'polyline');
  const points = [start.dot];
  const show = (path: Point[], closed = false): void =>
    putElement(addLabel('polyline'), withPath({ ...polyline, closed }, path), POINTER_GESTURE);
  const finish = (closed = false): undefined => {
    if (points.length < 2) takeBack();
    else show(points, closed);
    setEditor({ tool: 'select' });
  };
  return {
    eager: true,
    move: (pointer) => show([...points, pointFrom(points.at(-1), pointer)]),
    release(pointer) {
      const point = pointFrom(points.at(-1), pointer);
      if (!pointer.overCanvas) return finish();
      if (isAt(points.at(-1), point)) return points.length < 2 ? 'continue' : finish();
      if (points.length > 2 && isAt(points[0], point)) return finish(true);
      points.push(point);
      return 'continue';
    },
    finish,
  };
}
