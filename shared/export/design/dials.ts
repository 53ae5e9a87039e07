import type { ElementOf } from '../../project/elements';
import type { Bitmap } from '../../raster/bitmap';
import type { Rect } from '../../raster/rect';
import { dialSteps, drawArcPart, drawDialFace, needleTip, pivotOf } from '../../render/dial';
import { BY_FIELDS, type SCALE } from '../format/drawing';
import type { ValuesOf } from '../format/notation';
import type { Part, RomRecord } from '../format/parts';
import { DIAL, DOT } from '../format/values';
import { pictureParts } from './pictures';
import type { Writer } from './writer';

type Gauge = ElementOf<'progress' | 'meter' | 'needle' | 'arc'>;

/** Where a gauge's value lies, and how that becomes a number of steps. */
export function readingOf(
  w: Writer,
  { field, value, min, max, minField, maxField }: Gauge,
  steps: number,
): { slot: number; scale: ValuesOf<typeof SCALE.fields> } {
  const slotOf = (id: string | undefined, own: number): number => {
    const bound = w.values.field(id);
    return bound ? w.values.slot(bound) : w.values.constant(own);
  };
  const slot = slotOf(field, value);
  if ((minField ?? maxField) === undefined) return { slot, scale: { least: min, most: max, steps } };
  w.uses('FIELD_RANGES');
  return {
    slot,
    scale: { least: slotOf(minField, min), most: slotOf(maxField, max), steps: steps | BY_FIELDS.steps },
  };
}

/** `seen` is the part of its box that is on the glass. */
export function dialParts(w: Writer, hint: string, dial: ElementOf<'needle' | 'arc'>, seen: Rect): Part[] {
  const steps = dialSteps(dial);
  const picture = (dots: Bitmap): RomRecord => w.rom.add(`${hint}_dots`, pictureParts(dots, seen, false));
  const levels = Array.from({ length: steps + 1 }, (_, level) => level);
  w.uses('DIALS', 'SLICES', dial.kind === 'arc' ? 'ARCS' : 'NEEDLES');
  return [
    ...DIAL.pack({ ...readingOf(w, dial, steps), face: picture(drawDialFace(dial, seen)) }),
    ...(dial.kind === 'arc'
      ? levels.slice(1).map((level) => picture(drawArcPart(dial, level & (level - 1), level, seen)))
      : [pivotOf(dial), ...levels.map((level) => needleTip(dial, level))].flatMap(DOT.pack)),
  ];
}
