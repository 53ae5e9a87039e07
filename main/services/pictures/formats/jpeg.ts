import { decode } from 'jpeg-js';
import { checkSize, PictureFault, type DecodedPicture } from '@shared/pictures/decoded';
import type { PictureFormat } from './format';
import { turnUpright, UPRIGHT } from './orientation';

const [EXIF_MARKER, START_OF_SCAN] = [0xe1, 0xda];
/** Baseline, extended and progressive. */
const FRAME_MARKERS = [0xc0, 0xc1, 0xc2];
const ORIENTATION_TAG = 0x0112;
/** What jpeg-js counts for a picture at the pixel limit. */
const MOST_MEMORY_MIB = 1536;

function segmentsOf(file: Buffer): { marker: number; data: Buffer }[] {
  const segments = [];
  for (let at = 2; file.readUInt8(at + 1) !== START_OF_SCAN;) {
    const marker = file.readUInt8(at + 1);
    // Padding may stand between segments.
    if (file[at] !== 0xff || marker === 0xff) at++;
    else segments.push({ marker, data: file.subarray(at + 4, (at += 2 + file.readUInt16BE(at + 2))) });
  }
  return segments;
}

/** Damaged camera data is no reason to refuse a photograph. */
function orientationOf(tiff: Buffer): number {
  const read = (at: number, length: number) => {
    if (at + length > tiff.length) return 0;
    return tiff.toString('latin1', 0, 2) === 'II' ? tiff.readUIntLE(at, length) : tiff.readUIntBE(at, length);
  };
  const directory = read(4, 4);
  for (let entry = 0; entry < read(directory, 2); entry++) {
    const at = directory + 2 + entry * 12;
    if (read(at, 2) === ORIENTATION_TAG) return read(at + 8, 2);
  }
  return UPRIGHT;
}

function decodeJpeg(file: Buffer): DecodedPicture {
  const segments = segmentsOf(file);
  const frame = segments.find(({ marker }) => FRAME_MARKERS.includes(marker))?.data;
  if (!frame)
    throw new PictureFault(
      'is neither a baseline nor a progressive JPEG',
      'Save it as an ordinary JPEG or a PNG.',
    );
  const size = { width: frame.readUInt16BE(3), height: frame.readUInt16BE(1) };
  checkSize(size);
  // Every block of 8x8 pixels takes at least a bit.
  if (size.width * size.height > file.length * 8 * 64) throw new PictureFault('is cut short');
  const exif = segments.find(
    ({ marker, data }) => marker === EXIF_MARKER && data.toString('latin1', 0, 4) === 'Exif',
  );
  const maxResolutionInMP = (size.width * size.height + 1) / 1e6;
  const image = decode(file, { useTArray: true, maxResolutionInMP, maxMemoryUsageInMB: MOST_MEMORY_MIB });
  return turnUpright(image.data, image, exif ? orientationOf(exif.data.subarray(6)) : UPRIGHT);
}

export const jpeg: PictureFormat = {
  name: 'JPEG',
  recognises: ({ raw }) => raw.startsWith('\xff\xd8\xff'),
  decode: decodeJpeg,
};
