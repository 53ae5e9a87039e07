import type { Project } from '../../project/project';
import type { Rect } from '../../raster/rect';
import type { Motion } from './motion';
import type { Writer } from './writer';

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
