import { drawText, inkRects } from '../../fonts/layout';
import type { Field } from '../../project/assets';
import type { DrawnElement, ElementOf } from '../../project/elements';
import { fieldHistory } from '../../project/fields';
import type { PictureField } from '../../project/items';
import { boundIds } from '../../project/kinds';
import { listShownBy } from '../../project/lists';
import { boundsOf, clamp, intersect, type Rect } from '../../raster/rect';
import { fillRects } from '../../raster/shapes';
import { assetsOf } from '../../render/assets';
import { renderElement } from '../../render/element';
import { gaugeLevel, meterSegments, progressRects, progressTrack, trackLength } from '../../render/gauges';
import { filledMenu, menuIndent, menuLayout } from '../../render/menu';
import { DIGIT_MASKS, MINUS_MASK, sevenSegmentLayout, shownDecimals } from '../../render/seven-segment';
import { trendLength } from '../../render/trend';
import {
  ALIGN,
  DIGITS,
  GAUGE,
  ITEM,
  LETTERING,
  MENU,
  MENU_STYLE,
  PICK,
  PICTURE,
  TEXT,
  TREND,
  type ELEMENT,
} from '../format/drawing';
import { bitsOf } from '../format/notation';
import { word, type Part, type RomRecord } from '../format/parts';
import { FIELD_PICTURE } from '../format/values';
import { dialParts, readingOf } from './dials';
import { windowMenu } from './lists';
import { scrollingMenu, scrollingText, shortenedParts } from './overflow';
import { NO_DOTS, pictureParts } from './pictures';
import type { Place } from './place';
import { letteringOf } from './fonts';
import { spectrumParts } from './spectra';
import { liveText } from './texts';

const ALIGNMENTS = {
  left: ALIGN.start,
  top: ALIGN.start,
  center: ALIGN.centre,
  middle: ALIGN.centre,
  right: ALIGN.end,
  bottom: ALIGN.end,
};
const DIRECTIONS = { right: [1, 0], left: [-1, 0], down: [0, 1], up: [0, -1] } as const;
/** Past levels are kept in a byte. */
const MOST_LEVELS = 255;
/** The most of each that a poll draws in one go. */
const LIGHT = { segments: 8, items: 6 };

/** A kind of the runtime's, and its record. */
export interface Drawing {
  kind: keyof typeof ELEMENT;
  parts: Part[];
}

function pictureOf({ w, project, hint, seen }: Place, element: DrawnElement): RomRecord {
  return w.rom.add(`${hint}_dots`, pictureParts(renderElement(element, assetsOf(project), seen), seen));
}

function rectsPicture({ w, hint }: Place, rects: readonly Rect[], within?: Rect): RomRecord {
  const bounds = boundsOf(rects.filter(({ width, height }) => width > 0 && height > 0));
  const area = bounds && intersect(bounds, within ?? bounds);
  return w.rom.add(`${hint}_dots`, area ? pictureParts(fillRects(rects, area), area) : NO_DOTS);
}

export function textDrawing(
  { w, project, hint }: Omit<Place, 'seen'>,
  element: ElementOf<'text'>,
  typeface = assetsOf(project).typeface(element.font),
): Drawing | undefined {
  const text = typeface && liveText(w, hint, element.text, project, { typeface, wrap: element.wrap });
  if (!text) return undefined;
  const { width, height, scale, wrap, lineSpacing } = element;
  if (wrap) w.uses('WRAPS');
  if (wrap || element.align !== 'left') w.uses('ALIGNS');
  if (element.verticalAlign !== 'top') w.uses('LOWERS');
  const parts = TEXT.pack({
    lettering: letteringOf(w, text, { id: element.font, typeface }, element),
    wrapAt: wrap ? width - (width % scale) : -1,
    pitch: (typeface.height + lineSpacing) * scale,
    width,
    height,
    across: ALIGNMENTS[element.align],
    down: ALIGNMENTS[element.verticalAlign],
  });
  return { kind: 'text', parts };
}

function text(place: Place, element: ElementOf<'text'>, position: Field | undefined): Drawing | undefined {
  const typeface = assetsOf(place.project).typeface(element.font);
  const plain = textDrawing(place, element);
  if (typeface && position) {
    const live = plain && {
      ...plain,
      align: ALIGNMENTS[element.wrap ? element.verticalAlign : element.align],
    };
    return { kind: 'scroller', parts: scrollingText(place, element, position, typeface, live) };
  }
  return typeface && plain && element.overflow === 'ellipsis'
    ? { kind: 'shortened', parts: [...shortenedParts(place, element, typeface), ...plain.parts] }
    : plain;
}

function pick(place: Place, element: ElementOf<'image' | 'icon'>, field: Field): Drawing {
  const fixed = { ...element, field: undefined };
  const none = place.w.rom.add('no_dots', NO_DOTS);
  let pictures: RomRecord[];
  if (fixed.kind === 'image') {
    const count = place.project.pictures.find(({ id }) => id === fixed.picture)?.frames.length ?? 1;
    const frames = Array.from({ length: count }, (_, frame) => pictureOf(place, { ...fixed, frame }));
    pictures = [...frames.slice(0, 1), ...frames, ...frames.slice(-1)];
  } else {
    const icons = [fixed.icon, ...(fixed.icons ?? []), fixed.icon];
    pictures = icons.map((icon) => (icon === null ? none : pictureOf(place, { ...fixed, icon })));
  }
  place.w.uses('PICKS');
  const head = PICK.pack({ slot: place.w.values.slot(field), count: pictures.length - 2 });
  return { kind: 'pick', parts: [...head, ...pictures] };
}

