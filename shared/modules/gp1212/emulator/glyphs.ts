import { hex } from '../../../base/bytes';
import { standInGlyph } from '../../../fonts/stand-in';
import type { Memory } from '../../../module-contract/machine';
import { Bitmap } from '../../../raster/bitmap';
import { packArea } from '../../../raster/packing';
import { BAND, type Size } from '../../../raster/rect';
import {
  cellOf,
  codePointOf,
  isLeadByte,
  sizeName,
  USER_CHARACTERS_PER_SIZE,
  type FontSize,
} from '../commands/fonts';
import type { Context } from './context';
import { BLANK, type Source } from './plane';

/** A character or a line of them. */
export interface Picture extends Size {
  source: Source;
}

/** User characters, oldest first. */
export type UserGlyphs = readonly { code: number; picture: Picture }[];

function packedPicture({ width, height }: Size, bytes: Uint8Array): Picture {
  const bands = height / BAND;
  return { width, height, source: (column, band) => bytes[column * bands + band] ?? 0 };
}

const romPictures = new Map<number, Picture | undefined>();

function romPicture(cell: Size, code: number): Picture | undefined {
  const key = cell.height * 0x10000 + code;
  if (!romPictures.has(key)) {
    const codePoint = codePointOf(code);
    const dots = codePoint === undefined ? undefined : standInGlyph(cell, codePoint);
    const bytes = dots ? packArea(dots, dots.bounds, 'columns') : new Uint8Array();
    romPictures.set(key, codePoint === undefined ? undefined : packedPicture(cell, bytes));
  }
  return romPictures.get(key);
}

export function widened({ width, height, source }: Picture): Picture {
  return { width: width * 2, height, source: (column, band) => source(column >> 1, band) };
}

/** Each nibble with its bits doubled. */
const DOUBLED = Uint8Array.from({ length: 16 }, (_, nibble) =>
  [0, 1, 2, 3].reduce((byte, bit) => byte | (((nibble >> bit) & 1) * (3 << (2 * bit))), 0),
);

export function heightened({ width, height, source }: Picture): Picture {
  return {
    width,
    height: height * 2,
    source: (column, band) => DOUBLED[(source(column, band >> 1) >> (band % 2 ? 0 : 4)) & 0xf] ?? 0,
  };
}

/** The built-in fonts, with the user characters in RAM laid over them. */
export class Glyphs {
  user: UserGlyphs = [];

  define(cell: Size, code: number, data: Uint8Array): void {
    const defined = { code, picture: packedPicture(cell, data) };
    const bank = this.user.filter(({ picture }) => sizeName(picture) === sizeName(cell));
    const rewritten = bank.find((glyph) => glyph.code === code);
    const evicted = bank.length === USER_CHARACTERS_PER_SIZE ? bank[0] : undefined;
    this.user = rewritten
      ? this.user.map((glyph) => (glyph === rewritten ? defined : glyph))
      : [...this.user.filter((glyph) => glyph !== evicted), defined];
  }

  /** A code without a character gives a blank cell. */
  character(font: FontSize, code: number, context: Context): Picture {
    const cell = cellOf(font, code);
    const picture =
      this.user.find((glyph) => glyph.code === code && glyph.picture.height === cell.height)?.picture ??
      (font === '6x8' && code > 0xff ? undefined : romPicture(cell, code));
    if (picture) return picture;
    context.warn('range', `The ${font} font has no character ${hex(code)}h.`);
    return { ...cell, source: BLANK };
  }

  line(font: FontSize, text: ArrayLike<number>, context: Context): Picture {
    const columns: { source: Source; column: number }[] = [];
    for (let at = 0; at < text.length; at++) {
      const first = text[at] ?? 0;
      const code = isLeadByte(first) ? (first << 8) | (text[++at] ?? 0) : first;
      const { width, source } = this.character(font, code, context);
      for (let column = 0; column < width; column++) columns.push({ source, column });
    }
    return {
      width: columns.length,
      height: cellOf(font, 0).height,
      source: (x, band) => {
        const part = columns[x];
        return part ? part.source(part.column, band) : 0;
      },
    };
  }

  list(): Memory['userCharacters'] {
    return this.user.map(({ code, picture: { width, height, source } }) => ({
      code,
      dots: Bitmap.from(width, height, (x, y) => source(x, Math.floor(y / BAND)) & (0x80 >> (y % BAND))),
    }));
  }
}
