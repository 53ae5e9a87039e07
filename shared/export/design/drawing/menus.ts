import { drawText, inkRects } from '../../../fonts/layout';
import type { Field } from '../../../project/assets';
import type { ElementOf } from '../../../project/elements';
import { listShownBy } from '../../../project/lists';
import { boundsOf, intersect } from '../../../raster/rect';
import { assetsOf } from '../../../render/assets';
import { filledMenu, menuIndent, menuLayout } from '../../../render/menu';
import { ITEM, LETTERING, MENU, MENU_STYLE } from '../../format/drawing';
import { bitsOf } from '../../format/notation';
import type { Drawing } from './entries';
import { windowMenu } from '../fields/lists';
import { scrollingMenu } from './overflow';
import { NO_DOTS, pictureParts } from './pictures';
import { rectsPicture, type Place } from './place';
import { letteringOf } from './fonts';
import { liveText } from './texts';

/** The most items that a poll draws in one go. */
const LIGHT_ITEMS = 6;

/** Nothing for a menu that follows no field and does not scroll. */
export function menuDrawing(
  place: Place,
  element: ElementOf<'menu'>,
  field?: Field,
  position?: Field,
): Drawing | undefined {
  const { w, project, hint } = place;
  const assets = assetsOf(project);
  const typeface = assets.typeface(element.font);
  const list = listShownBy(element, project.fields);
  if (list && typeface) {
    const plain = windowMenu(w, element, list, typeface);
    return menuDrawing(
      { ...place, project: { ...project, fields: plain.fields } },
      plain.menu,
      plain.chosen,
      position,
    );
  }
  const texts = element.items.map((item) =>
    typeface && !element.literalItems ? liveText(w, hint, item, project, { typeface }) : undefined,
  );
  const live = texts.some(Boolean);
  if (!typeface || !(field || live || position)) return undefined;
  const { cell, shown, labels, highlight } = menuLayout(filledMenu(element, assets), typeface);
  const inRow = element.layout === 'row';
  const centred = inRow && element.highlight !== 'pointer';
  const indent = menuIndent(element, typeface);
  const items = labels.map((label, index) => {
    const text = texts[index];
    if (text)
      return [
        ...ITEM.pack({ width: -1 }),
        ...LETTERING.pack(letteringOf(w, text, { id: element.font, typeface })),
      ];
    const left = centred ? (cell.width - label.width) >> 1 : indent;
    const ink = boundsOf(inkRects(label));
    const area = ink && intersect(ink, { ...ink, y: 0, height: cell.height });
    return [
      ...ITEM.pack({ width: label.width }),
      ...(area ? pictureParts(drawText(label, area), { x: area.x - left, y: area.y }) : NO_DOTS),
    ];
  });
  const style = {
    inRow,
    centred,
    outlined: element.highlight === 'outline',
    inverted: element.highlight === 'invert',
    refitted: inRow && live,
    scrolls: Boolean(position),
  };
  w.uses('MENUS');
  if (live) w.uses('MENU_FIELDS');
  if (live || shown > LIGHT_ITEMS) w.uses('SLICES');
  if (style.outlined) w.uses('MENU_OUTLINES');
  const slot = field ? w.values.slot(field) : w.values.constant(element.value);
  const head = MENU.pack({
    slot,
    style: bitsOf(MENU_STYLE, style),
    pointer: rectsPicture(place, element.highlight === 'pointer' ? highlight : []),
    count: labels.length,
    shown,
    width: style.refitted ? element.width : cell.width,
    height: cell.height,
    indent,
  });
  const records = items.map((parts) => w.rom.add(`${hint}_item`, parts));
  const scroller = position
    ? scrollingMenu(place, element, position, { typeface, slot, items: records })
    : [];
  return { kind: 'menu', parts: [...head, ...records, ...scroller] };
}
