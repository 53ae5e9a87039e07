import { encode } from 'fast-png';
import { UserError } from '@shared/base/errors';
import { LIMITS } from '@shared/base/limits';
import { inkOfAll } from '@shared/fonts/glyph-bounds';
import type { Font } from '@shared/project/assets';
import { Bitmap } from '@shared/raster/bitmap';
import { union } from '@shared/raster/rect';
import { encodeLayout, LAYOUT_KEYWORD } from '../sheet-layout';

const COLUMNS = 16;

/** The glyphs in order of code, white on black, in rows of 16 tiles or of as many sixteens as a large font needs. */
export function writeSheet({ name, notice, width, height, baseline, glyphs }: Font): Uint8Array {
  const cell = { x: 0, y: 0, width, height };
  const tile = union(cell, inkOfAll(glyphs) ?? cell);
  const columns = COLUMNS * Math.ceil(glyphs.length / COLUMNS / Math.floor(LIMITS.pictureSide / tile.height));
  const rows = Math.ceil(glyphs.length / columns);
  if (columns * rows * tile.width * tile.height > LIMITS.picturePixels) {
    throw new UserError(
      `The font "${name}" is too large for one picture.`,
      'Export it as BDF, or choose fewer characters.',
    );
  }
  const sheet = new Bitmap(columns * tile.width, rows * tile.height);
  glyphs.forEach((glyph, index) => {
    const [x, y] = [(index % columns) * tile.width, Math.floor(index / columns) * tile.height];
    sheet.blit(Bitmap.fromRows(glyph.rows), x + glyph.left - tile.x, y + glyph.top - tile.y, 'or');
  });
  const layout = encodeLayout({
    font: { name, notice, width, height, baseline },
    columns,
    tile,
    glyphs: glyphs.map(({ code, advance }) => [code, advance]),
  });
  const data = sheet.dots.map((dot) => dot * 255);
  return encode({
    width: sheet.width,
    height: sheet.height,
    channels: 1,
    depth: 8,
    data,
    text: { [LAYOUT_KEYWORD]: layout },
  });
}
