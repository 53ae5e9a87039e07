// A frame of motion goes out in parts, so that an answer never waits long behind it.
import type { Bitmap } from '../raster/bitmap';
import { BAND, type Rect } from '../raster/rect';

/** About what a write's header takes. A longer gap between changes costs no more than this. */
const HEADER_BYTES = 16;

/** The first of the equal parts, of at most `mostBytes`, that cover some changed dots; nothing if none has changed. */
export function firstPart(changed: Bitmap, mostBytes: number): Rect | undefined {
  const ink = changed.inkBounds();
  if (!ink) return undefined;
  const hasChange = (area: Rect): boolean => Boolean(changed.crop(area).inkBounds());
  const y = ink.y - (ink.y % BAND);
  let height = BAND;
  while (y + height < changed.height && hasChange({ ...ink, y: y + height, height: BAND })) height += BAND;
  const bytesUpTo = new Map<number, number>();
  let [bytes, last] = [0, -1];
  for (let x = ink.x; x < ink.x + ink.width; x++) {
    if (!hasChange({ x, y, width: 1, height })) continue;
    bytes += Math.min(last < 0 ? height / BAND : ((x - last) * height) / BAND, HEADER_BYTES + height / BAND);
    bytesUpTo.set((last = x), bytes);
  }
  const share = bytes / Math.ceil(bytes / mostBytes);
  const [end = last] = [...bytesUpTo].find(([, sum]) => sum >= share) ?? [];
  return { x: 0, y, width: end + 1, height };
}
