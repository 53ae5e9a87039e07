import { unzipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { messageOf, UserError } from '@shared/base/errors';
import { LIMITS } from '@shared/base/limits';
import type { TextsFormat } from './format';
import { headingRow, tableOfGrid, type Grid } from './grid';

const ZIP = [0x50, 0x4b, 0x03, 0x04];
/** The container of .xls files, and of any workbook with a password. */
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];
const UNPACKED_BYTES = 8 * LIMITS.textsBytes;
const RESAVE = 'Save it as xlsx or CSV, without a password.';

const startsWith = (bytes: Uint8Array, signature: number[]): boolean =>
  signature.every((byte, at) => bytes[at] === byte);

/** From the archive's directory alone, before anything is unpacked. */
function checkArchive(name: string, bytes: Uint8Array): void {
  const parts: string[] = [];
  let size = 0;
  unzipSync(bytes, {
    filter(part) {
      parts.push(part.name);
      size += part.originalSize;
      return false;
    },
  });
  if (!parts.includes('xl/workbook.xml'))
    throw new UserError(`${name} is an archive, but no xlsx workbook.`, RESAVE);
  if (size > UNPACKED_BYTES)
    throw new UserError(
      `${name} unpacks to more than ${UNPACKED_BYTES / 2 ** 20} MiB.`,
      'Save the sheet of texts by itself.',
    );
}

function cellText(value: unknown): string {
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  // A workbook spells control characters, and a carriage return above all, as _x000D_.
  return String(value ?? '').replace(/_x([0-9A-F]{4})_/g, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
}

async function sheetsOf(name: string, bytes: Uint8Array): Promise<{ sheet: string; data: unknown[][] }[]> {
  if (startsWith(bytes, COMPOUND_FILE))
    throw new UserError(`${name} is an old .xls workbook, or has a password.`, RESAVE);
  try {
    checkArchive(name, bytes);
    return await readWorkbook(new Uint8Array(bytes).buffer, { trim: false });
  } catch (error) {
    throw error instanceof UserError
      ? error
      : new UserError(`${name} is a damaged workbook (${messageOf(error)}).`, RESAVE);
  }
}

export const xlsx: TextsFormat = {
  recognises: (bytes) => startsWith(bytes, ZIP) || startsWith(bytes, COMPOUND_FILE),
  async read({ name, bytes }, { languages }) {
    const notes: string[] = [];
    const sheets = (await sheetsOf(name, bytes)).flatMap(({ sheet, data }) => {
      const grid: Grid = data.map((row) =>
        row.map((value) => (value instanceof Date ? '' : cellText(value))),
      );
      if (headingRow(grid) < 0) return [];
      data.forEach((row, at) => {
        if (at > headingRow(grid) && row.some((value) => value instanceof Date))
          notes.push(
            `In row ${at + 1}, a cell that the spreadsheet has turned into a date was left out. Type it again, after an apostrophe.`,
          );
      });
      return { sheet, table: tableOfGrid(grid, name, languages) };
    });
    // With no sheet of texts, this refuses the file in the usual words.
    if (!sheets.length) return tableOfGrid([], name, languages);
    return {
      languages: [...new Set(sheets.flatMap(({ table }) => table.languages))],
      rows: sheets.flatMap(({ sheet, table }) =>
        table.rows.map((row) => (sheets.length > 1 ? { ...row, place: `${row.place} of "${sheet}"` } : row)),
      ),
      notes: [...sheets.flatMap(({ table }) => table.notes), ...notes],
    };
  },
};
