// A merge of two people's copies can hold one id twice. It is mended where nothing could mean either of the two.
import { produce } from 'immer';
import { elementName } from './element-names';
import type { Element } from './elements';
import type { Project } from './project';
import { describeSite, referencesIn, siteAt, THING_LISTS, type Path, type Reference } from './references';
import { freshName } from './values';

interface Item {
  id: string;
  name?: string;
}

interface List {
  path: Path;
  noun: string;
  items: readonly Item[];
  /** Where something refers to an item by its id, if anything can. */
  userOf?(id: string): Path | undefined;
}

/** Two of these that are alike in everything are still two, which their makers will each go on with. */
const KEPT_APART = ['screen', 'element', 'step'];
/** Hosts know these by name, and texts know fields by name. */
const KNOWN_BY_NAME = ['field', 'option', 'input', 'event'];

/** The instance that overrides a text of an element with this id. */
function overriding(project: Project, id: string): Path | undefined {
  const overrides = (element: Element): boolean =>
    element.kind === 'instance' &&
    Object.keys(element.overrides).some((path) => path.split('/').includes(id));
  return (['screens', 'components'] as const)
    .flatMap((key) =>
      project[key].map(({ elements }, at) => [key, at, 'elements', elements.findIndex(overrides)]),
    )
    .find((path) => path[3] !== -1);
}

function listsOf(project: Project, references: () => Reference[]): List[] {
  const user = (fits: (thing: Reference['thing']) => boolean): Path | undefined =>
    references().find(({ thing, byName }) => !byName && fits(thing))?.path;
  return [
    ...Object.entries(THING_LISTS).map(([noun, key]): List => ({
      path: [key],
      noun,
      items: project[key],
      userOf: (id) => user((thing) => thing.kind === noun && thing.id === id),
    })),
    { path: ['rules'], noun: 'rule', items: project.rules },
    ...project.screens.map(({ elements }, at) => ({
      path: ['screens', at, 'elements'],
      noun: 'element',
      items: elements,
    })),
    ...project.components.map(({ elements }, at): List => ({
      path: ['components', at, 'elements'],
      noun: 'element',
      items: elements,
      userOf: (id) => overriding(project, id),
    })),
    ...project.sequences.map(({ steps }, at) => ({
      path: ['sequences', at, 'steps'],
      noun: 'step',
      items: steps,
    })),
    ...project.fields.map((field, at): List => ({
      path: ['fields', at, 'options'],
      noun: 'option',
      items: field.type === 'choice' ? field.options : [],
      userOf: (id) => user((thing) => thing.kind === 'option' && thing.field === field.id && thing.id === id),
    })),
  ];
}

/** Its tail has the form of a new id's, so names in exported code stay. It is the same each time that the file opens. */
function twinIds(items: readonly Item[]): (id: string) => string {
  const taken = new Set(items.map(({ id }) => id));
  let number = 0;
  return (id) => {
    let twin = id;
    while (taken.has(twin)) twin = `${id.slice(0, 57)}.${(++number).toString(36).padStart(6, '0')}`;
    taken.add(twin);
    return twin;
  };
}

const labelOf = (noun: string, item: Item): string => {
  const name = noun === 'element' ? elementName(item as Element) : item.name;
  return name ? ` ("${name}")` : '';
};

/** Two people who each add a language add the same one. */
function withLanguagesOnce(project: Project): { project: Project; mends: string[] } {
  const spelled = project.languages.map((language) => JSON.stringify(language));
  const languages = project.languages.filter(
    (language, at) => spelled.indexOf(JSON.stringify(language)) === at,
  );
  const mends = project.languages
    .filter((language) => !languages.includes(language))
    .map(({ code }) => `The language "${code}" was listed twice, and now is once.`);
  return { project: mends.length ? { ...project, languages } : project, mends };
}

/** The project with every id once, and in words what was done. `refuse` is told of a repeat that cannot be mended safely. */
export function withIdsMended(
  given: Project,
  refuse: (path: Path, message: string) => never,
): { project: Project; mends: string[] } {
  const { project, mends } = withLanguagesOnce(given);
  let found: Reference[] | undefined;
  const references = (): Reference[] => (found ??= referencesIn(project));
  const changes = listsOf(project, references).flatMap(({ path, noun, items, userOf }) => {
    if (new Set(items.map(({ id }) => id)).size === items.length) return [];
    const [firsts, twinOf] = [new Map<string, Item>(), twinIds(items)];
    return items.flatMap((item, at): { path: Path; at: number; changed?: Item }[] => {
      const first = firsts.get(item.id);
      if (!first) {
        firsts.set(item.id, item);
        return [];
      }
      const two = `Two ${noun}s had the id "${item.id}"`;
      if (!KEPT_APART.includes(noun) && JSON.stringify(first) === JSON.stringify(item)) {
        mends.push(`${two} and were alike in everything, so they are now one${labelOf(noun, item)}.`);
        return [{ path, at }];
      }
      const isNamesake = KNOWN_BY_NAME.includes(noun) && first.name === item.name;
      const byName =
        noun === 'field' && isNamesake
          ? references().find(({ thing }) => thing.kind === noun && thing.id === item.id)
          : undefined;
      const user = userOf?.(item.id) ?? byName?.path;
      if (user)
        refuse(
          [...path, at, 'id'],
          `this id is used twice, and "${describeSite(project, siteAt(project, user))}" could mean either ${noun}`,
        );
      const name =
        isNamesake &&
        freshName(
          item.name ?? '',
          items.map((each) => ({ name: each.name ?? '' })),
        );
      mends.push(
        `${two}. Both are kept, and the later one${labelOf(noun, item)} has a new id${name ? ` and the name "${name}"` : ''}.`,
      );
      return [{ path, at, changed: { id: twinOf(item.id), ...(name && { name }) } }];
    });
  });
  if (!changes.length) return { project, mends };
  const mended = produce(project, (draft) => {
    // Backwards, so that dropping an item moves none that is still to be changed.
    for (const { path, at, changed } of changes.reverse()) {
      const items = path.reduce<object>((holder, key) => Reflect.get(holder, key), draft) as Item[];
      if (changed) Object.assign(items[at] ?? {}, changed);
      else items.splice(at, 1);
    }
  });
  return { project: mended, mends };
}
