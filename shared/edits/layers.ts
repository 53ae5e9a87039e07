import type { Element } from '../project/elements';
import type { Screen } from '../project/project';
import { freshId, freshName } from '../project/values';

type Ids = ReadonlySet<string>;

export function inGroup(element: Element, group: string | undefined): Element {
  if (element.group === group) return element;
  const changed = { ...element, group };
  if (group === undefined) delete changed.group;
  return changed;
}

/** The screen with these elements, less the groups that no longer have members. */
function withElements(screen: Screen, elements: Element[]): Screen {
  const used = new Set(elements.map(({ group }) => group));
  return { ...screen, elements, groups: screen.groups.filter(({ id }) => used.has(id)) };
}

export function removeElements(screen: Screen, ids: Ids): Screen {
  return withElements(
    screen,
    screen.elements.filter(({ id }) => !ids.has(id)),
  );
}

/** The ids, with those of every element that shares a group with one of them. */
export function withGroupMates(screen: Screen, ids: Ids): string[] {
  const groups = new Set(screen.elements.filter(({ id }) => ids.has(id)).map(({ group }) => group));
  return screen.elements
    .filter(({ id, group }) => ids.has(id) || (group !== undefined && groups.has(group)))
    .map(({ id }) => id);
}

/** A place in the stack: just above or below an element, and in its group or not. */
export interface LayerPlace {
  beside: string;
  side: 'above' | 'below';
  group?: string;
}

/** Moves elements to a place. A whole group stays a group, unless it is dropped into another. */
export function moveLayers(screen: Screen, ids: Ids, { beside, side, group }: LayerPlace): Screen {
  const target = screen.elements.findIndex(({ id }) => id === beside);
  if (target < 0) return screen;
  const stays = ({ id }: Element): boolean => !ids.has(id);
  const split = new Set(screen.elements.filter(stays).map((element) => element.group));
  const moving = screen.elements
    .filter((element) => !stays(element))
    .map((element) => inGroup(element, group ?? (split.has(element.group) ? undefined : element.group)));
  const cut = side === 'above' ? target + 1 : target;
  const [below, above] = [screen.elements.slice(0, cut), screen.elements.slice(cut)];
  return withElements(screen, [...below.filter(stays), ...moving, ...above.filter(stays)]);
}

/** Gathers elements into a new group, at the place of the topmost. Groups do not nest. */
export function groupElements(screen: Screen, ids: Ids): Screen {
  const topmost = screen.elements.filter(({ id }) => ids.has(id)).at(-1);
  const beside = topmost && withGroupMates(screen, new Set([topmost.id])).at(-1);
  if (beside === undefined) return screen;
  const group = { id: freshId('group', screen.groups), name: freshName('Group', screen.groups) };
  const widened = { ...screen, groups: [...screen.groups, group] };
  return moveLayers(widened, ids, { beside, side: 'above', group: group.id });
}

export function ungroupElements(screen: Screen, ids: Ids): Screen {
  const freed = new Set(withGroupMates(screen, ids));
  return withElements(
    screen,
    screen.elements.map((element) => (freed.has(element.id) ? inGroup(element, undefined) : element)),
  );
}

/** The stack from the bottom, as runs: a loose element, or a group's members. */
export function layerRuns(elements: readonly Element[]): Element[][] {
  const runs: Element[][] = [];
  for (const element of elements) {
    const run = runs.at(-1);
    if (element.group !== undefined && run?.[0]?.group === element.group) run.push(element);
    else runs.push([element]);
  }
  return runs;
}

export type Restack = 'front' | 'forward' | 'backward' | 'back';

function shifted<Item>(items: readonly Item[], isChosen: (item: Item) => boolean, to: Restack): Item[] {
  if (to === 'back' || to === 'backward') {
    return shifted([...items].reverse(), isChosen, to === 'back' ? 'front' : 'forward').reverse();
  }
  const settled: Item[] = [];
  let carried: Item[] = [];
  for (const item of items) {
    (isChosen(item) ? carried : settled).push(item);
    if (to === 'front' || isChosen(item)) continue;
    settled.push(...carried);
    carried = [];
  }
  return [...settled, ...carried];
}

/** Loose elements and whole groups move among each other; part of a group moves within it. */
export function restack(screen: Screen, ids: Ids, to: Restack): Screen {
  const isChosen = ({ id }: Element): boolean => ids.has(id);
  const runs = layerRuns(screen.elements).map((run) => shifted(run, isChosen, to));
  return { ...screen, elements: shifted(runs, (run) => run.every(isChosen), to).flat() };
}
