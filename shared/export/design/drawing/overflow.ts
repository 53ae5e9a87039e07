// Texts that their boxes cannot hold: those that scroll, and those that end in an ellipsis.
import { UserError } from '../../../base/errors';
import { ellipsisOf, linesHeld } from '../../../fonts/ellipsis';
import { heldCharacters } from '../../../fonts/field-characters';
import { drawText, inkRects, type TextLayout } from '../../../fonts/layout';
import { startsRightToLeft, visualText } from '../../../fonts/shaping';
import type { Field } from '../../../project/assets';
import { elementName } from '../../../project/element-names';
import type { ElementOf } from '../../../project/elements';
import { splitPlaces } from '../../../project/fields';
import { LONGEST_SCROLL, scrollingOf, type Scroller } from '../../../project/motion';
import type { Typeface } from '../../../project/typeface';
import { boundsOf } from '../../../raster/rect';
import { assetsOf } from '../../../render/assets';
import { itemRoom } from '../../../render/menu-scroll';
import { scrollGap, setText } from '../../../render/text';
import { ALIGN, ITEM } from '../../format/drawing';
import { SCROLL, SCROLL_STYLE, SCROLLED, SCROLLER, SHORTENED, SYMBOL_RANGE } from '../../format/motion';
import { bitsOf, counted } from '../../format/notation';
import type { Part, RomRecord } from '../../format/parts';
import { NO_DOTS, pictureParts } from './pictures';
import type { Place } from './place';
import type { Writer } from '../writer';

type Text = ElementOf<'text'>;

const LETTER = /\p{L}/u;

/** Unpacked, since it is drawn often. */
function inkParts(layout: TextLayout): Part[] {
  const ink = boundsOf(inkRects(layout));
  return ink ? pictureParts(drawText(layout, ink), ink, false) : NO_DOTS;
}

/** The words that a part of a text can put first. */
function openingsOf({ w }: Place, part: string | Field, typeface: Typeface): string[] {
  if (typeof part === 'string') return [part];
  if (part.type === 'choice') return part.options.map(({ label }) => visualText(label, typeface));
  if (part.type === 'boolean')
    return [part.whenTrue, part.whenFalse].map((label) => visualText(label, typeface));
  return 'characters' in part ? [heldCharacters(w.project, part)] : [];
}

/** A text goes by its first letter. Where that comes from a field, the runtime looks for any right-to-left letter of the field's. */
function directionRecord(place: Place, text: string, typeface: Typeface, literal = false): RomRecord | null {
  const { w, project } = place;
  const parts = literal ? [text] : splitPlaces(text, project.fields);
  const fixedAt = parts.findIndex((part) => typeof part === 'string' && LETTER.test(part));
  const fixed = parts[fixedAt];
  const letters = parts
    .slice(0, fixedAt < 0 ? undefined : fixedAt)
    .flatMap((part) => openingsOf(place, part, typeface))
    .flatMap((words) => [...words].filter((character) => LETTER.test(character)));
  const backwards = letters.filter(startsRightToLeft);
  const always = typeof fixed === 'string' && startsRightToLeft(fixed) && backwards.length === letters.length;
  if (!always && !backwards.length) return null;
  const ranges: { first: number; last: number }[] = [];
  for (const symbol of always
    ? []
    : [...new Set(w.alphabet.spell(backwards.join('')))].sort((a, b) => a - b)) {
    const range = ranges.at(-1);
    if (range?.last === symbol - 1) range.last = symbol;
    else ranges.push({ first: symbol, last: symbol });
  }
  w.uses('RIGHT_TO_LEFT');
  return w.rom.add('right_to_left', counted(ranges.map(SYMBOL_RANGE.pack)));
}

/** Dense lines skip comparing, which a link with a forbidden byte needs in order to find where it can write. */
function usesLiveScrolling(w: Writer): void {
  w.uses('SCROLLS_FIELDS', 'SLICES');
  if (!w.features.has('AVOIDS_BYTE')) w.uses('DENSE_LINES');
}

