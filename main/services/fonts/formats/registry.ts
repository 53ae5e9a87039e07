import type { FontExportFormat } from '@shared/api/fonts';
import { bdf } from './bdf';
import { writeC } from './c';
import type { FontFormat, FontWriter } from './format';
import { freeType } from './freetype';
import { unifontHex } from './hex';
import { pcf } from './pcf';
import { psf } from './psf';
import { sheet } from './sheet';
import { woff2 } from './woff2';

/** In the order in which they are tried: a binary font may hold a text format's keyword in its notice. */
export const FONT_FORMATS: readonly FontFormat[] = [freeType, woff2, pcf, psf, bdf, unifontHex, sheet];

export const FONT_WRITERS: Readonly<Record<FontExportFormat, FontWriter>> = {
  bdf: bdf.write,
  hex: unifontHex.write,
  png: sheet.write,
  c: writeC,
};
