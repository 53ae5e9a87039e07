import type { NamedBytes } from '@shared/base/bytes';
import { hasCArray } from '@shared/base/c-array';
import { messageOf, UserError } from '@shared/base/errors';
import { LIMITS } from '@shared/base/limits';
import { decodeTextFile } from '@shared/base/text-file';
import { decodeByteArray, decodeXbm, type ArrayOptions } from '@shared/pictures/byte-array';
import { PictureFault, type DecodedPicture } from '@shared/pictures/decoded';
import { decodeNetpbm } from '@shared/pictures/netpbm';
import { BMP_HEADER_SIZES, decodeBmp } from './formats/bmp';
import { decodeGif } from './formats/gif';
import { decodeJpeg } from './formats/jpeg';
import { decodePng } from './formats/png';
import { decodeSvg } from './formats/svg';

/** The start of a file, byte for character and as decoded text. */
interface Opening {
  raw: string;
  text: string;
}

interface Format {
  name: string;
  recognise(opening: Opening): boolean;
  decode(file: Buffer, fileName: string, options: ArrayOptions): DecodedPicture | Promise<DecodedPicture>;
}

const OPENING_BYTES = 64 * 1024;
const XBM_SIGNS = [/#\s*define\s+\w*width\s/, /#\s*define\s+\w*height\s/, /bits\s*\[/];
const isSource = (text: string) => !/^[{[<]/.test(text) && !text.includes('\0');

function unsupported(name: string, signature: RegExp): Format {
  return {
    name,
    recognise: ({ raw }) => signature.test(raw),
    decode: () => {
      throw new PictureFault(`is in ${name} format, which Glowdot does not read`, 'Save it as a PNG first.');
    },
  };
}

const FORMATS: readonly Format[] = [
  { name: 'PNG', recognise: ({ raw }) => raw.startsWith('\x89PNG'), decode: decodePng },
  { name: 'GIF', recognise: ({ raw }) => /^GIF8[79]a/.test(raw), decode: decodeGif },
  { name: 'JPEG', recognise: ({ raw }) => raw.startsWith('\xff\xd8\xff'), decode: decodeJpeg },
  {
    name: 'BMP',
    recognise: ({ raw }) =>
      raw.startsWith('BM') && BMP_HEADER_SIZES.includes(raw.charCodeAt(14)) && raw[15] === '\0',
    decode: decodeBmp,
  },
  { name: 'PBM, PGM or PPM', recognise: ({ text }) => /^P[1-6][\s#]/.test(text), decode: decodeNetpbm },
  unsupported('WebP', /^RIFF.{4}WEBP/s),
  unsupported('TIFF', /^(II\*\0|MM\0\*)/),
  unsupported('HEIF or AVIF', /^.{4}ftyp(hei|mif|avi)/s),
  unsupported('PDF', /^%PDF-/),
  {
    name: 'SVG',
    recognise: ({ text }) => text.startsWith('<') && /<(\w{1,20}:)?svg[\s>]/.test(text),
    decode: (file) => decodeSvg(decodeTextFile(file)),
  },
  {
    name: 'XBM',
    recognise: ({ text }) => isSource(text) && XBM_SIGNS.every((sign) => sign.test(text)),
    decode: (file, fileName) => decodeXbm(decodeTextFile(file), fileName),
  },
  {
    name: 'C array',
    recognise: ({ text }) => isSource(text) && hasCArray(text),
    decode: (file, fileName, options) => decodeByteArray(decodeTextFile(file), fileName, options),
  },
];

function formatOf(bytes: Uint8Array): Format | undefined {
  const start = bytes.subarray(0, OPENING_BYTES);
  const opening = {
    raw: String.fromCharCode(...start.subarray(0, 32)),
    text: decodeTextFile(start).trimStart(),
  };
  return FORMATS.find((format) => format.recognise(opening));
}

/** Judged by content alone. A picture may still turn out damaged, or of a kind that we refuse by name. */
export function isPicture(bytes: Uint8Array): boolean {
  return formatOf(bytes) !== undefined;
}

const mebibytes = (bytes: number) => `${Math.ceil(bytes / 1024 / 1024)} MiB`;

export async function decodePicture(
  { name, bytes }: NamedBytes,
  options: ArrayOptions = {},
): Promise<DecodedPicture> {
  if (bytes.length > LIMITS.pictureBytes) {
    const limit = mebibytes(LIMITS.pictureBytes);
    throw new UserError(
      `${name} is ${mebibytes(bytes.length)}, and the limit for a picture is ${limit}.`,
      'Scale it down first.',
    );
  }
  const format = formatOf(bytes);
  if (!format) {
    throw new UserError(
      bytes.length === 0 ? `${name} is empty.` : `${name} is not a picture that Glowdot can read.`,
      'Use a PNG, BMP, GIF, JPEG, SVG, PBM, PGM, PPM or XBM file, or a C byte array.',
    );
  }
  try {
    return await format.decode(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), name, options);
  } catch (error) {
    if (error instanceof UserError) throw error;
    const fault =
      error instanceof PictureFault
        ? error
        : new PictureFault(`is a damaged ${format.name} (${detailOf(error)})`);
    throw new UserError(`${name} ${fault.cause}.`, fault.remedy);
  }
}

function detailOf(error: unknown): string {
  // What Buffer throws when a decoder reads past the end of the file.
  if (error instanceof RangeError) return 'its parts do not have the lengths that it gives';
  if (error instanceof TypeError) return 'a part that it needs is missing';
  return messageOf(error).replace(/\s+/g, ' ').replace(/\.$/, '').slice(0, 160);
}