function meter(place: Place, element: ElementOf<'meter'>): Drawing {
  const [first = place.seen, second = first] = meterSegments(element);
  place.w.uses('GAUGES');
  if (element.segments > LIGHT.segments) place.w.uses('SLICES');
  const parts = GAUGE.pack({
    ...readingOf(place.w, element, element.segments),
    frame: rectsPicture(place, []),
    ...first,
    pitchX: second.x - first.x,
    pitchY: second.y - first.y,
  });
  return { kind: 'meter', parts };
}

function bar(place: Place, element: ElementOf<'progress'>): Drawing {
  const track = progressTrack(element);
  const [pitchX, pitchY] = DIRECTIONS[element.direction];
  place.w.uses('GAUGES');
  const parts = GAUGE.pack({
    ...readingOf(place.w, element, trackLength(track, element.direction)),
    frame: rectsPicture(place, progressRects(element, element.min).slice(0, -1), place.seen),
    ...track,
    x: pitchX < 0 ? track.x + track.width - 1 : track.x,
    y: pitchY < 0 ? track.y + track.height - 1 : track.y,
    pitchX,
    pitchY,
  });
  return { kind: 'bar', parts };
}

function digits(place: Place, element: ElementOf<'sevenSegment'>, field: Field): Drawing {
  const { lefts, segments, point } = sevenSegmentLayout(element);
  // A segment of a very small digit may reach outside its cell.
  const ink = boundsOf(segments.flat()) ?? place.seen;
  const rows = { ...place.seen, x: 0, width: ink.width };
  const pictures = segments.map((rects) =>
    rectsPicture(
      place,
      rects.map((rect) => ({ ...rect, x: rect.x - ink.x })),
      rows,
    ),
  );
  place.w.uses('SEVEN_SEGMENTS', 'SLICES');
  const head = DIGITS.pack({
    slot: place.w.values.slot(field),
    count: element.digits,
    least: shownDecimals(element) + 1,
    leadingZeros: element.leadingZeros,
    point: rectsPicture(place, point ? [point] : []),
    face: place.w.rom.add(`${place.hint}_face`, [...DIGIT_MASKS, MINUS_MASK, ...pictures]),
    width: ink.width,
  });
  return { kind: 'digits', parts: [...head, ...[...lefts].reverse().flatMap((left) => word(left + ink.x))] };
}

function menu(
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
    return menu(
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
  if (live || shown > LIGHT.items) w.uses('SLICES');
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

function trend({ w }: Place, element: ElementOf<'trend'>, field: Field): Drawing {
  const { width, height, step } = element;
  const steps = Math.min(height, MOST_LEVELS) - 1;
  const length = clamp(trendLength(element) - 1, 0, MOST_LEVELS);
  const past = fieldHistory(field).slice(0, -1);
  const levels = Array.from({ length }, (_, index) => {
    const value = past[past.length - length + index];
    return value === undefined ? 0 : gaugeLevel(element, value, steps) + 1;
  });
  const scale = { least: element.min, most: element.max, steps };
  w.uses('TRENDS', 'SLICES');
  const parts = TREND.pack({
    slot: w.values.slot(field),
    scale,
    track: w.values.track(field, scale, levels),
    length,
    bars: element.style === 'bars',
    step,
    x: width - (length + 1) * step,
    height,
  });
  return { kind: 'trend', parts };
}

function fieldPicture({ w }: Place, { scale }: ElementOf<'fieldPicture'>, field: PictureField): Drawing {
  w.uses('SLICES');
  return { kind: 'field_picture', parts: FIELD_PICTURE.pack({ dots: w.values.dotsOf(field), scale }) };
}

/** How an element's dots follow fields; nothing if they do not. */
export function liveDrawing(place: Place, element: DrawnElement, scrolledBy?: Field): Drawing | undefined {
  const { w } = place;
  const isBound = boundIds(element).length > 0;
  const bound = 'field' in element ? w.values.field(element.field) : undefined;
  const field = bound?.type === 'text' ? undefined : bound;
  switch (element.kind) {
    case 'text':
      return text(place, element, scrolledBy);
    case 'menu':
      return menu(place, element, field, scrolledBy);
    case 'image':
    case 'icon':
      return field && pick(place, element, field);
    case 'progress':
      return isBound ? bar(place, element) : undefined;
    case 'meter':
      return isBound ? meter(place, element) : undefined;
    case 'needle':
    case 'arc':
      return isBound
        ? { kind: element.kind, parts: dialParts(w, place.hint, element, place.seen) }
        : undefined;
    case 'spectrum':
      return field?.type === 'series'
        ? { kind: 'spectrum', parts: spectrumParts(w, element, field) }
        : undefined;
    case 'fieldPicture':
      return field?.type === 'picture' ? fieldPicture(place, element, field) : undefined;
    case 'sevenSegment':
      return field && digits(place, element, field);
    case 'trend':
      return field && trend(place, element, field);
    case 'line':
    case 'polyline':
    case 'rectangle':
    case 'ellipse':
    case 'dots':
    case 'pattern':
    case 'qr':
    case 'settings':
      return undefined;
  }
}

/** For an element of which only the visibility follows fields. */
export function fixedDrawing(place: Place, element: DrawnElement): Drawing {
  return { kind: 'picture', parts: PICTURE.pack({ dots: pictureOf(place, element) }) };
}
