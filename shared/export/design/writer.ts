import type { Target } from '../../compile/target';
import type { Problem } from '../../project/problem';
import type { Project } from '../../project/project';
import type { RomRecord } from '../format/parts';
import type { Alphabet } from './alphabet';
import type { Feature } from './features';
import type { RomWriter } from './rom';
import type { Values } from './values';

/** What all the parts of a design are written with. */
export interface Writer {
  project: Project;
  target: Target;
  rom: RomWriter;
  alphabet: Alphabet;
  values: Values;
  warnings: Problem[];
  /** The most symbols that one text can come to, and the farthest that it can reach in dots. */
  longest: { symbols: number; dots: number };
  /** Scripts cut a cautious pause down to the command's own time, and so keep the pace of format version 1. */
  shortPauses?: true;
  features: ReadonlySet<Feature>;
  uses(...features: Feature[]): void;
  /** Makes a thing once for each key. */
  once<Thing>(key: string, make: () => Thing): Thing;
  /** A record whose parts depend on all that is written after it. */
  late(hint: string, parts: () => RomRecord['parts']): RomRecord;
}
