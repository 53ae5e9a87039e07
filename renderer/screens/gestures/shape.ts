import { createElement } from '@shared/project/edits/create';
import { withinLimits, withPath } from '@shared/project/edits/geometry';
import type { Element } from '@shared/project/elements';
import { spanning, type Point } from '@shared/raster/rect';
import { studio } from '../../app/store';
import { putElement } from '../changes';
import { setEditor } from '../editor';
import { addLabel } from '../insert';
import { placedAt } from '../placement';
import { POINTER_GESTURE, type Gesture, type Pointer } from './gesture';
import { pointFrom } from './path-point';

function squareCorner(from: Point, to: Point): Point {
  const side = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y));
  return { x: from.x + (to.x < from.x ? -side : side), y: from.y + (to.y < from.y ? -side : side) };
}

/** Drags out a shape; Shift makes it square or straight. A click places one of the usual size. */
export function shapeTool(kind: 'line' | 'rectangle' | 'ellipse', start: Pointer): Gesture {
  const shape = createElement(studio().project, kind);
  const put = (element: Element): void => putElement(addLabel(kind), element, POINTER_GESTURE);
  return {
    move(pointer) {
      if (shape.kind === 'line') return put(withPath(shape, [start.dot, pointFrom(start.dot, pointer)]));
      const corner = pointer.shift ? squareCorner(start.dot, pointer.dot) : pointer.dot;
      put({ ...shape, ...withinLimits(spanning(start.dot, corner)) });
    },
    release(_, dragged) {
      if (!dragged) put(placedAt(shape, start.at));
      setEditor({ tool: 'select' });
    },
  };
}
