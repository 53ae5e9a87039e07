import type { FontExportFormat } from '@shared/api/fonts';
import { UserError } from '@shared/base/errors';
import type { Font } from '@shared/project/assets';
import { writeBdf } from './write/bdf';
import { writeC } from './write/c';
import { writeHex } from './write/hex';
import { writeSheet } from './write/sheet';

/** A writer adds to `notes` whatever its format cannot hold. None drops a dot. */
type Writer = (font: Font, notes: string[]) => string | Uint8Array;

const WRITERS: Record<FontExportFormat, Writer> = {
  bdf: writeBdf,
  hex: writeHex,
  png: writeSheet,
  c: writeC,
};

export function exportFont(font: Font, format: FontExportFormat): { bytes: Uint8Array; notes: string[] } {
  if (!font.glyphs.length)
    throw new UserError(`The font "${font.name}" has no glyphs.`, 'Draw or import some first.');
  const notes: string[] = [];
  const glyphs = [...new Map(font.glyphs.map((glyph) => [glyph.code, glyph])).values()].sort(
    (a, b) => a.code - b.code,
  );
  const written = WRITERS[format]({ ...font, glyphs }, notes);
  return { bytes: typeof written === 'string' ? new TextEncoder().encode(written) : written, notes };
}
