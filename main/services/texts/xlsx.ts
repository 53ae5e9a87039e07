import writeWorkbook from 'write-excel-file/universal';
import { messageOf, UserError } from '@shared/base/errors';
import type { OutgoingTable } from '@shared/texts/table';
import type { TextsFormat } from './format';
import { cellsOfTable, guarded, headingRow, tableOfGrid } from './grid';
import { readWorkbook, RESAVE, type Sheet } from './workbook';

const ZIP = [0x50, 0x4b, 0x03, 0x04];
/** The container of .xls files, and of any workbook with a password. */
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];
const TEXT_FORMAT = '@';
const COLUMN_WIDTH = 34;

const startsWith = (bytes: Uint8Array, signature: number[]): boolean =>
  signature.every((byte, at) => bytes[at] === byte);

function sheetsOf(name: string, bytes: Uint8Array): Sheet[] {
  if (startsWith(bytes, COMPOUND_FILE))
    throw new UserError(`${name} is an old .xls workbook, or has a password.`, RESAVE);
  try {
    return readWorkbook(name, bytes);
  } catch (error) {
    throw error instanceof UserError
      ? error
      : new UserError(`${name} is a damaged workbook (${messageOf(error)}).`, RESAVE);
  }
}

export const xlsx: TextsFormat = {
  recognises: (bytes) => startsWith(bytes, ZIP) || startsWith(bytes, COMPOUND_FILE),
  read({ name, bytes }, known) {
    const all = sheetsOf(name, bytes).filter(({ rows }) => headingRow(rows) >= 0);
    const hidden = all.filter(({ isHidden }) => isHidden);
    if (all.length && all.length === hidden.length)
      throw new UserError(
        `In ${name}, the only texts are on the hidden sheet "${hidden[0]?.name}".`,
        'Unhide it if it is the right one, or give the visible sheet its "key" heading back.',
      );
    // With no sheet of texts, this refuses the file in the usual words.
    if (!all.length) return tableOfGrid([], name, known);
    const sheets = all
      .filter(({ isHidden }) => !isHidden)
      .map((sheet) => ({ sheet: sheet.name, table: tableOfGrid(sheet.rows, name, known) }));
    return {
      languages: [...new Set(sheets.flatMap(({ table }) => table.languages))],
      rows: sheets.flatMap(({ sheet, table }) =>
        table.rows.map((row) => (sheets.length > 1 ? { ...row, place: `${row.place} of "${sheet}"` } : row)),
      ),
      notes: [
        ...hidden.map((sheet) => `The hidden sheet "${sheet.name}" was passed over.`),
        ...sheets.flatMap(({ table }) => table.notes),
      ],
    };
  },
};

/** Spells what XML cannot hold, and what looks like such a spelling, as a workbook does. */
const escaped = (text: string): string =>
  text.replace(
    /_(?=x[\dA-Fa-f]{4}_)|(?![\t\n])\p{Cc}/gu,
    (sign) => `_x${sign.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );

/** Every cell is typed as text, the empty ones too, so that nothing typed there becomes a number, a date or a formula. */
export async function writeXlsx(table: OutgoingTable): Promise<Uint8Array> {
  const rows = cellsOfTable(table).map((row, at) =>
    row.map((text) => ({
      // Only a text that an import would take for a guarded one needs a guard here.
      value: escaped(text.startsWith("'") ? guarded(text) : text),
      type: String,
      format: TEXT_FORMAT,
      wrap: true,
      alignVertical: 'top' as const,
      ...(at === 0 && { fontWeight: 'bold' as const }),
    })),
  );
  const columns = rows[0]?.map(() => ({ width: COLUMN_WIDTH }));
  const file = await writeWorkbook(rows, { sheet: 'Texts', columns, stickyRowsCount: 1 }).toBlob();
  return new Uint8Array(await file.arrayBuffer());
}
