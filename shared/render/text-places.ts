import { glyphFor } from '../fonts/glyphs';
import type { Field } from '../project/assets';
import { conditionsOf, holdsComponent, placed, placedElements } from '../project/components';
import { valuesMeeting } from '../project/conditions';
import { isEffect, type PlacedElement } from '../project/elements';
import { splitPlaces, type FieldValues } from '../project/fields';
import { amongAll } from '../project/nesting';
import type { Project, Screen } from '../project/project';
import type { SettingsRow } from '../project/settings-list';
import { ROW_TEXTS, rowConditions, shownQuestionKey, shownRowKey, valueText } from '../project/settings-rows';
import type { TextEntry } from '../project/text-entries';
import { assetsOf } from './assets';
import { menuLayout } from './menu';
import type { DisplayModule } from '../module-contract/display-module';
import type { Problem } from '../project/problem';
import { inLanguage } from '../project/languages';
import { textsWithPlaces } from '../project/texts';
import { checkAlone, rowProblems } from './check';
import { checkElements } from './problems';
import { roomInRow } from './settings-list';

/** A screen on which a text can be seen, the element that shows it, and the values under which it does. */
export interface TextPlace {
  screen: Screen;
  element: PlacedElement;
  values: FieldValues;
  /** Of a settings list: the row, and which of its texts it is. */
  row?: { id: string; text: number };
}

function rowShowing(
  element: PlacedElement,
  { home }: Pick<TextEntry, 'home'>,
  fields: readonly Field[],
): SettingsRow | undefined {
  if (element.kind !== 'settings') return undefined;
  return element.entries.find((row) =>
    home.kind === 'field'
      ? splitPlaces(row.label + valueText(row, fields), fields).some(
          (part) => typeof part !== 'string' && part.id === home.id,
        )
      : row.id === home.row,
  );
}

function showsField(element: PlacedElement, id: string, fields: readonly Field[]): boolean {
  if (rowShowing(element, { home: { kind: 'field', id, values: {} } }, fields)) return true;
  if (element.kind === 'menu' && element.followField && element.field === id) return true;
  return textsWithPlaces(element).some((text) =>
    splitPlaces(text, fields).some((part) => typeof part !== 'string' && part.id === id),
  );
}

function elementShowing(project: Project, screen: Screen, { home }: TextEntry): PlacedElement | undefined {
  if (home.kind === 'field')
    return placedElements(project, screen).find((element) => showsField(element, home.id, project.fields));
  if (home.kind === 'screen')
    return screen.id === home.id
      ? placedElements(project, screen).find(({ id }) => id === home.element)
      : undefined;
  return screen.elements
    .filter(
      (element) =>
        element.kind === 'instance' && holdsComponent(project.components, element.component, home.id),
    )
    .flatMap((instance) => placed(project, instance))
    .find(({ id }) => id.endsWith(`/${home.element}`));
}

/** The first place that shows a text; nothing if no screen does. */
export function placeOfText(project: Project, entry: TextEntry): TextPlace | undefined {
  for (const screen of project.screens) {
    const element = elementShowing(project, amongAll(project, screen), entry);
    if (!element) continue;
    const row = rowShowing(element, entry, project.fields);
    const text = entry.home.kind === 'field' ? ROW_TEXTS.indexOf('value') : entry.index;
    const values = {
      ...valuesMeeting([...conditionsOf(element), ...(row ? rowConditions(row) : [])], project.fields),
      ...(row && {
        [shownRowKey(element)]: row.id,
        [shownQuestionKey(element)]: text >= ROW_TEXTS.indexOf('question'),
      }),
      // A long menu scrolls to its highlighted item.
      ...(element.kind === 'menu' && element.field !== undefined && { [element.field]: entry.index }),
      ...(entry.home.kind === 'field' && entry.home.values),
    };
    return { screen, element, values, ...(row && { row: { id: row.id, text } }) };
  }
  return undefined;
}

const TYPICAL = 'n'.charCodeAt(0);

/** How much room a text has, in words for its translator. `cell` is that of the module's own font. */
export function roomOf(project: Project, place: TextPlace, cell: { width: number; height: number }): string {
  const element =
    place.element.kind === 'settings' && place.row
      ? roomInRow(place.element, assetsOf(project), place.row)
      : place.element;
  if (element.kind === 'ticker') return 'Scrolls, so any length';
  const typeface =
    !isEffect(element) && 'font' in element ? assetsOf(project).typeface(element.font) : undefined;
  let box = { width: element.width, height: element.height };
  let pitch = cell;
  let gap = { width: 0, height: 0 };
  if (typeface) {
    const { scale = 1, letterSpacing = 0, lineSpacing = 1 } = element.kind === 'text' ? element : {};
    const advance = Math.max(1, glyphFor(typeface, TYPICAL).advance + letterSpacing);
    pitch = { width: advance * scale, height: Math.max(1, typeface.height + lineSpacing) * scale };
    gap = { width: scale, height: lineSpacing * scale };
    if (element.kind === 'menu') {
      const layout = menuLayout({ ...element, layout: 'column' }, typeface);
      const indent = layout.labels[0]?.glyphs[0]?.x ?? 0;
      box = { width: menuLayout(element, typeface).cell.width - indent, height: typeface.height };
    }
  } else if ('magnifyX' in element) {
    pitch = { width: cell.width * element.magnifyX, height: cell.height * element.magnifyY };
  }
  const characters = Math.floor((box.width + gap.width) / pitch.width);
  const lines = Math.max(1, Math.floor((box.height + gap.height) / pitch.height));
  return `About ${characters} characters${lines > 1 ? ` on each of ${lines} lines` : ''} (${box.width} x ${box.height} dots)`;
}

/** What is wrong with the element that shows a text, in one language. */
export function problemsOfText(
  project: Project,
  module: DisplayModule,
  entry: TextEntry,
  language: string,
): Problem[] {
  const place = placeOfText(project, entry);
  if (!place) return [];
  const translated = inLanguage(project, language);
  const screen = translated.screens[project.screens.indexOf(place.screen)] ?? place.screen;
  const element = placedElements(translated, screen).find(({ id }) => id === place.element.id);
  if (!element) return [];
  if (element.kind === 'settings') return rowProblems(translated, module, element, place.row?.id);
  // A menu's other items, and a choice's other options, are not this text's fault.
  const item = entry.home.kind === 'field' ? Number(place.values[entry.home.id]) : entry.index;
  const isColumn =
    element.kind === 'menu' &&
    element.layout === 'column' &&
    (entry.home.kind !== 'field' || element.followField);
  const own = isColumn
    ? { ...element, items: element.items.map((text, at) => (at === item ? text : '')) }
    : element;
  return entry.home.kind === 'field'
    ? checkElements(translated, module, [own], place.values)
    : checkAlone(translated, module, own);
}
