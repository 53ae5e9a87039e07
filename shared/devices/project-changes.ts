import type { Project } from '../project/project';

/** A project for someone who holds an earlier one: fonts and pictures are large, and seldom change. */
export interface ProjectChanges {
  project: Partial<Project>;
  /** The top-level keys whose values are the earlier project's. */
  kept: string[];
}

/** Edits leave untouched parts the very same objects. A connection is rebuilt whenever it is fitted to a module. */
function isSame(key: string, before: unknown, now: unknown): boolean {
  if (key === 'connection') return JSON.stringify(before) === JSON.stringify(now);
  if (!Array.isArray(before) || !Array.isArray(now)) return before === now;
  return before.length === now.length && now.every((item, at) => item === before[at]);
}

export function changesOf(before: Project | undefined, now: Project): ProjectChanges {
  const keys = Object.keys({ ...before, ...now }) as (keyof Project)[];
  const kept = before ? keys.filter((key) => isSame(key, before[key], now[key])) : [];
  const changed = keys.filter((key) => !kept.includes(key));
  return { project: Object.fromEntries(changed.map((key) => [key, now[key]])), kept };
}

export function merged(before: Project | undefined, { project, kept }: ProjectChanges): Project {
  const old = Object.entries(before ?? {}).filter(([key]) => kept.includes(key));
  return { ...Object.fromEntries(old), ...project } as Project;
}
