import { indexOfBytes } from '../../../base/bytes';
import { bandAndColumnRowRanges } from '../../../compile/moves';
import type { RowRange } from '../../../module-contract/painter';
import type { Bitmap } from '../../../raster/bitmap';
import { packArea } from '../../../raster/packing';
import { BAND, type Rect, type Size } from '../../../raster/rect';
import { bandsOf } from './display';

/** The search doubles in work with each row range, so on taller glass a row range is two bands. */
const MOST_BAND_ROW_RANGES = 10;

export function rowRangesOf(glass: Size): RowRange[] {
  const { height } = glass;
  if (bandsOf(glass) <= MOST_BAND_ROW_RANGES) return bandAndColumnRowRanges(glass);
  const tops = Array.from({ length: Math.ceil(bandsOf(glass) / 2) }, (_, index) => index * 2 * BAND);
  return [...tops.map((y) => ({ y, height: Math.min(2 * BAND, height - y) })), { y: 0, height }];
}

export interface Piece {
  area: Rect;
  data: Uint8Array;
}

/** An area of whole bands as images: cut where one would be longer than `longest`, or would spell `avoided`. */
export function cutImage(picture: Bitmap, area: Rect, avoided: Uint8Array, longest = Infinity): Piece[] {
  const data = packArea(picture, area, 'columns');
  const bands = area.height / BAND;
  const spelled = indexOfBytes(data, avoided);
  const cut = (part: Partial<Rect>): Piece[] => cutImage(picture, { ...area, ...part }, avoided, longest);
  if (spelled >= 0 && (spelled % bands) + avoided.length <= bands) {
    // It lies within one column, so the cut runs across.
    const height = ((spelled % bands) + 1) * BAND;
    return [...cut({ height }), ...cut({ y: area.y + height, height: area.height - height })];
  }
  const width = Math.min(
    Math.floor(longest / bands),
    spelled < 0 ? Infinity : Math.floor(spelled / bands) + 1,
  );
  if (width >= area.width) return [{ area, data }];
  return [
    { area: { ...area, width }, data: data.subarray(0, width * bands) },
    ...cut({ x: area.x + width, width: area.width - width }),
  ];
}
