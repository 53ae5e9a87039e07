import { LIMITS } from '@shared/base/limits';
import { copyElements, pasteElements, suppliedFor, type Clip } from '@shared/edits/clipboard';
import { createElement } from '@shared/edits/create';
import { removeElements } from '@shared/edits/layers';
import { copyScreen, pasteScreen } from '@shared/edits/screens';
import { readProject } from '@shared/modules/read-project';
import { elementName } from '@shared/project/element-names';
import { serializeProject } from '@shared/project/file';
import type { Project } from '@shared/project/project';
import type { Point } from '@shared/raster/rect';
import { insertElement } from '../placing/insert';
import { gridOf } from '../placing/placement';
import { changeProject, changeScreen, select, selectedIds, withSheet } from '../state/screen-changes';
import { currentModule, currentScreen, currentSheet, goTo, storedSheet, studio } from '../state/store';
import { isDialogOpen, isTyping } from '../ui/focus';
import { attempt, notify } from '../ui/toasts';
import { insertFiles } from './insert';

/** Marks the system clipboard as ours. The elements themselves stay here, with the assets that they need. */
const CLIP_TYPE = 'application/x-glowdot-elements';
/** A screen travels whole, as a project, so that another window can paste it. */
const SCREEN_TYPE = 'application/x-glowdot-screen';
const CASCADE_DOTS = 2;

/** Elements, or a screen with the text that the system clipboard has of it. */
let copied: Clip | { excerpt: Project; json: string } | undefined;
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
  const supplied = suppliedFor(project, given, given !== copied || copiedIn === generation);
  const { clip } = supplied;
  if (!clip.elements.length) return;
  const screen = pasteElements(supplied.project, currentSheet(), clip, offset ?? cascade(clip));
  changeProject(label, withSheet(supplied.project, screen), gesture);
  select(screen.elements.slice(-clip.elements.length).map(({ id }) => id));
}

/** Puts a copied screen after the current one. `isOwn` says that it was copied from this project. */
export function insertScreen(label: string, excerpt: Project, isOwn: boolean): void {
  const { project } = studio();
  const index = project.screens.indexOf(currentScreen()) + 1;
  const pasted = pasteScreen(project, excerpt, index, isOwn);
  changeProject(label, pasted);
  goTo({ screenId: pasted.screens[index]?.id });
  const actionsIn = ({ rules }: Project): number => rules.flatMap(({ actions }) => actions).length;
  const lost = actionsIn(project) + actionsIn(excerpt) - actionsIn(pasted);
  if (lost)
    notify(`${lost === 1 ? 'One action' : `${lost} actions`} of its rules could not come along.`, {
      detail: 'They name a screen or a language that this project lacks.',
    });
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

function takeScreen(): string {
  const excerpt = copyScreen(studio().project, currentScreen());
  const json = new TextDecoder().decode(serializeProject(excerpt));
  [copied, copiedIn] = [{ excerpt, json }, studio().generation];
  return json;
}

export function copyWholeScreen(): void {
  goTo({ opened: [], selection: [] });
  takeScreen();
  document.execCommand('copy');
}

export function cutSelection(): void {
  copySelection();
  deleteSelection();
}

export function pasteCopied(): void {
  if (copied && 'excerpt' in copied)
    insertScreen('Paste screen', copied.excerpt, copiedIn === studio().generation);
  else if (copied) place('Paste', copied);
  else
    notify('Nothing has been copied here.', {
      detail: 'Paste pictures and text from other programs with the keyboard.',
    });
}

function onCopy(event: ClipboardEvent): void {
  const { selection, opened } = studio();
  if (getSelection()?.toString() || (!selection.length && (opened.length || event.type === 'cut'))) return;
  event.preventDefault();
  if (!selection.length) {
    event.clipboardData?.setData(SCREEN_TYPE, takeScreen());
    return event.clipboardData?.setData('text/plain', currentScreen().name);
  }
  [copied, copiedIn] = [selectionClip(), studio().generation];
  event.clipboardData?.setData(CLIP_TYPE, 'copied');
  event.clipboardData?.setData('text/plain', copied.elements.map(elementName).join('\n'));
  if (event.type === 'cut') deleteSelection();
}

async function onPaste(event: ClipboardEvent): Promise<void> {
  const data = event.clipboardData;
  event.preventDefault();
  if (data?.files.length) return insertFiles([...data.files]);
  const json = data?.getData(SCREEN_TYPE);
  if (json && copied && 'json' in copied && copied.json === json) return pasteCopied();
  if (json)
    return insertScreen(
      'Paste screen',
      readProject(new TextEncoder().encode(json), 'The copied screen'),
      false,
    );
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
