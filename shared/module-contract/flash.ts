import type { Link } from '../protocol/link';
import type { Step } from '../protocol/program';
import type { Bitmap } from '../raster/bitmap';
import type { UserCharacter } from './controls';
import type { CompiledEffects } from './effects';

/** One still of what the module plays by itself. */
export interface BootFrame {
  /** Stable from build to build, so that addresses can be. */
  key: string;
  name: string;
  /** The drawn elements' dots. */
  dots: Bitmap;
  effects?: CompiledEffects;
  /** One of the profile's levels. */
  brightness: number;
  durationMs: number;
}

export interface FlashContent {
  /** Empty when nothing is shown at power-up. */
  frames: readonly BootFrame[];
  /** How many times the frames play; 0 is endless. */
  plays: number;
  /** They play when firmware starts the macro, instead of at power-up. */
  onRequest?: boolean;
  /** Pictures kept for firmware to recall. */
  pictures: readonly { key: string; name: string; dots: Bitmap }[];
  characters: readonly UserCharacter[];
  reservedSectors: readonly number[];
}

export interface StoredPicture {
  /** Identical pictures are stored once, so one place may have several keys and names. */
  keys: string[];
  names: string[];
  address: number;
  length: number;
  width: number;
  bands: number;
}

export interface FlashPlan {
  /** Every sector, from 1. `image` is empty in one that is left alone. */
  sectors: { number: number; reserved: boolean; image: Uint8Array; pictures: StoredPicture[] }[];
  macro: Uint8Array;
  characters: readonly UserCharacter[];
  /** Where the macro falls short of the content. */
  warnings: string[];
  /** For a macro that plays on request: what starts it, and how long it then runs. */
  request?: { steps: Step[]; lastsMs: number };
  /** Erases, writes and starts it. Sectors in `skip` are taken to hold their image already. */
  program(skip?: readonly number[]): Step[];
}

/** A module's flash and the macro in it. */
export interface Flash {
  /** Throws, saying by how much, if the content does not fit. The program is for `link`, or the default one. */
  plan(content: FlashContent, link?: Link): FlashPlan;
  eraseSector(sector: number): Step[];
  macro(action: 'run' | 'stop' | 'delete'): Step[];
}
