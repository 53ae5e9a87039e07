import type { Problem } from '../project/problem';
import type { Project } from '../project/project';

/** A fault that several instances show alike is the component's. It stays at the first, and names all their screens. */
export function onceForEachComponent(problems: readonly Problem[]): Problem[] {
  const merged = new Map<string | Problem, Problem>();
  for (const problem of problems) {
    const { part, severity, message, text, languages, screen = '' } = problem;
    const key = part ? JSON.stringify([part, severity, message, text, languages]) : problem;
    const first = merged.get(key);
    const screens = first && [...new Set([...(first.screens ?? [first.screen ?? '']), screen])];
    merged.set(key, first ? { ...first, screens } : problem);
  }
  return [...merged.values()];
}

/** The name of the component whose fault a problem is. */
export function componentAtFault({ components }: Project, { part, screens }: Problem): string | undefined {
  return screens && components.find(({ id }) => id === part?.component)?.name;
}
