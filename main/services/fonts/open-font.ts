import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';
import type { NamedBytes } from '@shared/base/bytes';
import { LIMITS } from '@shared/base/limits';
import { decodeTextFile } from '@shared/base/text-file';
import { FONT_FORMATS } from './formats/registry';
import { explainFault, FontFault, type FontSource } from './read/source';

export interface OpenFont extends FontSource {
  fileName: string;
}

const GZIP_SIGNATURE = '\x1f\x8b';
/** How far into a text file its format must show, after any comments. */
const TEXT_START_BYTES = 0x10000;

function signatureOf(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, 4));
}

function tooLarge(verb: string): FontFault {
  const cause = `it ${verb} more than ${LIMITS.fontBytes / 2 ** 20} MiB, the limit for a font`;
  return new FontFault(cause, 'Use a subset of the font.');
}

async function unpacked(bytes: Uint8Array): Promise<Uint8Array> {
  if (bytes.length > LIMITS.fontBytes) throw tooLarge('holds');
  if (!signatureOf(bytes).startsWith(GZIP_SIGNATURE)) return bytes;
  return promisify(gunzip)(bytes, { maxOutputLength: LIMITS.fontBytes }).catch(
    (error: NodeJS.ErrnoException) => {
      throw error.code === 'ERR_BUFFER_TOO_LARGE'
        ? tooLarge('unpacks to')
        : new FontFault('its gzip data is damaged');
    },
  );
}

function recognise({ name, bytes }: NamedBytes, member?: number): FontSource | Promise<FontSource> {
  if (!bytes.length) throw new FontFault('it is empty');
  const start = decodeTextFile(bytes.subarray(0, TEXT_START_BYTES));
  const file = { name, bytes, signature: signatureOf(bytes), start, member };
  const format = FONT_FORMATS.find((candidate) => candidate.recognises(file));
  if (format) return format.open(file);
  const names = FONT_FORMATS.map((known) => known.name);
  throw new FontFault(
    'it is not a font in a format that Glowdot knows',
    `Use ${names.slice(0, -1).join(', ')} or ${names.at(-1)}.`,
  );
}

/** Recognises a font by its contents, whatever it is called. */
export async function openFont({ name, bytes }: NamedBytes, member?: number): Promise<OpenFont> {
  try {
    return { fileName: name, ...(await recognise({ name, bytes: await unpacked(bytes) }, member)) };
  } catch (error) {
    throw explainFault(name, error);
  }
}
