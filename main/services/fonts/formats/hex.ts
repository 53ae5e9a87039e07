// GNU Unifont's format: a line for each glyph, of its code, a colon and its rows.
import { hex } from '@shared/base/bytes';
import { UserError } from '@shared/base/errors';
import { decodeTextFile } from '@shared/base/text-file';
import { countGlyphs, describeCharacter, listSome } from '@shared/fonts/characters';
import { glyphInk, inkOfAll } from '@shared/fonts/glyph-bounds';
import { unpackRows, bytesPerRow } from '@shared/fonts/row-bytes';
import type { Font } from '@shared/project/assets';
import { Bitmap } from '@shared/raster/bitmap';
import { type Size, clamp } from '@shared/raster/rect';
import { checkGlyphCount, FontFault, type FontSource, type SourceGlyph } from '../read/source';
import { hexRows } from './hex-rows';
import type { FontFormat } from './format';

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
function hexAscent(height: number): number {
  return (height * 7) / 8;
}

function isHex(start: string): boolean {
  return /^[ \t]*[\da-f]{2,8}:[ \t]*[\da-f]{16}/im.test(start);
}

function openHex(text: string): FontSource {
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

const HEIGHT = 16;
const WIDEST = 32;

function doesNotFit(cause: string): UserError {
  return new UserError(
    `Unifont hex holds glyphs of up to ${WIDEST}x${HEIGHT} dots, but ${cause}.`,
    'Export as BDF, or choose a smaller size or fewer characters.',
  );
}

/** How far down the cell's top goes: onto Unifont's baseline, or as near to it as keeps every dot. */
function verticalShift(font: Font): number {
  const ink = inkOfAll(font.glyphs) ?? { y: 0, height: 0 };
  if (ink.height > HEIGHT) throw doesNotFit(`those of "${font.name}" span ${ink.height} rows`);
  const wanted = font.height === HEIGHT ? 0 : hexAscent(HEIGHT) - font.baseline;
  return clamp(wanted, -ink.y, HEIGHT - ink.y - ink.height);
}

function writeHex(font: Font, notes: string[]): string {
  const down = verticalShift(font);
  const respaced: number[] = [];
  const lines = font.glyphs.map((glyph) => {
    const ink = glyphInk(glyph) ?? { x: 0, width: 0 };
    const right = Math.max(0, -ink.x);
    const width = 8 * bytesPerRow(Math.max(1, glyph.advance, right + ink.x + ink.width));
    if (width > WIDEST) throw doesNotFit(`${describeCharacter(glyph.code)} is wider`);
    if (right || width !== glyph.advance) respaced.push(glyph.code);
    const dots = new Bitmap(width, HEIGHT).blit(
      Bitmap.fromRows(glyph.rows),
      glyph.left + right,
      glyph.top + down,
    );
    return `${hex(glyph.code, glyph.code > 0xffff ? 6 : 4)}:${hexRows(dots).join('')}\n`;
  });
  if (respaced.length) {
    notes.push(
      `Unifont hex has no offsets and only widths of 8, 16, 24 and 32, so the spacing of ${countGlyphs(respaced.length)} ` +
        `changes: ${listSome(respaced, describeCharacter)}. BDF keeps it.`,
    );
  }
  return lines.join('');
}

export const unifontHex = {
  name: 'Unifont hex',
  recognises: ({ start }) => isHex(start),
  open: ({ bytes }) => openHex(decodeTextFile(bytes)),
  write: writeHex,
} satisfies FontFormat;
