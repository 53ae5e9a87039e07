import type { Bitmap } from '../raster/bitmap';
import type { Rect } from '../raster/rect';
import type { Step } from './program';

/** A module's ways of putting dots on the glass. */
export interface Painter {
  /** Plain image writes that make `area`, which is whole bands, match `target`. */
  write(target: Bitmap, area: Rect): Step[];
}
