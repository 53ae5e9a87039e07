import type { Element } from '../project/elements';
import { fieldsUsedBy } from '../project/fields';
import type { Project, Screen } from '../project/project';
import { freshId } from '../project/values';
import type { Point } from '../raster/rect';
import { moved } from './geometry';
import { inGroup } from './layers';

/** Copied elements, with the project that they came from, whose assets they may need. */
export interface Clip {
  elements: readonly Element[];
  groups: Screen['groups'];
  source: Project;
}

/** A group comes along only if all its members do. */
export function copyElements(source: Project, screen: Screen, ids: ReadonlySet<string>): Clip {
  const split = new Set(screen.elements.filter(({ id }) => !ids.has(id)).map(({ group }) => group));
  const elements = screen.elements
    .filter(({ id }) => ids.has(id))
    .map((element) => (split.has(element.group) ? inGroup(element, undefined) : element));
  const groups = screen.groups.filter(({ id }) => elements.some(({ group }) => group === id));
  return { elements, groups, source };
}

/** Gives out element ids that no screen of the project uses. */
export function elementIds(project: Project): (kind: string) => string {
  const used = new Set(project.screens.flatMap(({ elements }) => elements.map(({ id }) => id)));
  const counts = new Map<string, number>();
  return (kind) => {
    let number = (counts.get(kind) ?? 0) + 1;
    while (used.has(`${kind}-${number}`)) number++;
    counts.set(kind, number);
    return `${kind}-${number}`;
  };
}

/** The screen with copies of the clip's elements on top. */
export function pasteElements(project: Project, screen: Screen, clip: Clip, offset: Point): Screen {
  const nextId = elementIds(project);
  const groups = [...screen.groups];
  const groupIds = new Map<string | undefined, string>();
  for (const { id, name } of clip.groups) {
    const group = { id: freshId('group', groups), name };
    groups.push(group);
    groupIds.set(id, group.id);
  }
  const copies = clip.elements.map((element) =>
    inGroup({ ...moved(element, offset), id: nextId(element.kind) }, groupIds.get(element.group)),
  );
  return { ...screen, groups, elements: [...screen.elements, ...copies] };
}

function withMissing<Asset extends { id: string }>(own: Asset[], needed: Asset[]): Asset[] {
  const missing = needed.filter(({ id }) => !own.some((asset) => asset.id === id));
  return missing.length ? [...own, ...missing] : own;
}

/** The project with the fields, fonts, pictures and patterns that the clip uses and it lacks. */
export function withAssetsOf(project: Project, { elements, source }: Clip): Project {
  const used = <Asset extends { id: string }>(assets: Asset[], key: string): Asset[] =>
    assets.filter(({ id }) => elements.some((element) => Reflect.get(element, key) === id));
  const fields = [...new Set(elements.flatMap((element) => fieldsUsedBy(element, source.fields)))];
  return {
    ...project,
    fields: withMissing(
      project.fields,
      fields.filter(({ name }) => !project.fields.some((field) => field.name === name)),
    ),
    fonts: withMissing(project.fonts, used(source.fonts, 'font')),
    pictures: withMissing(project.pictures, used(source.pictures, 'picture')),
    patterns: withMissing(project.patterns, used(source.patterns, 'pattern')),
  };
}
