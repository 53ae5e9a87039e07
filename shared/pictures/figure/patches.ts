// A figure of many colours does not split in two, so a letter on it is found by its own edges.
import { MID_TONE } from '../../raster/dither';
import type { Size } from '../../raster/rect';
import { beside, LEAST_GAP, MEASURES, PLATEAU, SMALLEST_PART } from './contrast';

/**
 * Takes out of `cover` each patch of one colour that lies wholly inside the figure and contrasts with what is around it.
 * True if such a patch had to stay, since a little of it reaches the ground.
 */
export function cutOutPatches(cover: Uint8Array, rgba: Uint8Array, { width }: Size, crisp: boolean): boolean {
  const pixels = new Uint32Array(cover.length).map((_, at) =>
    MEASURES.reduce((packed, measure) => (packed << 8) | measure(rgba, at * 4), 0),
  );
  const distance = (one: number, other: number): number => {
    const [a = 0, b = 0] = [pixels[one], pixels[other]];
    const by = (shift: number): number => Math.abs(((a >> shift) & 0xff) - ((b >> shift) & 0xff));
    return a === b ? 0 : Math.max(by(0), by(8), by(16));
  };
  const isFigure = (at: number): boolean => (cover[at] ?? 0) >= MID_TONE;
  const seen = new Uint8Array(cover.length);
  const patch = new Int32Array(cover.length);
  // An edge that is blended is looked past.
  const reach = crisp ? 1 : 2;
  let isLost = false;
  for (let seed = 0; seed < cover.length; seed++) {
    if (seen[seed] || !isFigure(seed)) continue;
    if (!crisp && Math.max(distance(seed, seed + 1), distance(seed, seed + width)) > PLATEAU) continue;
    let [size, contrasting, others, outside] = [0, 0, 0, 0];
    seen[(patch[size++] = seed)] = 1;
    for (let head = 0; head < size; head++) {
      for (let side = 0; side < 4; side++) {
        const next = beside(width, patch[head] ?? 0, side);
        if (!isFigure(next)) outside++;
        else if (2 * distance(seed, next) < LEAST_GAP) {
          if (!seen[next]) seen[(patch[size++] = next)] = 1;
        } else {
          const beyond = beside(width, patch[head] ?? 0, side, reach);
          if (!isFigure(beyond)) outside++;
          else if (distance(seed, beyond) >= LEAST_GAP) contrasting++;
          else others++;
        }
      }
    }
    if (size < SMALLEST_PART || contrasting <= others + outside) continue;
    if (!outside) for (const at of patch.subarray(0, size)) cover[at] = 0;
    // A patch with more edge than inside is only the fringe of a colour.
    else if (size > contrasting + others + outside) isLost = true;
  }
  return isLost;
}

/** Whether such a patch lies wholly inside `cover`, as a white letter does on a yellow disc that was knocked out. */
export function holdsPatch(cover: Uint8Array, rgba: Uint8Array, size: Size, crisp: boolean): boolean {
  const rest = cover.slice();
  cutOutPatches(rest, rgba, size, crisp);
  return rest.some((covered, at) => covered !== cover[at]);
}
