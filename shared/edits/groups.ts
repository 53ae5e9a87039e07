import type { Element } from '../project/elements';
import type { Screen } from '../project/project';

export type Groups = Screen['groups'];
type Ids = ReadonlySet<string>;

export function inGroup(element: Element, group: string | undefined): Element {
  if (element.group === group) return element;
  const changed = { ...element, group };
  if (group === undefined) delete changed.group;
  return changed;
}

export function underParent({ id, name }: Groups[number], parent: string | undefined): Groups[number] {
  return parent === undefined ? { id, name } : { id, name, parent };
}

/** A group and those around it, the outermost first. */
export function groupPath(groups: Groups, group: string | undefined): string[] {
  const path: string[] = [];
  for (
    let id = group;
    id !== undefined && !path.includes(id);
    id = groups.find((each) => each.id === id)?.parent
  )
    path.unshift(id);
  return path;
}

/** The groups whose members, at any depth, are all among `ids`. */
export function wholeGroups(
  { groups, elements }: Pick<Screen, 'groups' | 'elements'>,
  ids: Ids,
): Set<string> {
  const around = (chosen: boolean): string[] =>
    elements.filter(({ id }) => ids.has(id) === chosen).flatMap(({ group }) => groupPath(groups, group));
  const split = new Set(around(false));
  return new Set(around(true).filter((group) => !split.has(group)));
}

export function membersOf({ groups, elements }: Screen, group: string): string[] {
  return elements.filter((element) => groupPath(groups, element.group).includes(group)).map(({ id }) => id);
}

/** The ids, with those of every element that shares an outermost group with one of them. */
export function withGroupMates({ groups, elements }: Screen, ids: Ids): string[] {
  const outermost = ({ group }: Element): string | undefined => groupPath(groups, group)[0];
  const touched = new Set(
    elements.filter(({ id }) => ids.has(id)).flatMap((element) => outermost(element) ?? []),
  );
  return elements
    .filter((element) => ids.has(element.id) || touched.has(outermost(element) ?? ''))
    .map(({ id }) => id);
}

/** One step in from a selection towards an element: the next group that holds it, or else the element itself. */
export function nextInside(screen: Screen, selection: Ids, element: Element): string[] {
  const smaller = groupPath(screen.groups, element.group)
    .map((group) => membersOf(screen, group))
    .find(({ length }) => length < selection.size);
  return smaller ?? [element.id];
}

/** Elements from the bottom, as runs: a loose one, or the members of a group that lies `depth` groups deep. */
export function layerRuns(elements: readonly Element[], groups: Groups = [], depth = 0): Element[][] {
  const runs: Element[][] = [];
  let last: string | undefined;
  for (const element of elements) {
    const group = groupPath(groups, element.group)[depth];
    if (group !== undefined && group === last) runs.at(-1)?.push(element);
    else runs.push([element]);
    last = group;
  }
  return runs;
}
