import type { Paint } from '../../../module-contract/controls';
import type { PanFrame } from '../../../module-contract/painter';
import type { Step } from '../../../protocol/program';
import type { Bitmap } from '../../../raster/bitmap';
import { modulo } from '../../../raster/draw';
import { imageSteps } from '../commands/image-steps';
import { joinAreas, partAreas, scrollBy } from '../commands/scrolling';
import type { Gu7000Model } from '../models';

/** The ring of display memory, and where in it the glass looks. */
class Ring {
  private origin = 0;
  /** The first screen of memory, where the view must end. */
  private readonly home: Bitmap;

  constructor(
    private readonly model: Gu7000Model,
    start: Bitmap,
  ) {
    this.home = start.clone();
  }

  /** Writes the columns that are about to come into view, then moves it. */
  advance({ dots, shift }: PanFrame): Step[] {
    const { width, height } = this.model;
    const first = shift > 0 ? width - shift : 0;
    const fresh = dots.crop({ x: first, y: 0, width: Math.abs(shift), height });
    return [...this.write(fresh, this.origin + shift + first), ...this.look(this.origin + shift)];
  }

  /** Shows `last` from the first screen of memory, which is repainted while the view is elsewhere. */
  finish(last: Bitmap, paint: Paint): Step[] {
    const { width, memoryWidth } = this.model;
    // Beside the first screen of memory, on the side that the view does not reach.
    const farSide = this.origin < width ? memoryWidth - width : width;
    const seesHome = this.origin < width || this.origin > memoryWidth - width;
    const detour = seesHome ? [...this.write(last, farSide), ...this.look(farSide)] : [];
    return [...detour, ...paint(this.home, last), ...this.look(0), ...partAreas(this.model)];
  }

  private look(column: number): Step[] {
    const scroll = scrollBy(this.model, column - this.origin);
    this.origin = modulo(column, this.model.memoryWidth);
    return [scroll];
  }

  /** An image stops at the end of memory. */
  private write(picture: Bitmap, column: number): Step[] {
    const { height, memoryWidth } = this.model;
    const x = modulo(column, memoryWidth);
    const room = Math.min(picture.width, memoryWidth - x);
    const part = picture.crop({ x: 0, y: 0, width: room, height });
    const rest = picture.crop({ x: room, y: 0, width: picture.width - room, height });
    this.home.blit(part, x, 0);
    return [...imageSteps(this.model, part, { x, y: 0 }), ...(rest.width ? this.write(rest, x + room) : [])];
  }
}

/** A pan ends by way of a third screen of memory. */
export const hasRoomToPan = ({ width, memoryWidth }: Gu7000Model): boolean => memoryWidth >= 3 * width;

export function pan(model: Gu7000Model, start: Bitmap, frames: readonly PanFrame[], paint: Paint): Step[][] {
  const ring = new Ring(model, start);
  return frames.map((frame, index) => [
    ...(index ? [] : [joinAreas(model)]),
    ...(index < frames.length - 1 ? ring.advance(frame) : ring.finish(frame.dots, paint)),
  ]);
}
