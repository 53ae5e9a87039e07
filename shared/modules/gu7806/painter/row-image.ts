import type { Step } from '../../../protocol/program';
import type { Bitmap } from '../../../raster/bitmap';
import { packArea } from '../../../raster/packing';
import { BAND, type Rect } from '../../../raster/rect';
import { cornersOf } from '../../noritake/corners';
import { commandsOf, RS_PREFIX } from '../commands';
import { widened } from '../edges';
import type { Gu7806Model } from '../models';
import type { Confirmed } from '../moves';

function rowBytes(target: Bitmap, { x, y, width }: Rect): Uint8Array {
  return Uint8Array.from({ length: Math.ceil(width / BAND) }, (_, index) => {
    let byte = 0;
    for (let at = index * BAND; at < (index + 1) * BAND; at++)
      byte = (byte << 1) | (at < width ? target.get(x + at, y) : 0);
    return byte;
  });
}

/** One row as horizontal bytes. A byte that would be 0Fh is cut short, and its last dot goes as a vertical byte. */
export function rowImage(model: Gu7806Model, target: Bitmap, wanted: Rect, confirmed: Confirmed): Step[] {
  const { step } = commandsOf(model);
  const end = wanted.x + wanted.width;
  const x = confirmed.rowsStartAnywhere ? wanted.x : wanted.x - (wanted.x % BAND);
  const between = (left: number, right: number): Rect => ({ ...wanted, x: left, width: right - left });
  const area = between(x, end);
  const data = rowBytes(target, area);
  const clash = data.indexOf(RS_PREFIX);
  if (clash < 0) return [{ ...step.image({ ...cornersOf(area), order: 'strips', data }), area }];
  const lastDot = x + clash * BAND + BAND - 1;
  const patch = widened(between(lastDot, lastDot + 1));
  return [
    ...rowImage(model, target, between(x, lastDot), confirmed),
    {
      ...step.image({ ...cornersOf(patch), order: 'bands', data: packArea(target, patch, 'bands') }),
      area: patch,
    },
    ...(lastDot + 1 < end ? rowImage(model, target, between(lastDot + 1, end), confirmed) : []),
  ];
}
