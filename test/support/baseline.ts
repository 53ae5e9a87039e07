// The compiler's yardsticks, worked out from the datasheets' command layouts and without any of its code.
import type { DisplayModule } from '@shared/module-contract/display-module';
import { getListing } from '@shared/modules/registry';
import type { Bitmap } from '@shared/raster/bitmap';

/** By family: wire bytes ahead of the data in a write along one band, and in one over whole columns. */
const HEADERS: Record<string, { band: number; columns?: number }> = {
  gp1212: { band: 8, columns: 8 },
  // Set cursor, then image.
  gu7000: { band: 6 + 9, columns: 6 + 9 },
  // Set cursor, then graphic write. The byte order of its area write is only assumed, so columns go band by band.
  k610: { band: 3 + 2 },
  // The RS prefix, F1h, two corners and a letter.
  gu7806: { band: 7, columns: 7 },
  gu300: { band: 7, columns: 7 },
  // F0h, x, y and the height.
  gp1287: { band: 4, columns: 4 },
  gu3000: { band: 6 + 9, columns: 6 + 9 },
};

/** The link whose bytes those are. A bridge that carries transactions adds some of its own. */
export const baselineLink = ({ links }: DisplayModule) =>
  links.find(({ signalling }) => signalling?.transactions) ?? links[0];

function headersOf(moduleId: string, { height }: Bitmap) {
  const { band, columns = (band * height) / 8 } = HEADERS[getListing(moduleId).family.id]!;
  return { band, columns };
}

export function wholeFrameBytes(moduleId: string, frame: Bitmap) {
  return headersOf(moduleId, frame).columns + frame.width * Math.ceil(frame.height / 8);
}

/** The fewest wire bytes in which plain writes, along bands and over whole columns, cover the changed bytes. */
export function baselineBytes(moduleId: string, from: Bitmap, to: Bitmap) {
  const header = headersOf(moduleId, to);
  const bands = Math.ceil(to.height / 8);
  const changedBands = Array.from({ length: to.width }, () => new Set<number>());
  to.dots.forEach((dot, index) => {
    if (dot !== from.dots[index]) changedBands[index % to.width]!.add(Math.floor(index / to.width / 8));
  });
  const columns = [...changedBands.keys()].filter((x) => changedBands[x]!.size);

  // best[n] covers the first n changed columns; the last stretch of them goes one way or the other.
  const best = [0, ...columns.map(() => Infinity)];
  columns.forEach((left, first) => {
    const lastInBand = Array<number>(bands).fill(-Infinity);
    let alongBands = 0;
    for (let last = first; last < columns.length; last++) {
      const x = columns[last]!;
      for (const band of changedBands[x]!) {
        alongBands += Math.min(header.band + 1, x - lastInBand[band]!);
        lastInBand[band] = x;
      }
      const overColumns = header.columns + (x - left + 1) * bands;
      best[last + 1] = Math.min(best[last + 1]!, best[first]! + Math.min(alongBands, overColumns));
    }
  });
  return best.at(-1)!;
}

/** The baseline of showing `pictures` one after another. */
export function chainBaselineBytes(moduleId: string, pictures: readonly Bitmap[]) {
  return pictures
    .slice(1)
    .reduce((total, to, index) => total + baselineBytes(moduleId, pictures[index]!, to), 0);
}
