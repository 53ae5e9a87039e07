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
