import { LIMITS } from '@shared/base/limits';
import { createElement } from '@shared/edits/create';
import { moduleOf } from '@shared/modules/registry';
import type { Element, ElementKind } from '@shared/project/elements';
import type { Point } from '@shared/raster/rect';
import { importPicture } from '../picture-import/import';
import { insertElement } from '../placing/insert';
import { pickFile } from '../state/pick-file';
import { studio } from '../state/store';
import { readFile } from '../ui/files';

function showsPicture(kind: ElementKind): kind is 'image' | 'pictureBox' {
  return kind === 'image' || kind === 'pictureBox';
}

/** A new element, unless it needs a picture and the project has none. It shows the newest picture unless told. */
export function newElement(
  kind: ElementKind,
  picture = studio().project.pictures.at(-1)?.id,
): Element | undefined {
  const { project } = studio();
  if (!showsPicture(kind)) return createElement(project, moduleOf(project), kind);
  const name = project.pictures.find(({ id }) => id === picture)?.name;
  return picture === undefined
    ? undefined
    : createElement(project, moduleOf(project), kind, { picture, name });
}

/** Asks for a picture file and imports it. */
export async function pickPicture(): Promise<string | undefined> {
  const file = await pickFile({ limit: LIMITS.pictureBytes });
  return file && importPicture(file);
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
