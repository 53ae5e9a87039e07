import type { Field } from '../../../project/assets';
import { blinksOf, conditionsOf } from '../../../project/components';
import { fieldsTested } from '../../../project/conditions';
import type { DrawnElement, PlacedElement } from '../../../project/elements';
import { fieldsUsedBy } from '../../../project/texts';
import type { Bitmap } from '../../../raster/bitmap';
import type { Point, Rect } from '../../../raster/rect';
import { ELEMENT, ENTRY, LIVE, MODE, SCENE, type BOX } from '../../format/drawing';
import { bitsOf, counted, type ValuesOf } from '../../format/notation';
import type { Part, RomRecord } from '../../format/parts';
import type { Lowered } from './motion';
import { pictureParts } from './pictures';
import type { Writer } from '../writer';

/** A kind of the runtime's, and its record. */
export interface Drawing {
  kind: keyof typeof ELEMENT;
  parts: Part[];
}

const MODES = {
  set: MODE.erases | MODE.flips,
  clear: MODE.erases,
  invert: MODE.flips,
  opaque: MODE.opaque | MODE.erases | MODE.flips,
};
/** How a kind's strokes meet. Those that overlap would undo each other when inverted, and a highlight inverts only its own element's. */
const STROKES: Record<Drawing['kind'], 'apart' | 'overlapping' | 'inverting'> = {
  picture: 'apart',
  pick: 'apart',
  meter: 'apart',
  text: 'overlapping',
  scroller: 'overlapping',
  shortened: 'overlapping',
  bar: 'overlapping',
  digits: 'overlapping',
  trend: 'overlapping',
  needle: 'overlapping',
  arc: 'apart',
  spectrum: 'apart',
  field_picture: 'apart',
  menu: 'inverting',
};
/** Up to these sizes, one poll can draw an element whole. */
const LIGHT = { entries: 48, layers: 1.5, pieces: 6 };

export const edgesOf = ({ x, y, width, height }: Rect): ValuesOf<typeof BOX.fields> => ({
  top: y,
  bottom: y + height,
  left: x,
  right: x + width,
});

/** One layer of a scene. */
export interface Entry {
  box: Rect;
  record: RomRecord;
}

function entryOf(w: Writer, hint: string, box: Rect, mode: number, content: RomRecord): Entry {
  if (mode & MODE.opaque) w.uses('OPAQUES');
  return { box, record: w.rom.add(`${hint}_entry`, ENTRY.pack({ box: edgesOf(box), mode, content })) };
}

/** The fields that decide what an element shows, or whether it does. */
export function fieldsOf(element: Lowered, fields: readonly Field[]): Field[] {
  const tests = [...conditionsOf(element), ...blinksOf(element).flatMap(({ conditions }) => conditions)];
  const tested = [...tests.flatMap(fieldsTested), element.scrolledBy?.id];
  return [...new Set([...fieldsUsedBy(element, fields), ...fields.filter(({ id }) => tested.includes(id))])];
}

export function sceneRecord(
  w: Writer,
  hint: string,
  entries: readonly Entry[],
  effects: RomRecord | null = null,
  movers: readonly Part[][] = [],
): RomRecord {
  const { width, height } = w.target.module.profile;
  const covered = entries.reduce((dots, { box }) => dots + box.width * box.height, 0);
  if (entries.length > LIGHT.entries || covered > LIGHT.layers * width * height) w.uses('SLICES');
  return w.rom.add(hint, [
    ...SCENE.pack({ effects, count: entries.length }),
    ...entries.map(({ record }) => record),
    ...(w.features.has('MOTION') ? [w.rom.add('movers', counted(movers))] : []),
  ]);
}

/** None if it would change no dot. */
export function fixedEntry(
  w: Writer,
  hint: string,
  dots: Bitmap,
  at: Point,
  blend: DrawnElement['blend'],
): Entry[] {
  const ink = blend === 'opaque' ? dots.bounds : dots.inkBounds();
  if (!ink) return [];
  const parts = pictureParts(dots.crop(ink));
  if (parts.length > LIGHT.pieces) w.uses('SLICES');
  const picture = w.rom.add(`${hint}_dots`, parts);
  return [entryOf(w, hint, { ...ink, x: at.x + ink.x, y: at.y + ink.y }, MODES[blend], picture)];
}

export function liveEntry(
  w: Writer,
  hint: string,
  element: DrawnElement & PlacedElement,
  box: Rect,
  { kind, parts }: Drawing,
  overOthers = true,
): Entry {
  const { blend } = element;
  const onBlank = blend === 'opaque' || (blend === 'set' && !overOthers);
  const layered = { apart: false, overlapping: blend === 'invert', inverting: !onBlank }[STROKES[kind]];
  w.uses('LIVE_ELEMENTS');
  if (layered) w.uses('LAYERS');
  const head = LIVE.pack({
    spans: w.values.spans(fieldsOf(element, w.values.fields), kind === 'trend'),
    conditions: w.values.conditions(conditionsOf(element)),
    drawer: { drawer: kind, number: ELEMENT[kind] },
    x: element.x - box.x,
    y: element.y - box.y,
  });
  const mode = MODES[blend] | bitsOf(MODE, { live: true, layered });
  return entryOf(w, hint, box, mode, w.rom.add(hint, [...head, ...parts]));
}
