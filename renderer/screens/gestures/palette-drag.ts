import type { Element } from '@shared/project/elements';
import type { Point } from '@shared/raster/rect';
import { addLabel } from '../../placing/insert';
import { placedAt } from '../../placing/placement';
import { putElement } from '../../state/screen-changes';
import { attempt } from '../../ui/toasts';
import { setEditor } from '../editor';
import { POINTER_GESTURE, takeBack, type Gesture } from './gesture';

/**
 * Over the canvas the new element is on the glass already, under the pointer. Anywhere else it is not added,
 * and `carry` is told where to show its stand-in. A click, or a drop without an element, is `insert`.
 */
export function paletteGesture(
  element: Element | undefined,
  insert: (centre?: Point) => unknown,
  carry: (pixel?: Point) => void,
): Gesture {
  return {
    move({ overCanvas, at, pixel }) {
      carry(overCanvas && element ? undefined : pixel);
      if (overCanvas && element) putElement(addLabel(element.kind), placedAt(element, at), POINTER_GESTURE);
      else takeBack();
    },
    release({ overCanvas, at }, dragged) {
      carry();
      if (!dragged) return void attempt(() => insert());
      if (!overCanvas) return;
      if (!element) void attempt(() => insert(at));
      setEditor({ tool: 'select' });
    },
    finish() {
      carry();
      takeBack();
    },
  };
}
