import type { Painter } from '../../compile/painter';
import { packArea } from '../../raster/packing';
import { BAND } from '../../raster/rect';
import { BANDS, commands } from './commands';

export const painter: Painter = {
  // One horizontal block per band rests on no wrap rule.
  write: (target, { x, y, width, height }) =>
    Array.from({ length: height / BAND }, (_, index) => {
      const area = { x, y: y + index * BAND, width, height: BAND };
      const data = packArea(target, area, 'bands', 0);
      return {
        ...commands.step.graphicsAcross({ address: x * BANDS + area.y / BAND, mix: 'copy', data }),
        area,
      };
    }),
};
