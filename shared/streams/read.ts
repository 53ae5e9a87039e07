import { fileTooLarge, LIMITS } from '../base/limits';
import { decodeTextFile } from '../base/text-file';
import { DUMP_FORMATS } from './formats/registry';

/** Text spells a byte in up to six characters. */
export const STREAM_FILE_BYTES = 6 * LIMITS.streamBytes;

const RAW_NAME = /\.(bin|hid|raw)$/i;
const CONTROL_CHARACTER = /[^\P{Cc}\t\n\r]/u;

/** A stream from pasted text, in whichever dump format it is written. */
export function readStreamText(text: string, name: string): Uint8Array {
  return DUMP_FORMATS.find((format) => format.recognises(text))?.read(text, name) ?? new Uint8Array();
}

/** A stream from a file. Raw bytes can look like text, so a name that says raw is believed. */
export function readStream(file: Uint8Array, name: string): Uint8Array {
  const text = RAW_NAME.test(name) ? undefined : decodeTextFile(file);
  const stream = text === undefined || CONTROL_CHARACTER.test(text) ? file : readStreamText(text, name);
  if (stream.length > LIMITS.streamBytes) throw fileTooLarge(name, LIMITS.streamBytes);
  return stream;
}
