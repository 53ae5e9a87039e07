import type { Handlers } from '@shared/api/call';
import type { fontCalls } from '@shared/api/fonts';
import { safeFileName } from '@shared/base/file-name';
import type { Shell } from '../shell';
import type { Caller } from '../worker';
import type { FontService } from './service';

export function fontHandlers(
  shell: Pick<Shell, 'deliver'>,
  fonts: Caller<FontService>,
): Handlers<typeof fontCalls> {
  return {
    'fonts.open': (file) => fonts.call('open', file),
    'fonts.installed': () => fonts.call('installed'),
    'fonts.openInstalled': ({ name }) => fonts.call('openInstalled', name),
    'fonts.start': (options) => fonts.call('start', options),
    'fonts.next': () => fonts.call('next'),
    'fonts.close': () => fonts.call('close'),
    'fonts.gather': ({ glyphs, first }) => fonts.call('gather', glyphs, first),
    'fonts.export': async ({ font, format }) => {
      const { bytes, notes } = await fonts.call('export', font, format);
      return { place: await shell.deliver([{ name: safeFileName(font.name, `.${format}`), bytes }]), notes };
    },
  };
}
