export function isTyping(target: EventTarget | null = document.activeElement): boolean {
  const textBoxes =
    'textarea, [contenteditable], input:not([type=checkbox], [type=radio], [type=range], [type=file])';
  return target instanceof Element && target.matches(textBoxes);
}

export function isDialogOpen(): boolean {
  return document.querySelector('dialog[open], [role=menu]') !== null;
}
