import { still, type DecodedPicture } from '@shared/pictures/decoded';
import type { Size } from '@shared/raster/rect';

export const UPRIGHT = 1;

/** `orientation` is the value of the tag that TIFF and EXIF share. */
export function turnUpright(rgba: Uint8Array, stored: Size, orientation = UPRIGHT): DecodedPicture {
  if (orientation <= UPRIGHT || orientation > 8) return still(stored, rgba);
  const transposed = orientation >= 5;
  const fromRight = [2, 3, 7, 8].includes(orientation);
  const fromBottom = [3, 4, 6, 7].includes(orientation);
  const size = transposed ? { width: stored.height, height: stored.width } : stored;
  const source = new Uint32Array(rgba.buffer, rgba.byteOffset, rgba.length / 4);
  const turned = source.map((_, at) => {
    const [x, y] = [at % size.width, Math.floor(at / size.width)];
    const [column, row] = transposed ? [y, x] : [x, y];
    return (
      source[
        (fromBottom ? stored.height - 1 - row : row) * stored.width +
          (fromRight ? stored.width - 1 - column : column)
      ] ?? 0
    );
  });
  return still(size, new Uint8Array(turned.buffer));
}
