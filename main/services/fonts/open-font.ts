import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';
import type { NamedBytes } from '@shared/base/bytes';
import { LIMITS } from '@shared/base/limits';
import { decodeTextFile } from '@shared/base/text-file';
import { isPicture } from '../pictures/decode';
import { isBdf, openBdf } from './read/bdf';
import { FREETYPE_FORMATS, openWithFreeType } from './read/freetype';
import { openGrid } from './read/grid';
import { isHex, openHex } from './read/hex';
import { openPcf, PCF_SIGNATURE } from './read/pcf';
import { openPsf1, openPsf2, PSF1_SIGNATURE, PSF2_SIGNATURE } from './read/psf';
import { explainFault, FontFault, type FontSource } from './read/source';

export interface OpenFont extends FontSource {
  fileName: string;
}

const GZIP_SIGNATURE = '\x1f\x8b';
const WOFF2_SIGNATURE = 'wOF2';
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

function recognise({ name, bytes }: NamedBytes): FontSource | Promise<FontSource> {
  const signature = signatureOf(bytes);
  if (!bytes.length) throw new FontFault('it is empty');
  if (signature === PCF_SIGNATURE) return openPcf(bytes);
  if (signature === PSF2_SIGNATURE) return openPsf2(bytes);
  if (signature.startsWith(PSF1_SIGNATURE)) return openPsf1(bytes);
  if (signature in FREETYPE_FORMATS) return openWithFreeType(bytes, signature);
  if (signature === WOFF2_SIGNATURE) {
    throw new FontFault('it is a WOFF2 font, which Glowdot does not read', 'Use its TTF, OTF or WOFF file.');
  }
  const start = decodeTextFile(bytes.subarray(0, TEXT_START_BYTES));
  if (isBdf(start)) return openBdf(decodeTextFile(bytes));
  if (isHex(start)) return openHex(decodeTextFile(bytes));
  if (isPicture(bytes)) return openGrid({ name, bytes });
  throw new FontFault(
    'it is not a font in a format that Glowdot knows',
    'Use TTF, OTF, WOFF, OTB, BDF, PCF, PSF, Unifont hex or a picture of a glyph grid.',
  );
}

/** Recognises a font by its contents, whatever it is called. */
export async function openFont({ name, bytes }: NamedBytes): Promise<OpenFont> {
  try {
    return { fileName: name, ...(await recognise({ name, bytes: await unpacked(bytes) })) };
  } catch (error) {
    throw explainFault(name, error);
  }
}
