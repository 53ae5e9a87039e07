import type { ElementOf } from '../../../project/elements';
import { wholeOf } from '../../../raster/rect';
import { commandsOf } from '../commands';
import type { Gu7000Model } from '../models';
import { BAND_GRID, type NativeEffect } from '../../noritake/gu-series/native-effect';

export function screenSaverOf(model: Gu7000Model): NativeEffect<ElementOf<'screenSaver'>> {
  const { step } = commandsOf(model);
  return {
    label: 'Screen saver',
    hint: 'Reverses the glass every 2 s, or lights or blanks all of it, and keeps the picture underneath. Play shows it.',
    defaults: { width: model.width, height: model.height, saver: 'alternate' },
    grid: BAND_GRID,
    wholeGlass: true,
    limit: 1,
    restarts: true,
    animated: () => true,
    draw: () => undefined,
    findings: () => [],
    steps: ({ saver }) => ({
      start: [],
      finale: [step.screenSaver({ mode: saver })],
      // Any byte ends it.
      stop: [step.nothing()],
      covers: [],
      moving: [wholeOf(model)],
    }),
  };
}
