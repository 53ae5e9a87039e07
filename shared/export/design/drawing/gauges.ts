import type { ElementOf } from '../../../project/elements';
import type { Bitmap } from '../../../raster/bitmap';
import { dialSteps, drawArcPart, drawDialFace, needleTip, pivotOf } from '../../../render/dial';
import { meterSegments, progressRects, progressTrack, trackLength } from '../../../render/gauges';
import { BY_FIELDS, GAUGE, type SCALE } from '../../format/drawing';
import type { ValuesOf } from '../../format/notation';
import type { RomRecord } from '../../format/parts';
import { DIAL, DOT } from '../../format/values';
import type { Drawing } from './entries';
import { pictureParts } from './pictures';
import { rectsPicture, type Place } from './place';
import type { Writer } from '../writer';

const DIRECTIONS = { right: [1, 0], left: [-1, 0], down: [0, 1], up: [0, -1] } as const;
/** The most segments that a poll draws in one go. */
const LIGHT_SEGMENTS = 8;

type Gauge = ElementOf<'progress' | 'meter' | 'needle' | 'arc'>;

/** Where a gauge's value lies, and how that becomes a number of steps. */
function readingOf(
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

export function meterDrawing(place: Place, element: ElementOf<'meter'>): Drawing {
  const [first = place.seen, second = first] = meterSegments(element);
  place.w.uses('GAUGES');
  if (element.segments > LIGHT_SEGMENTS) place.w.uses('SLICES');
  const parts = GAUGE.pack({
    ...readingOf(place.w, element, element.segments),
    frame: rectsPicture(place, []),
    ...first,
    pitchX: second.x - first.x,
    pitchY: second.y - first.y,
  });
  return { kind: 'meter', parts };
}

export function barDrawing(place: Place, element: ElementOf<'progress'>): Drawing {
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

export function dialDrawing({ w, hint, seen }: Place, dial: ElementOf<'needle' | 'arc'>): Drawing {
  const steps = dialSteps(dial);
  const picture = (dots: Bitmap): RomRecord => w.rom.add(`${hint}_dots`, pictureParts(dots, seen, false));
  const levels = Array.from({ length: steps + 1 }, (_, level) => level);
  w.uses('DIALS', 'SLICES', dial.kind === 'arc' ? 'ARCS' : 'NEEDLES');
  const parts = [
    ...DIAL.pack({ ...readingOf(w, dial, steps), face: picture(drawDialFace(dial, seen)) }),
    ...(dial.kind === 'arc'
      ? levels.slice(1).map((level) => picture(drawArcPart(dial, level & (level - 1), level, seen)))
      : [pivotOf(dial), ...levels.map((level) => needleTip(dial, level))].flatMap(DOT.pack)),
  ];
  return { kind: dial.kind, parts };
}
