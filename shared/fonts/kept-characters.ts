import type { KeptCharacter } from '../module-contract/effects';

/** The user character that an element prints for a character, if it prints one. */
export type FindKept = (character: string, isBuiltIn: boolean) => KeptCharacter | undefined;

/** `kept` is those that the element's font can print. */
export function keptFinder(
  kept: readonly KeptCharacter[],
  { userCharacters }: { userCharacters?: boolean },
): FindKept {
  return (character, isBuiltIn) =>
    isBuiltIn && !userCharacters
      ? undefined
      : kept.find(({ codePoint }) => codePoint === character.codePointAt(0));
}

/** Tells apart the spelling tables of texts that differ in this. */
export const keptTable = ({ userCharacters }: { userCharacters?: boolean }): string =>
  userCharacters ? ', user characters first' : '';
