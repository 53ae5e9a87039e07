// How much a glyph looks like a letter, whatever its size and weight. It tells a table's layout when nothing else does.
import { BUNDLED_FONTS } from '@shared/fonts/bundled';
import { Bitmap } from '@shared/raster/bitmap';

const [COLUMNS, ROWS] = [5, 7];

/** How much of each part of a glyph's own box is lit, as a vector of length 1 around its mean. */
export function outlineOf(dots: Bitmap): number[] | undefined {
  const ink = dots.inkBounds();
  if (!ink || ink.width < 2 || ink.height < 4) return undefined;
  const cover = Array<number>(COLUMNS * ROWS).fill(0);
  const [across, down] = [2 * COLUMNS, 2 * ROWS];
  for (let y = 0; y < down; y++) {
    for (let x = 0; x < across; x++) {
      const lit = dots.get(
        ink.x + Math.floor(((x + 0.5) * ink.width) / across),
        ink.y + Math.floor(((y + 0.5) * ink.height) / down),
      );
      const part = (y >> 1) * COLUMNS + (x >> 1);
      cover[part] = (cover[part] ?? 0) + lit;
    }
  }
  const mean = cover.reduce((sum, part) => sum + part) / cover.length;
  const length = Math.hypot(...cover.map((part) => part - mean));
  return length ? cover.map((part) => (part - mean) / length) : undefined;
}

const models = new Map<number, number[] | undefined>();

/** From -1 to 1, against the bundled 5x7 font. */
export function likeness(outline: readonly number[] | undefined, code: number): number {
  if (!models.has(code))
    models.set(code, outlineOf(Bitmap.fromRows(BUNDLED_FONTS.get('bundled:5x7')?.glyph(code)?.rows ?? [])));
  const model = models.get(code);
  return outline && model ? outline.reduce((sum, part, at) => sum + part * (model[at] ?? 0), 0) : 0;
}
