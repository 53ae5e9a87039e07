import { codeOf, readCArrays, scanCArrays } from '@shared/base/c-array';
import { decodeTextFile } from '@shared/base/text-file';
import type { Packing } from '@shared/pictures/arrays/options';
import { packedLength, unpackDots } from '@shared/pictures/arrays/packing';
import { looksHighFirst, losesBits } from '@shared/pictures/arrays/smoothness';
import { checkSize, PictureFault, ofDots, type DecodedPicture } from '@shared/pictures/decoded';
import { cArray } from './c-array';
import type { PictureFormat } from './format';

const SIGNS = [/#\s*define\s+\w*width\s/, /#\s*define\s+\w*height\s/, /bits\s*\[/];

/** The values of constants such as `logo_width` or `LOGO_W`, the last first. */
function constants(source: string, side: 'width' | 'height'): number[] {
  const pattern = new RegExp(`(?:${side}|_${side.charAt(0)})\\b[ \\t=:(]{1,80}(0x[\\da-f]+|\\d+)`, 'gi');
  return Array.from(source.matchAll(pattern), (match) => Number(match[1])).reverse();
}

/** One array of bytes and no code, as against a sketch that holds XBMs. */
function isPlain(source: string): boolean {
  const [array, ...others] = scanCArrays(source);
  return (
    !others.length &&
    (!array ||
      (array.bits === 8 && !array.leadingNames.length && !/\w\s*\(/.test(codeOf(source).slice(array.end))))
  );
}

/** An XBM is a C array whose layout is fixed. */
function readXbm(source: string, fileName: string): { bytes: Uint8Array; packing: Packing } {
  const [{ bytes, start }] = readCArrays(source, fileName);
  const header = source.slice(0, start);
  const [[width = 0], [height = 0]] = [constants(header, 'width'), constants(header, 'height')];
  const packing: Packing = { width, height, order: 'rows', firstBit: 'low' };
  checkSize(packing);
  return { bytes, packing };
}

/** Firmware borrows the names of an XBM for other arrays. A file that is called one is doubted only if it would lose dots. */
function isOnlyNamedSo(fileName: string, bytes: Uint8Array, packing: Packing): boolean {
  const length = packedLength(packing, { bits: 8 });
  const isXbmFile = /\.xbm$/i.test(fileName);
  const hasSizeInFront = bytes.length > length && bytes[0] === packing.width && bytes[1] === packing.height;
  if (bytes.length < length) return !isXbmFile && bytes.length > 0;
  const array = { values: [...bytes], bits: 8 };
  return hasSizeInFront || (looksHighFirst(array, packing) && (!isXbmFile || losesBits(array, packing)));
}

/** A set bit is a lit dot. */
function decodeXbm(bytes: Uint8Array, packing: Packing): DecodedPicture {
  const length = packedLength(packing, { bits: 8 });
  if (bytes.length < length) {
    throw new PictureFault(
      `is cut short: ${packing.width}x${packing.height} takes ${length} bytes, and it has ${bytes.length}`,
    );
  }
  return ofDots(unpackDots(bytes, packing));
}

export const xbm: PictureFormat = {
  name: 'XBM',
  recognises: ({ text }) => !/^[{[<]|\0/.test(text) && SIGNS.every((sign) => sign.test(text)),
  decode(file, fileName, options) {
    const source = decodeTextFile(file);
    const asVersion1 = options.decoding?.asVersion1;
    if (asVersion1 || (!options.layout && isPlain(source))) {
      const { bytes, packing } = readXbm(source, fileName);
      if (asVersion1 || !isOnlyNamedSo(fileName, bytes, packing)) return decodeXbm(bytes, packing);
    }
    return cArray.decode(file, fileName, options);
  },
};
