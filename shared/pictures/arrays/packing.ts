import { Bitmap } from '../../raster/bitmap';
import { BAND } from '../../raster/rect';
import { rgbaOf } from '../decoded';
import type { Holds, Packing } from './options';

export interface Values {
  values: readonly number[];
  bits: number;
}

const DOTS_IN: Partial<Record<Holds, number>> = { '8-dots': 8, '16-dots': 16, '32-dots': 32 };

/** How many dots a value holds, unless it holds one dot's colour. */
export const dotsInValue = ({ holds = '8-dots' }: Pick<Packing, 'holds'>): number | undefined =>
  DOTS_IN[holds];

/** A colour takes several values of an array of bytes. */
function valuesToPixel({ holds }: Packing, { bits }: Pick<Values, 'bits'>): number {
  return bits > 8 || holds === 'shade' ? 1 : holds === 'rgb888' ? 3 : 2;
}

/** How many values one frame takes. */
export function packedLength(packing: Packing, array: Pick<Values, 'bits'>): number {
  const [{ width, height, order }, unit] = [packing, dotsInValue(packing)];
  if (!unit) return width * height * valuesToPixel(packing, array);
  if (order === 'unpadded') return Math.ceil((width * height) / unit);
  return order === 'rows' ? Math.ceil(width / unit) * height : width * Math.ceil(height / unit);
}

/** Rows and columns are padded to whole values. Values that are missing count as unlit. */
export function unpackDots(values: ArrayLike<number>, packing: Packing, from = packing.skip ?? 0): Bitmap {
  const [{ width, height, order, firstBit }, unit] = [packing, dotsInValue(packing) ?? BAND];
  const [across, down] = [Math.ceil(width / unit), Math.ceil(height / unit)];
  const bitOf = {
    rows: (x: number, y: number) => y * across * unit + x,
    unpadded: (x: number, y: number) => y * width + x,
    bands: (x: number, y: number) => (Math.floor(y / unit) * width + x) * unit + (y % unit),
    columns: (x: number, y: number) => x * down * unit + y,
  }[order];
  return Bitmap.from(width, height, (x, y) => {
    const bit = bitOf(x, y);
    const place = firstBit === 'high' ? unit - 1 - (bit % unit) : bit % unit;
    return ((values[from + Math.floor(bit / unit)] ?? 0) >>> place) & 1;
  });
}

function colourOf(value: number, holds: Holds | undefined, brightest: number): number[] {
  if (holds === 'shade') return Array<number>(3).fill(Math.round((Math.max(0, value) * 255) / brightest));
  if (holds === 'rgb888') return [(value >> 16) & 0xff, (value >> 8) & 0xff, value & 0xff];
  const word = holds === 'rgb565' ? value & 0xffff : ((value & 0xff) << 8) | ((value >> 8) & 0xff);
  return [(word >> 11) / 31, ((word >> 5) & 63) / 63, (word & 31) / 31].map((share) =>
    Math.round(share * 255),
  );
}

/** One frame as pixels. */
export function unpackFrame(array: Values, packing: Packing, frame = 0): Uint8Array {
  const { width, height, order, holds, skip = 0 } = packing;
  const length = packedLength(packing, array);
  const from = skip + frame * length;
  if (dotsInValue(packing)) return rgbaOf(unpackDots(array.values, packing, from));
  const values = array.values.slice(from, from + length);
  const step = valuesToPixel(packing, array);
  const greatest = values.reduce((most, value) => Math.max(most, value), 1);
  // Shades run to 1, 3, 15 or 255.
  const brightest = greatest > 15 ? Math.max(255, greatest) : 2 ** Math.ceil(Math.log2(greatest + 1)) - 1;
  const rgba = new Uint8Array(width * height * 4).fill(255);
  for (let pixel = 0; pixel < width * height; pixel++) {
    const at = step * (order === 'columns' ? (pixel % width) * height + Math.floor(pixel / width) : pixel);
    let value = values[at] ?? 0;
    for (let part = 1; part < step; part++) value = (value << 8) | ((values[at + part] ?? 0) & 0xff);
    rgba.set(colourOf(value, holds, brightest), pixel * 4);
  }
  return rgba;
}
