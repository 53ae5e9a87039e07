import { elementName } from '../../project/element-names';
import type { EffectElement } from '../../project/elements';
import type { Problem } from '../../project/problem';
import { intersect } from '../../raster/rect';
import type { RomFace } from './rom-faces';

const LISTED_CHARACTERS = 8;

export function problemWith(
  element: EffectElement,
  severity: Problem['severity'],
  predicate: string,
): Problem {
  return { severity, message: `"${elementName(element)}" ${predicate}`, element: element.id };
}

export function listCharacters(codePoints: readonly number[]): string {
  const listed = codePoints.slice(0, LISTED_CHARACTERS).map((code) => `"${String.fromCodePoint(code)}"`);
  return listed.join(', ') + (codePoints.length > LISTED_CHARACTERS ? ' and more' : '');
}

export function characterProblems(element: EffectElement, codePoints: number[], face: RomFace): Problem[] {
  const missing = [...new Set(codePoints)].filter((codePoint) => face.codeOf(codePoint) === undefined);
  if (!missing.length) return [];
  const lack = `uses ${listCharacters(missing)}, which this built-in font lacks and shows as "?".`;
  return [problemWith(element, 'warning', `${lack} Choose another font, or use a text element.`)];
}

/** An error for each element that overlaps an earlier one. */
export function overlapProblems(elements: readonly EffectElement[]): Problem[] {
  return elements.flatMap((element, index) => {
    const under = elements.slice(0, index).find((earlier) => intersect(earlier, element));
    if (!under) return [];
    const overlap = `overlaps "${elementName(under)}", and the module cannot layer the two. Move them apart.`;
    return problemWith(element, 'error', overlap);
  });
}
