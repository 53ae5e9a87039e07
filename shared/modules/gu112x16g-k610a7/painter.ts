import type { Painter } from '../../compile/painter';
import { packArea } from '../../raster/packing';
import { BAND } from '../../raster/rect';
import { commands } from './commands';

const { step } = commands;

export const painter: Painter = {
  write: (target, area) =>
    Array.from({ length: area.height / BAND }, (_, band) => ({
      ...area,
      y: area.y + band * BAND,
      height: BAND,
    })).flatMap((strip) => [
      step.setCursor({ x: strip.x, y: strip.y }),
      { ...step.writeGraphic({ data: packArea(target, strip, 'bands') }), area: strip },
    ]),
};
