import { moveOf } from '../behaviour/flow';
import { holdsComponent, placedElements } from '../project/components';
import type { Element } from '../project/elements';
import type { NumberField } from '../project/fields';
import { hasItems } from '../project/kinds';
import { keepsPlaces, originsOf, type Origins } from '../project/origins';
import type { Project, Screen } from '../project/project';
import { withId, type Path } from '../project/references';
import { rearranged, retyped, textsOf, withWords, wordedOf } from '../project/texts';
import { clamp } from '../raster/rect';
import { mapElements } from './everywhere';
import { replaceField } from './fields';
import { withPicksFollowing, withValuesFollowing } from './order';

/** The element with lines typed in a language, or in the source language. A menu's highlight keeps to its item. */
export function withTypedLines<E extends Element>(
  element: E,
  language: string | undefined,
  lines: readonly string[],
): E {
  const changed = withWords(element, retyped(wordedOf(element), language, lines));
  if (!hasItems(element) || !('value' in element)) return changed;
  const place = originsOf(textsOf(element), textsOf(changed)).indexOf(element.value);
  return { ...changed, value: place < 0 ? Math.min(element.value, lines.length - 1) : place };
}

/** A menu's items were typed over. */
export interface ItemChange {
  /** The id of the screen, or of the component, that holds the menu. */
  holder: { screen: string } | { component: string };
  before: Element;
  after: Element;
}

/** The last step of an override's path, or of a placed element's id, is the id in the component. */
const endsIn = (path: string, { id }: Element): boolean => `/${path}`.endsWith(`/${id}`);

function holdsAny({ components }: Project, elements: readonly Element[], component: string): boolean {
  return elements.some(
    (each) => each.kind === 'instance' && holdsComponent(components, each.component, component),
  );
}

/** By number field: the screens on which this menu stands for its values, and whether another does so elsewhere. */
function numbersOf(project: Project, { holder, after }: ItemChange): [NumberField, Screen[], boolean][] {
  const menus = project.screens.flatMap((screen) => {
    const holds =
      'screen' in holder ? screen.id === holder.screen : holdsAny(project, screen.elements, holder.component);
    return placedElements(project, screen)
      .filter(hasItems)
      .map((menu) => ({
        screen,
        field: 'field' in menu && menu.field,
        isOwn: holds && ('screen' in holder ? menu.id === after.id : endsIn(menu.id, after)),
      }));
  });
  return project.fields.flatMap((field): [NumberField, Screen[], boolean][] => {
    const bound = menus.filter((menu) => menu.field === field.id);
    const screens = bound.filter(({ isOwn }) => isOwn).map(({ screen }) => screen);
    const isShared = bound.some(({ screen }) => !screens.includes(screen));
    return field.type === 'number' && screens.length ? [[field, screens, isShared]] : [];
  });
}

/** Whether what stands at a path is about these screens. A rule sets a value for the screen that it ends on. */
function concerns(project: Project, screens: readonly Screen[], [key, at, part, inner]: Path): boolean {
  const among = (id: string | undefined): boolean => withId(screens, id) !== undefined;
  const [rule, component] = [project.rules[Number(at)], project.components[Number(at)]];
  if (key === 'rules' && rule) {
    const move = part === 'actions' ? moveOf(project, rule) : undefined;
    return among(move?.kind === 'goTo' ? move.screen : rule.screen);
  }
  if (key === 'components' && component)
    return screens.some(({ elements }) => holdsAny(project, elements, component.id));
  const show = key === 'sequences' ? project.sequences[Number(at)]?.steps[Number(inner)]?.show : undefined;
  return show
    ? show.kind === 'screen' && among(show.screen)
    : key === 'screens' && among(project.screens[Number(at)]?.id);
}

/** A range that took in every item still does. */
function withRangeFollowing(
  field: NumberField,
  count: number,
  origins: Origins,
  isShared: boolean,
): NumberField {
  const { min = -Infinity, max } = field;
  if (max === undefined) return field;
  const last = origins.length - 1;
  const reached = Math.max(0, ...origins.map((was, place) => (was !== undefined && was <= max ? place : 0)));
  const wanted = max >= count - 1 ? last : reached;
  const end = Math.max(min, isShared || max >= count ? Math.max(max, wanted) : wanted);
  return { ...field, max: end, sample: clamp(field.sample, min, end) };
}

function withOverridesFollowing(project: Project, { holder, after }: ItemChange, origins: Origins): Project {
  if (!('component' in holder)) return project;
  return mapElements(project, (element) => {
    if (element.kind !== 'instance' || !holdsAny(project, [element], holder.component)) return element;
    const overrides = Object.entries(element.overrides).map(([path, own]) => {
      if (!endsIn(path, after)) return [path, own] as const;
      const { texts, translations } = rearranged(own, origins, textsOf(after));
      return [path, { texts: [...texts], translations }] as const;
    });
    return { ...element, overrides: Object.fromEntries(overrides) };
  });
}

/**
 * `project` holds the changed menu already. The rules, conditions and range of the number that it shows keep to their
 * items. Where menus on several screens share one number, only what concerns this menu's screens follows.
 */
export function withItemsFollowed(project: Project, change: ItemChange): Project {
  const count = textsOf(change.before).length;
  const origins = originsOf(textsOf(change.before), textsOf(change.after));
  if (keepsPlaces(origins, count) && origins.length === count) return project;
  let result = withOverridesFollowing(project, change, origins);
  for (const [field, screens, isShared] of numbersOf(project, change)) {
    if (!keepsPlaces(origins, count)) {
      const reordering = { before: field, after: field, count, origins };
      const beside = (['screens', 'components'] as const).flatMap((key) =>
        result[key].flatMap(({ elements }, at) =>
          !isShared || concerns(result, screens, [key, at]) ? elements : [],
        ),
      );
      const picked = withPicksFollowing(
        result,
        reordering,
        (each) => each.id !== change.after.id && beside.includes(each),
      );
      result = withValuesFollowing(
        picked,
        reordering,
        (path) => !isShared || concerns(picked, screens, path),
      );
    }
    const followed = withId(result.fields, field.id);
    if (followed?.type === 'number')
      result = replaceField(result, withRangeFollowing(followed, count, origins, isShared));
  }
  return result;
}
