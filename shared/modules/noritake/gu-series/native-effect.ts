import type { Assets, Effect } from '../../../module-contract/effects';
import type { EffectElement } from '../../../project/elements';
import { waitOf, type Program, type Step } from '../../../protocol/program';
import { BAND, contains, wholeOf, type Rect, type Size } from '../../../raster/rect';
import type { Finding } from '../findings';

export interface EffectSteps {
  start: Step[];
  /** Sent once every effect has started. */
  finale?: Step[];
  stop?: Step[];
  /** Where it replaces the drawn dots. */
  covers: Rect[];
  /** What keeps changing after it has started. */
  moving?: Rect[];
}

/** One kind of effect, with its checks and its commands. */
export interface NativeEffect<E extends EffectElement> extends Effect<E> {
  /** How many a screen can hold. */
  limit?: number;
  findings(element: E, assets: Assets): Finding[];
  /** `number` counts the screen's effects of this kind, from 1. */
  steps(element: E, assets: Assets, number: number): EffectSteps;
}

export const BAND_GRID = { width: 1, height: BAND };

/** The module reads nothing during a scroll or a counted blink, so this bounds how long one holds up the next upload. */
const LONGEST_MS = 60_000;

export function blockingTooLong(what: string, steps: Program, remedy: string): Finding {
  const seconds = Math.ceil(waitOf(steps) / 1000);
  return (
    waitOf(steps) > LONGEST_MS && [
      'error',
      `The ${what} would block the module for ${seconds} s, and ${LONGEST_MS / 1000} s is the limit. ${remedy}`,
    ]
  );
}

export function misplacedBox(glass: Size, box: Rect): Finding {
  return (
    (!contains(wholeOf(glass), box) || box.y % BAND !== 0 || box.height % BAND !== 0) && [
      'error',
      'The module needs this box on the glass and on whole 8-dot bands. Make Y and the height multiples of 8.',
    ]
  );
}
