import { createElement } from '@shared/edits/create';
import { withPath } from '@shared/edits/geometry';
import { withinLimits } from '@shared/project/boxes';
import type { Element } from '@shared/project/elements';
import { spanning, type Point } from '@shared/raster/rect';
import { addLabel } from '../../placing/insert';
import { placedAt } from '../../placing/placement';
import { putElement } from '../../state/screen-changes';
import { currentModule, studio } from '../../state/store';
import { setEditor } from '../editor';
import { POINTER_GESTURE, type Gesture, type Pointer } from './gesture';
import { pointFrom } from './path-point';

function squareCorner(from: Point, to: Point): Point {
  const side = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y));
  return { x: from.x + (to.x < from.x ? -side : side), y: from.y + (to.y < from.y ? -side : side) };
}

/** Drags out a shape; Shift makes it square or straight. A click places one of the usual size. */
export function shapeTool(kind: 'line' | 'rectangle' | 'ellipse', start: Pointer): Gesture {
  const shape = createElement(studio().project, currentModule(), kind);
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
