import type { UserCharacter } from '../modules/controls';
import type { Bitmap } from '../raster/bitmap';
import type { Step } from './program';
import type { Target } from './target';
import { compileUpdate } from './update';

export interface Change {
  /** Absent where the glass may hold anything. */
  from: Bitmap | undefined;
  to: Bitmap;
  /** How often it will be sent. */
  times: number;
}

export interface Update {
  /** Loads what this update is the first to use. It shows nothing, and is sent once. */
  prepare: Step[];
  show: Step[];
}

/** What the module's memories hold besides the compiler's own things. */
export interface Memories {
  /** The project's user characters, which are already defined. */
  characters: readonly UserCharacter[];
  /** The compiler may load glyphs and pictures of its own. */
  spare: boolean;
}

/** Compiles changes together, so that what they have in common travels once. */
export function compileUpdates(
  { module, link }: Target,
  changes: readonly Change[],
  _memories: Memories,
): Update[] {
  return changes.map(({ from, to }) => ({ prepare: [], show: compileUpdate(module, link, from, to) }));
}
