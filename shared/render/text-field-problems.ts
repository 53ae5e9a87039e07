import { LIMITS } from '../base/limits';
import { listedCharacters } from '../fonts/field-characters';
import { missingCharacters } from '../fonts/glyphs';
import type { Field } from '../project/assets';
import { elementName } from '../project/element-names';
import type { PlacedElement } from '../project/elements';
import { splitPlaces, type TextField } from '../project/fields';
import type { Problem } from '../project/problem';
import type { Project } from '../project/project';
import { textsWithPlaces } from '../project/texts';
import { assetsOf } from './assets';
import { listCharacters } from './element-problems';
import { typefaceShowing } from './widest';

function textFieldsIn(element: PlacedElement, fields: readonly Field[]): TextField[] {
  const parts = new Set(textsWithPlaces(element).flatMap((text) => splitPlaces(text, fields)));
  return [...parts].filter((part): part is TextField => typeof part !== 'string' && part.type === 'text');
}

/** The element's font lacks characters that its fields list. A field that lists none asks for no ASCII sign. */
export function listedGlyphProblems(project: Project, element: PlacedElement): Problem[] {
  const typeface = typefaceShowing(element, assetsOf(project));
  return textFieldsIn(element, project.fields).flatMap((field): Problem | [] => {
    if (!typeface || !field.characters) return [];
    const missing = missingCharacters([...listedCharacters(field).characters].join('\n'), typeface);
    if (!missing.length) return [];
    const message =
      `"${elementName(element)}" has no glyph for ${listCharacters(missing)} in the font ${typeface.name}, ` +
      `which the field "${field.name}" may hold. Choose another font or a fallback, or list fewer characters.`;
    return { severity: 'warning', message, element: element.id };
  });
}

export function characterListProblems({ fields }: Project): Problem[] {
  return fields.flatMap((field): Problem | [] => {
    if (field.type !== 'text' || !listedCharacters(field).isCut) return [];
    const limit = LIMITS.fieldCharacters.toLocaleString('en');
    const message = `The field "${field.name}" lists more than ${limit} characters, and exported code lacks the rest. Narrow its ranges.`;
    return { severity: 'warning', message };
  });
}

const SHORTEN = /\b([Ss])horten (?:it|the text|what scrolls)\b/;

/** A module asks for a shorter text. Where firmware supplies that text, the designer can only limit its field. */
export function withFieldRemedy(problem: Problem, element: PlacedElement, fields: readonly Field[]): Problem {
  const [longest] = textFieldsIn(element, fields).sort((a, b) => b.maxLength - a.maxLength);
  if (!longest || !SHORTEN.test(problem.message)) return problem;
  const remedy = problem.message.replace(
    SHORTEN,
    (_, initial) =>
      `${initial === 'S' ? 'Lower' : 'lower'} the greatest length of the field "${longest.name}"`,
  );
  return {
    ...problem,
    message: `${remedy} Firmware supplies that field, with up to ${longest.maxLength} characters.`,
  };
}
