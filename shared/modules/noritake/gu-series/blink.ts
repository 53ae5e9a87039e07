import type { ElementOf } from '../../../project/elements';
import type { Step } from '../../../protocol/program';
import { clamp, wholeOf, type Size } from '../../../raster/rect';
import { BAND_GRID, blockingTooLong, type NativeEffect } from './native-effect';
import type { Params } from './commands';

type Blink = ElementOf<'blink'>;

const MOST_TICKS = 0xff;

export function blinkOf(
  model: Size,
  tickMs: number,
  blink: (params: Params<'blink'>) => Step,
): NativeEffect<Blink> {
  const ticksOf = (ms: number): number => clamp(Math.round(ms / tickMs), 1, MOST_TICKS);
  const blinking = ({ mode, onMs, offMs, repeat }: Blink): Step[] => [
    blink({
      pattern: mode === 'invert' ? 'invert' : 'blank',
      onTicks: ticksOf(onMs),
      offTicks: ticksOf(offMs),
      count: repeat,
    }),
  ];
  return {
    label: 'Blink',
    hint: `Flashes the whole glass, in steps of ${tickMs} ms: until the next screen, or a set number of times, during which the module takes no commands.`,
    defaults: { width: model.width, height: model.height, mode: 'blank', onMs: 500, offMs: 500, repeat: 0 },
    choices: { mode: ['blank', 'invert'] },
    grid: BAND_GRID,
    wholeGlass: true,
    limit: 1,
    animated: () => true,
    draw: () => undefined,
    overlays: true,

    findings: (element) => [
      element.mode === 'fill' && [
        'error',
        'This module cannot blink to a fully lit glass. Choose blank or invert.',
      ],
      Math.max(element.onMs, element.offMs) > MOST_TICKS * tickMs && [
        'warning',
        `Each half of a blink lasts at most ${MOST_TICKS * tickMs} ms. Shorten the times.`,
      ],
      blockingTooLong('blink', blinking(element), 'Repeat it less, or make it endless.'),
    ],

    steps: (element) =>
      element.repeat
        ? { start: [], finale: blinking(element), covers: [] }
        : {
            start: blinking(element),
            stop: [blink({ pattern: 'none', onTicks: 1, offTicks: 1, count: 1 })],
            covers: [],
            moving: [wholeOf(model)],
          },
  };
}
