// How far components open out. It is counted without opening them, which a small file could make last for minutes.
import { LIMITS } from '../base/limits';
import type { Instance } from './elements';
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

type Design = Pick<Project, 'components' | 'screens'>;

function placedCount(components: readonly Component[], what: Screen | Screen[]): number {
  const { counts } = measured(components);
  // An instance stops opening out at its own limit.
  const ofInstance = (id: string): number =>
    Math.min(extentOf(components, id).count, LIMITS.elementsPerScreen);
  const parts = (): number[] =>
    Array.isArray(what)
      ? what.map((screen) => placedCount(components, screen))
      : inside(what).map(ofInstance);
  const count = counts.get(what) ?? parts().reduce((sum, part) => sum + part, 0);
  counts.set(what, count);
  return count;
}

/** Whether the instances of one screen, or else of all together, open out to more elements than the limit. */
export function placesTooMany({ components, screens }: Design, screen?: Screen): boolean {
  return placedCount(components, screen ?? screens) > LIMITS.placedElements;
}

/** Whether an instance lies on a screen that is past the limit by itself. It is then never drawn. */
export function isCrowdedOut(design: Design, instance: Instance): boolean {
  return (
    placesTooMany(design) &&
    design.screens.some((screen) => placesTooMany(design, screen) && screen.elements.includes(instance))
  );
}

/** A screen as work on all screens takes it: without its instances, if the project is past the limit. */
export function amongAll(design: Design, screen: Screen): Screen {
  if (!placesTooMany(design)) return screen;
  return { ...screen, elements: screen.elements.filter(({ kind }) => kind !== 'instance') };
}
