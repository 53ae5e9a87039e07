import { concatBytes } from '../../../base/bytes';
import type { Step } from '../../../protocol/program';
import type { Size } from '../../../raster/rect';
import { blocksOn, type Block } from '../../noritake/check-answers';
import { cornersOf } from '../../noritake/corners';

export const stream = (...steps: Step[]): Uint8Array => concatBytes(steps.map(({ bytes }) => bytes));
export const answersOn =
  (glass: Size) =>
  (label: string, ...blocks: Block[]) => ({ label, rows: blocksOn(glass, ...blocks) });
export const corners = (...[x, y, width, height]: Block) => cornersOf({ x, y, width, height });
export const wholeGlass = ({ width, height }: Size) => corners(0, 0, width, height);
