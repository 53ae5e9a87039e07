import { decodeTextFile } from '@shared/base/text-file';
import { decodeArrays } from '@shared/pictures/arrays/decode';
import { holdsArrays } from '@shared/pictures/arrays/source-file';
import { PictureFault } from '@shared/pictures/decoded';
import { fontArrays } from '../../fonts/c-source/font-arrays';
import { speaksOfFont } from '../../fonts/read/says-font';
import type { PictureFormat } from './format';

export const cArray: PictureFormat = {
  name: 'array',
  recognises: ({ text }) => holdsArrays(text),
  decode(file, fileName, options) {
    const source = decodeTextFile(file);
    const fonts = fontArrays(source, fileName);
    // Beside a font, wide numbers are its index.
    const picture = decodeArrays(
      source,
      fileName,
      options,
      ({ name, notBytes }) =>
        fonts.has(name) || (fonts.size > 0 && !!notBytes && speaksOfFont(name, fileName)),
    );
    const { layout, guessed } = picture.array ?? {};
    if (
      guessed &&
      layout &&
      !options.layout?.name &&
      (speaksOfFont(layout.name, fileName) || (fonts.size > 0 && layout.holds))
    ) {
      throw new PictureFault(
        'holds a font, not a picture',
        'Import it as a font, or put the size of the picture in a comment, as in "// 128x64".',
      );
    }
    return picture;
  },
};
