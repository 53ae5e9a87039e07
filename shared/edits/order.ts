// A choice's options, and the items of a menu on a number, are lists whose places a field's values stand for.
import { UserError } from '../base/errors';
import { fieldSchema, type Field } from '../project/assets';
import { conditionsOf, placed } from '../project/components';
import {
  COMPARISONS,
  fieldsTested,
  holds,
  isSimple,
  type Condition,
  type SimpleCondition,
} from '../project/conditions';
import { elementName } from '../project/element-names';
import type { Element, ElementOf, PlacedElement } from '../project/elements';
import { asValue, storedOf, type FieldValue } from '../project/fields';
import { hasItems } from '../project/kinds';
import type { Origins } from '../project/origins';
import type { Project } from '../project/project';
import { referencesIn, rewritten, withId, type Path } from '../project/references';
import { rearranged, showsOwnTexts, withWords, wordedOf } from '../project/texts';
import { freshId, freshName } from '../project/values';
import { everyElement, mapElements } from './everywhere';

export interface Reordering {
  /** The field before and after, with one id. */
  before: Field;
  after: Field;
  /** How many places there were. */
  count: number;
  origins: Origins;
  /** The new place that stands in for those that are gone. */
  standIn?: number;
}

const PLACE = fieldSchema.parse({ id: 'place', name: '', type: 'number' });

const holdsAt = (condition: SimpleCondition, place: number): boolean =>
  holds({ ...condition, field: PLACE.id }, [PLACE], { [PLACE.id]: place });

/** A number outside the list keeps its distance from it. */
function newPlace({ count, origins }: Reordering, was: number): number | undefined {
  if (was < 0 || was >= count) return was < 0 ? was : was + origins.length - count;
  const place = origins.indexOf(was);
  return place < 0 ? undefined : place;
}

/** Conditions on places that hold for the same items as `old` did; nothing if it held only for one that is gone. */
function restated(old: SimpleCondition, change: Reordering): SimpleCondition[] | undefined {
  const place = 'is' in old ? undefined : newPlace(change, Number(old.value));
  if ('test' in old && (old.test === '=' || old.test === '!=')) {
    const value = place ?? change.standIn;
    return value !== undefined ? [{ ...old, value }] : old.test === '=' ? undefined : [];
  }
  const kept = change.origins.flatMap((was, at) =>
    was === undefined ? [] : { at, held: holdsAt(old, was) },
  );
  const agrees = (condition: SimpleCondition): boolean =>
    kept.every(({ at, held }) => holdsAt(condition, at) === held);
  const nearest = 'is' in old ? old : place !== undefined && { ...old, value: place };
  if (nearest && agrees(nearest)) return [nearest];
  const { field } = old;
  const excluded = kept.filter(({ held }) => !held);
  const isNamedGone = !nearest;
  if (isNamedGone && excluded.length === kept.length) return undefined;
  if (isNamedGone && !excluded.length) return [];
  const single = COMPARISONS.flatMap((test) => kept.map(({ at }) => ({ field, test, value: at }))).find(
    agrees,
  );
  return single ? [single] : excluded.map(({ at }) => ({ field, test: '!=', value: at }));
}

/** Stored values and conditions keep to their items. What named one that is gone goes too. */
export function withValuesFollowing(
  project: Project,
  change: Reordering,
  applies: (path: Path) => boolean = () => true,
): Project {
  const { before, after, standIn } = change;
  const placeOf = (value: FieldValue): number | undefined => {
    const place = asValue(before, value);
    return typeof place === 'number' ? place : undefined;
  };
  return rewritten(project, {
    value(field, value, path) {
      const was = field === before.id && applies(path) ? placeOf(value) : undefined;
      if (was === undefined) return value;
      const place = newPlace(change, was) ?? standIn;
      return place === undefined ? undefined : storedOf(after, place);
    },
    condition(old, path) {
      if (!isSimple(old) || old.field !== before.id || !applies(path)) return [old];
      const value = 'value' in old ? placeOf(old.value) : 0;
      if (value === undefined) return [old];
      return restated('value' in old ? { ...old, value } : old, change)?.map((each) =>
        'value' in each ? { ...each, value: storedOf(after, each.value) } : each,
      );
    },
  });
}

