import { bandAndColumnLanes, imageOf } from '../../../compile/moves';
import type { Painter } from '../../../module-contract/painter';
import { packArea } from '../../../raster/packing';
import { BAND } from '../../../raster/rect';
import { commandsOf } from '../commands';
import type { Gu7000Model } from '../models';
import { glyphsOf, moveCursor } from './glyphs';
import { pan } from './pan';

export function painterOf(model: Gu7000Model): Painter {
  const { step } = commandsOf(model);
  return {
    lanes: bandAndColumnLanes(model),
    write(target, area) {
      const data = packArea(target, area, 'columns');
      const image = step.image({ width: area.width, bands: area.height / BAND, data });
      return [...moveCursor(model, area), imageOf(image, area, 'columns')];
    },
    clear: () => [step.clear()],
    glyphs: glyphsOf(model),
    pan: (...run) => pan(model, ...run),
    settings: ['characterWidth'],
  };
}
