import { CODE_PAGES } from './generated/code-pages';

export type CodePage = keyof typeof CODE_PAGES;

interface Tables {
  codePoints: Map<number, number>;
  codes: Map<number, number>;
}

const tablesByPage = new Map<CodePage, Tables>();

function tablesOf(page: CodePage): Tables {
  let tables = tablesByPage.get(page);
  if (!tables) {
    tables = { codePoints: new Map(), codes: new Map() };
    for (const [first, characters] of CODE_PAGES[page]) {
      for (let index = 0; index < characters.length; index++) {
        tables.codePoints.set(first + index, characters.charCodeAt(index));
        tables.codes.set(characters.charCodeAt(index), first + index);
      }
    }
    tablesByPage.set(page, tables);
  }
  return tables;
}

/** The Unicode code point of a printable character. A double-byte code is given as 0x889f. */
export function decodeCharacter(page: CodePage, code: number): number | undefined {
  return tablesOf(page).codePoints.get(code);
}

/** The inverse of `decodeCharacter`, so it never gives a control code. */
export function encodeCharacter(page: CodePage, codePoint: number): number | undefined {
  return tablesOf(page).codes.get(codePoint);
}
