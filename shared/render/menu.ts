import { LIMITS } from '../base/limits';
import { drawText, layoutText, PLAIN_STYLE, type TextLayout } from '../fonts/layout';
import type { ElementOf } from '../project/elements';
import type { ListField } from '../project/items';
import { listShownBy, listView } from '../project/lists';
import type { Typeface } from '../project/typeface';
import { Bitmap } from '../raster/bitmap';
import { clamp, intersect, type Rect, type Size } from '../raster/rect';
import { borderRects, fillRects } from '../raster/shapes';
import type { ProjectAssets } from './assets';

type Menu = ElementOf<'menu'>;

/** Items stand in equal cells, one after another from the box's top left. */
export interface MenuLayout {
  cell: Size;
  /** How many cells the box holds. */
  shown: number;
  /** Each item's text, laid out in a cell. */
  labels: TextLayout[];
  /** What the highlight inverts in a cell. The rectangles do not overlap. */
  highlight: Rect[];
}

export const PADDING = 2;

function pointerRects(fontHeight: number, cellHeight: number): Rect[] {
  const depth = Math.max(2, (fontHeight - 1) >> 1);
  const top = (cellHeight - (2 * depth - 1) + 1) >> 1;
  return Array.from({ length: depth }, (_, x) => ({ x, y: top + x, width: 1, height: 2 * (depth - x) - 1 }));
}

function highlightRects({ highlight }: Menu, fontHeight: number, cell: Size): Rect[] {
  const whole = { x: 0, y: 0, ...cell };
  if (highlight === 'invert') return [whole];
  if (highlight === 'pointer') return pointerRects(fontHeight, cell.height);
  return borderRects(whole).map((side, index) =>
    index < 2 ? side : { ...side, y: 1, height: cell.height - 2 },
  );
}

function leastCellHeight({ highlight, padded }: Menu, typeface: Typeface): number {
  if (highlight === 'outline') return typeface.height + 2 * PADDING;
  return typeface.height + (padded && highlight === 'invert' ? 2 : 1);
}

/** How many of a list's rows a menu has room for. */
export function listRoom(menu: Menu, list: ListField, typeface: Typeface): number {
  return clamp(
    Math.floor(menu.height / leastCellHeight(menu, typeface)),
    1,
    Math.min(list.maxItems, LIMITS.options - 1),
  );
}

/** The menu with the `{field}` places of its items filled in; or as a plain menu of its list's rows that are in view. */
export function filledMenu(menu: Menu, assets: ProjectAssets): Menu {
  const [list, typeface] = [listShownBy(menu, assets.fields), assets.typeface(menu.font)];
  if (!list || !typeface)
    return menu.literalItems ? menu : { ...menu, items: menu.items.map((item) => assets.fillForFont(item)) };
  const room = listRoom(menu, list, typeface);
  const { rows, chosen } = listView(list, assets.fields, assets.values, room);
  const items = Array.from({ length: room }, (_, at) => rows[at] ?? (at ? '' : list.whenEmpty));
  return { ...menu, layout: 'column', items, value: chosen, field: undefined };
}

/** How far from its cell's left edge an item starts, unless it is centred. */
export function menuIndent({ highlight }: Menu, typeface: Typeface): number {
  return PADDING + (highlight === 'pointer' ? pointerRects(typeface.height, 0).length : 0);
}

function measure(menu: Menu, typeface: Typeface): { indent: number; texts: TextLayout[]; least: Size } {
  const indent = menuIndent(menu, typeface);
  const texts = menu.items.map((item) => layoutText(item, typeface, menu, PLAIN_STYLE));
  const width = Math.max(...texts.map((text) => text.width)) + indent + PADDING;
  return {
    indent,
    texts,
    least: { width, height: leastCellHeight(menu, typeface) },
  };
}

/** The smallest box that shows every item. */
export function menuSize(menu: Menu, typeface: Typeface): Size {
  const { width, height } = measure(menu, typeface).least;
  const { length } = menu.items;
  return menu.layout === 'row' ? { width: width * length, height } : { width, height: height * length };
}

export function menuLayout(menu: Menu, typeface: Typeface): MenuLayout {
  const { indent, texts, least: leastCell } = measure(menu, typeface);
  const inRow = menu.layout === 'row';
  const least = inRow ? leastCell.width : leastCell.height;
  const length = inRow ? menu.width : menu.height;
  const shown = clamp(Math.floor(length / least), 1, menu.items.length);
  const pitch = Math.floor(length / shown);
  const cell = inRow ? { width: pitch, height: menu.height } : { width: menu.width, height: pitch };
  const labels = texts.map((text) => {
    const centred = inRow && menu.highlight !== 'pointer';
    const left = centred ? (cell.width - text.width) >> 1 : indent;
    const top = (cell.height - text.height + 1) >> 1;
    const glyphs = text.glyphs.map((placed) => ({ ...placed, x: placed.x + left, y: placed.y + top }));
    return { ...text, glyphs };
  });
  return { cell, shown, labels, highlight: highlightRects(menu, typeface.height, cell) };
}

/** The first item in view: the list scrolls just far enough to show the highlighted one. */
function firstShownItem({ shown, labels }: MenuLayout, value: number): number {
  return clamp(value - shown + 1, 0, labels.length - shown);
}

/** `area` of a menu's box. A value that names no item highlights none. */
export function drawMenu(
  menu: Menu,
  typeface: Typeface,
  value: number,
  area: Rect,
  drawHighlighted = drawText,
): Bitmap {
  const layout = menuLayout(menu, typeface);
  const first = firstShownItem(layout, value);
  const bitmap = new Bitmap(area.width, area.height);
  layout.labels.slice(first, first + layout.shown).forEach((label, place) => {
    const x = menu.layout === 'row' ? place * layout.cell.width : 0;
    const y = menu.layout === 'row' ? 0 : place * layout.cell.height;
    const visible = intersect({ x, y, ...layout.cell }, area);
    if (!visible) return;
    const part = { ...visible, x: visible.x - x, y: visible.y - y };
    const dots = (first + place === value ? drawHighlighted : drawText)(label, part);
    if (first + place === value) dots.blit(fillRects(layout.highlight, part), 0, 0, 'xor');
    bitmap.blit(dots, visible.x - area.x, visible.y - area.y);
  });
  return bitmap;
}
