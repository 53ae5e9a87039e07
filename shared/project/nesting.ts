// How far components open out. It is counted without opening them, which a small file could make last for minutes.
import { LIMITS } from '../base/limits';
import type { Component, Project, Screen } from './project';

export interface Extent {
  /** Its elements, and those of every component inside it. */
  count: number;
  /** 1 for a component without instances. */
  depth: number;
  /** It, or one inside it, is not in the project. */
  isBroken: boolean;
  /** The name of a component in it that lies inside itself. */
  loop?: string;
}

const MISSING: Extent = { count: 0, depth: 0, isBroken: true };

const inside = ({ elements }: Pick<Component, 'elements'>): string[] =>
  elements.flatMap((element) => (element.kind === 'instance' ? element.component : []));

/** From the innermost outwards. Those that are never reached hold a loop. */
function measure(components: readonly Component[]): Map<string, Extent> {
  const byId = new Map(components.map((component) => [component.id, component]));
  const waiting = new Map(
    components.map((each) => [each, new Set(inside(each).filter((id) => byId.has(id)))]),
  );
  const holders = new Map(components.map(({ id }): [string, Component[]] => [id, []]));
  for (const [holder, ids] of waiting) for (const id of ids) holders.get(id)?.push(holder);

  const extents = new Map<string, Extent>();
  const ready = components.filter((each) => !waiting.get(each)?.size);
  for (const component of ready) {
    const inner = inside(component).map((id) => extents.get(id) ?? MISSING);
    extents.set(component.id, {
      count: inner.reduce((sum, { count }) => sum + count, component.elements.length),
      depth: 1 + Math.max(0, ...inner.map(({ depth }) => depth)),
      isBroken: inner.some(({ isBroken }) => isBroken),
    });
    for (const holder of holders.get(component.id) ?? []) {
      waiting.get(holder)?.delete(component.id);
      if (!waiting.get(holder)?.size) ready.push(holder);
    }
  }

  for (const start of components) {
    const path = new Set<Component>();
    let at = start;
    while (!extents.has(at.id) && !path.has(at)) {
      path.add(at);
      const [next = ''] = waiting.get(at) ?? [];
      at = byId.get(next) ?? at;
    }
    const loop = extents.get(at.id)?.loop ?? at.name;
    for (const { id } of path) extents.set(id, { count: Infinity, depth: Infinity, isBroken: false, loop });
  }
  return extents;
}

interface Measured {
  extents: Map<string, Extent>;
  counts: WeakMap<Screen | Screen[], number>;
}

const known = new WeakMap<readonly Component[], Measured>();

function measured(components: readonly Component[]): Measured {
  const result = known.get(components) ?? { extents: measure(components), counts: new WeakMap() };
  known.set(components, result);
  return result;
}

export function extentOf(components: readonly Component[], id: string): Extent {
  return measured(components).extents.get(id) ?? MISSING;
}

/** Whether the instances of all screens together open out to more elements than the limit. None is then drawn. */
export function placesTooMany({ components, screens }: Pick<Project, 'components' | 'screens'>): boolean {
  const { counts } = measured(components);
  const remembered = (key: Screen | Screen[], parts: () => number[]): number => {
    const count = counts.get(key) ?? parts().reduce((sum, part) => sum + part, 0);
    counts.set(key, count);
    return count;
  };
  // An instance stops opening out at its own limit.
  const ofInstance = (id: string): number =>
    Math.min(extentOf(components, id).count, LIMITS.elementsPerScreen);
  const ofScreen = (screen: Screen): number => remembered(screen, () => inside(screen).map(ofInstance));
  return remembered(screens, () => screens.map(ofScreen)) > LIMITS.placedElements;
}
