import { moved } from '@shared/edits/geometry';
import { ALL_EDGES, nearestOnGrid } from '@shared/edits/snap';
import type { Element } from '@shared/project/elements';
import { boundsOf, type Point } from '@shared/raster/rect';
import { gridOf, isMovable, onGrid } from '../../placing/placement';
import { changeElements, selectedElements } from '../../state/screen-changes';
import { duplicateSelection } from '../clipboard';
import { POINTER_GESTURE, takeBack, travel, type Gesture, type Pointer } from './gesture';
import { snapperFor, type Snapper } from './snapping';

/** Drags the selection. Shift keeps to one axis and Alt drags a copy. Without a drag it is `onClick`. */
export function moveGesture(start: Pointer, onClick: () => void): Gesture {
  let held: { elements: Element[]; snap: Snapper } | undefined;
  let last: Point = { x: 0, y: 0 };
  const takeHold = (): NonNullable<typeof held> => {
    if (start.alt) duplicateSelection({ x: 0, y: 0 }, POINTER_GESTURE);
    const elements = selectedElements().filter(isMovable);
    return { elements, snap: snapperFor(elements) };
  };
  return {
    move(pointer) {
      const { elements, snap } = (held ??= takeHold());
      const bounds = boundsOf(elements);
      if (!bounds) return;
      const grid = gridOf(elements);
      const by = travel(start, pointer);
      const fixed = pointer.shift ? (Math.abs(by.x) < Math.abs(by.y) ? 'x' : 'y') : undefined;
      if (fixed) by[fixed] = 0;
      const edges = {
        x: fixed === 'x' || grid.width > 1 ? [] : ALL_EDGES,
        y: fixed === 'y' || grid.height > 1 ? [] : ALL_EDGES,
      };
      const shift = snap({ ...bounds, x: bounds.x + by.x, y: bounds.y + by.y }, edges, pointer);
      const next = nearestOnGrid({ x: by.x + shift.x, y: by.y + shift.y }, grid);
      if (next.x === last.x && next.y === last.y) return;
      last = next;
      changeElements(
        'Move',
        elements.map((element) => onGrid(moved(element, next))),
        POINTER_GESTURE,
      );
    },
    release(_, dragged) {
      if (!dragged) onClick();
      else if (!last.x && !last.y) takeBack();
    },
  };
}
