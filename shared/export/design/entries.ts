import { conditionsOf } from '../../project/components';
import type { Field } from '../../project/assets';
import type { DrawnElement, PlacedElement } from '../../project/elements';
import { fieldsUsedBy } from '../../project/texts';
import type { Bitmap } from '../../raster/bitmap';
import type { Point, Rect } from '../../raster/rect';
import type { Drawing } from './elements';
import { pictureParts } from './pictures';
import { coords, word, type Part, type RomRecord } from './rom';
import type { Writer } from './writer';

const [ERASES, FLIPS, OPAQUE, LAYERED, LIVE] = [1, 2, 4, 8, 16];
const MODES = { set: ERASES | FLIPS, clear: ERASES, invert: FLIPS, opaque: OPAQUE | ERASES | FLIPS };
/** The most of each with which no poll need stop inside an element. */
const LIGHT = { entries: 48, layers: 1.5, pieces: 6 };

/** bytes top and bottom, words left and right; the far edges lie just outside it. */
export const boxParts = ({ x, y, width, height }: Rect): number[] => [
  y,
  y + height,
  ...word(x),
  ...word(x + width),
];

function areaOf(entry: readonly Part[]): number {
  const [top = 0, bottom = 0, left = 0, leftHigh = 0, right = 0, rightHigh = 0] = entry
    .slice(0, 6)
    .map(Number);
  return (bottom - top) * (right - left + 256 * (rightHigh - leftHigh));
}

/** The fields that decide what an element shows, or whether it does. */
export function fieldsOf(element: PlacedElement, fields: readonly Field[]): Field[] {
  const tested = conditionsOf(element).map(({ field }) => field);
  return [...new Set([...fieldsUsedBy(element, fields), ...fields.filter(({ id }) => tested.includes(id))])];
}

/** link to its effects, word count, then the entries from the bottom layer up. */
export function sceneRecord(
  w: Writer,
  hint: string,
  entries: readonly Part[][],
  effects: RomRecord | null = null,
): RomRecord {
  const { width, height } = w.target.module.profile;
  const covered = entries.reduce((dots, entry) => dots + areaOf(entry), 0);
  if (entries.length > LIGHT.entries || covered > LIGHT.layers * width * height) w.uses('SLICES');
  return w.rom.add(hint, [effects, ...word(entries.length), ...entries.flat()]);
}

/** box, byte of mode, link to a picture that lies from the box's top left. None if it would change no dot. */
export function fixedEntry(
  w: Writer,
  hint: string,
  dots: Bitmap,
  at: Point,
  blend: DrawnElement['blend'],
): Part[][] {
  const ink = blend === 'opaque' ? dots.bounds : dots.inkBounds();
  if (!ink) return [];
  const parts = pictureParts(dots.crop(ink));
  if (parts.filter((part) => part instanceof Uint8Array).length > LIGHT.pieces) w.uses('SLICES');
  const picture = w.rom.add(`${hint}_dots`, parts);
  return [[...boxParts({ ...ink, x: at.x + ink.x, y: at.y + ink.y }), MODES[blend], picture]];
}

/**
 * box, byte of mode, link to: a link to the spans of values that it depends on, conditions, byte of kind,
 * coords x and y of the element from the box's top left, and the kind's own parts.
 */
export function liveEntry(
  w: Writer,
  hint: string,
  element: DrawnElement & PlacedElement,
  box: Rect,
  [kind, ...parts]: Drawing,
  overOthers = true,
): Part[] {
  const { blend } = element;
  // Parts of one element may overlap, and a menu's highlight inverts only the menu's own dots.
  const overlaps = ['text', 'sevenSegment', 'trend', 'progress'].includes(element.kind);
  const onBlank = blend === 'opaque' || (blend === 'set' && !overOthers);
  const layered = element.kind === 'menu' ? !onBlank : blend === 'invert' && overlaps;
  w.uses('LIVE_ELEMENTS');
  if (layered) w.uses('LAYERS');
  const spans = w.values.spans(fieldsOf(element, w.values.fields), element.kind === 'trend');
  const detail = w.rom.add(hint, [
    w.rom.add(`${hint}_fields`, spans),
    ...w.values.conditions(conditionsOf(element)),
    kind,
    ...coords(element.x - box.x, element.y - box.y),
    ...parts,
  ]);
  return [...boxParts(box), MODES[blend] | LIVE | (layered ? LAYERED : 0), detail];
}
