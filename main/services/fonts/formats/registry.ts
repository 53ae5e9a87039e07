import type { FontExportFormat } from '@shared/api/fonts';
import { writeGfx } from '../c-source/gfx';
import { bdf } from './bdf';
import { writeC } from './c';
import { cSource } from './c-source';
import { fontx } from './fontx';
import type { FontFormat, FontWriter } from './format';
import { unifontHex } from './hex';
import { openType } from './opentype';
import { pcf } from './pcf';
import { psf } from './psf';
import { sheet } from './sheet';
import { windows } from './windows';
import { woff } from './woff';
import { woff2 } from './woff2';

/** In the order in which they are tried: a binary font may hold a text format's keyword in its notice. */
export const FONT_FORMATS: readonly FontFormat[] = [
  openType,
  woff,
  woff2,
  fontx,
  windows,
  pcf,
  psf,
  bdf,
  unifontHex,
  cSource,
  sheet,
];

export const FONT_WRITERS: Readonly<Record<FontExportFormat, FontWriter>> = {
  bdf: bdf.write,
  hex: unifontHex.write,
  png: sheet.write,
  c: writeC,
  h: writeGfx,
  fnt: fontx.write,
};
