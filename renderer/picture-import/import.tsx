import type { PictureChoices } from '@shared/api/pictures';
import type { NamedBytes } from '@shared/base/bytes';
import { baseName } from '@shared/base/file-name';
import { setFrames } from '@shared/edits/pictures';
import { pictureNameOf } from '@shared/pictures/naming';
import type { Picture } from '@shared/project/assets';
import { sequenceOfPicture } from '@shared/project/picture-sequence';
import { freshId, freshName } from '@shared/project/values';
import { showAsset } from '../state/shown-asset';
import { currentModule, edit, studio } from '../state/store';
import { openDialog } from '../ui/dialog';
import { notify } from '../ui/toasts';
import { ImportDialog, type Conversion } from './import-dialog';
import { openPicture, storedBytes, storedForm } from './transfer';

const SLOW_MS = 1500;

/**
 * `adjusted` is the picture that came from this file, if the user is adjusting it again. The file's stored form is made
 * beforehand, so that the edit is there as soon as the dialog has gone.
 */
async function askForConversion(
  file: NamedBytes,
  adjusted?: Picture,
): Promise<(Conversion & { data: string }) | undefined> {
  const { profile } = currentModule();
  const slow = setTimeout(() => notify(`Reading ${file.name}…`), SLOW_MS);
  const { layout, decoding = { asVersion1: true } } = adjusted?.source ?? { decoding: {} };
  const choices: PictureChoices = { layout, decoding };
  const [opened, data] = await Promise.all([
    openPicture(file, profile.id, choices),
    adjusted?.source?.data ?? storedForm(file.bytes),
  ]).finally(() => clearTimeout(slow));
  const conversion = await openDialog<Conversion>((close) => (
    <ImportDialog {...{ file, profile, opened, choices, adjusted }} onClose={close} />
  ));
  return conversion && { ...conversion, data };
}

/** Opens the import dialog and adds the picture to the project. It gives the new id, or nothing on Cancel. */
export async function importPicture(file: NamedBytes): Promise<string | undefined> {
  const conversion = await askForConversion(file);
  if (!conversion) return undefined;
  const { frames, adjustments, layout, decoding, plays, data } = conversion;
  const { pictures, sequences } = studio().project;
  const picture: Picture = {
    id: freshId('picture', pictures),
    name: freshName(pictureNameOf(file.name), pictures),
    source: { fileName: baseName(file.name), data, adjustments, layout, decoding },
    retouched: false,
    storeInFlash: false,
    frames,
  };
  edit('Import picture', (project) => {
    project.pictures.push(picture);
    if (plays !== undefined) project.sequences.push(sequenceOfPicture(picture, sequences, plays));
  });
  showAsset('picture', picture.id);
  return picture.id;
}

/** Converts a picture afresh from the file that it keeps. */
export async function adjustPicture(picture: Picture): Promise<void> {
  const { source } = picture;
  if (!source) return;
  const conversion = await askForConversion(
    { name: source.fileName, bytes: await storedBytes(source.data) },
    picture,
  );
  if (!conversion) return;
  const { frames, adjustments, layout, decoding } = conversion;
  const keepsTiming =
    !picture.retouched &&
    frames.length === picture.frames.length &&
    decoding.frameMs === source.decoding?.frameMs;
  edit('Adjust picture', (project) => {
    const timed = (was: number) => (keepsTiming ? picture.frames[was] : undefined);
    setFrames(
      project,
      picture,
      frames.map(({ rows, durationMs }, was) => ({
        rows,
        was,
        durationMs: timed(was)?.durationMs ?? durationMs,
      })),
    );
    Object.assign(project.pictures.find(({ id }) => id === picture.id) ?? {}, {
      retouched: false,
      source: { ...source, adjustments, layout, decoding },
    });
  });
}
