import { LIMITS } from '../base/limits';
import { intersect, type Rect } from '../raster/rect';
import type { Field } from './assets';
import { growthOf, pinned } from './boxes';
import { holds, type Condition } from './conditions';
import {
  isEffect,
  type Blink,
  type Element,
  type Instance,
  type LoweredList,
  type PlacedElement,
} from './elements';
import { splitPlaces } from './fields';
import { abilitiesOf, FIELD_KEYS } from './kinds';
import { isCrowdedOut } from './nesting';
import type { Component, Project, Screen } from './project';
import { textsOf, textsWithPlaces, withTexts } from './texts';

type Parts = Pick<Project, 'components' | 'fields'>;
type Design = Parts & Pick<Project, 'screens'>;

/** The element of the screen itself that a placed one belongs to. */
export function ownerOf(element: PlacedElement): string {
  return element.within?.instance ?? element.id;
}

/** All that must hold for an element to show. */
export function conditionsOf({ within, visibleWhen, onlyWhen = [] }: PlacedElement): Condition[] {
  return [...(within?.conditions ?? []), ...(visibleWhen ? [visibleWhen] : []), ...onlyWhen];
}

/** Whether no test of the language keeps an element off the glass in this one. */
export function canShowIn(element: PlacedElement, language: string): boolean {
  return conditionsOf(element).every((each) => !('language' in each) || holds(each, [], {}, language));
}

function ownBlinks({ blinking }: Element, whileVisible: readonly Condition[]): Blink[] {
  if (!blinking) return [];
  const { when, onMs, offMs } = blinking;
  return [{ onMs, offMs, conditions: [...whileVisible, ...(when ? [when] : [])] }];
}

/** What an element's blinking adds to the parts that stand for it. */
export function blinksAround(element: Element): { blinks?: Blink[] } {
  const blinks = ownBlinks(element, element.visibleWhen ? [element.visibleWhen] : []);
  return blinks.length ? { blinks } : {};
}

const opaqueLists = new WeakMap<LoweredList, PlacedElement[]>();

/** A settings list covers what lies under it, as the parts of a running one do. */
function listParts(list: LoweredList): PlacedElement[] {
  const parts = list.parts ?? opaqueLists.get(list) ?? [{ ...list, blend: 'opaque' }];
  opaqueLists.set(list, parts);
  return parts;
}

