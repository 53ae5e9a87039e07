import { concatBytes } from '../../../base/bytes';
import type { Bitmap } from '../../../raster/bitmap';
import { packArea } from '../../../raster/packing';
import { BAND, type Point, type Rect } from '../../../raster/rect';
import { PACKING, PIECE, PIECE_STYLE } from '../../format/drawing';
import { bitsOf } from '../../format/notation';
import { word, type Packable, type Part } from '../../format/parts';

/** What a piece's own place and size take. */
const PIECE_BYTES = 4;
/** Fewer bytes than this are not worth the time that unpacking takes. */
const LEAST_PACKED = 16;
/** A poll cannot stop inside a piece, so a taller one is packed as several. */
const PACKED_ROWS = 3 * BAND;

export const NO_DOTS: Part[] = [0];
/** The runtime walks a picture's pieces for every tile, so there must not be very many. */
const MOST_RUNS = 16;

interface Stretch {
  left: number;
  right: number;
  even: boolean;
}

/** Splits the columns wherever a run of equal ones is worth storing once. */
function stretchesOf(dots: Bitmap): Stretch[] {
  const { width, height } = dots;
  const bands = Math.ceil(height / BAND);
  const bytes = packArea(dots, dots.bounds, 'columns');
  const repeats = (x: number): boolean => {
    for (let at = x * bands; at < (x + 1) * bands; at++) if (bytes[at] !== bytes[at - bands]) return false;
    return true;
  };
  const runs: Stretch[] = [];
  for (let left = 0, right = 1; left < width; left = right++) {
    while (right < width && repeats(right)) right++;
    runs.push({ left, right, even: (right - left - 1) * bands > 3 * PIECE_BYTES });
  }
  const longest = runs.filter(({ even }) => even).sort((a, b) => b.right - b.left - (a.right - a.left));
  for (const run of longest.slice(MOST_RUNS)) run.even = false;
  const stretches: Stretch[] = [];
  for (const { left, right, even } of runs) {
    const last = stretches.at(-1);
    if (!even && last && !last.even) last.right = right;
    else stretches.push({ left, right, even });
  }
  return stretches;
}

function pieceOf(dots: Uint8Array, area: Rect, even: boolean, last: boolean): Packable {
  const head = (style: Partial<Record<keyof typeof PIECE_STYLE, boolean>>, part: Rect): number[] =>
    PIECE.pack({ style: bitsOf(PIECE_STYLE, style), ...part }).map(Number);
  const runs: Uint8Array[] = [];
  for (let band = 0; !even && band < dots.length; band += area.width) {
    for (let x = 0; x < area.width; x += PACKING.run)
      runs.push(dots.subarray(band + x, band + Math.min(area.width, x + PACKING.run)));
  }
  const runsPerPiece = (PACKED_ROWS / BAND) * Math.ceil(area.width / PACKING.run);
  const packedPiece = (codes: readonly Uint8Array[], index: number): Uint8Array => {
    const own = codes.slice(index * runsPerPiece, (index + 1) * runsPerPiece);
    const bytes = concatBytes(own.flatMap((run) => [[run.length], run]));
    const rows = area.height - index * PACKED_ROWS;
    const part = { ...area, y: area.y + index * PACKED_ROWS, height: Math.min(rows, PACKED_ROWS) };
    return concatBytes([
      head({ packed: true, last: last && rows <= PACKED_ROWS }, part),
      word(bytes.length),
      bytes,
    ]);
  };
  return {
    plain: concatBytes([head({ stretched: even, stored: !even, last }, area), dots]),
    runs,
    packed: (codes) =>
      concatBytes(
        Array.from({ length: Math.ceil(area.height / PACKED_ROWS) }, (_, index) => packedPiece(codes, index)),
      ),
  };
}

/** A part for each piece. `at` is where the top left of `dots` lies. Glyphs are drawn too often to be packed. */
export function pictureParts(dots: Bitmap, at: Point = { x: 0, y: 0 }, mayPack = true): Part[] {
  const inked = stretchesOf(dots).flatMap((stretch) => {
    const { left, right, even } = stretch;
    const part = dots.crop({ x: left, y: 0, width: even ? 1 : right - left, height: dots.height });
    const ink = part.inkBounds();
    return ink ? { ...stretch, ink, bytes: packArea(part, ink, 'bands') } : [];
  });
  const pieces = inked.map(({ left, right, even, ink, bytes }, index) => {
    const area = {
      x: at.x + left + ink.x,
      y: at.y + ink.y,
      width: even ? right - left : ink.width,
      height: ink.height,
    };
    const piece = pieceOf(bytes, area, even, index === inked.length - 1);
    return mayPack && !even && bytes.length >= LEAST_PACKED ? piece : piece.plain;
  });
  return pieces.length ? pieces : NO_DOTS;
}
