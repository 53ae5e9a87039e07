import { PictureFault } from '@shared/pictures/decoded';
import { aseprite } from './aseprite';
import { bmp } from './bmp';
import { cArray } from './c-array';
import type { PictureFormat } from './format';
import { gif } from './gif';
import { ico } from './ico';
import { jpeg } from './jpeg';
import { netpbm } from './netpbm';
import { png } from './png';
import { svg } from './svg';
import { tiff } from './tiff';
import { webp } from './webp';
import { xbm } from './xbm';

function unsupported(name: string, signature: RegExp): PictureFormat {
  return {
    name,
    recognises: ({ raw }) => signature.test(raw),
    decode: () => {
      throw new PictureFault(`is in ${name} format, which Glowdot does not read`, 'Save it as a PNG first.');
    },
  };
}

/** In the order in which they are tried: those with a signature first, and the loosest last. */
export const PICTURE_FORMATS: readonly PictureFormat[] = [
  png,
  gif,
  jpeg,
  bmp,
  netpbm,
  webp,
  tiff,
  ico,
  aseprite,
  unsupported('BigTIFF', /^(II\+\0|MM\0\+)/),
  unsupported('HEIF or AVIF', /^.{4}ftyp(hei|mif|avi)/s),
  unsupported('PDF', /^%PDF-/),
  svg,
  xbm,
  cArray,
];
