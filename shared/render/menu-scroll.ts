// A menu's highlighted item, which scrolls between the margins of its cell if it is too long for them.
import { drawText } from '../fonts/layout';
import type { ElementOf } from '../project/elements';
import { mayScroll } from '../project/motion';
import type { Typeface } from '../project/typeface';
import { Bitmap } from '../raster/bitmap';
import type { Rect } from '../raster/rect';
import type { ProjectAssets } from './assets';
import { filledMenu, menuIndent, menuLayout, PADDING } from './menu';
import { drawSetText, scrollGap, trackOf, type SetText } from './text';

type Menu = ElementOf<'menu'>;

export function itemRoom(menu: Menu, typeface: Typeface): number {
  return Math.max(1, menu.width - menuIndent(menu, typeface) - PADDING);
}

/** Nothing if it rests. */
export function scrolledItem(
  menu: Menu,
  assets: ProjectAssets,
  value: number,
): (SetText & { margins: Rect }) | undefined {
  const typeface = assets.typeface(menu.font);
  if (!typeface || !mayScroll(menu)) return undefined;
  const filled = filledMenu(menu, assets);
  const { labels, cell } = menuLayout(filled, typeface);
  const [layout, room] = [labels[value], itemRoom(menu, typeface)];
  const track = layout && trackOf(filled.items[value] ?? '', layout.width, room, scrollGap(typeface));
  return track && { layout, track, margins: { ...cell, x: menuIndent(menu, typeface), y: 0, width: room } };
}

/** How the highlighted item is drawn in a part of its cell. */
export function highlightedItemDrawer(menu: Menu, assets: ProjectAssets, value: number): typeof drawText {
  const item = scrolledItem(menu, assets, value);
  if (!item) return drawText;
  const { margins } = item;
  return (_, part) =>
    new Bitmap(part.width, part.height).blit(
      drawSetText(menu, item, assets, margins),
      margins.x - part.x,
      -part.y,
    );
}
