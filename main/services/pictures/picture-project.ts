import { toBase64, type NamedBytes } from '@shared/base/bytes';
import { getModule } from '@shared/modules/registry';
import { convertPicture } from '@shared/pictures/convert';
import { centred, sizeOnPanel } from '@shared/pictures/fit';
import { pictureNameOf } from '@shared/pictures/naming';
import { toTones } from '@shared/pictures/tones';
import { adjustmentsSchema, pictureSchema } from '@shared/project/assets';
import { sequenceOfPicture } from '@shared/project/picture-sequence';
import { createProject, type Project } from '@shared/project/project';
import type { Dither } from '@shared/raster/dither';
import { decodePicture } from './decode';

export { isPicture } from './decode';

export interface PictureOptions {
  invert?: boolean;
  dither?: Dither;
  /** Hears what was left out of the picture or guessed about it. */
  onNote?(note: string): void;
}

/** One screen with the picture centred on it, and a sequence too if the picture is animated. */
export async function projectFromPicture(
  file: NamedBytes,
  moduleId: string,
  { invert, dither, onNote }: PictureOptions = {},
): Promise<Project> {
  const { profile } = getModule(moduleId);
  const decoded = await decodePicture(file, { panel: profile });
  for (const note of decoded.notes ?? []) onNote?.(`${file.name}: ${note}`);

  const toned = toTones(decoded);
  const size = sizeOnPanel(toned, profile);
  const adjustments = adjustmentsSchema.parse({ ...size, fit: 'stretch', invert, dither });
  const name = pictureNameOf(file.name);
  const picture = pictureSchema.parse({
    id: 'picture-1',
    name,
    source: { fileName: file.name, data: toBase64(file.bytes), adjustments, layout: decoded.array?.layout },
    frames: convertPicture(toned, adjustments, profile.dotPitch),
  });
  const image = {
    kind: 'image',
    id: 'image-1',
    name,
    picture: picture.id,
    ...centred(size, profile),
  } as const;
  return createProject(profile.id, {
    name,
    pictures: [picture],
    screens: [{ id: 'screen-1', name, elements: [image] }],
    sequences: picture.frames.length > 1 ? [sequenceOfPicture(picture, [], decoded.plays)] : [],
  });
}
