import { del, entries, set } from 'idb-keyval';
import type { ProjectFile } from '@shared/api/files';
import type { Project } from '@shared/project/project';
import { blobOf } from '../ui/json-pieces';
import { notify } from '../ui/toasts';
import { projectParts } from './project-text';
import { isDirty, studio, useStudio } from './store';

export interface Autosave {
  key: string;
  name: string;
  /** The project, as its file would hold it. */
  json: Blob;
  file: ProjectFile | undefined;
  savedAt: number;
}

const AUTOSAVE_MS = 700;
/** Each window has an entry of its own, and holds a lock of that name for as long as it lives. */
const ownKey = crypto.randomUUID();
let timer: number | undefined;
let warned = false;

/** Counts writes and discards, so that a slow write does not undo a later one. */
let turn = 0;
let settled = 0;
const blobs = new WeakMap<string[], Blob>();

async function jsonOf(project: Project): Promise<Blob> {
  const written: Blob[] = [];
  for (const part of await projectParts(project)) {
    const blob = blobs.get(part) ?? (await blobOf(part));
    blobs.set(part, blob);
    written.push(blob);
  }
  return new Blob(written);
}

async function writeAutosave(): Promise<void> {
  timer = undefined;
  const { project, file, gesture } = studio();
  // Copying a large project would make a drag stutter.
  if (gesture !== undefined && document.querySelector(':active')) return scheduleAutosave();
  try {
    const own = ++turn;
    if (!isDirty()) return await discardAutosave();
    const json = await jsonOf(project);
    if (own < settled) return;
    settled = own;
    await set(ownKey, {
      key: ownKey,
      name: project.name,
      json,
      file,
      savedAt: Date.now(),
    } satisfies Autosave);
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

/** The database also holds other things, such as the production log. */
function isAutosave(key: IDBValidKey, value: unknown): value is Autosave {
  const { key: own, json, savedAt } = (value ?? {}) as Partial<Autosave>;
  return own === key && json instanceof Blob && Number.isFinite(savedAt);
}

/** Unsaved work left by windows that are gone, the newest first. */
export async function findAbandonedWork(): Promise<Autosave[]> {
  const { held = [] } = await navigator.locks.query();
  const all = await entries<IDBValidKey, unknown>().catch(() => []);
  return all
    .flatMap(([key, value]) => (isAutosave(key, value) ? [value] : []))
    .filter(({ key }) => !held.some(({ name }) => name === key))
    .sort((a, b) => b.savedAt - a.savedAt);
}

export async function discardAutosave(key: string = ownKey): Promise<void> {
  if (key === ownKey) {
    clearTimeout(timer);
    timer = undefined;
    settled = ++turn;
  }
  await del(key).catch(() => undefined);
}

/** Makes recovered work this window's own, so that there is no moment without a copy. */
export async function adoptAutosave(autosave: Autosave): Promise<void> {
  await set(ownKey, { ...autosave, key: ownKey });
  await del(autosave.key);
}
