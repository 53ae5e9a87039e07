import { concatBytes } from '../../../base/bytes';
import type { HardwareCheck } from '../../../module-contract/guide';
import type { Step } from '../../../protocol/program';
import type { Size } from '../../../raster/rect';
import { blocksOn, type Block } from '../../noritake/check-answers';
import { cornersOf, type Corners } from '../../noritake/corners';

export const stream = (...steps: Step[]): Uint8Array => concatBytes(steps.map(({ bytes }) => bytes));
export const answersOn =
  (glass: Size) =>
  (label: string, ...blocks: Block[]): HardwareCheck['answers'][number] => ({
    label,
    rows: blocksOn(glass, ...blocks),
  });
export const corners = (...[x, y, width, height]: Block): Corners => cornersOf({ x, y, width, height });
export const wholeGlass = ({ width, height }: Size): Corners => corners(0, 0, width, height);
