import { drawText, inkRects } from '../../fonts/layout';
import type { Field } from '../../project/assets';
import type { DrawnElement, ElementOf } from '../../project/elements';
import { fieldHistory } from '../../project/fields';
import type { Project } from '../../project/project';
import { boundsOf, clamp, intersect, type Rect } from '../../raster/rect';
import { fillRects } from '../../raster/shapes';
import { assetsOf } from '../../render/assets';
import { renderElement } from '../../render/element';
import { gaugeLevel, meterSegments, progressRects, progressTrack, trackLength } from '../../render/gauges';
import { filledMenu, menuIndent, menuLayout } from '../../render/menu';
import { DIGIT_MASKS, MINUS_MASK, sevenSegmentLayout, shownDecimals } from '../../render/seven-segment';
import { trendLength } from '../../render/trend';
import { pictureParts } from './pictures';
import { coords, word, type Part, type RomRecord } from './rom';
import { liveText, styleParts } from './texts';
import { scaleParts } from './values';
import type { Writer } from './writer';

const KINDS = { picture: 0, text: 1, pick: 2, bar: 3, meter: 4, digits: 5, menu: 6, trend: 7 };
const ALIGNMENTS = { left: 0, top: 0, center: 1, middle: 1, right: 2, bottom: 2 };
const MENU = { inRow: 1, centred: 2, outlined: 4, inverted: 8, refitted: 16 };
const DIRECTIONS = { right: [1, 0], left: [-1, 0], down: [0, 1], up: [0, -1] } as const;
/** Past levels are kept in a byte. */
const MOST_LEVELS = 255;
/** The most of each that a poll draws in one go. */
const LIGHT = { segments: 8, items: 6 };

/** Where an element is being written. */
export interface Place {
  w: Writer;
  /** The project in one language. */
  project: Project;
  hint: string;
  /** The part of the element's box that is on the glass, from the box's top left. */
  seen: Rect;
}

/** A kind, and that kind's own parts. */
export type Drawing = [kind: number, ...parts: Part[]];

function pictureOf({ w, project, hint, seen }: Place, element: DrawnElement): RomRecord {
  return w.rom.add(`${hint}_dots`, pictureParts(renderElement(element, assetsOf(project), seen), seen));
}

function rectsPicture({ w, hint }: Place, rects: readonly Rect[], within?: Rect): RomRecord {
  const bounds = boundsOf(rects.filter(({ width, height }) => width > 0 && height > 0));
  const area = bounds && intersect(bounds, within ?? bounds);
  return w.rom.add(`${hint}_dots`, area ? pictureParts(fillRects(rects, area), area) : coords(0));
}

/** link to the text, style, coords room (-1 never wraps), line pitch, width and height, and alignment across and down. */
export function textDrawing(
  { w, project, hint }: Omit<Place, 'seen'>,
  element: ElementOf<'text'>,
  typeface = assetsOf(project).typeface(element.font),
): Drawing | undefined {
  const text = typeface && liveText(w, hint, element.text, project.fields, { typeface, wrap: element.wrap });
  if (!text) return undefined;
  const { width, height, scale, wrap, lineSpacing } = element;
  if (wrap) w.uses('WRAPS');
  if (wrap || element.align !== 'left') w.uses('ALIGNS');
  if (element.verticalAlign !== 'top') w.uses('LOWERS');
  return [
    KINDS.text,
    text.record,
    ...styleParts(w, text, { id: element.font, typeface }, element),
    ...coords(wrap ? width - (width % scale) : -1, (typeface.height + lineSpacing) * scale, width, height),
    ...coords(ALIGNMENTS[element.align], ALIGNMENTS[element.verticalAlign]),
  ];
}

/** slot, word count, links to the pictures for a value below 0, for each value, and for one past them. */
function pick(place: Place, element: ElementOf<'image' | 'icon'>, field: Field): Drawing {
  const fixed = { ...element, field: undefined };
  const none = place.w.rom.add('no_dots', coords(0));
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
  return [KINDS.pick, ...place.w.values.slot(field), ...word(pictures.length - 2), ...pictures];
}

/** slot, scale, link to the frame's picture, coords x, y, width and height of the first step, and how far on the next is. */
function gauge(place: Place, element: ElementOf<'progress' | 'meter'>, field: Field): Drawing {
  const head = (steps: number, frame: Rect[]): Part[] => [
    ...place.w.values.slot(field),
    ...scaleParts(element, steps),
    rectsPicture(place, frame, place.seen),
  ];
  place.w.uses('GAUGES');
  if (element.kind === 'meter') {
    if (element.segments > LIGHT.segments) place.w.uses('SLICES');
    const [first = place.seen, second = first] = meterSegments(element);
    const { x, y, width, height } = first;
    return [
      KINDS.meter,
      ...head(element.segments, []),
      ...coords(x, y, width, height, second.x - x, second.y - y),
    ];
  }
  const track = progressTrack(element);
  const [across, down] = DIRECTIONS[element.direction];
  const x = across < 0 ? track.x + track.width - 1 : track.x;
  const y = down < 0 ? track.y + track.height - 1 : track.y;
  return [
    KINDS.bar,
    ...head(trackLength(track, element.direction), progressRects(element, element.min).slice(0, -1)),
    ...coords(x, y, track.width, track.height, across, down),
  ];
}

/**
 * slot; bytes digits, least figures and leading zeros; link to the point's picture; link to the face, which is the
 * segments of 0 to 9 and minus as bytes, then links to their pictures; small width of a digit; each one's left, from the last.
 */
