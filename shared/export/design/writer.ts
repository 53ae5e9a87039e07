import type { Target } from '../../compile/target';
import { heldCharacters } from '../../fonts/field-characters';
import { isWorded } from '../../project/fields';
import type { Field } from '../../project/assets';
import type { Problem } from '../../project/problem';
import type { Project } from '../../project/project';
import type { RomRecord } from '../format/parts';
import { Alphabet } from './fields/alphabet';
import type { Feature } from './features';
import { RomWriter } from './rom';
import { Values } from './fields/values';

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

export function createWriter(
  project: Project,
  target: Target,
  fields: readonly Field[],
): Writer & { complete(): void } {
  const alphabet = new Alphabet(
    fields.map((field) => (isWorded(field) ? heldCharacters(project, field) : '')).join(''),
  );
  const [rom, features, made] = [new RomWriter(), new Set<Feature>(), new Map<string, unknown>()];
  const pending: (() => void)[] = [];
  return {
    project,
    target,
    rom,
    alphabet,
    values: new Values(fields, alphabet, rom, (feature) => features.add(feature), project),
    warnings: [],
    longest: { symbols: 1, dots: 0 },
    features,
    uses: (...used) => used.forEach((feature) => features.add(feature)),
    once<Thing>(key: string, make: () => Thing): Thing {
      if (!made.has(key)) made.set(key, make());
      return made.get(key) as Thing;
    },
    late(hint, parts) {
      const record = rom.draft(hint);
      pending.push(() => (record.parts = parts()));
      return record;
    },
    complete: () => pending.forEach((fill) => fill()),
  };
}
