import type { FontExportFormat } from '@shared/api/fonts';
import { UserError } from '@shared/base/errors';
import type { Font } from '@shared/project/assets';
import { FONT_WRITERS } from './formats/registry';

export function exportFont(font: Font, format: FontExportFormat): { bytes: Uint8Array; notes: string[] } {
  if (!font.glyphs.length)
    throw new UserError(`The font "${font.name}" has no glyphs.`, 'Draw or import some first.');
  const notes: string[] = [];
  const glyphs = [...new Map(font.glyphs.map((glyph) => [glyph.code, glyph])).values()].sort(
    (a, b) => a.code - b.code,
  );
  const written = FONT_WRITERS[format]({ ...font, glyphs }, notes);
  return { bytes: typeof written === 'string' ? new TextEncoder().encode(written) : written, notes };
}
