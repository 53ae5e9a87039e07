import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { LIMITS } from '@shared/base/limits';
import { clamp } from '@shared/raster/rect';
import { findElement } from '../../state/screen-changes';
import { useStudio } from '../../state/store';
import { editor, focusCanvas, setEditor, useEditor } from '../editor';
import { stopTyping, takesTyping, type } from '../typing';
import { toPixelRect, type View } from '../view';
import { typedText } from '../words';

const BOX = { width: 260, height: 56, line: 18, gap: 10 };

/**
 * Takes the keys, input methods included, while text is typed on the glass. Under a text element it is unseen,
 * since the overlay draws the caret among the dots; the module lays out its own text and a menu its items, so there it shows.
 */
export function TextEntry({ view }: { view: View }): ReactNode {
  const typing = useEditor((state) => state.typing);
  const element = useStudio((state) => findElement(typing?.element, state));
  const ref = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => {
    const box = ref.current;
    if (!box || !typing) return;
    box.focus({ preventScroll: true });
    if (box.selectionStart !== typing.start || box.selectionEnd !== typing.end) {
      box.setSelectionRange(typing.start, typing.end);
    }
  }, [typing]);
  if (!typing || !takesTyping(element)) return null;

  const { size } = editor();
  const text = typedText(element);
  const boxHeight = clamp(BOX.line * text.split('\n').length + BOX.line, BOX.height, size.height / 2);
  const { x, y, height } = toPixelRect(element, view);
  const followCaret = ({ selectionStart: start, selectionEnd: end }: HTMLTextAreaElement): void => {
    if (editor().typing) setEditor({ typing: { element: element.id, start, end } });
  };
  return (
    <textarea
      ref={ref}
      className={element.kind === 'text' ? 'text-entry unseen' : 'text-entry input'}
      aria-label="Text on the glass"
      wrap="off"
      spellCheck={false}
      maxLength={LIMITS.textLength}
      value={text}
      style={{
        left: clamp(x, 0, size.width - BOX.width),
        top: clamp(y + height + BOX.gap, 0, size.height - boxHeight),
        width: BOX.width,
        height: boxHeight,
      }}
      onChange={({ target }) => {
        type(element, target.value);
        followCaret(target);
      }}
      onSelect={({ currentTarget }) => followCaret(currentTarget)}
      onBlur={stopTyping}
      onKeyDown={(event) => {
        const leaves = event.key === 'Escape' || (event.key === 'Enter' && (event.ctrlKey || event.metaKey));
        if (!leaves || event.nativeEvent.isComposing) return;
        event.preventDefault();
        focusCanvas();
      }}
    />
  );
}
