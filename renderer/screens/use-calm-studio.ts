import { useSyncExternalStore } from 'react';
import { studio, useStudio, type StudioState } from '../state/store';
import { POINTER_GESTURE } from './gestures/gesture';

const PAUSE_MS = 120;

let calm = studio();
let timer: number | undefined;
const listeners = new Set<() => void>();

function catchUp(): void {
  calm = studio();
  for (const listener of listeners) listener();
}

useStudio.subscribe((now, before) => {
  const isDragging = now.gesture === POINTER_GESTURE && before.gesture === POINTER_GESTURE;
  clearTimeout(timer);
  if (isDragging) timer = window.setTimeout(catchUp, PAUSE_MS);
  else catchUp();
});

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** The studio for the panels: always current, except that it follows a drag only when the pointer pauses. */
export function useCalmStudio(): StudioState {
  return useSyncExternalStore(subscribe, () => calm);
}
