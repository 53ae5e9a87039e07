import { attempt } from './toasts';

/** A press becomes a drag once the pointer has come this far. */
export const DRAG_PIXELS = 3;

interface Drag {
  move(event: PointerEvent): void;
  /** `released` is false if the drag was called off. */
  end(released: boolean): void;
}

/** Follows the pointer from a press until it is released or Escape is pressed. */
export function followDrag(start: { clientX: number; clientY: number }, drag: Drag): void {
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  let dragged = false;
  const end = (released: boolean): void => {
    listening.abort();
    void attempt(() => drag.end(released));
  };
  const onMove = (event: PointerEvent): void => {
    dragged ||= Math.hypot(event.clientX - start.clientX, event.clientY - start.clientY) >= DRAG_PIXELS;
    if (dragged) drag.move(event);
  };
  const onKey = (event: KeyboardEvent): void => {
    // No shortcut may change what is being dragged.
    event.stopPropagation();
    event.preventDefault();
    if (event.key === 'Escape') end(false);
  };
  window.addEventListener('pointermove', onMove, options);
  window.addEventListener('pointerup', () => end(true), options);
  window.addEventListener('pointercancel', () => end(false), options);
  window.addEventListener('keydown', onKey, options);
}
