// The one index of what refers to what. Listing, renaming, replacing, deleting and pasting are all a walk of `shapes.ts`.
import type { Project } from '../project';
import { projectKeys } from './shapes';
import { siteAt, withId, type Site } from './sites';
import { GONE, type IdKind, type Path, type Rewrite, type Role, type Thing } from './walk';

export { describeSite, siteAt, withId, type Site } from './sites';
export {
  THING_LISTS,
  type IdKind,
  type ListedKind,
  type Named,
  type Path,
  type Rewrite,
  type Thing,
} from './walk';

/** What no hook changes stays the same object, so what is cached against it stays too. */
export function rewritten(project: Project, rewrite: Rewrite): Project {
  const changed = projectKeys(project, { project, rewrite, path: [] });
  if (changed === GONE) throw new Error('A reference at the top of a project must be optional');
  return changed;
}

export interface Reference {
  thing: Thing;
  path: Path;
  role: Role;
  /** It is a `{name}` place, and not an id. */
  byName: boolean;
}

export function referencesIn(project: Project): Reference[] {
  const found: Reference[] = [];
  const choices = new Set(project.fields.filter(({ type }) => type === 'choice').map(({ id }) => id));
  const note = (thing: Thing, path: Path, role: Role = 'use', byName = false): void =>
    void found.push({ thing, path: [...path], role, byName });
  rewritten(project, {
    id(thing, path, role) {
      note(thing, path, role);
      return thing.id;
    },
    value(field, value, path) {
      if (choices.has(field)) note({ kind: 'option', field, id: String(value) }, path);
      return value;
    },
    place({ id, name }, path) {
      note({ kind: 'field', id }, path, 'use', true);
      return `{${name}}`;
    },
  });
  return found;
}

function isSameThing(one: Thing, other: Thing): boolean {
  const fieldOf = (thing: Thing): string | false => thing.kind === 'option' && thing.field;
  return one.kind === other.kind && one.id === other.id && fieldOf(one) === fieldOf(other);
}

/** What depends on any of the things, each once. */
export function usesOf(project: Project, ...things: Thing[]): Site[] {
  const sites = referencesIn(project)
    .filter(({ thing, role }) => role !== 'dormant' && things.some((each) => isSameThing(each, thing)))
    .map(({ path }) => siteAt(project, path));
  return [...new Map(sites.map((site) => [JSON.stringify(site), site])).values()];
}

/**
 * Points every use of a thing at another of its kind, or without one, takes the uses away. What is part of the thing,
 * such as a screen's own rules, goes either way. The thing itself stays.
 */
export function redirected(project: Project, from: { kind: IdKind; id: string }, to?: string): Project {
  const name = from.kind === 'field' ? withId(project.fields, to)?.name : undefined;
  return rewritten(project, {
    id: (thing, _, role) => (!isSameThing(thing, from) ? thing.id : role === 'part' ? undefined : to),
    place: (field) => `{${name !== undefined && field.id === from.id ? name : field.name}}`,
  });
}
