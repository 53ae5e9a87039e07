import { LIMITS } from '@shared/base/limits';
import { adaptedTo, copyElements, pasteElements, withAssetsOf, type Clip } from '@shared/edits/clipboard';
import { createElement } from '@shared/edits/create';
import { removeElements } from '@shared/edits/layers';
import { elementName } from '@shared/project/element-names';
import type { Point } from '@shared/raster/rect';
import { insertElement } from '../placing/insert';
import { gridOf } from '../placing/placement';
import { changeProject, changeScreen, select, selectedIds, withSheet } from '../state/screen-changes';
import { currentModule, currentSheet, storedSheet, studio } from '../state/store';
import { isDialogOpen, isTyping } from '../ui/focus';
import { attempt, notify } from '../ui/toasts';
import { insertFiles } from './insert';

/** Marks the system clipboard as ours. The elements themselves stay here, with the assets that they need. */
const CLIP_TYPE = 'application/x-glowdot-elements';
const CASCADE_DOTS = 2;

let copied: Clip | undefined;
/** Which of the window's projects it was copied in. */
let copiedIn = 0;

function selectionClip(): Clip {
  return copyElements(studio().project, storedSheet(), selectedIds());
}

/** No offset, unless the copies would hide exactly behind something. */
function cascade({ elements }: Clip): Point {
  const grid = gridOf(elements);
  const step = { x: Math.max(CASCADE_DOTS, grid.width), y: Math.max(CASCADE_DOTS, grid.height) };
  const taken = new Set(currentSheet().elements.map(({ kind, x, y }) => [kind, x, y].join()));
  const offset = { x: 0, y: 0 };
  while (elements.every(({ kind, x, y }) => taken.has([kind, x + offset.x, y + offset.y].join()))) {
    offset.x += step.x;
    offset.y += step.y;
  }
  return offset;
}

function place(label: string, given: Clip, offset?: Point, gesture?: string): void {
  if (!given.elements.length) return;
  const { project, generation } = studio();
  const clip = given === copied && copiedIn !== generation ? adaptedTo(project, given) : given;
  const screen = pasteElements(project, currentSheet(), clip, offset ?? cascade(clip));
  changeProject(label, withSheet(withAssetsOf(project, clip), screen), gesture);
  select(screen.elements.slice(-clip.elements.length).map(({ id }) => id));
}

export function duplicateSelection(offset?: Point, gesture?: string): void {
  place('Duplicate', selectionClip(), offset, gesture);
}

export function deleteSelection(): void {
  changeScreen('Delete', removeElements(currentSheet(), selectedIds()));
}

/** For menus, which have no clipboard event of their own. */
export function copySelection(): void {
  [copied, copiedIn] = [selectionClip(), studio().generation];
  document.execCommand('copy');
}

export function cutSelection(): void {
  copySelection();
  deleteSelection();
}

export function pasteCopied(): void {
  if (copied) place('Paste', copied);
  else
    notify('Nothing has been copied here.', {
      detail: 'Paste pictures and text from other programs with the keyboard.',
    });
}

function onCopy(event: ClipboardEvent): void {
  if (!studio().selection.length || getSelection()?.toString()) return;
  event.preventDefault();
  [copied, copiedIn] = [selectionClip(), studio().generation];
  event.clipboardData?.setData(CLIP_TYPE, 'copied');
  event.clipboardData?.setData('text/plain', copied.elements.map(elementName).join('\n'));
  if (event.type === 'cut') deleteSelection();
}

async function onPaste(event: ClipboardEvent): Promise<void> {
  const data = event.clipboardData;
  event.preventDefault();
  if (data?.files.length) return insertFiles([...data.files]);
  const text = data?.getData('text/plain').replace(/\r\n?/g, '\n').slice(0, LIMITS.textLength);
  if (!text || data?.types.includes(CLIP_TYPE)) pasteCopied();
  else insertElement(createElement(studio().project, currentModule(), 'text', { text }));
}

/** Follows the system's cut, copy and paste outside text boxes, until `signal` aborts. */
export function followClipboard(signal: AbortSignal): void {
  const handlers = { copy: onCopy, cut: onCopy, paste: onPaste };
  for (const type of ['copy', 'cut', 'paste'] as const) {
    const listener = (event: ClipboardEvent): void => {
      if (!isTyping() && !isDialogOpen()) void attempt(() => handlers[type](event));
    };
    document.addEventListener(type, listener, { signal });
  }
}
