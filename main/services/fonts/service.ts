import type { ConversionPlan, FontFileInfo, ReadOptions } from '@shared/api/fonts';
import type { NamedBytes } from '@shared/base/bytes';
import { UserError } from '@shared/base/errors';
import { LIMITS } from '@shared/base/limits';
import type { Glyph } from '@shared/project/assets';
import { startConversion, type Conversion } from './conversion';
import { exportFont } from './export-font';
import { withFittingSize } from './fitting-size';
import { installedFonts, type InstalledFont } from './installed/installed';
import { openInstalled } from './installed/open';
import { openFont, type OpenFont } from './open-font';

/** One window's font work, which runs in a worker. `fontCalls` says what each part does. */
export type FontService = {
  open(file: NamedBytes): Promise<FontFileInfo>;
  installed(): Promise<string[]>;
  openInstalled(name: string): Promise<FontFileInfo>;
  start(options: ReadOptions): ConversionPlan;
  next(): Glyph[];
  close(): undefined;
  gather(glyphs: Glyph[], first: boolean): undefined;
  export: typeof exportFont;
};

export function createFontService(): FontService {
  /** Replaced as a whole, so that a file which opens late cannot take the place of a newer one. */
  let current: { font?: OpenFont; conversion?: Conversion } = {};
  let installed: InstalledFont[] = [];
  let gathered: Glyph[] = [];

  async function keep(font: Promise<OpenFont>) {
    const opening: typeof current = (current = {});
    opening.font = await font;
    return opening.font.info;
  }

  return {
    open: (file) => keep(openFont(file)),
    installed: async () => (installed = await installedFonts()).map(({ name }) => name),
    openInstalled: (name) => keep(openInstalled(installed, name)),
    start(options) {
      if (!current.font) throw new UserError('The font file is no longer open.', 'Import it again.');
      current.conversion = startConversion(current.font, withFittingSize(current.font, options));
      return current.conversion.plan;
    },
    next: () => current.conversion?.next() ?? [],
    close: () => void (current = {}),
    gather(glyphs, first) {
      if (first) gathered = [];
      if (gathered.length + glyphs.length > LIMITS.fontGlyphs)
        throw new UserError('The font has too many glyphs.', 'Choose fewer characters.');
      gathered.push(...glyphs);
      return undefined;
    },
    export(font, format) {
      const glyphs = gathered.splice(0);
      return exportFont(font.glyphs.length ? font : { ...font, glyphs }, format);
    },
  };
}