/** An element's own blinking, and that of the instances around it. */
export function blinksOf(element: PlacedElement): Blink[] {
  return [...(element.within?.blinks ?? []), ...ownBlinks(element, conditionsOf(element))];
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

/** With the fields that an instance swaps in. One moved to another choice names the option of the same id, or else of the same name. */
export function reboundCondition(
  given: Condition,
  { bindings }: Instance,
  fields: readonly Field[],
): Condition {
  if ('language' in given) return given;
  const swap = (id: string): string => (Object.hasOwn(bindings, id) ? (bindings[id] ?? id) : id);
  const condition = { ...given, field: swap(given.field) };
  if ('other' in condition) return { ...condition, other: swap(condition.other) };
  const [old, own] = [given.field, condition.field].map((id) => fields.find((field) => field.id === id));
  if (!('value' in condition) || old?.type !== 'choice' || own?.type !== 'choice') return condition;
  if (own.options.some(({ id }) => id === condition.value)) return condition;
  const name = old.options.find(({ id }) => id === condition.value)?.name;
  return { ...condition, value: own.options.find((option) => option.name === name)?.id ?? condition.value };
}

/** The element with the fields that an instance gives it instead of the component's. */
export function rebound(element: PlacedElement, instance: Instance, fields: readonly Field[]): PlacedElement {
  const map = new Map(Object.entries(instance.bindings));
  if (!map.size) return element;
  const swapTest = (condition: Condition): Condition => reboundCondition(condition, instance, fields);
  const place = (part: string | Field): string =>
    typeof part === 'string' ? part : `{${(fields.find(({ id }) => id === map.get(part.id)) ?? part).name}}`;
  const texts = textsWithPlaces(element).map((text) => splitPlaces(text, fields).map(place).join(''));
  const { visibleWhen, blinking, within } = element;
  const blinks = within?.blinks?.map((blink) => ({ ...blink, conditions: blink.conditions.map(swapTest) }));
  const changed = texts.length ? withTexts(element, texts) : element;
  const rebinding = FIELD_KEYS.flatMap((key) => {
    const other = map.get(Reflect.get(element, key) as string);
    return other === undefined ? [] : [[key, other] as const];
  });
  return {
    ...changed,
    ...Object.fromEntries(rebinding),
    ...(visibleWhen && { visibleWhen: swapTest(visibleWhen) }),
    ...(blinking?.when && { blinking: { ...blinking, when: swapTest(blinking.when) } }),
    ...(within && { within: { ...within, blinks, conditions: within.conditions.map(swapTest) } }),
  };
}

/** `around` is the components that it lies in. What is missing, lies in itself or is past a limit gives nothing, and is a problem. */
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
    if (element.kind === 'settings') return listParts(element);
    return element.kind === 'instance' ? expand(parts, element, [...around, component.id], room) : element;
  });
  const overrides = new Map(Object.entries(instance.overrides));
  return inner.map((original) => {
    const bound = rebound(original, instance, parts.fields);
    const texts = textsOf(bound).length ? overrides.get(bound.id)?.texts : undefined;
    const element = texts ? withTexts(bound, texts) : bound;
    const shownWhen = instance.visibleWhen ? [instance.visibleWhen] : [];
    const conditions = [...shownWhen, ...(element.within?.conditions ?? [])];
    const blinks = [...ownBlinks(instance, shownWhen), ...(element.within?.blinks ?? [])];
    return {
      ...element,
      id: `${instance.id}/${element.id}`,
      x: instance.x + element.x,
      y: instance.y + element.y,
      hidden: element.hidden || instance.hidden,
      within: {
        instance: instance.id,
        conditions,
        ...(blinks.length > 0 && { blinks }),
        part: element.within?.part ?? { component: component.id, element: element.id },
      },
    };
  });
}

const known = new WeakMap<Element, Parts & { placed: PlacedElement[] }>();

/** What one element puts on the glass. The same objects come back until something changes, so renderings stay cached. */
export function placed(design: Design, element: Element): PlacedElement[] {
  if (element.kind === 'settings') return listParts(element);
  if (element.kind !== 'instance' && !('followField' in element)) return [element];
  if (element.kind === 'instance' && isCrowdedOut(design, element)) return [];
  const { components, fields } = design;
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

/** A pop-up that has been lowered onto a screen, as an instance. */
export interface Cover {
  instance: string;
  /** Where it lies, in each language. */
  boxes: readonly Rect[];
  isDown: Condition;
}

/** A module draws its effects over everything. So one stops while a pop-up lies on it, and a pop-up has none of its own. */
function underCovers(element: PlacedElement, covers: readonly Cover[]): PlacedElement[] {
  if (!isEffect(element)) return [element];
  if (covers.some(({ instance }) => instance === ownerOf(element))) return [];
  const over = covers.filter(({ boxes }) => boxes.some((box) => intersect(box, element)));
  if (!over.length) return [element];
  const conditions = [...(element.within?.conditions ?? []), ...over.map(({ isDown }) => isDown)];
  return [{ ...element, within: { instance: element.id, ...element.within, conditions } }];
}

/** A screen's elements, bottom layer first, with each instance opened out and each follower given its field's format. */
export function placedElements(
  design: Design,
  { elements, covers }: Pick<Screen, 'elements'> & { covers?: readonly Cover[] },
): PlacedElement[] {
  const all = elements.flatMap((element) => placed(design, element));
  return covers ? all.flatMap((element) => underCovers(element, covers)) : all;
}
