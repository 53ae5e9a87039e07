import type { Handlers } from '@shared/api/call';
import type { pictureCalls } from '@shared/api/pictures';
import { getModule } from '@shared/modules/registry';
import type { Caller } from '../worker';
import type { PictureService } from './service';

export function pictureHandlers(pictures: Caller<PictureService>): Handlers<typeof pictureCalls> {
  return {
    'picture.send': ({ bytes, first }) => pictures.call('receive', bytes, first),
    'picture.open': ({ file, continued = false, module, ...choices }) => {
      const { width, height, dotPitch } = getModule(module).profile;
      return pictures.call('open', file, continued, { width, height, dotPitch }, choices);
    },
    'picture.reopen': ({ handle, ...choices }) => pictures.call('reopen', handle, choices),
    'picture.convert': ({ handle, adjustments, range }) =>
      pictures.call('convert', handle, adjustments, range),
    'picture.close': ({ handle }) => pictures.call('close', handle),
  };
}
