// What CSV and xlsx have in common: rows of cells, as a spreadsheet holds them.
import { UserError } from '@shared/base/errors';
import { LIMITS } from '@shared/base/limits';
import { sameLanguage } from '@shared/project/languages';
import type { IncomingTable, OutgoingTable } from '@shared/texts/table';
import type { ReadOptions } from './format';
import { areVarieties, languageOfHeading, matchLanguages } from './language-tags';

/** Its cells are by column, and it has no empty ones. */
export interface GridRow {
  number: number;
  cells: Readonly<Record<number, string>>;
  /** What a spreadsheet has turned some of them into, such as "a date". */
  converted?: Record<number, string>;
}

export type Grid = readonly GridRow[];

const KEY_COLUMN = 'key';
/** For the translator; an import passes over them. */
const HINT_COLUMNS = ['where', 'room', 'status'];
const MOST_COLUMNS = 5 * LIMITS.languages;

/** What a spreadsheet would take for a formula, behind any apostrophes of its own. */
const FORMULA = /^'*(\s*[=+\-@＝＋－＠]|[\t\r])/;

export function guarded(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

function unguarded(cell: string): string {
  const text = cell.replace(/\r\n?/g, '\n');
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
}

/** The headings, then a row for each text. */
export function cellsOfTable({ languages, rows }: OutgoingTable): string[][] {
  const cells = rows.map(({ key, source, translations, where, room }) => {
    const doubtful = translations.filter(({ status }) => status === 'outdated' || status === 'broken');
    const status = doubtful.map(({ language, status }) => `${language} ${status}`).join(', ');
    return [key, source, ...translations.map(({ text = '' }) => text), where, room, status];
  });
  return [[KEY_COLUMN, ...languages, ...HINT_COLUMNS], ...cells];
}

const isKeyHeading = (cell: string): boolean => cell.trim().toLowerCase() === KEY_COLUMN;
const columnsOf = (row: GridRow | undefined): number[] => Object.keys(row?.cells ?? {}).map(Number);

/** A title may stand above the headings. */
export function headingRow(grid: Grid): number {
  return grid.findIndex((row) => Object.values(row.cells).some(isKeyHeading) && columnsOf(row).length > 1);
}

/** The language of each column that has one, in the project's spelling. */
export function languageColumns(grid: Grid, { languages, sources }: ReadOptions): Map<number, string> {
  const top = headingRow(grid);
  const body = grid.slice(top + 1);
  const cellsIn = (column: number): string[] => body.flatMap(({ cells }) => cells[column]?.trim() ?? []);
  const named = Object.entries(grid[top]?.cells ?? {})
    .slice(0, MOST_COLUMNS)
    .flatMap(([at, heading]) => {
      const code = isKeyHeading(heading) ? undefined : languageOfHeading(heading, languages);
      // "No" and "ID" above row numbers are not Norwegian and Indonesian.
      const cells = code && !languages.includes(code) ? cellsIn(Number(at)) : [];
      const isNumbering = cells.length > 0 && cells.every((cell) => /^\d+\.?$/.test(cell));
      return code && !isNumbering
        ? { column: Number(at), code, isPlain: !/[([,:/]| [-–] /.test(heading) }
        : [];
    });
  // "Comment (French)" gives way to "French".
  const found = named.filter(
    ({ code, isPlain }) => isPlain || !named.some((other) => other.isPlain && other.code === code),
  );
  const codes = matchLanguages(
    found.map(({ code }) => code),
    languages,
  );
  // The source texts under a heading such as "en_GB" are no translation.
  const [source = '', sourceTexts] = [languages[0], new Set(sources.map((text) => text.trim()))];
  const holdsSources = ({ column, code }: (typeof found)[number]): boolean =>
    areVarieties(code, source) &&
    !languages.includes(code) &&
    cellsIn(column).some((cell) => sourceTexts.has(cell));
  const sourceAt = codes.includes(source) ? -1 : found.findIndex(holdsSources);
  return new Map(
    found.map(({ column, code }, at) => [column, at === sourceAt ? source : (codes[at] ?? code)]),
  );
}

export function tableOfGrid(grid: Grid, fileName: string, known: ReadOptions): IncomingTable {
  const top = headingRow(grid);
  const headings = grid[top]?.cells;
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
  const keyColumn = columnsOf(grid[top]).find((column) => isKeyHeading(headings[column] ?? '')) ?? 0;
  const body = grid.slice(top + 1);
  const passedOver = [...new Set(body.flatMap(columnsOf))]
    .filter((column) => column !== keyColumn && !columns.has(column))
    .map((column) => headings[column]?.trim() ?? `number ${column + 1}`)
    .filter((heading) => !HINT_COLUMNS.includes(heading.toLowerCase()));
  const byLanguage = (cells: GridRow['cells'], read = (text: string) => text): Record<string, string> =>
    Object.fromEntries(
      Object.entries(cells).flatMap(([column, text]) => {
        const code = columns.get(Number(column));
        return code ? [[code, read(text)]] : [];
      }),
    );
  const blank = Object.fromEntries(languages.map((code) => [code, '']));
  const turnedInto = (what: string): string =>
    `the spreadsheet has turned it into ${what}. Type it again, after an apostrophe`;
  return {
    languages,
    rows: body.map(({ number, cells, converted }) => ({
      place: `row ${number}`,
      key: cells[keyColumn]?.trim() ?? '',
      texts: { ...blank, ...byLanguage(cells, unguarded) },
      ...(converted && { unfit: byLanguage(converted, turnedInto) }),
    })),
    notes: passedOver.map(
      (heading) =>
        `The column "${heading}" was passed over, since its heading is no language's code or name.`,
    ),
  };
}
