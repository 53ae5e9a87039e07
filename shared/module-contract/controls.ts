import type { Transition } from '../project/project';
import type { Link } from '../protocol/link';
import type { ClockTime, Step } from '../protocol/program';
import type { Bitmap } from '../raster/bitmap';

/** A glyph with its place in the module. `dots` has one of the sizes of the profile's bank. */
export interface UserCharacter {
  code: number;
  dots: Bitmap;
}

/** Turns one picture on the glass into another, in the fewest bytes. */
export type Paint = (from: Bitmap, to: Bitmap) => Step[];

/** Switching the tube off, which spares its filament. Waking is `open`, then `afterOpening`, then all that was shown. */
export interface Power {
  off: Step[];
  /** Empty where `open` switches the tube on. */
  afterOpening: Step[];
  /** The least time from one switching to the next. */
  intervalMs: number;
  /** Switching a design off switches the tube off, whether or not the project asks for that. */
  always?: true;
}

/**
 * A module's commands for everything but dots. `open` sets the module's resting state (write mode, window,
 * font and so on); every other run of steps, here and in the painter and the effects, starts and ends in it.
 */
export interface Controls {
  /** A blank glass at full brightness, from power-up or after any whole program of ours. */
  open(link: Link): Step[];
  /** Readies a module that may have restarted, and changes neither its dots nor its brightness. Absent if only `open` can. */
  setUp?(link: Link): Step[];
  /** What an update that is kept on its own begins with, where its bytes would leave their link in doubt. */
  resume?(link: Link, update: readonly Step[]): Step[];
  /** `level` is one of the profile's brightness levels. */
  brightness(level: number): Step[];
  power?: Power;
  /** A wait that the module times itself, as near to `ms` as it can. */
  wait?(ms: number): Step[];
  /** A fade that the module runs while the host goes on; `undefined` if it cannot come near `ms`. */
  fade?(from: number, to: number, ms: number): Step[] | undefined;
  /** A transition that the module runs itself, over when its steps are; `undefined` where it has none. */
  transition?(transition: Transition, from: Bitmap, to: Bitmap, paint: Paint): Step[] | undefined;
  /** Its `transition` can dissolve. */
  dissolves?: boolean;
  /** Sets the clock, which then runs until a reset, whatever is shown. Its step has `time` variables. */
  setClock?(time: ClockTime): Step;
  /** With `persist`, modules that can also keep them through a power cut. */
  defineCharacters?(characters: readonly UserCharacter[], persist: boolean): Step[];
}
