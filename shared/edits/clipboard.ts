import { holdsComponent } from '../project/components';
import type { Element } from '../project/elements';
import type { Component, Project, Screen } from '../project/project';
import { fieldsUsedBy } from '../project/texts';
import { freshId } from '../project/values';
import type { Point } from '../raster/rect';
import { everyElement } from './everywhere';
import { moved } from './geometry';
import { inGroup, underParent, wholeGroups } from './groups';

/** Copied elements, with the project that they came from, whose assets they may need. */
export interface Clip {
  elements: readonly Element[];
  groups: Screen['groups'];
  source: Project;
}

/** A group comes along only if all its members do. */
export function copyElements(source: Project, screen: Screen, ids: ReadonlySet<string>): Clip {
  const whole = wholeGroups(screen, ids);
  const kept = (group: string | undefined): string | undefined =>
    whole.has(group ?? '') ? group : undefined;
  return {
    elements: screen.elements
      .filter(({ id }) => ids.has(id))
      .map((element) => inGroup(element, kept(element.group))),
    groups: screen.groups
      .filter(({ id }) => whole.has(id))
      .map((group) => underParent(group, kept(group.parent))),
    source,
  };
}

/** Gives out element ids that no screen or component of the project uses. */
export function elementIds(project: Project): (kind: string) => string {
  const used = new Set(everyElement(project).map(({ id }) => id));
  const counts = new Map<string, number>();
  return (kind) => {
    let number = (counts.get(kind) ?? 0) + 1;
    while (used.has(`${kind}-${number}`)) number++;
    counts.set(kind, number);
    return `${kind}-${number}`;
  };
}

/** The screen with copies of the clip's elements on top. */
export function pasteElements(
  project: Project,
  screen: Screen,
  clip: Clip,
  offset: Point,
  nextId = elementIds(project),
): Screen {
  const taken: { id: string }[] = [...screen.groups];
  const groupIds = new Map<string | undefined, string>();
  for (const { id } of clip.groups) {
    const fresh = freshId('group', taken);
    taken.push({ id: fresh });
    groupIds.set(id, fresh);
  }
  const groups = clip.groups.map(({ id, name, parent }) =>
    underParent({ id: groupIds.get(id) ?? id, name }, groupIds.get(parent)),
  );
  const copies = clip.elements.map((element) =>
    inGroup({ ...moved(element, offset), id: nextId(element.kind) }, groupIds.get(element.group)),
  );
  return { ...screen, groups: [...screen.groups, ...groups], elements: [...screen.elements, ...copies] };
}

function componentsOf({ elements, source: { components } }: Clip): Component[] {
  return components.filter(({ id }) =>
    elements.some(
      (element) => element.kind === 'instance' && holdsComponent(components, element.component, id),
    ),
  );
}

/**
 * The clip in terms of the project's ids. Things of one name are taken for the same, and one whose id the project has
 * given to something else gets a new one.
 */
export function adaptedTo(project: Project, clip: Clip): Clip {
  const idsIn = (list: 'fields' | 'fonts' | 'pictures' | 'patterns' | 'components'): Map<string, string> => {
    const own: { id: string; name: string }[] = project[list];
    const taken: { id: string }[] = [...own, ...clip.source[list]];
    const idOf = ({ id, name }: { id: string; name: string }): string => {
      const namesake =
        own.find((item) => item.id === id && item.name === name) ?? own.find((item) => item.name === name);
      if (namesake || !own.some((item) => item.id === id)) return namesake?.id ?? id;
      const fresh = freshId(list.slice(0, -1), taken);
      taken.push({ id: fresh });
      return fresh;
    };
    return new Map(clip.source[list].map((item) => [item.id, idOf(item)]));
  };
  const ids = {
    field: idsIn('fields'),
    font: idsIn('fonts'),
    picture: idsIn('pictures'),
    pattern: idsIn('patterns'),
    component: idsIn('components'),
  };
  const field = (id: string): string => ids.field.get(id) ?? id;
  const adapted = (element: Element): Element => ({
    ...element,
    ...Object.fromEntries(
      Object.entries(ids).flatMap(([key, map]) => {
        const id = map.get(Reflect.get(element, key));
        return id === undefined ? [] : [[key, id]];
      }),
    ),
    ...(element.visibleWhen && {
      visibleWhen: { ...element.visibleWhen, field: field(element.visibleWhen.field) },
    }),
    ...(element.kind === 'instance' && {
      bindings: Object.fromEntries(
        Object.entries(element.bindings).map(([from, to]) => [field(from), field(to)]),
      ),
    }),
  });
  const renamed = <Item extends { id: string }>(items: Item[], map: Map<string, string>): Item[] =>
    items.map((item) => ({ ...item, id: map.get(item.id) ?? item.id }));
  const { source } = clip;
  return {
    ...clip,
    elements: clip.elements.map(adapted),
    source: {
      ...source,
      fields: renamed(source.fields, ids.field),
      fonts: renamed(source.fonts, ids.font),
      pictures: renamed(source.pictures, ids.picture),
      patterns: renamed(source.patterns, ids.pattern),
      components: renamed(source.components, ids.component).map((each) => ({
        ...each,
        elements: each.elements.map(adapted),
      })),
    },
  };
}

function withMissing<Asset extends { id: string }>(own: Asset[], needed: Asset[]): Asset[] {
  const missing = needed.filter(({ id }) => !own.some((asset) => asset.id === id));
  return missing.length ? [...own, ...missing] : own;
}

/** The project with the components, fields, fonts, pictures and patterns that the clip uses and it lacks. */
export function withAssetsOf(project: Project, clip: Clip): Project {
  const { source } = clip;
  const components = withMissing(project.components, componentsOf(clip));
  const elements = [
    ...clip.elements,
    ...components.slice(project.components.length).flatMap((each) => each.elements),
  ];
  const used = <Asset extends { id: string }>(assets: Asset[], key: string): Asset[] =>
    assets.filter(({ id }) => elements.some((element) => Reflect.get(element, key) === id));
  return {
    ...project,
    components,
    fields: withMissing(project.fields, [
      ...new Set(elements.flatMap((element) => fieldsUsedBy(element, source.fields))),
    ]),
    fonts: withMissing(project.fonts, used(source.fonts, 'font')),
    pictures: withMissing(project.pictures, used(source.pictures, 'picture')),
    patterns: withMissing(project.patterns, used(source.patterns, 'pattern')),
  };
}
