import { layoutShortened } from '../fonts/ellipsis';
import { alignedOffset, drawText, inkRects, layoutText, type TextLayout } from '../fonts/layout';
import { startsRightToLeft } from '../fonts/shaping';
import type { ElementOf } from '../project/elements';
import { LONGEST_SCROLL, ownKey, scrollAt, type Scroller, type Track } from '../project/motion';
import type { Typeface } from '../project/typeface';
import type { Bitmap } from '../raster/bitmap';
import type { Rect } from '../raster/rect';
import type { ProjectAssets } from './assets';

type Text = ElementOf<'text'>;

/** A text in its box. With `track` it scrolls, and starts at the box's edge. */
export interface SetText {
  layout: TextLayout;
  track?: Track;
  upright?: boolean;
}

/** Between the end of a text that goes round and its start: a few spaces' worth, or a blank line. */
export function scrollGap({ height }: Typeface, { scale, wrap } = { scale: 1, wrap: false }): number {
  return (wrap ? height + 2 : 3 * height) * scale;
}

/** Nothing for a text that fits. */
export function trackOf(text: string, length: number, room: number, gap: number): Track | undefined {
  const extent = Math.min(length, LONGEST_SCROLL);
  return extent > room ? { extent, room, gap, backwards: startsRightToLeft(text) } : undefined;
}

export function setText(element: Text, assets: ProjectAssets): SetText | undefined {
  const typeface = assets.typeface(element.font);
  if (!typeface) return undefined;
  const { overflow, wrap: upright } = element;
  const text = assets.fillForFont(element.text);
  if (overflow === 'ellipsis') return { layout: layoutShortened(text, typeface, element, element) };
  const layout = layoutText(text, typeface, element, element);
  const side = upright ? 'height' : 'width';
  const track =
    overflow === 'scroll' &&
    trackOf(upright ? '' : text, layout[side], element[side], scrollGap(typeface, element));
  if (!track) return { layout };
  const axis = upright ? 'y' : 'x';
  const start = alignedOffset(track.room - track.extent, upright ? element.verticalAlign : element.align);
  const glyphs = layout.glyphs.map((placed) => ({ ...placed, [axis]: placed[axis] - start }));
  return { layout: { ...layout, glyphs }, track, upright };
}

/** `area` of a text's box, at the age of its mover. */
export function drawSetText(
  element: Scroller,
  { layout, track, upright }: SetText,
  assets: ProjectAssets,
  area: Rect,
): Bitmap {
  if (!track) return drawText(layout, area);
  const axis = upright ? 'y' : 'x';
  const { at } = scrollAt(element, track, assets.ageMs(ownKey(element)));
  const copyFrom = (start: number): Bitmap => drawText(layout, { ...area, [axis]: area[axis] - start });
  return copyFrom(at).blit(copyFrom(at + track.extent + track.gap), 0, 0, 'or');
}

/** Its glyphs' lit dots as far as its box must hold them: for a text that scrolls, only across its way. */
export function inkToHold({ layout, track, upright }: SetText): Rect[] {
  const along = upright ? { y: 0, height: 1 } : { x: 0, width: 1 };
  return inkRects(layout).map((rect) => (track ? { ...rect, ...along } : rect));
}
