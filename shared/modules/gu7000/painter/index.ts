import { bandAndColumnLanes, imageOf } from '../../../compile/moves';
import type { Painter } from '../../../module-contract/painter';
import { packArea } from '../../../raster/packing';
import { BAND } from '../../../raster/rect';
import { commands } from '../commands';
import { profile } from '../profile';
import { glyphs, moveCursor } from './glyphs';
import { pan } from './pan';

const { step } = commands;

export const painter: Painter = {
  lanes: bandAndColumnLanes(profile),
  write(target, area) {
    const data = packArea(target, area, 'columns');
    const image = step.image({ width: area.width, bands: area.height / BAND, data });
    return [...moveCursor(area), imageOf(image, area, 'columns')];
  },
  clear: () => [step.clear()],
  glyphs,
  pan,
  settings: ['characterWidth'],
};
