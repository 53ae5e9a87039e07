import { command } from '../../../protocol/command-set';
import type { Gu7000Model } from '../models';
import { isFutaba } from '../profile';

/** The unit of scroll speeds and blink times. */
export const TICK_MS = 14;

/** Times in ms: `busy` is what the module takes, and `pause` what a host without SBUSY leaves. */
interface Timing {
  /** How long any byte keeps the module busy. */
  byteMs: number;
  busy: Record<'character' | 'brightness' | 'clear' | 'initialize' | 'download', number>;
  pause: Record<'character' | 'command' | 'setting' | 'clear' | 'initialize', number>;
  /** The pause after an image and its cursor is one driver's margin, and no document's. */
  sparablePause?: true;
}

/**
 * Noritake publishes no times. The byte's was measured on a 140x32, and the pauses are those of a driver that works
 * without SBUSY. An owner lost all but a buffer of the text that followed a brightness command, so that is slow.
 */
const NORITAKE: Timing = {
  byteMs: 0.152,
  busy: { character: 0, brightness: TICK_MS, clear: 0, initialize: 0, download: 0 },
  pause: { character: 20 / 12, command: 20, setting: 50, clear: 100, initialize: 100 },
  sparablePause: true,
};

/** From the datasheet. The pauses are its longest times: Initialize takes 256 ms if the tube was off. */
const FUTABA: Timing = {
  byteMs: 0.05,
  busy: { character: 0.12, brightness: 0, clear: 2.6, initialize: 2.11, download: 0.135 },
  pause: { character: 6.2, command: 6.2, setting: 1, clear: 4.4, initialize: 256 },
};

export const timingOf = (model: Gu7000Model): Timing => (isFutaba(model) ? FUTABA : NORITAKE);

/** Declares commands with the model's usual pause. */
export function pacedFor(model: Gu7000Model): typeof command {
  return (declaration) => command({ pauseMs: timingOf(model).pause.command, ...declaration });
}

/** How long text that scrolls left takes for each dot. Noritake gives its base time only as 10 to 20 ms, so a tick stands in. */
export function textScrollMsPerDot({ controller }: Gu7000Model, speed: number): number {
  return speed && (controller === 'futaba' ? speed : Math.max(0.5, speed - 1)) * TICK_MS;
}
