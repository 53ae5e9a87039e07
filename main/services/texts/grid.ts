// What CSV and xlsx have in common: rows of cells, as a spreadsheet holds them.
import { UserError } from '@shared/base/errors';
import { languageName, sameLanguage } from '@shared/project/languages';
import { languageCode } from '@shared/project/values';
import type { IncomingTable } from '@shared/texts/table';

export type Grid = readonly (readonly string[])[];

export const KEY_COLUMN = 'key';
/** For the translator; an import passes over them. */
export const HINT_COLUMNS = ['where', 'room', 'status'];

/** What a spreadsheet would take for a formula, behind any apostrophes of its own. */
const FORMULA = /^'*(\s*[=+\-@＝＋－＠]|[\t\r])/;

export function guarded(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

function unguarded(cell: string): string {
  const text = cell.replace(/\r\n?/g, '\n');
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
}

const isKeyHeading = (cell: string): boolean => cell.trim().toLowerCase() === KEY_COLUMN;

/** A title may stand above the headings. */
export function headingRow(grid: Grid): number {
  return grid.findIndex((row) => row.some(isKeyHeading) && row.filter((cell) => cell.trim()).length > 1);
}

/** "de", "German (de)" and, if the project has it, "German" or "Deutsch". Words such as "ref" and "max" are no codes. */
function languageIn(heading: string, known: readonly string[]): string | undefined {
  for (const word of [heading, ...heading.split(/\s*[()[\]]\s*/)].map((each) => each.trim())) {
    const isCalled = (code: string): boolean =>
      [languageName(code), languageName(code, code)].some(
        (name) => name?.toLowerCase() === word.toLowerCase(),
      );
    const own = known.find((code) => sameLanguage(code, word) || isCalled(code));
    if (own) return own;
    if (!languageCode.safeParse(word).success) continue;
    const [language = '', ...rest] = word.split(/[-_]/);
    const isLanguage = language.length === 2 || Intl.DateTimeFormat.supportedLocalesOf(language).length > 0;
    if (isLanguage) return [language.toLowerCase(), ...rest].join('-');
  }
  return undefined;
}

/** The language codes among a table's headings, by column. */
export function languageColumns(grid: Grid, known: readonly string[]): Map<number, string> {
  const top = headingRow(grid);
  const columns = (grid[top] ?? []).flatMap((heading, column) => {
    const code = isKeyHeading(heading) ? undefined : languageIn(heading, known);
    // "No" and "ID" above row numbers are not Norwegian and Indonesian.
    const cells = grid.slice(top + 1).flatMap((row) => row[column]?.trim() || []);
    const isNumbering = cells.length > 0 && cells.every((cell) => /^\d+\.?$/.test(cell));
    return code && (known.includes(code) || !isNumbering) ? [[column, code] as const] : [];
  });
  return new Map(columns);
}

export function tableOfGrid(grid: Grid, fileName: string, known: readonly string[]): IncomingTable {
  const top = headingRow(grid);
  const headings = grid[top];
  if (!headings) {
    throw new UserError(
      `${fileName} has no row of headings with a "${KEY_COLUMN}" column.`,
      'Export the texts from Glowdot, and keep that column and its heading.',
    );
  }
  const columns = languageColumns(grid, known);
  const languages = [...columns.values()];
  if (!languages.length)
    throw new UserError(
      `${fileName} has no column for a language.`,
      'Head each with its code, such as "de" or "pt-BR".',
    );
  const twice = languages.find((code, at) =>
    languages.slice(0, at).some((other) => sameLanguage(code, other)),
  );
  if (twice)
    throw new UserError(`${fileName} has two columns for "${twice}".`, 'Delete or rename one of them.');
  const keyColumn = headings.findIndex(isKeyHeading);
  const body = grid.slice(top + 1);
  const width = body.reduce((most, row) => Math.max(most, row.length), 0);
  const passedOver = Array.from({ length: width }, (_, column) => column)
    .filter(
      (column) => column !== keyColumn && !columns.has(column) && body.some((row) => row[column]?.trim()),
    )
    .map((column) => headings[column]?.trim() || `number ${column + 1}`)
    .filter((heading) => !HINT_COLUMNS.includes(heading.toLowerCase()));
  return {
    languages,
    rows: body.map((row, at) => ({
      place: `row ${top + at + 2}`,
      key: row[keyColumn]?.trim() ?? '',
      texts: Object.fromEntries([...columns].map(([column, code]) => [code, unguarded(row[column] ?? '')])),
    })),
    notes: passedOver.map(
      (heading) => `The column "${heading}" was passed over, since its heading is no language code.`,
    ),
  };
}
