// Finds an array's layout from what its file says, and from smoothness only where the file is silent.
import { LIMITS } from '../../base/limits';
import type { SourceArray } from '../../base/number-list';
import { BAND, type Size } from '../../raster/rect';
import { ROWS, XBM, type Arrangement } from './calls';
import type { Holds, Packing } from './options';
import { dotsInValue, packedLength } from './packing';
import { bySmoothness, looksHighFirst, losesBits } from './smoothness';
import type { Evidence } from './source-file';
import { leadingSizes, namedLeadingSizes, shortened, type Sized } from './stated-sizes';

export interface Inference {
  /** The likeliest first. */
  packings: [Packing, ...Packing[]];
  guessed: boolean;
  /** What the file says, which may be more than the bytes fill. */
  statedHeight?: number;
}

type Shape = Pick<Packing, 'order' | 'firstBit' | 'holds'>;
/** Whether so many values suit frames of this length. */
type Fit = (values: number, length: number) => boolean;

const ONE_FRAME: Fit = (values, length) => values === length;
const WHOLE_FRAMES: Fit = (values, length) => values > 0 && values % length === 0;
const NEARLY: Fit = (values, length) => Math.abs(values - length) <= length / 10;
const ANYHOW: Fit = () => true;

/** The commonest first, since that is what a tie goes to. */
const ORDERS = [
  { order: 'rows', firstBit: 'high' },
  { order: 'rows', firstBit: 'low' },
  { order: 'bands', firstBit: 'low' },
  { order: 'bands', firstBit: 'high' },
  { order: 'columns', firstBit: 'high' },
  { order: 'columns', firstBit: 'low' },
  { order: 'unpadded', firstBit: 'high' },
  { order: 'unpadded', firstBit: 'low' },
] as const;
const HOLDS_OF_WIDTH: Readonly<Record<number, Holds[]>> = {
  8: ['8-dots', 'shade', 'rgb565', 'rgb565-swapped', 'rgb888'],
  16: ['rgb565', 'rgb565-swapped', '16-dots'],
  32: ['rgb888', '32-dots'],
};
/** Larger arrays take too long to try in every shape. */
const MOST_DOTS_GUESSED = 131_072;
const SMALLEST_SPRITE = 5;

function shapesOf(array: SourceArray, given: Partial<Packing>): Shape[] {
  const plain = given.holds ? [given.holds] : (HOLDS_OF_WIDTH[array.bits] ?? []);
  const kinds = given.holds || array.notBytes ? plain : [...new Set<Holds>([...plain, '8-dots'])];
  return kinds.flatMap((holds): Shape[] =>
    dotsInValue({ holds })
      ? ORDERS.filter((each) => agrees(each, { order: given.order, firstBit: given.firstBit })).map(
          (each) => ({ ...each, holds }),
        )
      : [{ order: given.order ?? 'rows', firstBit: 'high', holds }],
  );
}

function agrees(shape: Shape, { order, firstBit, holds }: Arrangement): boolean {
  if (holds) return shape.holds?.startsWith(holds) ?? false;
  return (
    !!dotsInValue(shape) &&
    (order ?? shape.order) === shape.order &&
    (firstBit ?? shape.firstBit) === shape.firstBit
  );
}

/** Two values and nothing between them, such as 0 and 1, are dots by themselves. */
function isOnOrOff({ values }: SourceArray, skip = 0): boolean {
  const on = values.find((value, at) => at >= skip && value !== 0);
  return (on === 1 || on === 0xff) && values.every((value, at) => at < skip || value === 0 || value === on);
}

function everySize(array: SourceArray, shapes: readonly Shape[], length: number, skip: number): Packing[] {
  const packings: Packing[] = [];
  for (const shape of shapes.filter(({ order }) => order !== 'unpadded')) {
    const unit = dotsInValue(shape) ?? 1;
    const dots = (length * unit) / packedLength({ ...shape, width: 1, height: 1 }, array);
    if (unit > 1 && dots > MOST_DOTS_GUESSED) continue;
    for (let width = 1; width <= Math.min(dots, LIMITS.extent); width++) {
      const packing = { ...shape, width, height: dots / width, skip };
      const displayLike =
        width <= packing.height * 32 && packing.height <= Math.min(width * 4, LIMITS.extent);
      if (Number.isInteger(packing.height) && displayLike && packedLength(packing, array) === length)
        packings.push(packing);
    }
  }
  // A picture and its transpose are equally smooth, and displays are wide.
  return packings.sort((a, b) => Number(a.width < a.height) - Number(b.width < b.height));
}

