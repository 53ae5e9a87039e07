import type { Controls } from '../../module-contract/controls';
import type { Painter } from '../../module-contract/painter';
import { Bitmap } from '../../raster/bitmap';
import { commandsOf } from './commands';
import { defineDownload, levelCode, opening, restingSettings, waits } from './commands/steps';
import type { Gu3000Model } from './models';
import type { Uses } from './moves';
import { nativeTransition } from './painter/transitions';

export function controlsOf(model: Gu3000Model, uses: Uses): Controls {
  const { step } = commandsOf(model);
  return {
    open: () => opening(step),
    setUp: () => [step.nothing(), ...restingSettings(step)],
    brightness: (percent) => [step.brightness({ level: levelCode(percent) })],
    // Initialize switches the tube on again.
    power: { off: [step.power({ mode: 'powerOff' })], afterOpening: [], intervalMs: 0 },
    wait: (ms) => waits(model, ms),
    transition: (transition, from, to) => nativeTransition(model, uses, transition, { from, to }),
    dissolves: uses.transitions,
    // They reach the flash with the rest of the power-up content, in one visit to set-up mode.
    defineCharacters: (characters) => characters.map((character) => defineDownload(step, character)),
  };
}

/** Graphic DMA mode has no command to clear, to wait or to switch the tube. */
export function dmaControlsOf(model: Gu3000Model, display: number, painter: Painter): Controls {
  const { step } = commandsOf(model);
  const blank = new Bitmap(model.width, model.height);
  const setUp = () => [step.dmaShow({ display, address: 0 })];
  const brightness = (percent: number) => [step.dmaBrightness({ display, level: levelCode(percent) })];
  return {
    open: () => [...painter.write(blank, blank.bounds), ...setUp(), ...brightness(100)],
    setUp,
    brightness,
  };
}
