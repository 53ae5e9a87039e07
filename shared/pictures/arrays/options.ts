import type { ArrayLayout } from '../../project/assets';
import type { Size } from '../../raster/rect';

/** How dots are packed into an array's values. */
export type Packing = Omit<ArrayLayout, 'name' | 'frames'>;
export type Holds = NonNullable<Packing['holds']>;

export interface ArrayReading {
  layout: ArrayLayout;
  /** Nothing in the file gives its size. */
  guessed: boolean;
  /** Every array in the file. */
  names: string[];
  /** The arrays that could be frames together with this one, itself included. */
  series: string[];
  /** Other layouts that the file leaves open, the likeliest first. */
  others: ArrayLayout[];
}

export interface ArrayOptions {
  /** What is not given is inferred. */
  layout?: Partial<ArrayLayout>;
  /** The size to assume if the source gives none and the array is just that long. */
  panel?: Size;
}

export const ARRAY_ORDER_NAMES: Readonly<Record<Packing['order'], string>> = {
  rows: 'Horizontal, by rows',
  bands: 'Vertical, by bands',
  columns: 'Vertical, by columns',
  unpadded: 'Horizontal, unpadded',
};

export const ARRAY_VALUE_NAMES: Readonly<Record<Holds, string>> = {
  '8-dots': '8 dots',
  '16-dots': '16 dots',
  '32-dots': '32 dots',
  shade: 'One dot',
  rgb565: 'RGB565',
  'rgb565-swapped': 'RGB565, bytes swapped',
  rgb888: 'RGB888',
};
