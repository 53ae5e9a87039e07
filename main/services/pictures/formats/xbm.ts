import { readCArrays } from '@shared/base/c-array';
import { decodeTextFile } from '@shared/base/text-file';
import { packedLength, unpackArray, type Packing } from '@shared/pictures/array-layout';
import { checkSize, PictureFault, rgbaOf, still, type DecodedPicture } from '@shared/pictures/decoded';
import { constants, isSource } from './c-array';
import type { PictureFormat } from './format';

const SIGNS = [/#\s*define\s+\w*width\s/, /#\s*define\s+\w*height\s/, /bits\s*\[/];

/** An XBM is a C array whose layout is fixed. A set bit is a lit dot. */
function decodeXbm(source: string, fileName: string): DecodedPicture {
  const [{ bytes, start }] = readCArrays(source, fileName);
  const header = source.slice(0, start);
  const [[width = 0], [height = 0]] = [constants(header, 'width'), constants(header, 'height')];
  const packing: Packing = { width, height, order: 'rows', firstBit: 'low' };
  checkSize(packing);
  if (bytes.length < packedLength(packing)) {
    throw new PictureFault(
      `is cut short: ${width}x${height} takes ${packedLength(packing)} bytes, and it has ${bytes.length}`,
    );
  }
  return still(packing, rgbaOf(unpackArray(bytes, packing)));
}

export const xbm: PictureFormat = {
  name: 'XBM',
  recognises: ({ text }) => isSource(text) && SIGNS.every((sign) => sign.test(text)),
  decode: (file, fileName) => decodeXbm(decodeTextFile(file), fileName),
};
