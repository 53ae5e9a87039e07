import { codeOf, readCArrays, scanCArrays } from '@shared/base/c-array';
import { decodeTextFile } from '@shared/base/text-file';
import type { Packing } from '@shared/pictures/arrays/options';
import { packedLength, unpackDots } from '@shared/pictures/arrays/packing';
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
  return !others.length && (!array || (array.bits === 8 && !/\w\s*\(/.test(codeOf(source).slice(array.end))));
}

/** An XBM is a C array whose layout is fixed. A set bit is a lit dot. */
function decodeXbm(source: string, fileName: string): DecodedPicture {
  const [{ bytes, start }] = readCArrays(source, fileName);
  const header = source.slice(0, start);
  const [[width = 0], [height = 0]] = [constants(header, 'width'), constants(header, 'height')];
  const packing: Packing = { width, height, order: 'rows', firstBit: 'low' };
  checkSize(packing);
  const length = packedLength(packing, { bits: 8 });
  if (bytes.length < length) {
    throw new PictureFault(
      `is cut short: ${width}x${height} takes ${length} bytes, and it has ${bytes.length}`,
    );
  }
  return ofDots(unpackDots(bytes, packing));
}

export const xbm: PictureFormat = {
  name: 'XBM',
  recognises: ({ text }) => !/^[{[<]|\0/.test(text) && SIGNS.every((sign) => sign.test(text)),
  decode(file, fileName, options) {
    const source = decodeTextFile(file);
    const fixed = options.decoding?.asVersion1 || (!options.layout && isPlain(source));
    return fixed ? decodeXbm(source, fileName) : cArray.decode(file, fileName, options);
  },
};
