import type { PictureChoices } from '@shared/api/pictures';
import { toBase64, type NamedBytes } from '@shared/base/bytes';
import { UserError } from '@shared/base/errors';
import { getModule } from '@shared/modules/registry';
import { convertPicture } from '@shared/pictures/convert';
import type { PictureNote } from '@shared/pictures/decoded';
import { subjectOf } from '@shared/pictures/figure/subject';
import { centred } from '@shared/pictures/fit';
import { pictureNameOf } from '@shared/pictures/naming';
import { sized, type Sizing } from '@shared/pictures/sizing';
import { suggest } from '@shared/pictures/suggest';
import { pictureSchema, type Adjustments } from '@shared/project/assets';
import { sequenceOfPicture } from '@shared/project/picture-sequence';
import { createProject, type Project } from '@shared/project/project';
import { MID_TONE } from '@shared/raster/dither';
import { intersect } from '@shared/raster/rect';
import { decodePicture } from './decode';

export { isPicture } from './decode';

/** Adjustments that are not given are those that suit the picture. */
export interface PictureOptions extends PictureChoices, Partial<Adjustments> {
  sizing?: Sizing;
  /** Hears what was left out of the picture or guessed about it. */
  onNote?(note: PictureNote): void;
}

/** One screen with the picture centred on it, and a sequence too if the picture is animated. */
export async function projectFromPicture(
  file: NamedBytes,
  moduleId: string,
  { layout, decoding, sizing = 'automatic', onNote, ...options }: PictureOptions = {},
): Promise<Project> {
  const { profile } = getModule(moduleId);
  const decoded = await decodePicture(file, { panel: profile, layout, decoding });
  const subject = subjectOf(decoded);
  const suggestion = suggest(subject, profile);
  const given: Partial<Adjustments> = Object.fromEntries(
    Object.entries(options).filter(([, value]) => value !== undefined),
  );
  // A threshold that was chosen for a plain cut does not suit shading, nor a grid's crop another grid.
  if (given.dither && given.dither !== 'none') given.threshold ??= MID_TONE;
  const whole = { x: 0, y: 0, width: subject.width, height: subject.height };
  const crop = given.crop
    ? intersect(given.crop, whole)
    : given.pixelSize === 1
      ? undefined
      : suggestion.adjustments.crop;
  if (given.crop && !crop)
    throw new UserError(
      `The crop lies outside ${file.name}, which is ${whole.width}x${whole.height}.`,
      'Move it inside.',
    );
  const adjustments = sized(
    subject,
    { ...suggestion.adjustments, fit: 'contain', ...given, crop },
    sizing,
    profile,
  );
  const toned = subject.toned(adjustments);

  const notes = [
    ...(decoded.notes ?? []),
    ...suggestion.notes.filter(({ setting = '' }) => !(setting in given)),
  ];
  if (toned.groundLit && given.invert === undefined && !given.lit)
    notes.push({
      text: 'It is dark on a bright background, so the background is what lights.',
      setting: 'invert',
    });
  for (const note of notes) onNote?.(note);

  const name = pictureNameOf(file.name);
  const picture = pictureSchema.parse({
    id: 'picture-1',
    name,
    source: {
      fileName: file.name,
      data: toBase64(file.bytes),
      adjustments,
      layout: decoded.array?.layout,
      decoding: { ...decoding, ...decoded.chosen },
    },
    frames: convertPicture(toned, adjustments, profile.dotPitch),
  });
  const image = {
    kind: 'image',
    id: 'image-1',
    name,
    picture: picture.id,
    ...centred(adjustments, profile),
  } as const;
  return createProject(profile.id, {
    name,
    pictures: [picture],
    screens: [{ id: 'screen-1', name, elements: [image] }],
    sequences: picture.frames.length > 1 ? [sequenceOfPicture(picture, [], decoded.plays)] : [],
  });
}
