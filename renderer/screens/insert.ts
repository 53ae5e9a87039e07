import { LIMITS } from '@shared/limits';
import { createElement } from '@shared/project/edits/create';
import { KIND_NAMES } from '@shared/project/element-names';
import type { Element, ElementKind } from '@shared/project/elements';
import type { Point } from '@shared/raster/rect';
import { studio } from '../app/store';
import { importPicture } from '../pictures/import';
import { pickFile, readFile } from '../ui/files';
import { putElement } from './changes';
import { focusCanvas, setEditor } from './editor';
import { placedAt, placedFreely } from './placement';

export function addLabel(kind: ElementKind): string {
  return `Add ${KIND_NAMES[kind].toLowerCase()}`;
}

function showsPicture(kind: ElementKind): kind is 'image' | 'pictureBox' {
  return kind === 'image' || kind === 'pictureBox';
}

/** A new element, unless it needs a picture and the project has none. It shows the newest picture unless told. */
export function newElement(
  kind: ElementKind,
  picture = studio().project.pictures.at(-1)?.id,
): Element | undefined {
  const { project } = studio();
  if (!showsPicture(kind)) return createElement(project, kind);
  const name = project.pictures.find(({ id }) => id === picture)?.name;
  return picture === undefined ? undefined : createElement(project, kind, { picture, name });
}

/** Asks for a picture file and imports it. */
export async function pickPicture(): Promise<string | undefined> {
  const file = await pickFile({ limit: LIMITS.pictureBytes });
  return file && importPicture(file);
}

/** Adds an element around `centre`, or else where there is room. */
export function insertElement(element: Element, centre?: Point): void {
  putElement(addLabel(element.kind), centre ? placedAt(element, centre) : placedFreely(element));
  setEditor({ tool: 'select' });
  focusCanvas();
}

export function insertPicture(
  picture: string | undefined,
  centre?: Point,
  kind: ElementKind = 'image',
): void {
  const element = picture === undefined ? undefined : newElement(kind, picture);
  if (element) insertElement(element, centre);
}

export async function insertKind(kind: ElementKind, centre?: Point): Promise<void> {
  const element = newElement(kind);
  if (element) insertElement(element, centre);
  else insertPicture(await pickPicture(), centre, kind);
}

/** Dropped or pasted files, each through the import dialog. */
export async function insertFiles(files: readonly File[], centre?: Point): Promise<void> {
  for (const file of files)
    insertPicture(await importPicture(await readFile(file, LIMITS.pictureBytes)), centre);
}
