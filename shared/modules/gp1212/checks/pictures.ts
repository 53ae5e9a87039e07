import { concatBytes } from '../../../base/bytes';
import type { HardwareCheck } from '../../../module-contract/guide';
import type { Step } from '../../../protocol/program';
import { Bitmap } from '../../../raster/bitmap';
import type { Rect, Size } from '../../../raster/rect';
import type { Gp1212Model } from '../models';
import { writeImages } from '../painter';

type Answer = HardwareCheck['answers'][number];

export const CORNER: Rect = { x: 0, y: 0, width: 32, height: 32 };
const TWIN_GAP = 16;

export const lit = (count: number): Uint8Array => new Uint8Array(count).fill(0xff);
export const stream = (...steps: Step[]): Uint8Array => concatBytes(steps.map(({ bytes }) => bytes));

/** An answer that shows solid blocks, each the top left corner unless it says otherwise. */
export function showing({ width, height }: Size, label: string, ...blocks: Partial<Rect>[]): Answer {
  const glass = new Bitmap(width, height);
  for (const block of blocks) glass.fill({ ...CORNER, ...block });
  return { label, rows: glass.toRows() };
}

/** A pole with a pennant: any other order of its bits, bands or columns gives another shape. */
export function flag({ width, height }: Size): Bitmap {
  return Bitmap.from(width, height, (x, y) => x === 0 || x < width * (1 - y / (0.7 * height)));
}

/** The same shape as a plain image, to the right of the one under test. */
export function twin(model: Gp1212Model, shape: Bitmap): Step[] {
  const area = { ...shape.bounds, x: shape.width + TWIN_GAP };
  return writeImages(model, new Bitmap(model.width, model.height).blit(shape, area.x, 0), area);
}

export function twinAnswers({ width, height }: Size, shape: Bitmap): Answer[] {
  const right = new Bitmap(width, height).blit(shape, shape.width + TWIN_GAP, 0);
  return [
    { label: 'Yes, dot for dot', rows: right.clone().blit(shape, 0, 0).toRows() },
    { label: 'No, it differs' },
    { label: 'There is nothing on the left', rows: right.toRows() },
  ];
}
