import type { Field } from '../project/assets';
import { placedElements } from '../project/components';
import type { Element } from '../project/elements';
import { shownParts, type FieldValue } from '../project/fields';
import { inLanguage, languageCodes } from '../project/languages';
import { listShownBy } from '../project/lists';
import { amongAll } from '../project/nesting';
import type { Project } from '../project/project';
import { listTexts } from '../project/settings-rows';
import { takesPlaces, textsOf } from '../project/texts';
import { typefaceOf } from '../project/typeface';
import { withoutZeroWidth } from './blanks';
import { isControl } from './characters';
import { listedCharacters } from './field-characters';
import { shapedCodes } from './shaping';

/** What a field is known to show. Firmware may send a text field more. */
function charactersOfField(field: Field, project: Project): string {
  switch (field.type) {
    case 'boolean':
      return `${field.whenTrue}\n${field.whenFalse}`;
    case 'choice':
      return field.options.map(({ label }) => label).join('\n');
    case 'number':
      return `0123456789-${field.decimals ? (project.sourceDecimal ?? '.') : ''}${field.plusSign ? '+' : ''}${field.format ? ':' : ''}`;
    case 'list':
      return [...field.sample, field.characters && listedCharacters(field).characters].join('\n');
    case 'series':
    case 'picture':
      return '';
    case 'text':
      return [
        field.sample,
        field.characters && listedCharacters(field).characters,
        ...storedTexts(field, project),
      ].join('\n');
  }
}

/** What sequence steps and rules give a field. */
function storedTexts(field: Field, project: Project): (FieldValue | undefined)[] {
  const stepValues = project.sequences
    .flatMap((sequence) => sequence.steps)
    .map(({ show }) => (show.kind === 'screen' ? show.values[field.id] : undefined));
  const ruleValues = project.rules
    .flatMap(({ actions }) => actions)
    .map((action) => (action.kind === 'set' && action.field === field.id ? action.value : undefined));
  return [...stepValues, ...ruleValues];
}

function textOf(element: Element): string {
  return element.kind === 'ticker' && element.content !== 'text' ? '' : textsOf(element).join('\n');
}

const isSetIn = (element: Element, fontId?: string): boolean =>
  'font' in element &&
  (fontId === undefined ||
    element.font === fontId ||
    ('valueFont' in element && element.valueFont === fontId));

/** The elements of screens and components that are set in a font, or in any font. */
export function elementsUsing(project: Project, fontId?: string): Element[] {
  return [...project.screens, ...project.components]
    .flatMap(({ elements }) => elements)
    .filter((element) => isSetIn(element, fontId));
}

function textsShown(project: Project, fontId: string | undefined, scrolled: boolean): string[] {
  return project.screens
    .flatMap((screen) => placedElements(project, amongAll(project, screen)))
    .filter(
      (element) => !element.hidden && isSetIn(element, fontId) && (scrolled || element.kind !== 'ticker'),
    )
    .flatMap((element) => {
      if (element.kind === 'settings') {
        const { font, valueFont = font } = element;
        const { labels, values } = listTexts(element, project.fields, project.sourceLanguage);
        const own = [
          ...(font === (fontId ?? font) ? labels : []),
          ...(valueFont === (fontId ?? valueFont) ? values : []),
        ];
        return shownParts(own.join('\n'), project.fields, project.sourceLanguage);
      }
      const list = listShownBy(element, project.fields);
      if (list) return [list, list.whenEmpty];
      return shownParts(textOf(element), takesPlaces(element) ? project.fields : [], project.sourceLanguage);
    })
    .map((part) => (typeof part === 'string' ? part : charactersOfField(part, project)));
}

/** A font yet to be chosen may have the Arabic forms, or only the letters. */
const ANY_FONTS = [{ glyph: () => true }, { glyph: () => false }];

/**
 * The code points that the screens draw in a font, or in any font, in every language and in order of first use.
 * Without `scrolled`, tickers do not count: the module holds their text as a picture.
 */
export function charactersUsed(project: Project, fontId?: string, { scrolled = true } = {}): number[] {
  const shown = languageCodes(project).flatMap((code) =>
    textsShown(inLanguage(project, code), fontId, scrolled),
  );
  const font = project.fonts.find(({ id }) => id === fontId);
  const codes = (font ? [typefaceOf(font)] : ANY_FONTS).flatMap((each) =>
    shapedCodes(withoutZeroWidth(shown.join('\n').replaceAll('\u00ad', '-')), each),
  );
  return [...new Set(codes)].filter((code) => !isControl(code));
}
