import type { ElementKind } from '@shared/project/elements';
import type { Point } from '@shared/raster/rect';
import { addLabel } from '../../placing/insert';
import { placedAt } from '../../placing/placement';
import { putElement } from '../../state/screen-changes';
import { attempt } from '../../ui/toasts';
import { setEditor } from '../editor';
import { insertKind, newElement } from '../insert';
import { POINTER_GESTURE, takeBack, type Gesture } from './gesture';

/**
 * Over the canvas the new element is on the glass already, under the pointer. Anywhere else it is not added,
 * and `carry` is told where to show its stand-in.
 */
export function paletteGesture(kind: ElementKind, carry: (pixel?: Point) => void): Gesture {
  const element = newElement(kind);
  return {
    move({ overCanvas, at, pixel }) {
      carry(overCanvas && element ? undefined : pixel);
      if (overCanvas && element) putElement(addLabel(kind), placedAt(element, at), POINTER_GESTURE);
      else takeBack();
    },
    release({ overCanvas, at }, dragged) {
      carry();
      if (!dragged) return void attempt(() => insertKind(kind));
      if (!overCanvas) return;
      if (!element) void attempt(() => insertKind(kind, at));
      setEditor({ tool: 'select' });
    },
    finish() {
      carry();
      takeBack();
    },
  };
}
