// Exported code has glyphs only for what its texts can hold. This tells a preview which those are.
import { composeMarks } from '../base/marks';
import type { Appearance, Subject } from '../behaviour/appearance';
import { coreOf } from '../behaviour/core';
import { compositionsOf, heldCharacters } from '../fonts/field-characters';
import type { Field } from '../project/assets';
import { placedElements } from '../project/components';
import { isEffect, type PlacedElement } from '../project/elements';
import {
  formatNumber,
  isWorded,
  rangeOf,
  shownParts,
  type FieldValues,
  type WordedField,
} from '../project/fields';
import { inLanguage, languageCodes } from '../project/languages';
import { listShownBy } from '../project/lists';
import { amongAll } from '../project/nesting';
import type { Project } from '../project/project';
import { textsWithPlaces } from '../project/texts';
import { listCharacters } from './element-problems';

/** No font has this noncharacter, so it is drawn as exported code draws what it lacks. */
const LACKED = '\uffff';

/** A text field in an element. */
interface FieldPlace {
  field: string;
  screen: string;
  language: string;
  element: PlacedElement;
  /** All that exported code can draw there. Texts in one font and scale share it. */
  glyphs: ReadonlySet<string>;
}

function glyphTableOf(element: PlacedElement): string {
  const isPrinted = isEffect(element) && !(element.kind === 'ticker' && element.content === 'text');
  if (isPrinted || !('font' in element)) return `${element.kind} ${'romFont' in element && element.romFont}`;
  return `${element.font} ${'scale' in element ? element.scale : 1}`;
}

function charactersOf(
  part: string | Field,
  held: ReadonlyMap<string, string>,
  { sourceDecimal }: Project,
): string {
  if (typeof part === 'string') return composeMarks(part);
  switch (part.type) {
    case 'series':
    case 'picture':
      return '';
    case 'list':
    case 'text':
      return held.get(part.id) ?? '';
    case 'number':
      return `0123456789${Object.values(rangeOf(part))
        .map((end) => formatNumber(end, part, sourceDecimal))
        .join('')}`;
    case 'boolean':
      return composeMarks(`${part.whenTrue}\n${part.whenFalse}`);
    case 'choice':
      return composeMarks(part.options.map(({ label }) => label).join('\n'));
  }
}

interface Repertoire {
  places: FieldPlace[];
  compositions: ReadonlyMap<string, string>;
}

const known = new WeakMap<Project, Repertoire>();

export function repertoireOf(design: Project): Repertoire {
  const cached = known.get(design);
  if (cached) return cached;
  const held = new Map(
    design.fields.flatMap((field) =>
      isWorded(field) ? [[field.id, heldCharacters(design, field)] as const] : [],
    ),
  );
  const tables = new Map<string, { glyphs: Set<string>; parts: Set<string | Field> }>();
  const places: FieldPlace[] = [];
  for (const language of held.size ? languageCodes(design) : []) {
    const project = inLanguage(coreOf(design).project, language);
    const shown = project.screens.flatMap((screen) =>
      placedElements(project, amongAll(project, screen)).flatMap((element) =>
        element.hidden ? [] : { screen: screen.id, element },
      ),
    );
    for (const { screen, element } of shown) {
      const list = listShownBy(element, project.fields);
      const parts = list
        ? [list, list.whenEmpty]
        : textsWithPlaces(element)
            .map((text) => shownParts(text, project.fields, language))
            .filter((each) => each.some((part) => typeof part !== 'string'))
            .flat();
      const table = tables.get(glyphTableOf(element)) ?? { glyphs: new Set(' \n'), parts: new Set() };
      tables.set(glyphTableOf(element), table);
      for (const part of parts) {
        if (!table.parts.has(part))
          for (const character of charactersOf(part, held, project)) table.glyphs.add(character);
        table.parts.add(part);
        if (typeof part !== 'string' && isWorded(part))
          places.push({ field: part.id, screen, language, element, glyphs: table.glyphs });
      }
    }
  }
  const repertoire = { places, compositions: compositionsOf([...held.values()].join('')) };
  known.set(design, repertoire);
  return repertoire;
}

/** A value as exported code takes it in: a letter and its marks become one character, where some field holds that. */
export function withMarksJoined(project: Project, value: string): string {
  const { compositions } = repertoireOf(project);
  const joined: string[] = [];
  for (const character of value) {
    const composed = compositions.get(`${joined.at(-1)}${character}`);
    if (composed) joined.pop();
    joined.push(composed ?? character);
  }
  return joined.join('');
}

/** Where a value is shown. */
interface Setting {
  screen: string;
  language: string;
}

/** The characters that exported code makes of a value, and those among them that it cannot draw. */
function inFirmware(
  project: Project,
  field: WordedField,
  value: string,
  { screen, language }: Setting,
): { characters: string[]; lacked: string[] } {
  const { places } = repertoireOf(project);
  const characters = [...withMarksJoined(project, value)].slice(0, field.maxLength);
  const anywhere = places.filter((place) => place.field === field.id);
  const here = anywhere.filter((place) => place.screen === screen && place.language === language);
  const isLacked = (character: string): boolean =>
    (here.length ? here : anywhere).some(({ glyphs }) => !glyphs.has(character));
  return { characters, lacked: [...new Set(characters)].filter(isLacked) };
}

/** The text of each text field that has been set, and the rows of each list. */
function textValues({ fields }: Project, values: FieldValues): [WordedField, string[]][] {
  return fields
    .filter(isWorded)
    .flatMap((field): [WordedField, string[]][] =>
      field.id in values ? [[field, [values[field.id]].flat().map(String)]] : [],
    );
}

/** A moment of a running design, with a box for each character of a field that exported code lacks. */
export function asFirmwareDraws(project: Project, appearance: Appearance): Appearance {
  const { show, entering, language } = appearance;
  const drawn = (subject: Subject): Subject => {
    if (subject.kind !== 'screen') return subject;
    const changed = textValues(project, subject.values).flatMap(([field, texts]) => {
      const boxed = texts.map((text) => {
        const { characters, lacked } = inFirmware(project, field, text, { screen: subject.screen, language });
        return lacked.length
          ? characters.map((each) => (lacked.includes(each) ? LACKED : each)).join('')
          : text;
      });
      return String(boxed) === String(texts) ? [] : [[field.id, field.type === 'list' ? boxed : boxed[0]]];
    });
    return changed.length
      ? { ...subject, values: { ...subject.values, ...Object.fromEntries(changed) } }
      : subject;
  };
  return {
    ...appearance,
    show: drawn(show),
    ...(entering && { entering: { ...entering, from: drawn(entering.from) } }),
  };
}

/** Why exported code will not draw these values as the editor does, and the remedy; a sentence or two for each field. */
export function firmwareTextWarnings(project: Project, values: FieldValues, setting: Setting): string[] {
  return textValues(project, values).flatMap(([field, texts]) => {
    const lacked = [...new Set(texts.flatMap((text) => inFirmware(project, field, text, setting).lacked))];
    if (!lacked.length) return [];
    const them = lacked.length === 1 ? 'it' : 'them';
    return (
      `Exported code cannot draw ${listCharacters(lacked)}, since the field "${field.name}" does not list ${them}, ` +
      `and shows a box or "?" instead. Add ${them}, or a set such as Latin-1, to the field's characters.`
    );
  });
}
