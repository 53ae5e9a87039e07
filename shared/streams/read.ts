import MemoryMap from 'nrf-intel-hex';
import { concatBytes } from '../base/bytes';
import { hasCArray, readCArrays } from '../base/c-array';
import { messageOf, UserError } from '../base/errors';
import { fileTooLarge, LIMITS } from '../base/limits';
import { decodeTextFile } from '../base/text-file';
import { readHexDump } from './hex-dump';

/** Text spells a byte in up to six characters. */
export const STREAM_FILE_BYTES = 6 * LIMITS.streamBytes;

const RAW_NAME = /\.(bin|hid|raw)$/i;
const CONTROL_CHARACTER = /[^\P{Cc}\t\n\r]/u;
const INTEL_HEX = /^\s*:[\da-f]{10}/i;

function readIntelHex(text: string, name: string): Uint8Array {
  try {
    const blocks = MemoryMap.fromHex(`${text.trim().replace(/\s+/g, '\n')}\n`);
    return concatBytes([...blocks].sort(([a], [b]) => a - b).map(([, block]) => block));
  } catch (error) {
    throw new UserError(`${name} is damaged Intel HEX (${messageOf(error)}).`, 'Export it again.');
  }
}

/** A stream from pasted text: a hex dump, Intel HEX, or C arrays, which are taken one after the other. */
export function readStreamText(text: string, name: string): Uint8Array {
  if (INTEL_HEX.test(text)) return readIntelHex(text, name);
  if (hasCArray(text)) return concatBytes(readCArrays(text, name).map(({ bytes }) => bytes));
  return readHexDump(text, name);
}

/** A stream from a file. Raw bytes can look like text, so a name that says raw is believed. */
export function readStream(file: Uint8Array, name: string): Uint8Array {
  const text = RAW_NAME.test(name) ? undefined : decodeTextFile(file);
  const stream = text === undefined || CONTROL_CHARACTER.test(text) ? file : readStreamText(text, name);
  if (stream.length > LIMITS.streamBytes) throw fileTooLarge(name, LIMITS.streamBytes);
  return stream;
}
