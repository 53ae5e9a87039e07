import { moveCamera, viewOf } from '../view';
import type { Gesture, Pointer } from './gesture';

export function panTool(start: Pointer): Gesture {
  const { x, y, zoom } = viewOf();
  return {
    move: ({ pixel }) => moveCamera({ zoom, x: x + pixel.x - start.pixel.x, y: y + pixel.y - start.pixel.y }),
  };
}
