import type { Point } from '@shared/raster/rect';
import { cancelGesture, endGesture, studio, useStudio } from '../../state/store';
import { DRAG_PIXELS } from '../../ui/follow-drag';
import { attempt } from '../../ui/toasts';
import { canvasElement, setEditor } from '../editor';
import { toDots } from '../view';

/** The undo key of whatever the pointer is doing, which makes one gesture one step. */
export const POINTER_GESTURE = 'pointer';

export interface Pointer {
  /** On the canvas. */
  pixel: Point;
  /** On the glass, in dots and parts of a dot. */
  at: Point;
  dot: Point;
  overCanvas: boolean;
  shift: boolean;
  alt: boolean;
  /** Ctrl or Cmd. */
  mod: boolean;
}

/** What a tool does from a press on. */
export interface Gesture {
  /** It follows the pointer from the first pixel; others wait until it is plainly a drag. */
  eager?: boolean;
  move(pointer: Pointer): void;
  /** With `continue` the gesture outlives the button, until a later release or Enter ends it. */
  release?(pointer: Pointer, dragged: boolean): 'continue' | undefined;
  /** Called on Enter or Escape. Without it Escape takes the gesture back. */
  finish?(): void;
}

let stopActive: (() => void) | undefined;

export function pointerOf(event: MouseEvent, canvas = canvasElement()?.getBoundingClientRect()): Pointer {
  const { left = 0, top = 0, width = 0, height = 0 } = canvas ?? {};
  const pixel = { x: event.clientX - left, y: event.clientY - top };
  const at = toDots(pixel);
  return {
    pixel,
    at,
    dot: { x: Math.floor(at.x), y: Math.floor(at.y) },
    overCanvas: pixel.x >= 0 && pixel.y >= 0 && pixel.x < width && pixel.y < height,
    shift: event.shiftKey,
    alt: event.altKey,
    mod: event.ctrlKey || event.metaKey,
  };
}

/** How many whole dots the pointer has come. */
export function travel(from: Pointer, to: Pointer): Point {
  return { x: Math.round(to.at.x - from.at.x) + 0, y: Math.round(to.at.y - from.at.y) + 0 };
}

/** Leaves no undo step, if the pointer has made one. */
export function takeBack(): void {
  if (studio().gesture === POINTER_GESTURE) cancelGesture();
}

export function isGestureActive(): boolean {
  return stopActive !== undefined;
}

/** Follows the pointer, on and off the canvas, until the gesture is over. */
export function beginGesture(start: Pointer, gesture: Gesture): void {
  stopActive?.();
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  // Measured once, since measuring makes the browser lay the page out.
  const canvas = canvasElement()?.getBoundingClientRect();
  let dragged = false;
  // Going to another screen or workspace pulls the ground from under it.
  const unsubscribe = useStudio.subscribe((now, before) => {
    if (now.screenId !== before.screenId || now.workspace !== before.workspace) stop();
  });
  const stop = (): void => {
    listening.abort();
    unsubscribe();
    stopActive = undefined;
    if (studio().gesture === POINTER_GESTURE) endGesture();
    setEditor({ busy: false, handleCursor: undefined, guides: [], marquee: undefined });
  };
  const interrupt = (): void => {
    if (gesture.finish) gesture.finish();
    else takeBack();
    stop();
  };
  const onMove = (event: PointerEvent): void => {
    const pointer = pointerOf(event, canvas);
    dragged ||= Math.hypot(pointer.pixel.x - start.pixel.x, pointer.pixel.y - start.pixel.y) >= DRAG_PIXELS;
    if (dragged || gesture.eager) void attempt(() => gesture.move(pointer));
  };
  const onRelease = (event: PointerEvent): void => {
    void attempt(() => {
      let outcome;
      try {
        outcome = gesture.release?.(pointerOf(event, canvas), dragged);
      } finally {
        if (outcome !== 'continue') stop();
      }
    });
  };
  const onKey = (event: KeyboardEvent): void => {
    // No shortcut may change the project under a gesture.
    event.stopPropagation();
    event.preventDefault();
    if (event.key === 'Escape' || (event.key === 'Enter' && gesture.finish)) interrupt();
  };
  window.addEventListener('pointermove', onMove, options);
  window.addEventListener('pointerup', onRelease, options);
  window.addEventListener('pointercancel', interrupt, options);
  window.addEventListener('keydown', onKey, options);
  stopActive = stop;
  setEditor({ busy: true, hovered: undefined });
}
