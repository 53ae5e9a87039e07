import Papa from 'papaparse';
import { UserError } from '@shared/base/errors';
import { decodeTextFile } from '@shared/base/text-file';
import type { OutgoingTable } from '@shared/texts/table';
import { decodeAs, readLegacy } from './code-pages';
import type { TextsFormat } from './format';
import { cellsOfTable, guarded, headingRow, tableOfGrid, type Grid } from './grid';

const DELIMITERS = [',', ';', '\t', '|'];
const SOUGHT_ROWS = 50;

/** People write `a, "b, c"`, where the space would keep the quotation marks from counting. */
function withoutSpaceBeforeQuotes(text: string, delimiter: string): string {
  const edge = `[${delimiter}\\n]`;
  return text.replace(new RegExp(`(^|${edge}) *("[^"]*(?:""[^"]*)*") *(?=${edge}|$)`, 'g'), '$1$2');
}

function gridOfLines(lines: readonly string[][]): Grid {
  return lines.flatMap((line, at) => {
    const filled = Object.entries(line).filter(([, cell]) => cell.trim());
    return filled.length ? { number: at + 1, cells: Object.fromEntries(filled) } : [];
  });
}

/** The delimiter is the one that gives the headings, since a title or a "sep=" line would mislead a count. */
function parse(text: string): { grid: Grid; errors: Papa.ParseError[] } {
  const lines = text.replace(/\r{1,3}\n|\r/g, '\n');
  const split = (delimiter: string, preview = 0): ReturnType<typeof parse> => {
    const tidy = withoutSpaceBeforeQuotes(lines, delimiter);
    const { data, errors } = Papa.parse<string[]>(tidy, { delimiter, newline: '\n', preview });
    return { grid: gridOfLines(data), errors };
  };
  return split(DELIMITERS.find((delimiter) => headingRow(split(delimiter, SOUGHT_ROWS).grid) >= 0) ?? ',');
}

function gridOf(text: string, fileName: string): Grid {
  const { grid, errors } = parse(text);
  const fault = errors.find(({ type }) => type === 'Quotes');
  if (!fault || headingRow(grid) < 0) return grid;
  throw new UserError(
    `In ${fileName}, row ${(fault.row ?? 0) + 1} has a quotation mark that is not closed or doubled.`,
    'Correct it, or save the table from a spreadsheet.',
  );
}

function unicodeOf(bytes: Uint8Array): string | undefined {
  try {
    return decodeTextFile(bytes, { strict: true });
  } catch {
    return undefined;
  }
}

/** Text in a code page is almost never valid UTF-8 by chance, so a file that mostly is, is that and damaged. */
function refuseDamagedUtf8(bytes: Uint8Array, fileName: string): void {
  const text = new TextDecoder().decode(bytes);
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  if (count(/[^\p{ASCII}\ufffd]/gu) <= 2 * count(/\ufffd/g)) return;
  const line = text.slice(0, text.indexOf('\ufffd')).split('\n').length;
  throw new UserError(
    `${fileName} is UTF-8, but line ${line} holds a character in another encoding.`,
    'Type that line again, and save the table as CSV UTF-8 or xlsx.',
  );
}

export const csv: Pick<TextsFormat, 'read'> = {
  read({ name, bytes }, { encoding, ...known }) {
    const unicode = encoding === undefined ? unicodeOf(bytes) : undefined;
    if (unicode !== undefined) {
      const table = tableOfGrid(gridOf(unicode, name), name, known);
      // A code page that lacks all of a table's letters leaves plain ASCII with question marks.
      const isUnmarkedAscii = bytes.every((byte) => byte > 0 && byte < 0x80);
      return isUnmarkedAscii ? { ...table, codePage: 'ASCII' } : table;
    }
    if (encoding === undefined) refuseDamagedUtf8(bytes, name);
    const { codePage, rivals } =
      encoding === undefined
        ? readLegacy(bytes, (text) => parse(text).grid, known)
        : { codePage: encoding, rivals: [] };
    const table = tableOfGrid(gridOf(decodeAs(bytes, codePage), name), name, known);
    const doubt = `${name} does not say its code page, and was read as ${codePage}; ${rivals.join(' or ')} would fit too. If letters are wrong, save it as CSV UTF-8 or xlsx.`;
    return {
      ...table,
      ...(!/^utf/i.test(codePage) && { codePage }),
      notes: rivals.length ? [doubt, ...table.notes] : table.notes,
    };
  },
};

/** With a byte-order mark, without which Excel would not take it for UTF-8. */
export function writeCsv(table: OutgoingTable): string {
  const cells = cellsOfTable(table).map((row) => row.map(guarded));
  // A spreadsheet that expects semicolons must not split a cell at one, and find a formula behind it.
  const quotes = (cell: string): boolean => /[;\t]/.test(cell);
  return `\ufeff${Papa.unparse(cells, { quotes })}\r\n`;
}
