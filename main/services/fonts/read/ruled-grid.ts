// A glyph sheet with lines between its cells.
import type { Grid } from '@shared/api/fonts';
import { LIMITS } from '@shared/base/limits';
import type { Size } from '@shared/raster/rect';

export type RuledGrid = Pick<Grid, 'width' | 'height' | 'margin' | 'marginTop' | 'gap' | 'columns'> & {
  cells: number;
};

const SMALLEST_CELL = 3;
const THICKEST_LINE = 8;
/** In the sum of the channels' differences. It allows for a JPEG's noise. */
const SAME_COLOUR = 48;

type Pixels = Size & { rgba: Uint8Array };

function differs(rgba: Uint8Array, a: number, b: number): boolean {
  if (!rgba[4 * a + 3] && !rgba[4 * b + 3]) return false;
  let sum = 0;
  for (let channel = 0; channel < 4; channel++)
    sum += Math.abs((rgba[4 * a + channel] ?? 0) - (rgba[4 * b + channel] ?? 0));
  return sum > SAME_COLOUR;
}

/** A pixel of each colour, the commonest first. */
function coloursOf({ rgba, width, height }: Pixels): number[] {
  const colours = new Map<number, { pixel: number; count: number }>();
  for (let pixel = 0; pixel < width * height; pixel++) {
    let key = 0;
    for (let channel = 0; channel < 4 && rgba[4 * pixel + 3]; channel++)
      key = 16 * key + ((rgba[4 * pixel + channel] ?? 0) >> 4);
    const known = colours.get(key);
    if (known) known.count++;
    else colours.set(key, { pixel, count: 1 });
  }
  return [...colours.values()].sort((a, b) => b.count - a.count).map(({ pixel }) => pixel);
}

interface Rules {
  /** For each line of pixels, whether one colour other than the ground's runs along it through the whole grid. */
  ruled: boolean[];
  /** How far along they reach. */
  from: number;
  to: number;
}

function rulesOf(
  rgba: Uint8Array,
  ground: number,
  lines: number,
  length: number,
  at: (line: number, along: number) => number,
): Rules {
  let [from, to] = [0, 0];
  const runs = Array.from({ length: lines }, (_, line) => {
    let [longest, run] = [0, 0];
    for (let along = 0; along < length; along++) {
      const pixel = at(line, along);
      run = differs(rgba, pixel, ground)
        ? run && !differs(rgba, pixel, at(line, along - 1))
          ? run + 1
          : 1
        : 0;
      longest = Math.max(longest, run);
      if (run > to - from) [from, to] = [along + 1 - run, along + 1];
    }
    return longest;
  });
  return { ruled: runs.map((run) => run >= 0.5 * length && run >= to - from - 2), from, to };
}

interface Spacing {
  start: number;
  cell: number;
  gap: number;
  count: number;
}

/** The closest even spacing on which every line is ruled, as far as the crossing lines reach. A frame is optional. */
function spacingOf({ ruled }: Rules, { from, to }: Pick<Rules, 'from' | 'to'>): Spacing {
  const start = ruled.indexOf(false, from);
  const length = ruled.lastIndexOf(false, to - 1) + 1 - start;
  for (let pitch = SMALLEST_CELL + 1; pitch <= LIMITS.glyphSide + THICKEST_LINE; pitch++) {
    for (let gap = Math.min(pitch - SMALLEST_CELL, THICKEST_LINE); gap >= 1; gap--) {
      const [cell, count] = [pitch - gap, (length + gap) / pitch];
      if (!Number.isInteger(count) || count < 2) continue;
      const lines = Array.from({ length: count - 1 }, (_, index) => start + cell + index * pitch);
      if (lines.every((at) => ruled.slice(at, at + gap).every(Boolean))) return { start, cell, gap, count };
    }
  }
  return { start, cell: length, gap: 0, count: 1 };
}

function findGrid(
  { rgba, width, height }: Pixels,
  ground: number,
): [across: Spacing, down: Spacing] | undefined {
  const columns = rulesOf(rgba, ground, width, height, (x, y) => y * width + x);
  const rows = rulesOf(rgba, ground, height, width, (y, x) => y * width + x);
  const hasRows = rows.ruled.includes(true);
  const across = spacingOf(columns, hasRows ? rows : { from: 0, to: width });
  const down = spacingOf(rows, columns);
  const fits = [across, down].every(({ cell }) => cell >= SMALLEST_CELL && cell <= LIMITS.glyphSide);
  // In a short strip, a few letters' stems may be evenly spaced by chance.
  const isEven = across.count >= (hasRows ? 2 : 8) && (down.count === 1 || down.gap === across.gap);
  return fits && isEven ? [across, down] : undefined;
}

/** Finds the grid, and paints its lines over with the ground, so that they are not taken for ink. */
export function takeRules(picture: Pixels): RuledGrid | undefined {
  const { rgba, width, height } = picture;
  const [commonest = 0, second = 0, third] = coloursOf(picture);
  // Thick lines around small cells can outnumber the ground, but their colour is in no cell.
  for (const ground of third === undefined ? [commonest] : [commonest, second]) {
    const [across, down] = findGrid(picture, ground) ?? [];
    if (!across || !down) continue;
    const { cell, start: margin, gap, count: columns } = across;
    const within = (spacing: Spacing, at: number): boolean =>
      at >= spacing.start &&
      (at - spacing.start) % (spacing.cell + gap) < spacing.cell &&
      at - spacing.start < spacing.count * (spacing.cell + gap);
    const inCell = new Uint8Array(width * height).map((_, at) =>
      Number(within(across, at % width) && within(down, Math.floor(at / width))),
    );
    if (ground !== commonest && inCell.some((inside, at) => inside && !differs(rgba, at, commonest)))
      continue;
    const colour = Uint8Array.from(rgba.subarray(4 * ground, 4 * ground + 4));
    inCell.forEach((inside, at) => inside || rgba.set(colour, 4 * at));
    return {
      width: cell,
      height: down.cell,
      margin,
      marginTop: down.start,
      gap,
      columns,
      cells: columns * down.count,
    };
  }
  return undefined;
}
