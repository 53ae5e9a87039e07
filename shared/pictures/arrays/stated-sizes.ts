// The sizes that an array's own values state.
import type { SourceArray } from '../../base/number-list';
import type { Size } from '../../raster/rect';
import type { Packing } from './options';
import { dotsInValue, packedLength } from './packing';

export type Sized = Size & Pick<Packing, 'skip'>;

/** A width and a height in front: as two values, as two words either way round, or after Image2Lcd's two mode bytes. */
export function leadingSizes({ values }: SourceArray): Sized[] {
  const [a = 0, b = 0, c = 0, d = 0, e = 0, f = 0] = values;
  return [
    { width: a, height: b, skip: 2 },
    { width: a + 256 * b, height: c + 256 * d, skip: 4 },
    { width: 256 * a + b, height: 256 * c + d, skip: 4 },
    { width: c + 256 * d, height: e + 256 * f, skip: 6 },
    { width: 256 * c + d, height: 256 * e + f, skip: 6 },
  ].filter(({ width, height }) => Math.min(width, height) > 1);
}

/** As in `{ LOGO_WIDTH, LOGO_HEIGHT, 0x00, …`, in either order and perhaps before a count of frames. */
export function namedLeadingSizes({ values: [a = 0, b = 0], leadingNames }: SourceArray): Sized[] {
  const [first = '', second] = leadingNames;
  if (second === undefined || second === first) return [];
  const [width, height] = /height|rows|(^|_)h\b/i.test(first) ? [b, a] : [a, b];
  return [{ width, height, skip: leadingNames.length }];
}

/** The packing with the greatest lesser height that the array's bytes fill exactly, if there is one. */
export function shortened(array: SourceArray, packing: Packing): Packing[] {
  if (!dotsInValue(packing) || packing.order === 'unpadded') return [];
  const count = array.values.length - (packing.skip ?? 0);
  for (let height = packing.height - 1; height > 0; height--)
    if (packedLength({ ...packing, height }, array) === count) return [{ ...packing, height }];
  return [];
}
