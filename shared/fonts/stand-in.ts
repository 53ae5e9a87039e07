import { Bitmap, type Rows } from '../raster/bitmap';
import type { Size } from '../raster/rect';
import { restroked } from './restroke';
import { rows5x5, rows5x7 } from './small-fonts';
import { standInRows, unifontRows } from './unifont';

const SMALL = { width: 5, height: 7 };
const BOX_DRAWING = { first: 0x2500, last: 0x257f };
/** The columns and rows of a 16-dot box-drawing glyph in which its lines run. */
const BOX_COLUMNS = [0, 3, 4, 5, 7];
const BOX_ROWS = [0, 1, 6, 7, 8, 14, 15];

/** Shades and blocks are areas, not strokes. */
const BLOCKS = { first: 0x2580, last: 0x259f };
const FIRST_IDEOGRAPH = 0x2e80;

function dotsOf(rows: Rows | undefined): Bitmap | undefined {
  return rows && Bitmap.fromRows(rows);
}

function padded(dots: Bitmap | undefined, size: Size): Bitmap | undefined {
  return dots?.crop({ x: 0, y: 0, width: size.width, height: size.height });
}

/** A dot is lit if any that it stands for is, so that thin strokes survive shrinking. */
function resized(source: Bitmap, { width, height }: Size): Bitmap {
  const span = (at: number, from: number, to: number): [number, number] => {
    const start = Math.floor((at * from) / to);
    return [start, Math.max(1, Math.floor(((at + 1) * from) / to) - start)];
  };
  return Bitmap.from(width, height, (column, row) => {
    const [[x, across], [y, down]] = [span(column, source.width, width), span(row, source.height, height)];
    return source.crop({ x, y, width: across, height: down }).dots.includes(1);
  });
}

function small(code: number): Bitmap | undefined {
  const drawn = dotsOf(rows5x7().get(code));
  if (drawn || code < BOX_DRAWING.first || code > BOX_DRAWING.last) return drawn;
  const box = dotsOf(unifontRows(code));
  return (
    box && Bitmap.from(SMALL.width, SMALL.height, (x, y) => box.get(BOX_COLUMNS[x] ?? 0, BOX_ROWS[y] ?? 0))
  );
}

/** Drops the first column, which is spacing, and the first empty row, so that accents stay. */
function trimmedTo7x15(dots: Bitmap): Bitmap {
  const emptyRow = dots.toRows().findIndex((row) => !row.includes('#'));
  return Bitmap.from(7, 15, (x, y) => dots.get(x + 1, y < emptyRow ? y : y + 1));
}

/** Kanji have thin level strokes, as in 24-dot printers, so that dense ones stay open. */
function at24Dots(dots: Bitmap, size: Size, code: number): Bitmap {
  if (code >= BLOCKS.first && code <= BLOCKS.last) return resized(dots, size);
  return restroked(dots, { width: 2, height: dots.width > 8 && code >= FIRST_IDEOGRAPH ? 1 : 2 });
}

function large(size: Size, code: number): Bitmap | undefined {
  const dots = dotsOf(standInRows(code));
  if (!dots) return undefined;
  if (size.height === 24 && size.width === 12)
    return at24Dots(resized(dots, { width: 8, height: 16 }), size, code);
  if (size.width === size.height) {
    const square = new Bitmap(16, 16).blit(dots, (16 - dots.width) / 2, 0);
    return size.height === 24 ? at24Dots(square, size, code) : resized(square, size);
  }
  if (size.height === 15) return trimmedTo7x15(resized(dots, { width: 8, height: 16 }));
  return resized(dots, size);
}

function draw(size: Size, code: number): Bitmap | undefined {
  if (size.height < SMALL.height) return padded(dotsOf(rows5x5().get(code)), size);
  if (size.height <= 8) return padded(small(code), size);
  if (size.width === 10 && size.height === 14) return small(code)?.magnify(2);
  return large(size, code);
}

const cache = new Map<string, Bitmap | undefined>();

/**
 * What a preview shows for a character of a module's built-in font, whose own shapes are not ours to ship.
 * The bitmap has exactly `size`. It is shared, so clone it before drawing on it.
 */
export function standInGlyph(size: Size, codePoint: number): Bitmap | undefined {
  const key = `${size.width}x${size.height} ${codePoint}`;
  if (!cache.has(key)) cache.set(key, draw(size, codePoint));
  return cache.get(key);
}
