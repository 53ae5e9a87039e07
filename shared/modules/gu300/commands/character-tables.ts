import { decodeCharacter } from '../../../fonts/code-pages';
import type { Params } from '.';

export type CharacterTable = Params<'characterTable'>['table'];

export const isAscii = (code: number): boolean => code >= 0x20 && code <= 0x7e;

/** The Unicode character of a code, where known. Katakana is assumed to stand where JIS X 0201 has it. */
export function builtInCharacter(code: number, table: CharacterTable): number | undefined {
  if (isAscii(code)) return code;
  return table === 'katakana' && code >= 0xa1 && code <= 0xdf
    ? decodeCharacter('jis-x0201', code)
    : undefined;
}
