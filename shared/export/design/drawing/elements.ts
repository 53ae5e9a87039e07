import type { Field } from '../../../project/assets';
import type { DrawnElement, ElementOf } from '../../../project/elements';
import { fieldHistory } from '../../../project/fields';
import type { PictureField } from '../../../project/items';
import { boundIds } from '../../../project/kinds';
import { boundsOf, clamp } from '../../../raster/rect';
import { assetsOf } from '../../../render/assets';
import { renderElement } from '../../../render/element';
import { gaugeLevel } from '../../../render/gauges';
import { DIGIT_MASKS, MINUS_MASK, sevenSegmentLayout, shownDecimals } from '../../../render/seven-segment';
import { trendLength } from '../../../render/trend';
import { ALIGN, DIGITS, PICK, PICTURE, TEXT, TREND } from '../../format/drawing';
import { word, type RomRecord } from '../../format/parts';
import { FIELD_PICTURE } from '../../format/values';
import type { Drawing } from './entries';
import { barDrawing, dialDrawing, meterDrawing } from './gauges';
import { menuDrawing } from './menus';
import { scrollingText, shortenedParts } from './overflow';
import { NO_DOTS, pictureParts } from './pictures';
import { rectsPicture, type Place } from './place';
import { letteringOf } from './fonts';
import { spectrumParts } from '../fields/spectra';
import { liveText } from './texts';

const ALIGNMENTS = {
  left: ALIGN.start,
  top: ALIGN.start,
  center: ALIGN.centre,
  middle: ALIGN.centre,
  right: ALIGN.end,
  bottom: ALIGN.end,
};
/** Past levels are kept in a byte. */
const MOST_LEVELS = 255;

function pictureOf({ w, project, hint, seen }: Place, element: DrawnElement): RomRecord {
  return w.rom.add(`${hint}_dots`, pictureParts(renderElement(element, assetsOf(project), seen), seen));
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
      return menuDrawing(place, element, field, scrolledBy);
    case 'image':
    case 'icon':
      return field && pick(place, element, field);
    case 'progress':
      return isBound ? barDrawing(place, element) : undefined;
    case 'meter':
      return isBound ? meterDrawing(place, element) : undefined;
    case 'needle':
    case 'arc':
      return isBound ? dialDrawing(place, element) : undefined;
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
