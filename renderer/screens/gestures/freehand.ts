import { createElement } from '@shared/edits/create';
import { painted, replaceElements } from '@shared/edits/geometry';
import { removeElements } from '@shared/edits/layers';
import type { Element, ElementOf } from '@shared/project/elements';
import { bitmapOf } from '@shared/raster/bitmap';
import { linePoints } from '@shared/raster/draw';
import { spanning, type Point } from '@shared/raster/rect';
import { changeScreen, onlySelected, putElement } from '../../state/screen-changes';
import { currentModule, currentSheet, studio } from '../../state/store';
import { POINTER_GESTURE, type Gesture, type Pointer } from './gesture';

function isOpenFreehand(element: Element | undefined): element is ElementOf<'dots'> {
  return element?.kind === 'dots' && !element.locked && !element.hidden;
}

/** Calls `mark` with the dots that the pointer passes, leaving no gaps however fast it goes. */
function strokeGesture(start: Pointer, mark: (points: Point[]) => void): Gesture {
  let last = start.dot;
  mark([last]);
  return {
    eager: true,
    move({ dot }) {
      if (dot.x !== last.x || dot.y !== last.y) mark(linePoints(last, dot));
      last = dot;
    },
  };
}

/** Draws into the selected freehand element, or else starts a new one. */
export function pencilTool(start: Pointer): Gesture {
  const selected = onlySelected();
  let dots = isOpenFreehand(selected)
    ? selected
    : createElement(studio().project, currentModule(), 'dots', {
        ...spanning(start.dot, start.dot),
        rows: [],
      });
  return strokeGesture(start, (points) => {
    dots = painted(dots, points, true) ?? dots;
    putElement('Draw', dots, POINTER_GESTURE);
  });
}

/** Rubs dots out of freehand elements. One that has none left goes. */
export function eraserTool(start: Pointer): Gesture {
  return strokeGesture(start, (points) => {
    for (const element of currentSheet().elements.filter(isOpenFreehand)) {
      if (!points.some(({ x, y }) => bitmapOf(element.rows).get(x - element.x, y - element.y))) continue;
      const [screen, left] = [currentSheet(), painted(element, points, false)];
      const changed = left ? replaceElements(screen, [left]) : removeElements(screen, new Set([element.id]));
      changeScreen('Erase', changed, POINTER_GESTURE);
    }
  });
}
