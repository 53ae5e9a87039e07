import type { ElementOf } from '../../../project/elements';
import { clamp } from '../../../raster/rect';
import { commandsOf, TICK_MS } from '../commands';
import type { Gu7000Model } from '../models';
import { BAND_GRID, type NativeEffect } from './native-effect';

const MOST_TICKS = 0xff;

const ticksOf = (ms: number): number => clamp(Math.round(ms / TICK_MS), 1, MOST_TICKS);

export function blinkOf(model: Gu7000Model): NativeEffect<ElementOf<'blink'>> {
  const { step } = commandsOf(model);
  return {
    label: 'Blink',
    hint: 'Flashes the whole glass until the next screen, in steps of 14 ms.',
    defaults: { width: model.width, height: model.height, mode: 'blank', onMs: 500, offMs: 500 },
    choices: { mode: ['blank', 'invert'] },
    grid: BAND_GRID,
    wholeGlass: true,
    limit: 1,
    animated: () => true,
    draw: () => undefined,

    findings: ({ mode, onMs, offMs }) => [
      mode === 'fill' && ['error', 'This module cannot blink to a fully lit glass. Choose blank or invert.'],
      Math.max(onMs, offMs) > MOST_TICKS * TICK_MS && [
        'warning',
        `Each half of a blink lasts at most ${MOST_TICKS * TICK_MS} ms. Shorten the times.`,
      ],
    ],

    steps: ({ mode, onMs, offMs }) => ({
      start: [
        step.blink({
          pattern: mode === 'invert' ? 'invert' : 'blank',
          onTicks: ticksOf(onMs),
          offTicks: ticksOf(offMs),
          count: 0,
        }),
      ],
      stop: [step.blink({ pattern: 'none', onTicks: 1, offTicks: 1, count: 1 })],
      covers: [],
    }),
  };
}
