import { hex } from '@shared/base/bytes';
import { UserError } from '@shared/base/errors';
import { countGlyphs, describeCharacter, listSome } from '@shared/fonts/characters';
import { glyphInk, inkOfAll } from '@shared/fonts/glyph-bounds';
import { bytesPerRow } from '@shared/fonts/row-bytes';
import type { Font } from '@shared/project/assets';
import { Bitmap } from '@shared/raster/bitmap';
import { clamp } from '@shared/raster/rect';
import { hexAscent } from '../read/hex';
import { hexRows } from './hex-rows';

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

export function writeHex(font: Font, notes: string[]): string {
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
