import type { Controls } from '../../module-contract/controls';
import { commandsOf } from './commands';
import { defineDownload, restingSetOf, selectSet } from './commands/download-steps';
import { WAIT_UNIT_MS } from '../noritake/gu-series/commands';
import type { Gu7000Model } from './models';
import type { Uses } from './moves';
import { slide } from './painter/slide';
import { BRIGHTNESS_LEVELS } from './profile';

const LONGEST_WAIT = 0xff;

/**
 * The resting state is that of power-up: base window in display screen mode, view at column 0, overwrite (MD1),
 * normal write mode, no reverse, magnification or blink, the 5x7 font, code page 437 and the American set.
 * Not part of it: the cursor (somewhere on the glass, never past its edge), the character width, the two-byte set, the
 * hidden area's dots, and whether download characters are on.
 */
export function controlsOf(model: Gu7000Model, uses: Uses): Controls {
  const { step } = commandsOf(model);
  return {
    // The datasheet does not say that Initialize clears the glass.
    open: () => [step.initialize(), step.clear()],
    // A module that has restarted is in the resting state already.
    setUp: () => [],

    brightness: (level) => [step.brightness({ level: BRIGHTNESS_LEVELS.indexOf(level) + 1 })],

    // The power stays as it is "until this command is re-specified", so Initialize cannot be trusted to restore it.
    power: {
      off: [step.screenSaver({ mode: 'powerOff' })],
      afterOpening: [step.screenSaver({ mode: 'powerOn' })],
      intervalMs: 0,
    },

    wait(ms) {
      const units = Math.round(ms / WAIT_UNIT_MS);
      return Array.from({ length: Math.ceil(units / LONGEST_WAIT) }, (_, index) =>
        step.wait({ halfSeconds: Math.min(LONGEST_WAIT, units - index * LONGEST_WAIT) }),
      );
    },

    transition: (...change) => slide(model, uses, ...change),

    // One command each, so that none outgrows the receive buffer of a host that paces by commands.
    defineCharacters: (characters) =>
      characters.length === 0
        ? []
        : [
            selectSet(model, restingSetOf(model)),
            ...characters.map((character) => defineDownload(model, character)),
          ],
  };
}
