// A project reaches the worker as what changed in it. Copying all of it would hold the window up, and would cost the
// worker everything that it has cached against the parts that stayed.
import type { Project } from '@shared/project/project';

type Change = { value: unknown } | { items: (number | { value: unknown })[] };
export type ProjectChanges = Record<string, Change>;

export function changesFrom(old: Project | undefined, project: Project): ProjectChanges {
  const keys = new Set([...Object.keys(old ?? {}), ...Object.keys(project)] as (keyof Project)[]);
  const changed = [...keys].flatMap((key): [string, Change][] => {
    const [before, value]: unknown[] = [old?.[key], project[key]];
    if (value === before) return [];
    if (!Array.isArray(value) || !Array.isArray(before)) return [[key, { value }]];
    const places = new Map(before.map((item, at) => [item, at]));
    return [[key, { items: value.map((item) => places.get(item) ?? { value: item }) }]];
  });
  return Object.fromEntries(changed);
}

export function withChanges(old: Project | undefined, changes: ProjectChanges): Project {
  const changed = Object.entries(changes).map(([key, change]) => {
    const before = old?.[key as keyof Project] as unknown[];
    return [
      key,
      'items' in change
        ? change.items.map((item) => (typeof item === 'number' ? before[item] : item.value))
        : change.value,
    ];
  });
  return { ...old, ...Object.fromEntries(changed) };
}
