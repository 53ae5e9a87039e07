import type { NamedBytes } from '@shared/base/bytes';
import { UserError } from '@shared/base/errors';
import { fileTooLarge, LIMITS } from '@shared/base/limits';
import type { IncomingTable, OutgoingTable, TableFormat } from '@shared/texts/table';
import { csv, writeCsv } from './csv';
import type { ReadOptions, TextsFormat } from './format';
import { po, writePo } from './po';
import { writeXliff } from './write-xliff';
import { xliff } from './xliff';
import { writeXlsx, xlsx } from './xlsx';

/** What nothing else recognises is tried as CSV. */
const READERS: readonly TextsFormat[] = [xlsx, xliff, po];
const WRITERS: Record<TableFormat, (table: OutgoingTable) => string | Uint8Array | Promise<Uint8Array>> = {
  csv: writeCsv,
  xlsx: writeXlsx,
  xlf: writeXliff,
  po: writePo,
};

export function readTexts(file: NamedBytes, options: ReadOptions): IncomingTable {
  if (file.bytes.length > LIMITS.textsBytes) throw fileTooLarge(file.name, LIMITS.textsBytes);
  if (!file.bytes.length) throw new UserError(`${file.name} is empty.`, 'Check that it is the right file.');
  return (READERS.find((format) => format.recognises(file.bytes)) ?? csv).read(file, options);
}

export async function writeTexts(table: OutgoingTable, format: TableFormat): Promise<Uint8Array> {
  const written = await WRITERS[format](table);
  return typeof written === 'string' ? new TextEncoder().encode(written) : written;
}
