import type { Step } from '../../../protocol/program';
import { modulo } from '../../../raster/draw';
import type { Gu7000Model } from '../models';
import { bandsOf } from '../../noritake/gu-series/display';
import { commandsOf } from '.';

/** Moves the picture `dots` to the left (to the right if negative), `count` times; at once without `ticks`. */
export function scrollBy(model: Gu7000Model, dots: number, count = 1, ticks = 0): Step {
  return commandsOf(model).step.scroll({
    shift: modulo(dots, model.memoryWidth) * bandsOf(model),
    count,
    ticks,
  });
}

/** Makes all of memory one area. In the other mode, the datasheet confines a scroll to the glass or the hidden area. */
export const joinAreas = (model: Gu7000Model): Step => commandsOf(model).step.screenMode({ mode: 'all' });

/** Back to the resting state. The cursor decides which area is current, so it goes to the glass first. */
export function partAreas(model: Gu7000Model): Step[] {
  const { step } = commandsOf(model);
  return [step.setCursor({ x: 0, band: 0 }), step.screenMode({ mode: 'display' })];
}
