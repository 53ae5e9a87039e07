import { del, entries, set } from 'idb-keyval';
import type { ProjectFile } from '@shared/api/files';
import { PICTURE_PIECE } from '@shared/api/pictures';
import type { Font, Picture } from '@shared/project/assets';
import type { Project } from '@shared/project/project';
import { notify } from '../ui/toasts';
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

const writtenAssets = new WeakMap<object, Blob>();

type Source = NonNullable<Picture['source']>;

const isUnwritten = (source: Source | undefined): source is Source =>
  source !== undefined && source.data.length > PICTURE_PIECE && !writtenAssets.has(source);

/** A photograph's file would hold the window if it were written in one go. */
async function writeSource(source: Source): Promise<void> {
  const { data, ...rest } = source;
  const pieces: Blob[] = [];
  for (let at = 0; at < data.length; at += PICTURE_PIECE) {
    pieces.push(new Blob([JSON.stringify(data.slice(at, at + PICTURE_PIECE)).slice(1, -1)]));
    await new Promise((resolve) => setTimeout(resolve));
  }
  writtenAssets.set(source, new Blob([JSON.stringify(rest).slice(0, -1), ',"data":"', ...pieces, '"}']));
}

function written(asset: Font | Picture): Blob {
  const source = 'source' in asset && asset.source && writtenAssets.get(asset.source);
  if (!source) return new Blob([JSON.stringify(asset)]);
  return new Blob([JSON.stringify({ ...asset, source: undefined }).slice(0, -1), ',"source":', source, '}']);
}

/** A large font takes long to write out and seldom changes, so each font and picture is written once. */
function jsonOf({ fonts, pictures, ...rest }: Project): Blob {
  const list = (assets: readonly (Font | Picture)[]): BlobPart[] =>
    assets.flatMap((asset, at) => {
      const blob = writtenAssets.get(asset) ?? written(asset);
      writtenAssets.set(asset, blob);
      return at ? [',', blob] : [blob];
    });
  return new Blob([
    JSON.stringify(rest).slice(0, -1),
    ',"fonts":[',
    ...list(fonts),
    '],"pictures":[',
    ...list(pictures),
    ']}',
  ]);
}

async function writeAutosave(): Promise<void> {
  timer = undefined;
  const { project, file, gesture } = studio();
  // Copying a large project would make a drag stutter.
  if (gesture !== undefined && document.querySelector(':active')) return scheduleAutosave();
  try {
    const unwritten = isDirty() ? project.pictures.map(({ source }) => source).find(isUnwritten) : undefined;
    // The project may change meanwhile, so it is looked at afresh.
    if (unwritten) return await writeSource(unwritten).then(writeAutosave);
    await (isDirty()
      ? set(ownKey, {
          key: ownKey,
          name: project.name,
          json: jsonOf(project),
          file,
          savedAt: Date.now(),
        } satisfies Autosave)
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
  }
  await del(key).catch(() => undefined);
}

/** Makes recovered work this window's own, so that there is no moment without a copy. */
export async function adoptAutosave(autosave: Autosave): Promise<void> {
  await set(ownKey, { ...autosave, key: ownKey });
  await del(autosave.key);
}
