import { clockFields, clockStep } from '../../../behaviour/clock';
import type { Field } from '../../../project/assets';
import { counted } from '../../format/notation';
import type { RomRecord } from '../../format/parts';
import { CLOCK_FIELD } from '../../format/values';
import type { Settings } from '../settings';
import type { Writer } from '../writer';

/** For a design in which some field follows the clock. */
export function runningClockSettings(w: Writer, recordOf: (field: Field) => RomRecord): Settings {
  const fields = (['time', 'date'] as const).flatMap((format) =>
    clockFields(w.values.fields, format).map((field) =>
      CLOCK_FIELD.pack({ field: recordOf(field), isDate: format === 'date', step: clockStep(field) }),
    ),
  );
  if (!fields.length) return {};
  w.uses('RUNS_CLOCK', 'CALENDAR', 'MOVING_VALUES', 'TIMED');
  return { CLOCK_FIELDS: w.rom.add('clock_fields', counted(fields)) };
}
