import type { Project } from '../../../project/project';
import { boundsOf, intersect, type Rect } from '../../../raster/rect';
import { fillRects } from '../../../raster/shapes';
import type { RomRecord } from '../../format/parts';
import type { Motion } from './motion';
import { NO_DOTS, pictureParts } from './pictures';
import type { Writer } from '../writer';

/** Where an element is being written. */
export interface Place {
  w: Writer;
  /** The project in one language. */
  project: Project;
  hint: string;
  /** The part of the element's box that is on the glass, from the box's top left. */
  seen: Rect;
  motion?: Motion;
}

export function rectsPicture({ w, hint }: Place, rects: readonly Rect[], within?: Rect): RomRecord {
  const bounds = boundsOf(rects.filter(({ width, height }) => width > 0 && height > 0));
  const area = bounds && intersect(bounds, within ?? bounds);
  return w.rom.add(`${hint}_dots`, area ? pictureParts(fillRects(rects, area), area) : NO_DOTS);
}