function digits(place: Place, element: ElementOf<'sevenSegment'>, field: Field): Drawing {
  const { lefts, segments, point } = sevenSegmentLayout(element);
  // A segment of a very small digit may reach outside its cell.
  const ink = boundsOf(segments.flat()) ?? place.seen;
  const rows = { ...place.seen, x: 0, width: ink.width };
  const pictures = segments.map((strips) =>
    rectsPicture(
      place,
      strips.map((strip) => ({ ...strip, x: strip.x - ink.x })),
      rows,
    ),
  );
  place.w.uses('SEVEN_SEGMENTS', 'SLICES');
  return [
    KINDS.digits,
    ...place.w.values.slot(field),
    element.digits,
    shownDecimals(element) + 1,
    Number(element.leadingZeros),
    rectsPicture(place, point ? [point] : []),
    place.w.rom.add(`${place.hint}_face`, [...DIGIT_MASKS, MINUS_MASK, ...pictures]),
    ...coords(ink.width, ...lefts.map((left) => left + ink.x).reverse()),
  ];
}

/**
 * slot, byte of style, coords count, shown, cell width and height and indent, link to the pointer's picture, links to
 * the items. An item is its small width and picture, or small -1, a link to its text, and a style.
 */
function menu(place: Place, element: ElementOf<'menu'>, field: Field | undefined): Drawing | undefined {
  const { w, project, hint } = place;
  const assets = assetsOf(project);
  const typeface = assets.typeface(element.font);
  const texts = element.items.map((item) =>
    typeface && !element.literalItems ? liveText(w, hint, item, project.fields, { typeface }) : undefined,
  );
  const live = texts.some(Boolean);
  if (!typeface || !(field || live)) return undefined;
  const { cell, shown, labels, highlight } = menuLayout(filledMenu(element, assets), typeface);
  const inRow = element.layout === 'row';
  const centred = inRow && element.highlight !== 'pointer';
  const indent = menuIndent(element, typeface);
  const items = labels.map((label, index) => {
    const text = texts[index];
    if (text) return [...coords(-1), text.record, ...styleParts(w, text, { id: element.font, typeface })];
    const left = centred ? (cell.width - label.width) >> 1 : indent;
    const ink = boundsOf(inkRects(label));
    const area = ink && intersect(ink, { ...ink, y: 0, height: cell.height });
    return [
      ...coords(label.width),
      ...(area ? pictureParts(drawText(label, area), { x: area.x - left, y: area.y }) : coords(0)),
    ];
  });
  const style = {
    inRow,
    centred,
    outlined: element.highlight === 'outline',
    inverted: element.highlight === 'invert',
    refitted: inRow && live,
  };
  w.uses('MENUS');
  if (live) w.uses('MENU_FIELDS');
  if (live || shown > LIGHT.items) w.uses('SLICES');
  if (style.outlined) w.uses('MENU_OUTLINES');
  return [
    KINDS.menu,
    ...(field ? w.values.slot(field) : w.values.constant(element.value)),
    Object.entries(MENU).reduce(
      (bits, [name, bit]) => bits + (style[name as keyof typeof MENU] ? bit : 0),
      0,
    ),
    ...coords(labels.length, shown, style.refitted ? element.width : cell.width, cell.height, indent),
    rectsPicture(place, element.highlight === 'pointer' ? highlight : []),
    ...items.map((parts) => w.rom.add(`${hint}_item`, parts)),
  ];
}

/** slot, scale, word offset of its track, bytes of the track's length and of bars, coords step, first x and the box's height. */
function trend({ w }: Place, element: ElementOf<'trend'>, field: Field): Drawing {
  const { width, height, step } = element;
  const steps = Math.min(height, MOST_LEVELS) - 1;
  const length = clamp(trendLength(element) - 1, 0, MOST_LEVELS);
  const past = fieldHistory(field).slice(0, -1);
  const levels = Array.from({ length }, (_, index) => {
    const value = past[past.length - length + index];
    return value === undefined ? 0 : gaugeLevel(element, value, steps) + 1;
  });
  const scale = scaleParts(element, steps);
  w.uses('TRENDS', 'SLICES');
  return [
    KINDS.trend,
    ...w.values.slot(field),
    ...scale,
    ...w.values.track(field, scale, levels),
    length,
    Number(element.style === 'bars'),
    ...coords(step, width - (length + 1) * step, height),
  ];
}

/** How an element's dots follow fields; nothing if they do not. */
export function liveDrawing(place: Place, element: DrawnElement): Drawing | undefined {
  if (element.kind === 'text') return textDrawing(place, element);
  const bound = 'field' in element ? place.w.values.field(element.field) : undefined;
  const field = bound?.type === 'text' ? undefined : bound;
  if (element.kind === 'menu') return menu(place, element, field);
  if (!field) return undefined;
  if (element.kind === 'image' || element.kind === 'icon') return pick(place, element, field);
  if (element.kind === 'progress' || element.kind === 'meter') return gauge(place, element, field);
  if (element.kind === 'sevenSegment') return digits(place, element, field);
  return element.kind === 'trend' ? trend(place, element, field) : undefined;
}

/** For an element of which only the visibility follows fields: a link to its picture. */
export function fixedDrawing(place: Place, element: DrawnElement): Drawing {
  return [KINDS.picture, pictureOf(place, element)];
}
