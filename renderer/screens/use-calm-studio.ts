import { useSyncExternalStore } from 'react';
import { studio, useStudio, type StudioState } from '../app/store';
import { POINTER_GESTURE } from './gestures/gesture';

const DRAG_REFRESH_MS = 150;

let calm = studio();
let timer: number | undefined;
const listeners = new Set<() => void>();

function catchUp(): void {
  clearTimeout(timer);
  timer = undefined;
  calm = studio();
  for (const listener of listeners) listener();
}

useStudio.subscribe((now, before) => {
  const isDragging = now.gesture === POINTER_GESTURE && before.gesture === POINTER_GESTURE;
  if (isDragging) timer ??= window.setTimeout(catchUp, DRAG_REFRESH_MS);
  else catchUp();
});

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** The studio for the panels: always current, except that it follows a drag only a few times a second. */
export function useCalmStudio(): StudioState {
  return useSyncExternalStore(subscribe, () => calm);
}
