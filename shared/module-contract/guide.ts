import type { Rows } from '../raster/bitmap';
import type { Parity } from './profile';

export interface Wiring {
  /** Module pin, its signal, and where it goes. Empty where no safe wiring is known, and the cautions say why. */
  connections: readonly { pin: string; signal: string; to: string }[];
  jumpers: readonly { jumper: string; setting: string }[];
  cautions: readonly string[];
  /** The cautions must be read before any wire is connected. */
  cautionsFirst?: true;
}

export const noWiring = (why: string): Wiring => ({
  connections: [],
  jumpers: [],
  cautions: [`${why} Wire it from its own datasheet: the wiring of another model can destroy it.`],
});

/** A test stream whose look on real glass settles a fact that the documents leave open. */
export interface HardwareCheck {
  id: string;
  title: string;
  /** What is assumed today. */
  assumption: string;
  /** What the owner should look at. */
  question: string;
  /** What it destroys in the module's flash, such as "sector 4". The owner is asked first. */
  overwrites?: string;
  /** Wire bytes for the default link, sent after `Controls.open`. */
  bytes: Uint8Array;
  /** The first is what the emulator does. `rows` is the glass, where a still picture tells. */
  answers: readonly { label: string; rows?: Rows }[];
}

/** What an owner of the module needs to connect it and to check it. */
export interface Guide {
  wiring(settings: { link: string; baud: number; parity: Parity; flowControl: boolean }): Wiring;
  checks(): readonly HardwareCheck[];
}
