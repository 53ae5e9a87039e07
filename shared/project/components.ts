import { LIMITS } from '../base/limits';
import type { Field } from './assets';
import { growthOf, pinned } from './boxes';
import type { Condition } from './conditions';
import type { Element, Instance, PlacedElement } from './elements';
import { splitPlaces } from './fields';
import { abilitiesOf } from './kinds';
import type { Component, Project, Screen } from './project';
import { textsOf, textsWithPlaces, withTexts } from './texts';

type Parts = Pick<Project, 'components' | 'fields'>;

/** The element of the screen itself that a placed one belongs to. */
export function ownerOf(element: PlacedElement): string {
  return element.within?.instance ?? element.id;
}

/** All that must hold for an element to show. */
export function conditionsOf({ within, visibleWhen }: PlacedElement): Condition[] {
  return [...(within?.conditions ?? []), ...(visibleWhen ? [visibleWhen] : [])];
}

/** Whether the component `outer` is `inner`, or holds it at any depth. Placing `outer` inside `inner` would be a loop. */
export function holdsComponent(components: readonly Component[], outer: string, inner: string): boolean {
  const reached = new Set([outer]);
  for (const id of reached) {
    for (const element of components.find((component) => component.id === id)?.elements ?? [])
      if (element.kind === 'instance') reached.add(element.component);
  }
  return reached.has(inner);
}

function following(element: PlacedElement, fields: readonly Field[]): PlacedElement {
  if (!('followField' in element) || !element.followField) return element;
  const field = fields.find(({ id }) => id === element.field);
  return (field && abilitiesOf(element).following?.(element, field)) ?? element;
}

/** The element with the fields that an instance gives it instead of the component's. */
export function rebound(
  element: PlacedElement,
  { bindings }: Instance,
  fields: readonly Field[],
): PlacedElement {
  const map = new Map(Object.entries(bindings));
  if (!map.size) return element;
  const swap = <T extends { field?: string }>(user: T): T =>
    user.field !== undefined && map.has(user.field) ? { ...user, field: map.get(user.field) } : user;
  const place = (part: string | Field): string =>
    typeof part === 'string' ? part : `{${(fields.find(({ id }) => id === map.get(part.id)) ?? part).name}}`;
  const texts = textsWithPlaces(element).map((text) => splitPlaces(text, fields).map(place).join(''));
  const { visibleWhen, within } = element;
  const changed = texts.length ? withTexts(element, texts) : element;
  return {
    ...('field' in changed ? swap(changed) : changed),
    ...(visibleWhen && { visibleWhen: swap(visibleWhen) }),
    ...(within && { within: { ...within, conditions: within.conditions.map(swap) } }),
  };
}

/** `around` is the components that it lies in. One that is missing or lies in itself gives nothing, and is a problem. */
function expand(
  parts: Parts,
  instance: Instance,
  around: readonly string[],
  room: { left: number },
): PlacedElement[] {
  const component = parts.components.find(({ id }) => id === instance.component);
  if (!component || around.includes(component.id) || around.length >= LIMITS.componentNesting) return [];
  const growth = growthOf(component, instance);
  const inner = component.elements.flatMap((own) => {
    if (room.left-- <= 0) return [];
    const element = pinned(own, growth);
    return element.kind === 'instance' ? expand(parts, element, [...around, component.id], room) : element;
  });
  const overrides = new Map(Object.entries(instance.overrides));
  return inner.map((original) => {
    const bound = rebound(original, instance, parts.fields);
    const texts = textsOf(bound).length ? overrides.get(bound.id)?.texts : undefined;
    const element = texts ? withTexts(bound, texts) : bound;
    const conditions = [
      ...(instance.visibleWhen ? [instance.visibleWhen] : []),
      ...(element.within?.conditions ?? []),
    ];
    return {
      ...element,
      id: `${instance.id}/${element.id}`,
      x: instance.x + element.x,
      y: instance.y + element.y,
      hidden: element.hidden || instance.hidden,
      within: {
        instance: instance.id,
        conditions,
        part: element.within?.part ?? { component: component.id, element: element.id },
      },
    };
  });
}

const known = new WeakMap<Element, Parts & { placed: PlacedElement[] }>();

/** What one element puts on the glass. The same objects come back until something changes, so renderings stay cached. */
export function placed({ components, fields }: Parts, element: Element): PlacedElement[] {
  if (element.kind !== 'instance' && !('followField' in element)) return [element];
  const cached = known.get(element);
  if (cached?.fields === fields && cached.components === components) return cached.placed;
  const all =
    element.kind === 'instance'
      ? expand({ components, fields }, element, [], { left: LIMITS.elementsPerScreen })
      : [element];
  const result = all.map((each) => following(each, fields));
  known.set(element, { components, fields, placed: result });
  return result;
}

/** A screen's elements, bottom layer first, with each instance opened out and each follower given its field's format. */
export function placedElements(parts: Parts, { elements }: Pick<Screen, 'elements'>): PlacedElement[] {
  return elements.flatMap((element) => placed(parts, element));
}
