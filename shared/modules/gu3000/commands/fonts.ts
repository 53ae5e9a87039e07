import { Bitmap } from '../../../raster/bitmap';
import type { Size } from '../../../raster/rect';

/** `blank` is the unit of proportional spacing, and `space` the width that a blank glyph then has. */
export const FONTS = {
  '6x8': { width: 6, height: 8, blank: 1, space: 2 },
  '8x16': { width: 8, height: 16, blank: 1, space: 4 },
  '12x24': { width: 12, height: 24, blank: 2, space: 6 },
  '16x32': { width: 16, height: 32, blank: 2, space: 8 },
};

export type FontSize = keyof typeof FONTS;
export const FONT_SIZES = Object.keys(FONTS) as FontSize[];
export const FONT_CODES = { '6x8': 1, '8x16': 2, '12x24': 3, '16x32': 4 };

/** Saving and restoring number the sizes differently, and know the two-byte ones. */
export const SAVED_CODES = { '6x8': 1, '8x16': 2, '16x16': 3, '16x32': 4, '32x32': 5, '12x24': 6 };
export type DownloadSize = keyof typeof SAVED_CODES;

export const sizeName = ({ width, height }: Size): FontSize => `${width}x${height}` as FontSize;

export const DOWNLOADS_PER_SIZE = 16;
/** The glyphs of a flash font, for the codes from 80h. */
export const FLASH_FONT_GLYPHS = 128;

/** In the power-up code page these are box lines. D0h is left out, since it is part of the rewrite sequence. */
export const USER_CODES = [
  0xb5, 0xb6, 0xb7, 0xb8, 0xbd, 0xbe, 0xc6, 0xc7, 0xcf, 0xd1, 0xd2, 0xd3, 0xd4, 0xd5, 0xd6, 0xd7,
];

export const WIDTH_CODES = { fixed: 0, proportional1: 2, proportional2: 3, proportional3: 4 };
export type CharacterWidth = keyof typeof WIDTH_CODES;

/** Units of blank on the left and on the right. */
const BLANKS = { proportional1: [0, 1], proportional2: [1, 1], proportional3: [2, 2] } as const;

/** A glyph as it is set. */
export function spaced(glyph: Bitmap, size: FontSize, width: CharacterWidth): Bitmap {
  if (width === 'fixed') return glyph;
  const { blank, space } = FONTS[size];
  const [left, right] = BLANKS[width];
  const ink = glyph.inkBounds() ?? { x: 0, width: space };
  const columns = glyph.crop({ x: ink.x, y: 0, width: ink.width, height: glyph.height });
  return new Bitmap(ink.width + (left + right) * blank, glyph.height).blit(columns, left * blank, 0);
}
