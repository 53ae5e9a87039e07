import { del, entries, set } from 'idb-keyval';
import type { ProjectFile } from '@shared/api/files';
import type { Project } from '@shared/project/project';
import { notify } from '../ui/toasts';
import { isDirty, studio, useStudio } from './store';

export interface Autosave {
  key: string;
  project: Project;
  file: ProjectFile | undefined;
  savedAt: number;
}

const AUTOSAVE_MS = 700;
/** Each window has an entry of its own, and holds a lock of that name for as long as it lives. */
const ownKey = crypto.randomUUID();
let timer: number | undefined;
let warned = false;

async function writeAutosave(): Promise<void> {
  timer = undefined;
  const { project, file, gesture } = studio();
  // Copying a large project would make a drag stutter.
  if (gesture !== undefined && document.querySelector(':active')) return scheduleAutosave();
  try {
    await (isDirty()
      ? set(ownKey, { key: ownKey, project, file, savedAt: Date.now() } satisfies Autosave)
      : del(ownKey));
  } catch {
    if (!warned) notify('Autosave is not working here.', { kind: 'error', detail: 'Save your work often.' });
    warned = true;
  }
}

function scheduleAutosave(): void {
  timer ??= window.setTimeout(() => void writeAutosave(), AUTOSAVE_MS);
}

export function installAutosave(): void {
  void navigator.locks.request(ownKey, () => new Promise(() => undefined));
  useStudio.subscribe((state, before) => {
    if (state.project !== before.project || state.saved !== before.saved) scheduleAutosave();
  });
}

/** Unsaved work left by windows that are gone, the newest first. */
export async function findAbandonedWork(): Promise<Autosave[]> {
  const { held = [] } = await navigator.locks.query();
  const all = await entries<string, Autosave>().catch(() => []);
  return all
    .map(([, autosave]) => autosave)
    .filter(({ key }) => !held.some(({ name }) => name === key))
    .sort((a, b) => b.savedAt - a.savedAt);
}

export async function discardAutosave(key: string = ownKey): Promise<void> {
  if (key === ownKey) {
    clearTimeout(timer);
    timer = undefined;
  }
  await del(key).catch(() => undefined);
}

/** Makes recovered work this window's own, so that there is no moment without a copy. */
export async function adoptAutosave(autosave: Autosave): Promise<void> {
  await set(ownKey, { ...autosave, key: ownKey });
  await del(autosave.key);
}
