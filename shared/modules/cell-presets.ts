import type { Size } from '../raster/rect';
import { MODULES } from './registry';

/** "5×7" */
export function sizeName({ width, height }: Size): string {
  return `${width}×${height}`;
}

const storedSizes = MODULES.flatMap(({ profile }) => profile.userCharacters).flatMap((bank) => bank.sizes);

/** Every size in which some module stores user characters, smallest first. */
export const CELL_PRESETS: readonly Size[] = [
  ...new Map(storedSizes.map((size) => [sizeName(size), size])).values(),
].sort((a, b) => a.height - b.height || a.width - b.width);
