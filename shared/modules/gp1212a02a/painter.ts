import type { Painter } from '../../compile/painter';
import { packArea } from '../../raster/packing';
import { BAND, type Rect } from '../../raster/rect';
import { step } from './commands';
import { addressOf, GLASS } from './layout';

export const painter: Painter = {
  write(target, area) {
    const write = (part: Rect, direction: 'x' | 'y') => ({
      ...step.writeWindow({ address: addressOf(part), direction, data: packArea(target, part, 'columns') }),
      area: part,
    });
    if (area.height === GLASS.height) return [write(area, 'y')];
    return Array.from({ length: area.height / BAND }, (_, band) =>
      write({ ...area, y: area.y + band * BAND, height: BAND }, 'x'),
    );
  },
};
