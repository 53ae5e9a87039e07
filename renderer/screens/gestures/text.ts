import { createElement } from '@shared/edits/create';
import { withinLimits } from '@shared/project/boxes';
import type { ElementOf } from '@shared/project/elements';
import { spanning } from '@shared/raster/rect';
import { addLabel } from '../../placing/insert';
import { putElement } from '../../state/screen-changes';
import { currentModule, studio } from '../../state/store';
import { setEditor } from '../editor';
import { elementAt } from '../hit-test';
import { caretAt, startTyping, takesTyping, TYPING_GESTURE } from '../typing';
import type { Gesture, Pointer } from './gesture';

/** A click starts a text that grows as it is typed, or edits the one there; a drag gives a box to wrap in. */
export function textTool(start: Pointer): Gesture {
  return {
    move: ({ dot }) => setEditor({ marquee: spanning(start.dot, dot) }),
    release({ dot }, dragged) {
      const hit = dragged ? undefined : elementAt(dot);
      if (takesTyping(hit)) return void startTyping(hit);
      const box = withinLimits(spanning(start.dot, dot));
      const place = dragged ? { ...box, wrap: true } : { x: box.x, y: box.y };
      const text = createElement(studio().project, currentModule(), 'text', { ...place, text: '' });
      putElement(addLabel('text'), text, TYPING_GESTURE);
      startTyping(text);
    },
  };
}

/** Places the caret in the text that is being typed, and drags out a selection. */
export function caretGesture(text: ElementOf<'text'>, start: Pointer): Gesture {
  const anchor = caretAt(text, start.at);
  const move = ({ at }: Pointer): void => {
    const caret = caretAt(text, at);
    setEditor({ typing: { element: text.id, start: Math.min(anchor, caret), end: Math.max(anchor, caret) } });
  };
  move(start);
  return { move };
}
