import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, it } from 'vitest';

const referenceDir = resolve(process.env.GLOWDOT_REFERENCE_DIR ?? '../shared');

export const referencePath = (...parts: string[]) => join(referenceDir, ...parts);
export const readReference = (...parts: string[]) => new Uint8Array(readFileSync(referencePath(...parts)));

/** A suite that needs a folder of the reference material; without it, one skip that names the folder. */
export function describeReference(folder: string, title: string, suite: () => void) {
  if (existsSync(referencePath(folder))) describe(title, suite);
  else it.skip(`${title} (needs ${folder} in GLOWDOT_REFERENCE_DIR)`, () => undefined);
}
