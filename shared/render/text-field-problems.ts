import { LIMITS } from '../base/limits';
import { listedCharacters } from '../fonts/field-characters';
import { isWorded } from '../project/fields';
import { missingCharacters } from '../fonts/glyphs';
import { elementName } from '../project/element-names';
import type { PlacedElement } from '../project/elements';
import type { Problem } from '../project/problem';
import type { Project } from '../project/project';
import { textFieldsIn } from '../project/texts';
import { assetsOf } from './assets';
import { listCharacters } from './element-problems';
import { typefaceShowing } from './widest';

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
    if (!isWorded(field) || !listedCharacters(field).isCut) return [];
    const limit = LIMITS.fieldCharacters.toLocaleString('en');
    const message = `The field "${field.name}" lists more than ${limit} characters, and exported code lacks the rest. Narrow its ranges.`;
    return { severity: 'warning', message };
  });
}
