import type { ArrayLayout } from '../project/assets';
import type { Size } from '../raster/rect';
import type { Packing } from './array-layout';

export interface ArrayReading {
  layout: ArrayLayout;
  /** Every array in the file. */
  names: string[];
}

export interface ArrayOptions {
  /** With only a name, the rest is inferred. */
  layout?: ArrayLayout | Pick<ArrayLayout, 'name'>;
  /** The size to assume if the source gives none and the array is just that long. */
  panel?: Size;
}

export const ARRAY_ORDER_NAMES: Readonly<Record<Packing['order'], string>> = {
  rows: 'Horizontal, by rows',
  bands: 'Vertical, by bands',
  columns: 'Vertical, by columns',
};
