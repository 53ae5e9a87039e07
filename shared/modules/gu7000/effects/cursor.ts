import type { ElementOf } from '../../../project/elements';
import { BAND } from '../../../raster/rect';
import { commandsOf } from '../commands';
import type { Gu7000Model } from '../models';
import { BAND_GRID, type NativeEffect } from '../../noritake/gu-series/native-effect';

const BAR = { width: 1, height: BAND };

export function cursorOf(model: Gu7000Model): NativeEffect<ElementOf<'cursor'>> {
  const { step } = commandsOf(model);
  const blinks = model.controller !== 'original';
  return {
    label: 'Cursor',
    hint: `A ${blinks ? 'blinking ' : ''}bar of 1×8 dots at the place where firmware's next character will go.`,
    defaults: { ...BAR, width: 6 },
    grid: BAND_GRID,
    limit: 1,
    restarts: true,
    animated: () => blinks,
    draw: ({ x, y }, glass) => void glass.fill({ x, y, ...BAR }),
    findings: () => [],
    steps: ({ x, y }) => ({
      start: [],
      finale: [step.setCursor({ x, band: y / BAND }), step.showCursor({ on: true })],
      stop: [step.showCursor({ on: false })],
      covers: [],
      moving: [{ x, y, ...BAR }],
    }),
  };
}
