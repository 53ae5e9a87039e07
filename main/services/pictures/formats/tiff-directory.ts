import { LIMITS } from '@shared/base/limits';
import { PictureFault } from '@shared/pictures/decoded';

/** The tags of TIFF 6.0 that say where the pixels are and what they mean. */
export const TAGS = {
  kind: 254,
  width: 256,
  height: 257,
  bits: 258,
  compression: 259,
  colours: 262,
  fillOrder: 266,
  stripOffsets: 273,
  orientation: 274,
  samples: 277,
  stripRows: 278,
  stripLengths: 279,
  planes: 284,
  faxOptions: 292,
  predictor: 317,
  palette: 320,
  tileWidth: 322,
  tileHeight: 323,
  tileOffsets: 324,
  tileLengths: 325,
  extraSamples: 338,
  sampleFormat: 339,
  jpegTables: 347,
} as const;

export type Directory = (tag: keyof typeof TAGS) => number[];

/** Byte, short, long and undefined. */
const BYTES_OF_TYPE: Readonly<Record<number, number>> = { 1: 1, 3: 2, 4: 4, 7: 1 };
const ENTRY = 12;
const MOST_VALUES = 1 << 20;

/** One for each page. UTIF's own reader follows any count and any loop that a file claims. */
export function directoriesOf(file: Buffer): Directory[] {
  const isLittleEndian = file.toString('latin1', 0, 2) === 'II';
  const read = (at: number, length: number): number =>
    isLittleEndian ? file.readUIntLE(at, length) : file.readUIntBE(at, length);
  const directoryAt =
    (start: number): Directory =>
    (tag) => {
      for (let at = start + 2, end = at + read(start, 2) * ENTRY; at < end; at += ENTRY) {
        if (read(at, 2) !== TAGS[tag]) continue;
        const [size = 0, count] = [BYTES_OF_TYPE[read(at + 2, 2)], read(at + 4, 4)];
        const from = size * count > 4 ? read(at + 8, 4) : at + 8;
        if (count > MOST_VALUES || from + size * count > file.length) throw new PictureFault('is cut short');
        return Array.from({ length: size && count }, (_, index) => read(from + index * size, size));
      }
      return [];
    };
  const starts = new Set<number>();
  for (
    let at = read(4, 4);
    at && !starts.has(at) && starts.size < LIMITS.pictureFrames;
    at = read(at + 2 + read(at, 2) * ENTRY, 4)
  )
    starts.add(at);
  return [...starts].map(directoryAt);
}