export function inferPacking(
  array: SourceArray,
  evidence: Evidence,
  given: Partial<Packing>,
  panel?: Size,
): Inference | undefined {
  const shapes = shapesOf(array, given);
  const { arrangement, drawn, named, own, nearby, lineLength } = evidence;
  const count = array.values.length;
  const prefer = (packings: Packing[], test: (packing: Packing) => boolean): Packing[] =>
    packings.some(test) ? packings.filter(test) : packings;
  const ranked = (fitting: Packing[]): Packing[] => {
    const said = prefer(fitting, (packing) => {
      if (!arrangement || drawn.length) return !!arrangement && agrees(packing, arrangement);
      const isMisnamed =
        arrangement === XBM && agrees(packing, { order: 'rows' }) && looksHighFirst(array, packing);
      return agrees(packing, isMisnamed ? ROWS : arrangement) && !losesBits(array, packing);
    });
    // Two size bytes before bands are Arduboy's form, which has the low bit on top.
    const usual = prefer(
      said,
      ({ order, firstBit, skip }) =>
        order !== 'unpadded' && !(skip === 2 && order === 'bands' && firstBit === 'high'),
    );
    return bySmoothness(array, usual);
  };
  const packingsOf = ({ width, height, skip = given.skip ?? 0 }: Sized, fit: Fit): Packing[] => {
    if (Math.min(width, height) < 1 || Math.max(width, height) > LIMITS.extent) return [];
    const all = shapes.map((shape) => ({ width, height, ...shape, skip }));
    const fitting = (how: Fit): Packing[] =>
      all.filter((packing) => how(count - skip, packedLength(packing, array)));
    // Inner braces mark the frames.
    const grouped = fitting((values, length) => length === array.groups[0] && values % length === 0);
    if (grouped.length && !(array.groups[0] === width && count === width * height)) return grouped;
    const exact = fitting(fit);
    if (exact.some(({ holds }) => holds === 'shade') && isOnOrOff(array, skip) && !arrangement?.order)
      return exact.filter(({ holds }) => holds === 'shade');
    // One picture in colour is just as long as 8, 16 or 24 frames of dots.
    const orFrames = fit === ONE_FRAME && exact.length > 0 && array.bits === 8 && !exact.some(dotsInValue);
    return orFrames ? [...exact, ...fitting(WHOLE_FRAMES).filter(dotsInValue)] : exact;
  };

  const [rowLength = 0, frameLength = count] = [...array.groups].reverse();
  const onOrOff = isOnOrOff(array) && array.values.includes(1);
  const grid = (width = 0, length = count): Size[] =>
    width > 1 && length % width === 0 ? [{ width, height: length / width }] : [];
  const leading = given.skip === undefined ? leadingSizes(array) : [];
  const sprites = leading.filter(
    ({ width, height, skip }) =>
      skip === 2 &&
      Math.min(width, height) >= SMALLEST_SPRITE &&
      (arrangement?.order === 'bands' || height % 8 === 0),
  );
  const chosen = given.width && given.height ? [{ width: given.width, height: given.height }] : undefined;
  const headed = leading.filter(({ width, height }) => width === given.width && height === given.height);
  const stated = [...drawn, ...own, ...nearby];
  const confirmed = [
    ...(given.skip === undefined ? namedLeadingSizes(array) : []),
    ...leading.filter((size) =>
      stated.some(({ width, height }) => width === size.width && height === size.height),
    ),
  ];
  const steps: [sizes: Sized[], fit: Fit, missingRows?: number][] = chosen
    ? [ONE_FRAME, WHOLE_FRAMES, NEARLY, ANYHOW].map((fit) => [
        [...(array.leadingNames.length ? headed : []), ...chosen, ...headed],
        fit,
      ])
    : [
        [confirmed, ONE_FRAME],
        [array.leadingNames.length ? confirmed : [], WHOLE_FRAMES, BAND - 1],
        [drawn, ONE_FRAME],
        [own, ONE_FRAME],
        [leading, ONE_FRAME],
        [drawn, WHOLE_FRAMES],
        [onOrOff ? grid(rowLength, frameLength) : [], WHOLE_FRAMES],
        [own, WHOLE_FRAMES],
        [drawn, NEARLY, BAND - 1],
        [nearby, ONE_FRAME],
        [[...confirmed, ...own], ONE_FRAME, BAND - 1],
        [sprites, WHOLE_FRAMES],
        [nearby, WHOLE_FRAMES],
        [[...drawn, ...named], ONE_FRAME, LIMITS.extent],
        [nearby, ONE_FRAME, BAND - 1],
      ];
  for (const [sizes, fit, missingRows = 0] of steps) {
    for (const size of sizes) {
      const shorter = shapes
        .flatMap((shape) =>
          missingRows && size.height <= LIMITS.extent
            ? shortened(array, { ...size, ...shape, skip: size.skip ?? given.skip ?? 0 })
            : [],
        )
        .filter(({ height }) => height >= size.height - missingRows);
      const fitting = [...packingsOf(size, fit), ...shorter];
      const [best, ...others] = ranked(
        fit === ANYHOW ? prefer(fitting, (packing) => !!dotsInValue(packing)) : fitting,
      );
      if (best) return { packings: [best, ...others], guessed: false, statedHeight: size.height };
    }
  }

  const skip = given.skip ?? 0;
  const kinds = prefer(
    shapes.map((shape) => ({ ...shape, width: 1, height: 1 })),
    (shape) =>
      onOrOff
        ? shape.holds === 'shade'
        : array.bits > 8 && count > 64
          ? !dotsInValue(shape)
          : !!dotsInValue(shape),
  );
  // Long inner arrays are frames, and short ones are rows.
  const length =
    rowLength >= 32 && !onOrOff && array.bits === 8 && count % rowLength === 0
      ? rowLength
      : frameLength - skip;
  const all = everySize(array, kinds, length, skip);
  const fillsPanel = prefer(all, ({ width, height }) => width === panel?.width && height === panel.height);
  const rowValues = length === rowLength ? 0 : rowLength || (onOrOff || count <= 64 ? lineLength : 0);
  const asWritten = prefer(
    fillsPanel,
    (packing) =>
      (onOrOff || rowLength > 0 || array.bits > 8) &&
      packing.order !== 'columns' &&
      packedLength({ ...packing, height: 1 }, array) === rowValues,
  );
  const [best, ...others] = ranked(asWritten);
  return best && { packings: [best, ...others], guessed: true };
}
