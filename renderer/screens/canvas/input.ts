import { nextInside } from '@shared/edits/groups';
import { contains, spanning } from '@shared/raster/rect';
import { findElement, select, selectedIds } from '../../state/screen-changes';
import { currentSheet, studio } from '../../state/store';
import { isDialogOpen } from '../../ui/focus';
import { attempt } from '../../ui/toasts';
import { closeComponent } from '../actions/components';
import { openElement } from '../actions/edit';
import { editor, focusCanvas, setEditor } from '../editor';
import { beginGesture, isGestureActive, pointerOf, type Gesture, type Pointer } from '../gestures/gesture';
import { panTool } from '../gestures/pan';
import { pickedIds } from '../gestures/select';
import { caretGesture } from '../gestures/text';
import { elementAround, elementAt } from '../hit-test';
import { insertFiles } from '../insert';
import { TOOLS } from '../tools';
import { asTyped, startTyping, takesTyping } from '../typing';
import { moveCamera, viewOf, zoomBy } from '../view';

const [MAIN_BUTTON, MIDDLE_BUTTON] = [0, 1];
/** A mouse wheel's notch counts as no more than a brisk pinch does. */
const MOST_WHEEL_PIXELS = 30;
const WHEEL_PIXELS_PER_DOUBLING = 75;

function gestureFrom(start: Pointer, button: number): Gesture {
  const { tool, spaceHeld, typing } = editor();
  if (button === MIDDLE_BUTTON || spaceHeld) return panTool(start);
  const typed = findElement(typing?.element);
  if (typed?.kind === 'text' && contains(asTyped(typed).element, spanning(start.dot, start.dot))) {
    return caretGesture(typed, start);
  }
  focusCanvas();
  return TOOLS[tool].press(start);
}

/** The context menu is about what lies under the pointer. */
function selectForMenu(pointer: Pointer): void {
  focusCanvas();
  const hit = elementAt(pointer.dot) ?? elementAround(pointer.dot);
  if (!hit || !studio().selection.includes(hit.id)) select(pickedIds(hit ? [hit] : [], pointer));
}

function onPress(event: PointerEvent): void {
  // Konva's handles have had the event already.
  if (isGestureActive()) return;
  const start = pointerOf(event);
  if (event.button !== MAIN_BUTTON && event.button !== MIDDLE_BUTTON) selectForMenu(start);
  else void attempt(() => beginGesture(start, gestureFrom(start, event.button)));
}

function onHover(event: PointerEvent): void {
  if (isGestureActive()) return;
  const looks = event.type === 'pointermove' && editor().tool === 'select';
  const hovered = looks ? elementAt(pointerOf(event).dot)?.id : undefined;
  if (hovered !== editor().hovered) setEditor({ hovered });
}

/** Each double click goes one group further in, and then opens the element. One beside an open component closes it. */
function onDoubleClick(event: MouseEvent): void {
  const { tool, typing } = editor();
  const hit = findElement(typing?.element) ?? elementAt(pointerOf(event).dot);
  if (tool !== 'select') return;
  if (!hit) closeComponent();
  else if (typing && takesTyping(hit)) startTyping(hit);
  else if (studio().selection.length > 1) select(nextInside(currentSheet(), selectedIds(), hit));
  else openElement(hit);
}

function onWheel(event: WheelEvent): void {
  event.preventDefault();
  const { deltaX, deltaY, shiftKey } = event;
  const { pixel, mod } = pointerOf(event);
  const { x, y, zoom } = viewOf();
  const turn = Math.sign(deltaY) * Math.min(Math.abs(deltaY), MOST_WHEEL_PIXELS);
  if (mod) zoomBy(2 ** (-turn / WHEEL_PIXELS_PER_DOUBLING), pixel);
  else if (shiftKey && !deltaX) moveCamera({ zoom, x: x - deltaY, y });
  else moveCamera({ zoom, x: x - deltaX, y: y - deltaY });
}

function onSpace(event: KeyboardEvent): void {
  const isFree = event.target instanceof Element && !event.target.matches('button, input, select, textarea');
  if (event.key !== ' ') return;
  const spaceHeld = event.type === 'keydown' && isFree && !isDialogOpen();
  if (spaceHeld !== editor().spaceHeld) setEditor({ spaceHeld });
}

function onDrop(event: DragEvent): void {
  const files = [...(event.dataTransfer?.files ?? [])];
  const { overCanvas, at } = pointerOf(event);
  if (!isDialogOpen()) void attempt(() => insertFiles(files, overCanvas ? at : undefined));
}

/** Hands the pointer, the wheel, Space and dropped files to the tools, until `signal` aborts. */
export function followInput(surface: HTMLElement, signal: AbortSignal): void {
  const options = { signal };
  surface.addEventListener('pointerdown', onPress, options);
  surface.addEventListener('pointermove', onHover, options);
  surface.addEventListener('pointerleave', onHover, options);
  surface.addEventListener('dblclick', onDoubleClick, options);
  // The tools decide where the focus goes, so that a press inside a text does not end the typing.
  surface.addEventListener('mousedown', (event) => event.preventDefault(), options);
  surface.addEventListener('wheel', onWheel, { signal, passive: false });
  window.addEventListener('keydown', onSpace, options);
  window.addEventListener('keyup', onSpace, options);
  window.addEventListener('blur', () => setEditor({ spaceHeld: false }), options);
  window.addEventListener('drop', onDrop, options);
}
