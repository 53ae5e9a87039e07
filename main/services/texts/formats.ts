import type { NamedBytes } from '@shared/base/bytes';
import { UserError } from '@shared/base/errors';
import { fileTooLarge, LIMITS } from '@shared/base/limits';
import type { IncomingTable, OutgoingTable } from '@shared/texts/table';
import { csv, writeCsv } from './csv';
import type { ReadOptions, TextsFormat } from './format';
import { writeXliff, xliff } from './xliff';
import { xlsx } from './xlsx';

/** What nothing else recognises is tried as CSV. */
const READERS: readonly TextsFormat[] = [xlsx, xliff];
const WRITERS = { csv: writeCsv, xlf: writeXliff };

export async function readTexts(file: NamedBytes, options: ReadOptions): Promise<IncomingTable> {
  if (file.bytes.length > LIMITS.textsBytes) throw fileTooLarge(file.name, LIMITS.textsBytes);
  if (!file.bytes.length) throw new UserError(`${file.name} is empty.`, 'Check that it is the right file.');
  return (READERS.find((format) => format.recognises(file.bytes)) ?? csv).read(file, options);
}

export function writeTexts(table: OutgoingTable, format: keyof typeof WRITERS): Uint8Array {
  return new TextEncoder().encode(WRITERS[format](table));
}
