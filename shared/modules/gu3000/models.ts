import { UserError } from '../../base/errors';
import type { Model } from '../../module-contract/family';
import { sameSize, type Size } from '../../raster/rect';
import type { GuDisplay } from '../noritake/gu-series/display';

export interface Gu3000Model extends Model, GuDisplay {
  /** The unit of its waits and transitions. */
  tickMs: number;
  /** A 3900B has the dot-unit commands and the extension flash, which a 3900 or 3100 is taken to lack. */
  isB: boolean;
}

/** The sizes of the software specification, with the letters that follow them in part numbers. */
const GLASSES = [
  { width: 256, height: 64, memoryWidth: 512, tickMs: 14, letters: 'CDEF' },
  { width: 256, height: 128, memoryWidth: 512, tickMs: 15, letters: 'CDE' },
  { width: 128, height: 128, memoryWidth: 256, tickMs: 14, letters: 'D' },
  { width: 256, height: 16, memoryWidth: 2048, tickMs: 14, letters: 'M' },
  { width: 256, height: 32, memoryWidth: 1024, tickMs: 14, letters: 'DL' },
  { width: 320, height: 32, memoryWidth: 1024, tickMs: 14, letters: 'D' },
  { width: 384, height: 32, memoryWidth: 1024, tickMs: 13, letters: 'L' },
  { width: 512, height: 32, memoryWidth: 1024, tickMs: 14, letters: 'H' },
] as const;

type Glass = (typeof GLASSES)[number];

function modelOf({ letters, ...glass }: Glass, isB: boolean): Gu3000Model {
  const stem = `GU${glass.width}X${glass.height}`;
  const series = isB ? ['3900B'] : ['3900', '3100'];
  const name = `${stem}-${series[0]}`;
  return {
    ...glass,
    id: name.toLowerCase(),
    name,
    maker: 'Noritake Itron',
    summary: isB
      ? 'Lines, boxes, transitions, 288 KB of picture flash and a power-up macro.'
      : 'Also the 3100. Lines, boxes, transitions, 32 KB of picture flash and a power-up macro.',
    basis: isB ? 'datasheet' : 'sister',
    partNumbers: [...letters].flatMap((letter) => series.map((each) => `${stem}${letter}-${each}`)),
    // No figures were found, and they differ with the letter.
    dotSize: { width: 0.3, height: 0.3 },
    dotPitch: { width: 0.45, height: 0.45 },
    isB,
  };
}

export const MODELS: readonly [Gu3000Model, ...Gu3000Model[]] = [
  modelOf(GLASSES[0], true),
  ...GLASSES.slice(1).map((glass) => modelOf(glass, true)),
  modelOf(GLASSES[0], false),
  modelOf(GLASSES[1], false),
];

/** The other sizes without a B. */
export function unlisted(size: Size): Gu3000Model {
  const glass = GLASSES.find((each) => sameSize(each, size));
  if (glass) return modelOf(glass, false);
  throw new UserError(
    `The GU-3000 family has no glass of ${size.width}x${size.height} dots.`,
    `Choose one of ${GLASSES.map(({ width, height }) => `${width}x${height}`).join(', ')}.`,
  );
}
