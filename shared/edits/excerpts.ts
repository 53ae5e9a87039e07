// An excerpt is a project that holds what was copied, as its first screen and its rules, and all that those need.
import type { Rule } from '../project/behaviour';
import { languageCodes, sameLanguage } from '../project/languages';
import { createProject, screenSchema, type Project, type Screen } from '../project/project';
import {
  referencesIn,
  rewritten,
  THING_LISTS,
  withId,
  type ListedKind,
  type Named,
} from '../project/references';
import { freshId, freshName } from '../project/values';

const KINDS = (Object.keys(THING_LISTS) as ListedKind[]).filter((kind) => kind !== 'screen');

const listOf = (project: Project, kind: ListedKind): readonly Named[] => project[THING_LISTS[kind]];

/** Other screens that it leads to come as bare names. */
export function excerptOf(source: Project, screen: Screen, rules: Rule[] = []): Project {
  const whole = { ...source, screens: [screen], rules };
  const needs = new Map<string, string[]>();
  for (const { thing, path } of referencesIn(whole)) {
    const [key, at] = path;
    const kind = KINDS.find((each) => THING_LISTS[each] === key);
    const owner = kind
      ? `${kind} ${listOf(whole, kind)[Number(at)]?.id}`
      : key === 'fallbackFonts'
        ? `font ${at}`
        : String(key);
    if (!needs.has(owner)) needs.set(owner, []);
    needs.get(owner)?.push(`${thing.kind} ${thing.id}`);
  }
  const needed = new Set(['screens', 'rules']);
  for (const owner of needed) for (const each of needs.get(owner) ?? []) needed.add(each);
  const lists = KINDS.map((kind) => [
    THING_LISTS[kind],
    listOf(source, kind).filter(({ id }) => needed.has(`${kind} ${id}`)),
  ]);
  const ahead = source.screens.filter(({ id }) => id !== screen.id && needed.has(`screen ${id}`));
  return {
    ...createProject(source.module),
    ...Object.fromEntries(lists),
    screens: [screen, ...ahead.map(({ id, name }) => screenSchema.parse({ id, name }))],
    rules,
    fallbackFonts: Object.fromEntries(
      Object.entries(source.fallbackFonts).filter(([id]) => needed.has(`font ${id}`)),
    ),
  };
}

/** What must agree for things of two projects to be taken for the same. */
function signaturesOf(project: Project): (kind: ListedKind, id: string) => string {
  const stemOf = (name: string): string => name.replace(/ \d+$/, '');
  const byName = rewritten(project, {
    id: ({ kind, id }) => (kind === 'language' ? id : stemOf(withId(listOf(project, kind), id)?.name ?? id)),
  });
  return (kind, id) => {
    const { name = '', ...thing } = withId(listOf(byName, kind), id) ?? {};
    const field = kind === 'field' && withId(project.fields, id);
    if (field) {
      const options = field.type === 'choice' && field.options.map((option) => option.name);
      return JSON.stringify([
        name,
        field.type,
        field.type === 'number' && (field.format ?? field.decimals),
        options,
      ]);
    }
    if (kind === 'input') return JSON.stringify([name, withId(project.inputs, id)?.kind]);
    if (kind === 'event' || kind === 'screen') return name;
    return JSON.stringify([stemOf(name), { ...thing, id: undefined, codeName: undefined }]);
  };
}

/** By kind and the excerpt's id: the project's own thing that stands for it. */
function counterparts(
  project: Project,
  excerpt: Project,
  isOwn: boolean,
): (kind: ListedKind, id: string) => Named | undefined {
  if (isOwn) return (kind, id) => withId(listOf(project, kind), id);
  const [ours, theirs] = [signaturesOf(project), signaturesOf(excerpt)];
  return (kind, id) => {
    const [wanted, name] = [theirs(kind, id), withId(listOf(excerpt, kind), id)?.name];
    const alike = listOf(project, kind).filter((own) => ours(kind, own.id) === wanted);
    return alike.find((own) => own.name === name) ?? alike[0];
  };
}

/**
 * The project with whatever the excerpt needs and it lacks, and the excerpt's screen and rules in the project's ids.
 * `isOwn` says that it was copied from this project. An action that leads to a screen or language that is not here is left out.
 */
export function brought(
  project: Project,
  excerpt: Project,
  { isOwn, screenId }: { isOwn: boolean; screenId?: string },
): { project: Project; screen: Screen | undefined; rules: Rule[] } {
  const counterpart = counterparts(project, excerpt, isOwn);
  const known = new Map<string, Named & { isNew?: true }>();
  for (const kind of KINDS) {
    const taken = [...listOf(project, kind)];
    for (const { id, name } of listOf(excerpt, kind)) {
      const own = counterpart(kind, id);
      const fresh = {
        id: isOwn ? id : freshId(kind, taken),
        name: freshName(name, taken),
        isNew: true,
      } as const;
      if (!own) taken.push(fresh);
      known.set(`${kind} ${id}`, own ?? fresh);
    }
  }
  const adapted = rewritten(excerpt, {
    id({ kind, id }, _, role) {
      // A translation stays with its text, in case its language is added later.
      if (kind === 'language')
        return (
          languageCodes(project).find((code) => sameLanguage(code, id)) ?? (role === 'part' ? id : undefined)
        );
      if (kind === 'screen') return id === excerpt.screens[0]?.id ? screenId : counterpart(kind, id)?.id;
      return known.get(`${kind} ${id}`)?.id ?? id;
    },
    place: ({ id, name }) => `{${known.get(`field ${id}`)?.name ?? name}}`,
    value(id, value) {
      const [theirs, ours] = [
        withId(excerpt.fields, id),
        withId(project.fields, known.get(`field ${id}`)?.id),
      ];
      if (theirs?.type !== 'choice' || ours?.type !== 'choice') return value;
      const at = theirs.options.findIndex((option) => option.id === value);
      return (isOwn ? withId(ours.options, String(value)) : ours.options[at])?.id;
    },
  });
  const lists = KINDS.flatMap((kind) => {
    const added = listOf(adapted, kind).flatMap((thing) => {
      const { isNew, id, name } = known.get(`${kind} ${thing.id}`) ?? {};
      // A chosen name in code could take that of something that is here already.
      return isNew
        ? { ...thing, id, name, ...('codeName' in thing && !isOwn && { codeName: undefined }) }
        : [];
    });
    return added.length ? [[THING_LISTS[kind], [...listOf(project, kind), ...added]]] : [];
  });
  const fallbacks = Object.entries(adapted.fallbackFonts).filter(
    ([id]) => !isOwn && !Object.hasOwn(project.fallbackFonts, id),
  );
  return {
    project: {
      ...project,
      ...Object.fromEntries(lists),
      ...(fallbacks.length > 0 && {
        fallbackFonts: { ...project.fallbackFonts, ...Object.fromEntries(fallbacks) },
      }),
    },
    screen: adapted.screens[0],
    rules: adapted.rules,
  };
}
