import type { Grid } from '@shared/api/fonts';
import { LIMITS } from '@shared/base/limits';
import { codePointsOf } from '@shared/fonts/characters';
import type { Size } from '@shared/raster/rect';

/** The layouts that glyph grids usually have, likeliest first. */
const USUAL = [
  { columns: 16, rows: 16, firstCode: 0 },
  { columns: 16, rows: 6, firstCode: 0x20 },
  { columns: 16, rows: 8, firstCode: 0 },
  { columns: 16, rows: 14, firstCode: 0x20 },
  { columns: 32, rows: 8, firstCode: 0 },
  { columns: 32, rows: 3, firstCode: 0x20 },
  { columns: 32, rows: 4, firstCode: 0 },
  { columns: 96, rows: 1, firstCode: 0x20 },
  { columns: 95, rows: 1, firstCode: 0x20 },
];
const PLAIN_CELL = 8;

type Layout = (typeof USUAL)[number];

/** Every way to lay out `count` cells with no row to spare: rows of 16 first, then those that leave fewest empty. */
function layoutsFor(count: number): Layout[] {
  const spare = ({ columns, rows }: Layout): number => (columns === 16 ? -1 : columns * rows - count);
  return Array.from({ length: Math.max(16, count) }, (_, index) => index + 1)
    .map((columns) => ({ columns, rows: Math.ceil(count / columns), firstCode: 0x20 }))
    .sort((a, b) => spare(a) - spare(b));
}

/** A grid that divides the picture evenly into cells of a likely shape, using whatever the user has said. */
export function guessGrid(picture: Size, characters = '', cellHeight?: number): Omit<Grid, 'invert'> {
  const count = codePointsOf(characters).length;
  const rowsOf16 = cellHeight ? [{ columns: 16, rows: picture.height / cellHeight, firstCode: 0x20 }] : [];
  const even = (count ? layoutsFor(count) : [...USUAL, ...rowsOf16])
    .map(({ columns, rows, firstCode }) => ({
      width: picture.width / columns,
      height: picture.height / rows,
      firstCode,
    }))
    .filter(({ width, height }) =>
      [width, height].every((side) => Number.isInteger(side) && side <= LIMITS.glyphSide),
    )
    .filter(({ height }) => height === (cellHeight ?? height));
  const side = cellHeight ?? PLAIN_CELL;
  const plain = {
    width: Math.min(side, picture.width),
    height: Math.min(side, picture.height),
    firstCode: 0x20,
  };
  const likely = even.find(({ width, height }) => height >= width && height <= 2.5 * width);
  return { ...(likely ?? even[0] ?? plain), margin: 0, gap: 0, characters };
}
