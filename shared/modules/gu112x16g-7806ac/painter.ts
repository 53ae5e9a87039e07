import type { Painter } from '../../compile/painter';
import { packArea } from '../../raster/packing';
import { intersect } from '../../raster/rect';
import { cornersOf } from '../itron/corners';
import { commands, RS_PREFIX } from './commands';

/** No strip is 8 rows high or has an edge on row 15, so neither its bytes nor its corners can be 0Fh. */
const STRIPS = [
  { y: 14, height: 3 },
  { y: 0, height: 7 },
  { y: 7, height: 7 },
];

export const painter: Painter = {
  write(target, area) {
    const { left, right } = cornersOf(area);
    const x = left === RS_PREFIX ? left - 1 : left;
    const width = (right === RS_PREFIX ? right + 1 : right) - x + 1;
    return STRIPS.map((rows) => ({ x, width, ...rows }))
      .filter((strip) => intersect(strip, area))
      .map((strip) => ({
        ...commands.step.image({
          ...cornersOf(strip),
          order: 'bands',
          data: packArea(target, strip, 'bands'),
        }),
        area: intersect(strip, target.bounds),
      }));
  },
};
