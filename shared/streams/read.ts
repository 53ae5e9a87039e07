import { fileTooLarge, LIMITS } from '../base/limits';
import { decodeTextFile } from '../base/text-file';
import type { DumpOptions } from './formats/format';
import { DUMP_FORMATS } from './formats/registry';

/** Text spells a byte in up to six characters. */
export const STREAM_FILE_BYTES = 6 * LIMITS.streamBytes;

const RAW_NAME = /\.(bin|hid|raw)$/i;
const CONTROL_CHARACTER = /[^\P{Cc}\t\n\r]/u;

function checked(stream: Uint8Array, name: string, { onNote }: DumpOptions): Uint8Array {
  if (stream.length > LIMITS.streamBytes) throw fileTooLarge(name, LIMITS.streamBytes);
  if (!stream.length)
    onNote?.({ text: 'It is empty: it holds no bytes. Check that the capture was running.' });
  return stream;
}

/** A stream from pasted text, in whichever dump format it is written. */
export function readStreamText(text: string, name: string, options: DumpOptions = {}): Uint8Array {
  const format = DUMP_FORMATS.find(({ recognises }) => recognises(text));
  return checked(format?.read(text, name, options) ?? new Uint8Array(), name, options);
}

/** A stream from a file. Raw bytes can look like text, so a name that says raw is believed. */
export function readStream(file: Uint8Array, name: string, options: DumpOptions = {}): Uint8Array {
  const text = RAW_NAME.test(name) ? undefined : decodeTextFile(file);
  // Logic 2 writes bytes as they are, control characters too, between the quotation marks of its table.
  const isRaw =
    text === undefined || (CONTROL_CHARACTER.test(text) && !text.startsWith('name,type,start_time'));
  return isRaw ? checked(file, name, options) : readStreamText(text, name, options);
}
