import type { Element } from '../project/elements';
import type { Screen } from '../project/project';
import { freshId, freshName } from '../project/values';
import { groupPath, inGroup, layerRuns, membersOf, underParent, wholeGroups } from './groups';

type Ids = ReadonlySet<string>;
type Layers = Pick<Screen, 'groups' | 'elements'>;

/** With these elements, and without the groups that no longer have members. */
function withElements<Holder extends Layers>(holder: Holder, elements: Element[]): Holder {
  const used = new Set(elements.flatMap(({ group }) => groupPath(holder.groups, group)));
  return { ...holder, elements, groups: holder.groups.filter(({ id }) => used.has(id)) };
}

export function removeElements<Holder extends Layers>(holder: Holder, ids: Ids): Holder {
  return withElements(
    holder,
    holder.elements.filter(({ id }) => !ids.has(id)),
  );
}

/** A place in the stack: just above or below an element, and in one of its groups or in none. */
export interface LayerPlace {
  beside: string;
  side: 'above' | 'below';
  group?: string;
}

/** Moves elements to a place. A whole group stays a group, and cannot go into itself. */
export function moveLayers(screen: Screen, ids: Ids, { beside, side, group }: LayerPlace): Screen {
  const target = screen.elements.findIndex(({ id }) => id === beside);
  const whole = wholeGroups(screen, ids);
  if (target < 0 || groupPath(screen.groups, group).some((id) => whole.has(id))) return screen;
  const stays = ({ id }: Element): boolean => !ids.has(id);
  const moving = screen.elements
    .filter((element) => !stays(element))
    .map((element) => (whole.has(element.group ?? '') ? element : inGroup(element, group)));
  const groups = screen.groups.map((each) =>
    whole.has(each.id) && !whole.has(each.parent ?? '') ? underParent(each, group) : each,
  );
  const cut = side === 'above' ? target + 1 : target;
  const [below, above] = [screen.elements.slice(0, cut), screen.elements.slice(cut)];
  return withElements({ ...screen, groups }, [...below.filter(stays), ...moving, ...above.filter(stays)]);
}

/** Where elements go when they are gathered: at the topmost, inside any group that holds them all and more. */
export function gatheringPlace(screen: Screen, ids: Ids): LayerPlace | undefined {
  const chosen = screen.elements.filter(({ id }) => ids.has(id));
  const topmost = chosen.at(-1);
  if (!topmost) return undefined;
  const whole = wholeGroups(screen, ids);
  const path = groupPath(screen.groups, topmost.group);
  const holdsAll = (group: string): boolean =>
    chosen.every((element) => groupPath(screen.groups, element.group).includes(group));
  const around = path.filter((group) => !whole.has(group) && holdsAll(group));
  const left = path[around.length];
  return {
    beside: (left && membersOf(screen, left).at(-1)) ?? topmost.id,
    side: 'above',
    group: around.at(-1),
  };
}

/** Whole groups among the elements become groups inside the new one. */
export function groupElements(screen: Screen, ids: Ids): Screen {
  const place = gatheringPlace(screen, ids);
  if (!place) return screen;
  const group = underParent(
    { id: freshId('group', screen.groups), name: freshName('Group', screen.groups) },
    place.group,
  );
  return moveLayers({ ...screen, groups: [...screen.groups, group] }, ids, { ...place, group: group.id });
}

/** Undoes one level: each element's outermost group that is chosen whole, or else its own. */
export function ungroupElements(screen: Screen, ids: Ids): Screen {
  const whole = wholeGroups(screen, ids);
  const undone = new Set(
    screen.elements
      .filter(({ id }) => ids.has(id))
      .flatMap(({ group }) => groupPath(screen.groups, group).find((id) => whole.has(id)) ?? group ?? []),
  );
  const kept = (group: string | undefined): string | undefined =>
    groupPath(screen.groups, group)
      .filter((id) => !undone.has(id))
      .at(-1);
  const groups = screen.groups.map((group) => underParent(group, kept(group.parent)));
  return withElements(
    { ...screen, groups },
    screen.elements.map((element) => inGroup(element, kept(element.group))),
  );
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
  const sorted = (elements: readonly Element[], depth: number): Element[] => {
    const runs = layerRuns(elements, screen.groups, depth).map((run) =>
      run.length > 1 ? sorted(run, depth + 1) : run,
    );
    return shifted(runs, (run) => run.every(isChosen), to).flat();
  };
  return { ...screen, elements: sorted(screen.elements, 0) };
}
