import type { PointerEvent as ReactPointerEvent } from 'react';

interface Drag {
  /** `x` is from the left edge of the element that the drag is measured against. */
  move(x: number, travelled: number): void;
  end?(cancelled: boolean): void;
}

/** Follows the pointer from a press until its release, or until Escape. */
export function followDrag(press: ReactPointerEvent, against: Element | null, drag: Drag): void {
  if (press.button !== 0 || !against) return;
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  const move = ({ clientX }: { clientX: number }): void =>
    drag.move(clientX - against.getBoundingClientRect().left, clientX - press.clientX);
  const end = (cancelled: boolean): void => {
    listening.abort();
    drag.end?.(cancelled);
  };
  const onKey = (event: KeyboardEvent): void => {
    // No shortcut may change the steps under a drag.
    event.stopPropagation();
    if (event.key === 'Escape') end(true);
  };
  window.addEventListener('pointermove', move, options);
  window.addEventListener('pointerup', () => end(false), options);
  window.addEventListener('pointercancel', () => end(true), options);
  window.addEventListener('keydown', onKey, options);
  move(press);
}
