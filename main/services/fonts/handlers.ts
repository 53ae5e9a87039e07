import type { Handlers } from '@shared/api/call';
import type { fontCalls } from '@shared/api/fonts';
import { UserError } from '@shared/base/errors';
import { safeFileName } from '@shared/base/file-name';
import type { Shell } from '../shell';
import { startConversion, type Conversion } from './conversion';
import { exportFont } from './export-font';
import { openFont, type OpenFont } from './open-font';

export function fontHandlers(shell: Pick<Shell, 'deliver'>): Handlers<typeof fontCalls> {
  /** Replaced as a whole, so that a file which opens late cannot take the place of a newer one. */
  let current: { font?: OpenFont; conversion?: Conversion } = {};

  return {
    'fonts.open': async (file) => {
      const opening: typeof current = (current = {});
      opening.font = await openFont(file);
      return opening.font.info;
    },
    'fonts.start': (options) => {
      if (!current.font) throw new UserError('The font file is no longer open.', 'Import it again.');
      current.conversion = startConversion(current.font, options);
      return current.conversion.plan;
    },
    'fonts.next': () => current.conversion?.next() ?? [],
    'fonts.close': () => void (current = {}),
    'fonts.export': async ({ font, format }) => {
      const { bytes, notes } = exportFont(font, format);
      return { place: await shell.deliver([{ name: safeFileName(font.name, `.${format}`), bytes }]), notes };
    },
  };
}
