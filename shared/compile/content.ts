import { UserError } from '../base/errors';
import type { Content, Project, Screen, Sequence } from '../project/project';

export function findContent(project: Project, { kind, id }: Content): Screen | Sequence {
  const candidates = kind === 'screen' ? project.screens : project.sequences;
  const found = candidates.find((candidate) => candidate.id === id);
  if (found) return found;
  throw new UserError(`The project has no ${kind} "${id}".`, `Choose one of its ${kind}s.`);
}
