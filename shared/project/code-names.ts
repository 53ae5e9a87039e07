import { cIdentifier, uniqueIdentifiers } from '../base/identifiers';
import type { Project } from './project';
import { plainId } from './values';

// What exported code calls things. No name depends on a thing's place in its list.

const LISTS = {
  screen: 'screens',
  sequence: 'sequences',
  field: 'fields',
  input: 'inputs',
  event: 'events',
} as const;

export type NamedKind = keyof typeof LISTS;

interface Named {
  id: string;
  name: string;
  codeName?: string;
}

export interface CodeNames {
  /** Leads every public name. */
  project: string;
  of(kind: NamedKind, id: string): string;
  option(field: string, option: string): string;
  /** Among the kinds asked for so far, the things whose name was another's already. */
  alike(): readonly Alike[];
}

interface Alike {
  kind: string;
  name: string;
  given: string;
  /** The name of the thing that came first. */
  holder: string;
}

const byId = new Intl.Collator('en', { numeric: true });

/** A chosen name comes first. The id stands in for a name with no Latin letters, and tells two of one name apart. */
function namesOf(kind: string, things: readonly Named[], alike: Alike[] = []): Map<string, string> {
  const names = new Map<string, string>();
  const taken = new Map<string, string>();
  const inOrder = [...things].sort(
    (a, b) => Number(!a.codeName) - Number(!b.codeName) || byId.compare(a.id, b.id),
  );
  for (const { id, name, codeName } of inOrder) {
    const fromId = cIdentifier(plainId(id), kind);
    const stem = codeName ?? (cIdentifier(name, '') ? cIdentifier(name, kind) : fromId);
    let free = taken.has(stem) ? `${stem}_${fromId}` : stem;
    for (let number = 2; taken.has(free); number++) free = `${stem}_${fromId}_${number}`;
    if (free !== stem) alike.push({ kind, name, given: free, holder: taken.get(stem) ?? stem });
    taken.set(free, name);
    names.set(id, free);
  }
  return names;
}

export function codeNamesOf(project: Project): CodeNames {
  const lists = new Map<string, Map<string, string>>();
  const alike: Alike[] = [];
  const find = (key: string, kind: string, things: readonly Named[], id: string): string => {
    if (!lists.has(key)) lists.set(key, namesOf(kind, things, alike));
    return lists.get(key)?.get(id) ?? kind;
  };
  return {
    project: project.codeName ?? cIdentifier(project.name, 'display'),
    of: (kind, id) => find(kind, kind, project[LISTS[kind]], id),
    option(fieldId, id) {
      const field = project.fields.find((candidate) => candidate.id === fieldId);
      return find(`options of ${fieldId}`, 'option', field?.type === 'choice' ? field.options : [], id);
    },
    alike: () => alike,
  };
}

/** What format version 1 called the functions of `things`, such as `show_home`, numbering them in their order. */
export function earlierNames(verb: string, kind: string, things: readonly { name: string }[]): string[] {
  const unique = uniqueIdentifiers();
  return things.map(({ name }) => unique(`${verb} ${cIdentifier(name, kind)}`, verb));
}

/** Writes down the names that version 1 gave, wherever they would not follow from the things' own. */
export function withEarlierNames(project: Project): Project {
  const frozen = <Thing extends Named>(
    verb: string,
    kind: NamedKind,
    things: Thing[],
    exported = things,
  ): Thing[] => {
    const earlier = earlierNames(verb, kind, exported);
    const present = namesOf(kind, things);
    return things.map((thing) => {
      const codeName = earlier[exported.indexOf(thing)]?.slice(verb.length + 1);
      return !codeName || codeName === present.get(thing.id) ? thing : { ...thing, codeName };
    });
  };
  const { screens, sequences, fields } = project;
  return {
    ...project,
    screens: frozen('show', 'screen', screens),
    sequences: frozen(
      'play',
      'sequence',
      sequences,
      sequences.filter(({ steps }) => steps.length),
    ),
    fields: frozen('set', 'field', fields),
  };
}
