// A sheet is what the editor works on: a screen, or a component that was opened where one of its instances stands.
import { replaceComponent } from '@shared/edits/components';
import { mapKept } from '@shared/edits/everywhere';
import { moved } from '@shared/edits/geometry';
import { replaceScreen } from '@shared/edits/screens';
import type { Element } from '@shared/project/elements';
import { forEditing, fromEditing } from '@shared/project/layouts';
import type { Component, Language, Project, Screen } from '@shared/project/project';
import type { Point } from '@shared/raster/rect';

export interface Opened {
  component: Component;
  /** Where its top left is on the glass. */
  origin: Point;
}

/** No screen has this id, which marks a sheet that is a component. */
const COMPONENT_SHEET = '';

/** The components along a path of instances' ids, as far as that leads. */
export function openedAlong({ components }: Project, screen: Screen, path: readonly string[]): Opened[] {
  const chain: Opened[] = [];
  for (const id of path) {
    const { component: around = screen, origin = { x: 0, y: 0 } } = chain.at(-1) ?? {};
    const instance = around.elements.find((element) => element.id === id);
    const component =
      instance?.kind === 'instance' && components.find((each) => each.id === instance.component);
    if (!instance || !component) break;
    chain.push({ component, origin: { x: origin.x + instance.x, y: origin.y + instance.y } });
  }
  return chain;
}

const sheets = new WeakMap<Component, Point & { sheet: Screen }>();

/** A component's elements are given where they are on the glass. */
export function sheetOf(screen: Screen, opened: Opened | undefined): Screen {
  if (!opened) return screen;
  const { component, origin } = opened;
  const known = sheets.get(component);
  if (known?.x === origin.x && known.y === origin.y) return known.sheet;
  const elements = component.elements.map((element) => moved(element, origin));
  const sheet = {
    id: COMPONENT_SHEET,
    name: component.name,
    brightness: screen.brightness,
    groups: component.groups,
    elements,
  };
  sheets.set(component, { ...origin, sheet });
  return sheet;
}

const laidOutSheets = new WeakMap<Screen, { language: Language; sheet: Screen }>();

/** The sheet with the places, sizes and fonts that its elements have of their own in a language. */
export function sheetIn(stored: Screen, language: Language | undefined): Screen {
  if (!language) return stored;
  const known = laidOutSheets.get(stored);
  if (known?.language === language) return known.sheet;
  const elements = mapKept(stored.elements, (element) => forEditing(element, language));
  const sheet = elements === stored.elements ? stored : { ...stored, elements };
  laidOutSheets.set(stored, { language, sheet });
  return sheet;
}

/** The way back from `sheetIn`. New elements, and those that are given as they are stored, stay as they are. */
export function sheetFrom(edited: Screen, stored: Screen, language: Language | undefined): Screen {
  const shown = sheetIn(stored, language);
  if (!language || shown === stored) return edited;
  const places = new Map(stored.elements.map(({ id }, at) => [id, at]));
  const elements = mapKept(edited.elements, (element) => {
    const at = places.get(element.id) ?? -1;
    const old = stored.elements[at];
    if (!old || element === old) return element;
    return element === shown.elements[at] ? old : fromEditing(old, element, language);
  });
  return { ...edited, elements };
}

export function replaceSheet(project: Project, sheet: Screen, opened: Opened | undefined): Project {
  if (sheet.id !== COMPONENT_SHEET || !opened) return replaceScreen(project, sheet);
  const { component, origin } = opened;
  const back = (element: Element): Element => moved(element, { x: -origin.x, y: -origin.y });
  return replaceComponent(project, {
    ...component,
    name: sheet.name,
    groups: sheet.groups,
    elements: sheet.elements.map(back),
  });
}
