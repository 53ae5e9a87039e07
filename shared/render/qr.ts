import { encode } from 'uqr';
import type { ElementOf } from '../project/elements';
import { Bitmap } from '../raster/bitmap';
import type { Rect } from '../raster/rect';
import { centredMultiple, enlarge } from '../raster/shapes';

type Qr = ElementOf<'qr'>;

/** The least lit margin round a code, in modules. */
export const QR_MARGIN = 1;

const KEPT_CODES = 64;
const codes = new Map<string, Bitmap | undefined>();

function encodeModules({ text, correction }: Qr): Bitmap | undefined {
  try {
    const { size, data } = encode(text, { ecc: correction, border: 0 });
    return Bitmap.from(size, size, (x, y) => data[y]?.[x] ?? false);
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** A code's dark modules, or `undefined` if its text is more than a QR code holds. */
export function qrModules(element: Qr): Bitmap | undefined {
  const key = element.correction + element.text;
  if (!codes.has(key)) {
    if (codes.size >= KEPT_CODES) codes.clear();
    codes.set(key, encodeModules(element));
  }
  return codes.get(key);
}

/** Dark modules are unlit dots in a lit box, the way round that every scanner reads. */
export function drawQr(element: Qr, area: Rect): Bitmap | undefined {
  const modules = qrModules(element);
  return modules && enlarge(modules, centredMultiple(modules, element, QR_MARGIN), area).invert();
}
