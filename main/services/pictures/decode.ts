import type { NamedBytes } from '@shared/base/bytes';
import { messageOf, UserError } from '@shared/base/errors';
import { LIMITS } from '@shared/base/limits';
import { decodeTextFile } from '@shared/base/text-file';
import { PictureFault, type DecodedPicture } from '@shared/pictures/decoded';
import { cutSheet } from '@shared/pictures/sheet';
import type { DecodeOptions, PictureFormat } from './formats/format';
import { PICTURE_FORMATS } from './formats/registry';

const OPENING_BYTES = 64 * 1024;

function formatOf(bytes: Uint8Array): PictureFormat | undefined {
  const start = bytes.subarray(0, OPENING_BYTES);
  const opening = {
    raw: String.fromCharCode(...start.subarray(0, 32)),
    text: decodeTextFile(start).trimStart(),
  };
  return PICTURE_FORMATS.find((format) => format.recognises(opening));
}

/** Judged by content alone. A picture may still turn out damaged, or of a kind that we refuse by name. */
export function isPicture(bytes: Uint8Array): boolean {
  return formatOf(bytes) !== undefined;
}

const mebibytes = (bytes: number) => `${Math.ceil(bytes / 1024 / 1024)} MiB`;

export async function decodePicture(
  { name, bytes }: NamedBytes,
  options: DecodeOptions = {},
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
      'Use a PNG, BMP, GIF, JPEG, SVG, WebP, ICO, TIFF, Aseprite, PBM, PGM, PPM or XBM file, or an array in source code.',
    );
  }
  try {
    const whole = await format.decode(
      Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length),
      name,
      options,
    );
    const { sheet, frameMs } = options.decoding ?? {};
    const picture = sheet ? cutSheet(whole, sheet) : whole;
    if (frameMs) for (const frame of picture.frames) frame.durationMs = frameMs;
    return picture;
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
