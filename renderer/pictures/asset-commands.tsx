import { safeFileName } from '@shared/base/file-name';
import { LIMITS } from '@shared/base/limits';
import { createElement } from '@shared/edits/create';
import { replaceScreen } from '@shared/edits/screens';
import { encodeGif, encodePng } from '@shared/pictures/encode';
import { centred } from '@shared/pictures/fit';
import { pictureSchema, type Pattern, type Picture } from '@shared/project/assets';
import type { Element } from '@shared/project/elements';
import { sequenceOfPicture } from '@shared/project/picture-sequence';
import { freshId, freshName } from '@shared/project/values';
import { Bitmap, bitmapOf } from '@shared/raster/bitmap';
import { PATTERN_SIDE } from '@shared/raster/patterns';
import { importPicture } from '../picture-import/import';
import { deliver } from '../state/deliver';
import { pickFile } from '../state/pick-file';
import { showAsset } from '../state/shown-asset';
import { currentModule, currentScreen, edit, goTo, studio } from '../state/store';
import { ask } from '../ui/ask';

export async function pickAndImportPicture(): Promise<void> {
  // Pictures are known by their content, so the chooser hides no name.
  const file = await pickFile({ limit: LIMITS.pictureBytes });
  if (!file) return;
  if (await importPicture(file)) goTo({ workspace: 'pictures' });
}

/** A copy of `model`, or a blank picture the size of the glass. */
export function addPicture(model?: Picture): void {
  const { pictures } = studio().project;
  const { width, height } = currentModule().profile;
  const id = freshId('picture', pictures);
  const name = freshName(model?.name ?? 'Picture', pictures);
  const picture = model
    ? { ...model, id, name }
    : pictureSchema.parse({ id, name, frames: [{ rows: new Bitmap(width, height).toRows() }] });
  edit(model ? 'Duplicate picture' : 'New picture', (project) => project.pictures.push(picture));
  showAsset('picture', id);
}

/** A copy of `model`, or a blank pattern. */
export function addPattern(model?: Pattern): void {
  const { patterns } = studio().project;
  const id = freshId('pattern', patterns);
  const rows = model?.rows ?? new Bitmap(PATTERN_SIDE, PATTERN_SIDE).toRows();
  edit('New pattern', (project) =>
    project.patterns.push({ id, name: freshName(model?.name ?? 'Pattern', patterns), rows }),
  );
  showAsset('pattern', id);
}

export function changePicture(
  label: string,
  { id }: Picture,
  change: Partial<Picture>,
  gesture?: string,
): void {
  edit(
    label,
    ({ pictures }) => Object.assign(pictures.find((picture) => picture.id === id) ?? {}, change),
    gesture,
  );
}

export function changePattern(
  label: string,
  { id }: Pattern,
  change: Partial<Pattern>,
  gesture?: string,
): void {
  edit(
    label,
    ({ patterns }) => Object.assign(patterns.find((pattern) => pattern.id === id) ?? {}, change),
    gesture,
  );
}

function addToScreen(label: string, element: Element): void {
  const screen = currentScreen();
  const { screens } = replaceScreen(studio().project, { ...screen, elements: [...screen.elements, element] });
  edit(label, (project) => (project.screens = screens));
  goTo({ workspace: 'screens', selection: [element.id] });
}

export function placePicture({ id, name }: Picture, frame: number): void {
  const image = createElement(studio().project, currentModule(), 'image', { picture: id, frame, name });
  addToScreen('Place picture', { ...image, ...centred(image, currentModule().profile) });
}

export function placePattern({ id }: Pattern, kind: 'pattern' | 'patternWindow'): void {
  addToScreen('Place pattern', createElement(studio().project, currentModule(), kind, { pattern: id }));
}

export function addSequenceOf(picture: Picture): void {
  const sequence = sequenceOfPicture(picture, studio().project.sequences);
  edit('New sequence', (project) => project.sequences.push(sequence));
  goTo({ workspace: 'sequences', sequenceId: sequence.id });
}

export async function exportPicture({ name, frames }: Picture): Promise<void> {
  const form = await ask({
    title: `Save ${name} as a file`,
    message:
      'Plain dots are one white or black pixel each, and import again unchanged. The glass look is a magnified GIF for showing to others.',
    choices: [
      { id: 'glass', label: 'Glass look' },
      { id: 'plain', label: 'Plain dots', tone: 'primary' },
    ],
  });
  if (!form) return;
  const stills = frames.map(({ rows, durationMs }) => ({
    glass: { dots: bitmapOf(rows), brightness: 1 },
    durationMs,
  }));
  const look = form === 'glass' ? currentModule().profile : undefined;
  const only = stills.length === 1 && !look ? stills[0] : undefined;
  await deliver({
    name: safeFileName(name, only ? '.png' : '.gif'),
    bytes: only ? encodePng(only.glass.dots) : encodeGif(stills, { look }),
  });
}
