import type { Assets } from '../../module-contract/effects';
import type { Element } from '../../project/elements';
import type { Problem } from '../../project/problem';

/** A severity and a message, or something falsy where the check passed. */
export type Finding = readonly [Problem['severity'], string] | false | undefined;

export function problemsOf(element: { id: string }, findings: readonly Finding[]): Problem[] {
  return findings.flatMap((finding) =>
    finding ? [{ severity: finding[0], message: finding[1], element: element.id }] : [],
  );
}

export const clippedText = (element: Element, assets: Assets): Finding => [
  'warning',
  `Characters that do not fit whole in the box and on the glass are left out. ${assets.shortenRemedy(element, 'enlarge the box')}`,
];

/** What is printed for a character that the module lacks. */
export const REPLACEMENT = '?';

export function missingCharacters(
  characters: readonly string[],
  has: (character: string) => boolean,
  printsUserCharacters = false,
): Finding {
  const missing = [...new Set(characters)].filter((character) => !has(character));
  return (
    missing.length > 0 && [
      'warning',
      `The module's font lacks "${missing.slice(0, 8).join('')}", so "${REPLACEMENT}" is shown. Use a text element with a project font instead${printsUserCharacters ? ', or put it under "Also send" in a downloaded font' : ''}.`,
    ]
  );
}
