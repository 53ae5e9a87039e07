import { LIMITS } from '../base/limits';
import type { ArrayLayout } from '../project/assets';
import { Bitmap } from '../raster/bitmap';
import { BAND, type Size } from '../raster/rect';

/** How dots are packed into bytes. */
export type Packing = Omit<ArrayLayout, 'name'>;

/** The commonest first, since that is what a tie goes to. */
const ARRANGEMENTS = (['rows', 'bands', 'columns'] as const).flatMap((order) =>
  (order === 'bands' ? (['low', 'high'] as const) : (['high', 'low'] as const)).map((firstBit) => ({
    order,
    firstBit,
  })),
);

export function packedLength({ width, height, order }: Packing): number {
  return order === 'rows' ? Math.ceil(width / 8) * height : width * Math.ceil(height / BAND);
}

/** Rows and columns are padded to whole bytes. Bytes that are missing count as unlit. */
export function unpackArray(bytes: Uint8Array, { width, height, order, firstBit }: Packing): Bitmap {
  const [across, down] = [Math.ceil(width / 8), Math.ceil(height / BAND)];
  const indexOf = {
    rows: (x: number, y: number) => y * across + (x >> 3),
    bands: (x: number, y: number) => (y >> 3) * width + x,
    columns: (x: number, y: number) => x * down + (y >> 3),
  }[order];
  return Bitmap.from(width, height, (x, y) => {
    const place = (order === 'rows' ? x : y) & 7;
    return ((bytes[indexOf(x, y)] ?? 0) >> (firstBit === 'high' ? 7 - place : place)) & 1;
  });
}

/** The length of all outlines, per dot. A wrong layout shreds a picture, which lengthens them. */
function roughness(bytes: Uint8Array, packing: Packing): number {
  const dots = unpackArray(bytes, packing);
  const mostlyLit = dots.dots.reduce((sum, dot) => sum + dot, 0) * 2 > dots.dots.length;
  if (mostlyLit) dots.invert();
  let edges = 0;
  for (let y = -1; y < dots.height; y++) {
    for (let x = -1; x < dots.width; x++) {
      const dot = dots.get(x, y);
      edges += (dot ^ dots.get(x + 1, y)) + (dot ^ dots.get(x, y + 1));
    }
  }
  return edges / dots.dots.length;
}

/** Whether the first picture has set bits that this packing takes for padding. */
function losesBits(bytes: Uint8Array, packing: Packing): boolean {
  const { width, height, order } = packing;
  const padded = (side: number) => Math.ceil(side / 8) * 8;
  const whole = order === 'rows' ? { width: padded(width) } : { height: padded(height) };
  return unpackArray(bytes, { ...packing, ...whole })
    .fill({ x: 0, y: 0, width, height }, 0)
    .dots.includes(1);
}

function smoothest(bytes: Uint8Array, candidates: readonly Packing[]): Packing | undefined {
  const scores = candidates.map((packing) => roughness(bytes, packing) + (losesBits(bytes, packing) ? 2 : 0));
  return candidates[scores.indexOf(Math.min(...scores))];
}

/** The likeliest packing of a picture of this size, if `bytes` are a whole number of such pictures. */
export function packingOfSize(bytes: Uint8Array, { width, height }: Size): Packing | undefined {
  const all = ARRANGEMENTS.map((arrangement) => ({ width, height, ...arrangement }));
  const single = all.filter((packing) => packedLength(packing) === bytes.length);
  return smoothest(
    bytes,
    single.length > 0 ? single : all.filter((packing) => bytes.length % packedLength(packing) === 0),
  );
}

/** Larger arrays take too long to try in every shape. */
const MOST_BYTES_GUESSED = 16_384;

/** The likeliest packing when nothing tells the size. */
export function guessPacking(bytes: Uint8Array): Packing | undefined {
  if (bytes.length > MOST_BYTES_GUESSED) return undefined;
  const candidates: Packing[] = [];
  for (let lines = 1; lines <= bytes.length; lines++) {
    if (bytes.length % lines !== 0) continue;
    const length = (bytes.length / lines) * 8;
    for (const arrangement of ARRANGEMENTS) {
      const [width, height] = arrangement.order === 'rows' ? [length, lines] : [lines, length];
      const displayLike =
        width <= height * 32 && height <= width * 4 && Math.max(width, height) <= LIMITS.extent;
      if (displayLike) candidates.push({ width, height, ...arrangement });
    }
  }
  // A picture and its transpose are equally smooth, and displays are wide.
  return smoothest(
    bytes,
    candidates.sort((a, b) => Number(a.width < a.height) - Number(b.width < b.height)),
  );
}
