import type { ElementOf } from '../project/elements';
import { clamp, type Rect } from '../raster/rect';
import { borderRects } from '../raster/shapes';

type Gauge = ElementOf<'progress' | 'meter'>;

/** How many of `steps` are lit, rounded down. The product needs 64 bits. */
export function gaugeLevel({ min, max }: Pick<Gauge, 'min' | 'max'>, value: number, steps: number): number {
  if (max <= min) return value >= max ? steps : 0;
  return Math.floor(((clamp(value, min, max) - min) * steps) / (max - min));
}

export function trackLength(track: Rect, direction: Gauge['direction']): number {
  return direction === 'left' || direction === 'right' ? track.width : track.height;
}

/** The part of a track from `start` dots along its direction. */
function stretch(track: Rect, direction: Gauge['direction'], start: number, length: number): Rect {
  switch (direction) {
    case 'right':
      return { ...track, x: track.x + start, width: length };
    case 'left':
      return { ...track, x: track.x + track.width - start - length, width: length };
    case 'down':
      return { ...track, y: track.y + start, height: length };
    case 'up':
      return { ...track, y: track.y + track.height - start - length, height: length };
  }
}

/** Where the bar grows, in its box: inside the border, and a dot clear of it where there is room. */
export function progressTrack({ width, height, border }: ElementOf<'progress'>): Rect {
  const inset = !border ? 0 : Math.min(width, height) >= 5 ? 2 : 1;
  return {
    x: inset,
    y: inset,
    width: Math.max(0, width - 2 * inset),
    height: Math.max(0, height - 2 * inset),
  };
}

export function progressRects(element: ElementOf<'progress'>, value: number): Rect[] {
  const { width, height, border, direction } = element;
  const track = progressTrack(element);
  const bar = stretch(track, direction, 0, gaugeLevel(element, value, trackLength(track, direction)));
  return border ? [...borderRects({ x: 0, y: 0, width, height }), bar] : [bar];
}

/** Every segment in its box, in the order they light. All are the same size; spare dots stay at the far end. */
export function meterSegments({ width, height, segments, gap, direction }: ElementOf<'meter'>): Rect[] {
  const track = { x: 0, y: 0, width, height };
  const pitch = Math.max(gap + 1, Math.floor((trackLength(track, direction) + gap) / segments));
  return Array.from({ length: segments }, (_, index) =>
    stretch(track, direction, index * pitch, pitch - gap),
  );
}

export function meterRects(element: ElementOf<'meter'>, value: number): Rect[] {
  return meterSegments(element).slice(0, gaugeLevel(element, value, element.segments));
}
