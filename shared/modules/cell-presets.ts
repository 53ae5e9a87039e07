import type { Size } from '../raster/rect';
import { getModule, LISTINGS } from './registry';

/** "5×7" */
export function sizeName({ width, height }: Size): string {
  return `${width}×${height}`;
}

/** Every size in which some module stores user characters, smallest first. */
export function cellPresets(): Size[] {
  const sizes = LISTINGS.flatMap(({ model }) => getModule(model.id).profile.userCharacters).flatMap(
    (bank) => bank.sizes,
  );
  return [...new Map(sizes.map((size) => [sizeName(size), size])).values()].sort(
    (a, b) => a.height - b.height || a.width - b.width,
  );
}
