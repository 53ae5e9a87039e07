// GNU Unifont's format: a line for each glyph, of its code, a colon and its rows.
import { unpackRows } from '@shared/fonts/row-bytes';
import type { Size } from '@shared/raster/rect';
import { checkGlyphCount, FontFault, type FontSource, type SourceGlyph } from './source';

/** By the number of digits. Unifont has the 16-row sizes; other collections add the two square ones. */
const SIZES: Readonly<Record<number, Size>> = {
  16: { width: 8, height: 8 },
  32: { width: 8, height: 16 },
  64: { width: 16, height: 16 },
  96: { width: 24, height: 16 },
  128: { width: 32, height: 16 },
  256: { width: 32, height: 32 },
};

/** Unifont's baseline is 14 rows down its 16. */
export function hexAscent(height: number): number {
  return (height * 7) / 8;
}

export function isHex(start: string): boolean {
  return /^[ \t]*[\da-f]{2,8}:[ \t]*[\da-f]{16}/im.test(start);
}

export function openHex(text: string): FontSource {
  const glyphs: SourceGlyph[] = [];
  let height = 0;
  for (const { 0: line, index } of text.matchAll(/^[ \t]*[^\s#%].*/gm)) {
    const [, label = '', digits = ''] = /^\s*([\da-f]{1,8}):\s*([\da-f]+)\s*(?:#.*)?$/i.exec(line) ?? [];
    const size = SIZES[digits.length];
    if (!size) {
      const lineNumber = text.slice(0, index).split('\n').length;
      throw new FontFault(
        `line ${lineNumber} is not a code, a colon and 32, 64, 96 or 128 hex digits`,
        'Correct or remove that line.',
      );
    }
    height = Math.max(height, size.height);
    const placement = { left: 0, top: -hexAscent(size.height), advance: size.width };
    const read: SourceGlyph['read'] = () => ({
      ...placement,
      rows: unpackRows(Buffer.from(digits, 'hex'), size),
    });
    checkGlyphCount(glyphs.push({ code: parseInt(label, 16), label, read }));
  }
  const ascent = hexAscent(height);
  return {
    info: { format: 'Unifont hex' },
    face: () => ({ name: '', notice: '', ascent, descent: height - ascent, glyphs }),
  };
}
