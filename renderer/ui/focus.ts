import { flushSync } from 'react-dom';

export function isTyping(target: EventTarget | null = document.activeElement): boolean {
  const textBoxes =
    'textarea, [contenteditable], input:not([type=checkbox], [type=radio], [type=range], [type=file])';
  return target instanceof Element && target.matches(textBoxes);
}

export function isDialogOpen(): boolean {
  return document.querySelector('dialog[open], [role=menu]') !== null;
}

/**
 * Does what a dialog or a menu was closed for, once it has left the page, so that the work may move the focus.
 * No key can come in between, as it could before a timer: Ctrl+S would then save the project without the edit.
 */
export function onceClosed(work: () => void): void {
  queueMicrotask(() => {
    flushSync(() => undefined);
    work();
  });
}
