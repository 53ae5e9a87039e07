import { readdirSync, readFileSync } from 'node:fs';
import { readProject } from '@shared/modules/read-project';
import type { Content, Project } from '@shared/project/project';

export const EXAMPLES = readdirSync('examples')
  .filter((name) => name.endsWith('.glowdot'))
  .map((name) => readProject(readFileSync(`examples/${name}`), name));

/** Each screen and sequence. */
export const contentsOf = ({ screens, sequences }: Project): Content[] => [
  ...screens.map(({ id }) => ({ kind: 'screen', id }) as const),
  ...sequences.map(({ id }) => ({ kind: 'sequence', id }) as const),
];
