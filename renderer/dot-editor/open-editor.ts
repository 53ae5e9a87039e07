import { useLayoutEffect, useRef, type RefObject } from 'react';
import type { Point } from '@shared/raster/rect';
import type { Editing } from './use-editing';

/** The dot editor that is in view, for the menus to act on. */
interface OpenEditor {
  editing: Editing;
  cursor: Point;
  focus(): void;
}

let open: OpenEditor | undefined;
/** An editor has just left the page with the focus in it, as when a key steps to the next glyph. */
let focusFreed = false;

export const openEditor = (): OpenEditor | undefined => open;

const focusDots = (root: HTMLElement | null): void =>
  root?.querySelector<HTMLElement>('.dot-surface')?.focus({ preventScroll: true });

/** Makes this the open editor. The ref is for its outermost element. */
export function useOpenEditor(editing: Editing, cursor: Point): RefObject<HTMLDivElement | null> {
  const root = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    open = { editing, cursor, focus: () => focusDots(root.current) };
    return () => void (open = undefined);
  });
  useLayoutEffect(() => {
    const element = root.current;
    if (focusFreed) focusDots(element);
    return () => {
      focusFreed = Boolean(element?.contains(document.activeElement));
      queueMicrotask(() => (focusFreed = false));
    };
  }, []);
  return root;
}
