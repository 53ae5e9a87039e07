import type { Handlers } from '@shared/api/call';
import type { pictureCalls } from '@shared/api/pictures';
import { UserError } from '@shared/base/errors';
import { getModule } from '@shared/modules/registry';
import { convertPicture } from '@shared/pictures/convert';
import { sizeOnPanel } from '@shared/pictures/fit';
import { resample, toTones, type TonedPicture } from '@shared/pictures/tones';
import type { Size } from '@shared/raster/rect';
import { decodePicture } from './decode';

const PREVIEW_SIZE = { width: 800, height: 600 };
/** A window that is reloaded never closes its picture, so the oldest make way. */
const MOST_KEPT = 4;
const DARK_LOGO_NOTE = 'Everything opaque in this picture is dark, so its shape is what lights.';

export function pictureHandlers(): Handlers<typeof pictureCalls> {
  const kept = new Map<number, { picture: TonedPicture; dotPitch: Size }>();
  let lastHandle = 0;

  return {
    'picture.open': async ({ file, module, layout }) => {
      const { profile } = getModule(module);
      const decoded = await decodePicture(file, { layout, panel: profile });
      const picture = toTones(decoded);
      const [{ tones }] = picture.frames;
      kept.set(++lastHandle, { picture, dotPitch: profile.dotPitch });
      for (const handle of [...kept.keys()].slice(0, -MOST_KEPT)) kept.delete(handle);
      return {
        handle: lastHandle,
        width: picture.width,
        height: picture.height,
        preview: resample(tones, { ...tones, x: 0, y: 0 }, sizeOnPanel(tones, PREVIEW_SIZE)),
        frameCount: picture.frames.length,
        plays: decoded.plays ?? 0,
        notes: [...(decoded.notes ?? []), ...(picture.darkLogo ? [DARK_LOGO_NOTE] : [])],
        array: decoded.array,
      };
    },
    'picture.convert': ({ handle, adjustments }) => {
      const opened = kept.get(handle);
      if (!opened) throw new UserError('That picture is no longer open.', 'Import it again.');
      return convertPicture(opened.picture, adjustments, opened.dotPitch);
    },
    'picture.close': ({ handle }) => void kept.delete(handle),
  };
}