/** Whether what an element shows depends on the order of a choice's options. */
function goesByPlace(element: PlacedElement, field: Field): boolean {
  const isOrdered = (condition: Condition): boolean =>
    fieldsTested(condition).includes(field.id) &&
    ('is' in condition || !['=', '!='].includes(condition.test));
  const picks = element.kind === 'icon' || element.kind === 'image' || showsOwnTexts(element, [field]);
  return (picks && 'field' in element && element.field === field.id) || conditionsOf(element).some(isOrdered);
}

/** A component has one list of icons, frames or items for every choice that its instances give it, so it cannot follow one alone. */
export function checkNotSwapped(project: Project, { before, origins }: Reordering): void {
  if (origins.every((was, place) => was === undefined || was === place)) return;
  for (const instance of everyElement(project)) {
    if (instance.kind !== 'instance') continue;
    const tied = Object.entries(instance.bindings).flatMap((pair) =>
      pair.includes(before.id) ? (withId(project.fields, pair[0]) ?? []) : [],
    );
    const parts = tied.length ? placed(project, { ...instance, bindings: {}, visibleWhen: undefined }) : [];
    if (tied.some((field) => parts.some((part) => goesByPlace(part, field))))
      throw new UserError(
        `"${elementName(instance)}" swaps "${before.name}" with another choice, and its component goes by the order of their options.`,
        'Detach that instance first.',
      );
  }
}

/** Its frames in the new order. They are a copy if anything else shows the picture. */
function withFramesFollowing(project: Project, images: ElementOf<'image'>[], origins: Origins): Project {
  const picture = withId(project.pictures, images[0]?.picture);
  const last = (picture?.frames.length ?? 0) - 1;
  const shown = origins.map((was, place) => Math.min(was ?? place, last));
  if (!picture || shown.every((frame, place) => frame === Math.min(place, last))) return project;
  const changed = {
    ...picture,
    frames: shown.flatMap((frame) => picture.frames[frame] ?? []),
    retouched: true,
  };
  const users = referencesIn(project).filter(
    ({ thing }) => thing.kind === 'picture' && thing.id === picture.id,
  );
  const losesFrames = picture.frames.some((_, frame) => !shown.includes(frame));
  if (users.length === images.length && !losesFrames)
    return { ...project, pictures: project.pictures.map((each) => (each === picture ? changed : each)) };
  const { pictures } = project;
  const copy = { ...changed, id: freshId('picture', pictures), name: freshName(picture.name, pictures) };
  return mapElements({ ...project, pictures: [...pictures, copy] }, (element) =>
    element.kind === 'image' && images.includes(element) ? { ...element, picture: copy.id } : element,
  );
}

/** Elements that pick an icon, an item or a frame by the field go on picking the same for each of its values. */
export function withPicksFollowing(
  project: Project,
  { before, origins }: Reordering,
  applies: (element: Element) => boolean = () => true,
): Project {
  const images = new Map<string, ElementOf<'image'>[]>();
  const followed = mapElements(project, (element) => {
    if (!('field' in element) || element.field !== before.id || !applies(element)) return element;
    if (element.kind === 'image')
      images.set(element.picture, [...(images.get(element.picture) ?? []), element]);
    if (element.kind === 'icon' && element.icons) {
      const { icon, icons } = element;
      const picked = origins.map((was = icons.length) => icons[was]);
      return { ...element, icons: picked.map((each) => (each === undefined ? icon : each)) };
    }
    if (!hasItems(element) || !showsOwnTexts(element, [before])) return element;
    return withWords(element, rearranged(wordedOf(element), origins));
  });
  return [...images.values()].reduce((result, each) => withFramesFollowing(result, each, origins), followed);
}
