import type { Controls } from '../../module-contract/controls';
import type { Painter } from '../../module-contract/painter';
import type { Step } from '../../protocol/program';
import type { Bitmap } from '../../raster/bitmap';
import { toBands } from '../../raster/rect';
import type { Commands, WriteSpeed } from './commands';
import { BRIGHTNESS_LEVELS } from './profile';

/** A change this short is over within 3 ms at the bridge's default rate, too soon to be seen tearing. */
const UNSEEN_CHANGE_BYTES = 32;

/**
 * The resting state: the first RAM is both shown and written, at the chosen write speed, with the display on.
 * Not part of it: the second RAM's dots and the character table. A painter may clear the first RAM, but never
 * both, since a page flip shows the second while it paints.
 */
export function controlsOf(
  { step }: Commands,
  painter: Painter,
  { speed, secondRam }: { speed: WriteSpeed; secondRam: boolean },
): Controls {
  /** Shows `to` from the second RAM while `repaint` brings the first up to date. */
  function flipPages(to: Bitmap, repaint: Step[]): Step[] {
    const ink = to.inkBounds();
    return [
      step.clear({ ram: 'second' }),
      step.writeRam({ ram: 'second' }),
      ...(ink ? painter.write(to, toBands(ink)) : []),
      step.showRam({ ram: 'second' }),
      step.writeRam({ ram: 'first' }),
      ...repaint,
      step.showRam({ ram: 'first' }),
    ];
  }

  // There is no reset command, and the write speed has no stated default.
  const opening = [
    step.writeSpeed({ mode: speed }),
    ...(secondRam
      ? [step.clear({ ram: 'first' }), step.showRam({ ram: 'first' })]
      : [step.clear({ ram: 'both' })]),
    step.luminance({ dimming: 0 }),
    step.display({ state: 'on' }),
    // Last, because if it lost its middle byte, two more control codes would read as a 17 KB block.
    ...(secondRam ? [step.writeRam({ ram: 'first' })] : []),
  ];

  return {
    open: () => [...opening],
    setUp: () => opening.filter(({ command }) => command !== 'clear' && command !== 'luminance'),

    brightness: (level) => [
      step.luminance({
        dimming: BRIGHTNESS_LEVELS.length - 1 - BRIGHTNESS_LEVELS.indexOf(level),
      }),
    ],

    transition({ kind }, from, to, paint) {
      if (kind !== 'cut' || !secondRam) return undefined;
      const repaint = paint(from, to);
      const length = repaint.reduce((total, { bytes }) => total + bytes.length, 0);
      return length > UNSEEN_CHANGE_BYTES ? flipPages(to, repaint) : undefined;
    },
  };
}
