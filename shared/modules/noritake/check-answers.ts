import { concatBytes } from '../../base/bytes';
import type { HardwareCheck } from '../../module-contract/guide';
import type { Step } from '../../protocol/program';
import { Bitmap, type Rows } from '../../raster/bitmap';
import type { Size } from '../../raster/rect';

export type Block = readonly [x: number, y: number, width: number, height: number];

/** A glass on which only some solid blocks are lit, as the answer to a hardware check. */
export function blocksOn(glass: Size, ...blocks: Block[]): Rows {
  const dots = new Bitmap(glass.width, glass.height);
  for (const [x, y, width, height] of blocks) dots.fill({ x, y, width, height });
  return dots.toRows();
}

export const solid = (length: number): Uint8Array => new Uint8Array(length).fill(0xff);

export type Answer = HardwareCheck['answers'][number];

export const check = (
  id: string,
  title: string,
  assumption: string,
  question: string,
  steps: (Step | Step[])[],
  ...answers: Answer[]
): HardwareCheck => ({
  id,
  title,
  assumption,
  question,
  bytes: concatBytes(steps.flat().map(({ bytes }) => bytes)),
  answers,
});

/** An L that is different whichever way it is turned, so that it shows the order of bits and bytes. */
export const corner = (x: number, y: number, times = 1): Block[] => [
  [x, y, times, 8 * times],
  [x, y + 7 * times, 4 * times, times],
];

/** A frame round the very edge. */
export const edgesOf = ({ width, height }: Size): Block[] => [
  [0, 0, width, 1],
  [0, height - 1, width, 1],
  [0, 0, 1, height],
  [width - 1, 0, 1, height],
];