interface Way {
  room: number;
  gap: number;
  align?: number;
  upright?: boolean;
  /** The slot of the value that picks an item. */
  slot?: number;
}

function scrollerParts(place: Place, element: Scroller, position: Field, way: Way, items: Part[][]): Part[] {
  const { w, hint, motion } = place;
  const { room, gap, align = ALIGN.start, upright, slot } = way;
  const { toAndFro, dotsPerSecond, pauseMs } = scrollingOf(element);
  const style = bitsOf(SCROLL_STYLE, { toAndFro, upright, picks: slot !== undefined });
  const scroll = w.rom.add(`${hint}_scroll`, [
    ...SCROLL.pack({ style, align, slot: slot ?? 0, count: items.length, room, gap, dotsPerSecond, pauseMs }),
    ...items.flat(),
  ]);
  w.uses('SCROLLS');
  motion?.noteScroll(element, scroll);
  return SCROLLER.pack({ position: w.values.offset(position), scroll });
}

/** A text without fields scrolls as a picture. */
function fixedItem({ project }: Place, element: Text): Part[] {
  const set = setText(element, assetsOf(project));
  const extent = set?.layout[element.wrap ? 'height' : 'width'] ?? 0;
  if (extent > LONGEST_SCROLL) {
    throw new UserError(
      `"${elementName(element)}" is ${extent} dots long, and exported code scrolls at most ${LONGEST_SCROLL}.`,
      'Shorten it.',
    );
  }
  return [...ITEM.pack({ width: extent }), ...(set ? inkParts(set.layout) : NO_DOTS)];
}

/** `live` is the `TEXT` of one with fields, and `align` its alignment along its way. */
export function scrollingText(
  place: Place,
  element: Text,
  position: Field,
  typeface: Typeface,
  live?: { parts: Part[]; align: number },
): Part[] {
  const { w, hint } = place;
  const { wrap: upright, width, height } = element;
  if (live) usesLiveScrolling(w);
  const parts = live ? [...ITEM.pack({ width: -1 }), ...live.parts] : fixedItem(place, element);
  const scrolled = SCROLLED.pack({
    item: w.rom.add(`${hint}_item`, parts),
    rightToLeft: upright ? null : directionRecord(place, element.text, typeface),
  });
  const way = {
    room: upright ? height : width,
    gap: scrollGap(typeface, element),
    align: live?.align,
    upright,
  };
  return scrollerParts(place, element, position, way, [scrolled]);
}

export function scrollingMenu(
  place: Place,
  menu: ElementOf<'menu'>,
  position: Field,
  { typeface, slot, items }: { typeface: Typeface; slot: number; items: readonly RomRecord[] },
): Part[] {
  const { w } = place;
  w.uses('SCROLLS_MENUS', 'SLICES');
  if (w.features.has('MENU_FIELDS')) usesLiveScrolling(w);
  const scrolled = items.map((item, index) =>
    SCROLLED.pack({
      item,
      rightToLeft: directionRecord(place, menu.items[index] ?? '', typeface, menu.literalItems),
    }),
  );
  return scrollerParts(
    place,
    menu,
    position,
    { room: itemRoom(menu, typeface), gap: scrollGap(typeface), slot },
    scrolled,
  );
}

/** What goes ahead of the `TEXT` of one with fields that ends in an ellipsis. */
export function shortenedParts(place: Place, element: Text, typeface: Typeface): Part[] {
  const { w, hint } = place;
  const mark = ellipsisOf(typeface, element);
  const lines = linesHeld(typeface, element, element);
  w.uses('ELLIPSES', 'SLICES');
  return SHORTENED.pack({
    ellipsis: w.rom.add(`${hint}_ellipsis`, inkParts(mark)),
    rightToLeft: directionRecord(place, element.text, typeface),
    width: mark.width,
    step: mark.step,
    lines,
    height: ((lines - 1) * (typeface.height + element.lineSpacing) + typeface.height) * element.scale,
  });
}
