// A picture of glyphs in a grid: one of our own sheets, which describes itself, or any other.
import { encode } from 'fast-png';
import type { Grid, ReadOptions } from '@shared/api/fonts';
import { UserError } from '@shared/base/errors';
import { LIMITS } from '@shared/base/limits';
import { codePointsOf, describeCharacter } from '@shared/fonts/characters';
import { inkOfAll } from '@shared/fonts/glyph-bounds';
import { toTones } from '@shared/pictures/tones';
import type { Font } from '@shared/project/assets';
import { Bitmap } from '@shared/raster/bitmap';
import type { Tones } from '@shared/raster/dither';
import { union } from '@shared/raster/rect';
import { decodePicture, isPicture } from '../../pictures/decode';
import { guessGrid } from '../read/guess-grid';
import { takeRules } from '../read/ruled-grid';
import { speaksOfFont } from '../read/says-font';
import {
  checkGlyph,
  checkGlyphCount,
  FontFault,
  type Face,
  type FontSource,
  type Shape,
  type SourceGlyph,
} from '../read/source';
import { findLayout, type SheetLayout, encodeLayout, LAYOUT_KEYWORD } from '../sheet-layout';
import type { FontFile, FontFormat } from './format';

const SPACE = 0x20;

function sheetFace(sheet: Bitmap, { font, columns, tile, glyphs }: SheetLayout): Face {
  const top = tile.y - font.baseline;
  checkGlyph('tile', { ...tile, y: top }, 0);
  const read = (index: number, advance: number): Shape => {
    const [x, y] = [(index % columns) * tile.width, Math.floor(index / columns) * tile.height];
    return { left: tile.x, top, advance, rows: sheet.crop({ ...tile, x, y }).toRows() };
  };
  return {
    ...font,
    ascent: font.baseline,
    descent: font.height - font.baseline,
    glyphs: glyphs.map(([code, advance], index) => ({
      code,
      label: `#${index}`,
      read: () => read(index, advance),
    })),
  };
}

function gridFace(picture: Bitmap, grid: Grid): Face {
  const { width, height, margin, marginTop = margin, gap, characters, firstCode, invert } = grid;
  const columns = grid.columns ?? Math.floor((picture.width - margin + gap) / (width + gap));
  const rows = Math.floor((picture.height - marginTop + gap) / (height + gap));
  if (columns < 1 || rows < 1)
    throw new FontFault(`it has no room for a ${width}x${height} cell`, 'Choose a smaller cell.');
  const codes = codePointsOf(characters.replaceAll('\n', ''));
  const count = Math.min(columns * rows, codes.length || Infinity);
  checkGlyphCount(count);
  const glyphs = Array.from({ length: count }, (_, index): SourceGlyph[] => {
    const x = margin + (index % columns) * (width + gap);
    const y = marginTop + Math.floor(index / columns) * (height + gap);
    const dots = picture.crop({ x, y, width, height });
    if (invert) dots.invert();
    const code = codes[index] ?? firstCode + index;
    // An empty cell is a gap in the set, unless it is the space or was named.
    if (!codes.length && code !== SPACE && !dots.dots.includes(1)) return [];
    return [
      {
        code,
        label: `#${index}`,
        read: () => ({ left: 0, top: -height, advance: width, rows: dots.toRows() }),
      },
    ];
  }).flat();
  const notes =
    codes.length > count ? [`The picture has only ${count} cells for ${codes.length} characters.`] : [];
  return { name: '', notice: '', ascent: height, descent: 0, glyphs, notes };
}

/** Cut halfway between the darkest and the brightest tone, so that red on black shows too. */
function dotsOf({ width, height, values }: Tones): Bitmap {
  const darkest = values.reduce((least, tone) => Math.min(least, tone));
  const brightest = values.reduce((most, tone) => Math.max(most, tone));
  return new Bitmap(
    width,
    height,
    values.map((tone) => (2 * tone > darkest + brightest ? 1 : 0)),
  );
}

async function openGrid(file: FontFile): Promise<FontSource> {
  const decoded = await decodePicture(file);
  if (decoded.array && (speaksOfFont(file.start, file.name) || decoded.array.guessed)) {
    throw new FontFault(
      'its bytes are in no font format that Glowdot knows',
      'Put a font table in a C array, or save a sheet of glyphs as a PNG.',
    );
  }
  const layout = findLayout(file.bytes);
  const isOwn = layout && layout.columns * layout.tile.width === decoded.width;
  const ruled = isOwn ? undefined : takeRules({ ...decoded, rgba: decoded.frames[0].rgba });
  const picture = dotsOf(toTones(decoded).frames[0].tones);
  const { width, height } = picture;
  if (isOwn) return { info: { format: 'Glowdot sheet' }, face: () => sheetFace(picture, layout) };
  // Glyphs cover less than their background does.
  const invert = 2 * picture.dots.reduce((lit, dot) => lit + dot, 0) > picture.dots.length;
  const guessFrom = (characters = '', cellHeight?: number): Grid => {
    if (!ruled) return { ...guessGrid(picture, characters, cellHeight), invert };
    const { cells, ...grid } = ruled;
    return { ...grid, characters, invert, firstCode: cells % 0x80 ? SPACE : 0 };
  };
  const face = ({ grid, size, gridCharacters, firstCode }: ReadOptions): Face => {
    if (grid) return gridFace(picture, grid);
    const guess = guessFrom(gridCharacters, size);
    guess.firstCode = firstCode ?? guess.firstCode;
    const first = describeCharacter(guess.characters.codePointAt(0) ?? guess.firstCode);
    const guessed = gridFace(picture, guess);
    guessed.notes?.push(
      `The picture was read as cells of ${guess.width}x${guess.height}, starting with ${first}.`,
    );
    return guessed;
  };
  return {
    info: {
      format: 'Picture',
      unknownCharset: true,
      picture: { width, height, grid: guessFrom() },
    },
    face,
  };
}

const COLUMNS = 16;

/** The glyphs in order of code, white on black, in rows of 16 tiles or of as many sixteens as a large font needs. */
function writeSheet({ name, notice, width, height, baseline, glyphs }: Font): Uint8Array {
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

export const sheet = {
  name: 'a picture of a glyph grid',
  recognises: ({ bytes }) => isPicture(bytes),
  open: openGrid,
  write: writeSheet,
} satisfies FontFormat;
