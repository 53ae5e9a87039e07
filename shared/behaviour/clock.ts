import type { Field } from '../project/assets';
import { DAY_SECONDS } from '../project/calendar';
import { fieldValue, type FieldValues, type NumberField } from '../project/fields';

/** The time fields that follow the design's clock, or the date fields. */
export function clockFields(fields: readonly Field[], format: 'time' | 'date'): NumberField[] {
  return fields.filter(
    (field): field is NumberField =>
      field.type === 'number' && field.format === format && field.clock === true,
  );
}

const hasClock = (fields: readonly Field[]): boolean =>
  clockFields(fields, 'time').length + clockFields(fields, 'date').length > 0;

/** A time that shows no seconds moves by whole minutes, so that nothing is sent or started again in between. */
export const clockStep = ({ format, seconds }: NumberField): number =>
  format === 'time' && !seconds ? 60 : 1;

/** The time of day that the design's samples show. */
export function sampleSecond(fields: readonly Field[]): number {
  const [time] = clockFields(fields, 'time');
  return time ? Number(fieldValue(time)) : 0;
}

/** The design's clock. It stands until its time is set, and its calls give the values with its fields brought up to date. */
export class Clock {
  /** When it next moves on by a second. */
  dueMs = Infinity;
  private second = 0;

  constructor(private readonly fields: readonly Field[]) {}

  /** `ms` is the time since midnight. */
  setTime(values: FieldValues, ms: number, nowMs: number): FieldValues {
    if (!hasClock(this.fields)) return values;
    this.second = Math.floor(ms / 1000);
    this.dueMs = nowMs + 1000 - (ms % 1000);
    return this.put(values, 'time', (field) => this.second - (this.second % clockStep(field)));
  }

  setDate(values: FieldValues, days: number): FieldValues {
    return this.put(values, 'date', () => days);
  }

  /** For when `dueMs` has come. */
  tick(values: FieldValues): FieldValues {
    const later = this.setTime(values, ((this.second + 1) % DAY_SECONDS) * 1000, this.dueMs);
    return this.second ? later : this.put(later, 'date', (field) => Number(fieldValue(field, later)) + 1);
  }

  private put(
    values: FieldValues,
    format: 'time' | 'date',
    read: (field: NumberField) => number,
  ): FieldValues {
    const own = clockFields(this.fields, format).map((field) => [
      field.id,
      fieldValue(field, { [field.id]: read(field) }),
    ]);
    return own.length ? { ...values, ...Object.fromEntries(own) } : values;
  }
}

/** The clock's fields, so long after it has started from their samples. */
export function clockAfter(fields: readonly Field[], ms: number): FieldValues {
  if (ms < 1000) return {};
  const seconds = sampleSecond(fields) + Math.floor(ms / 1000);
  return Object.fromEntries([
    ...clockFields(fields, 'time').map(({ id }) => [id, seconds % DAY_SECONDS]),
    ...clockFields(fields, 'date').map(({ id, sample }) => [id, sample + Math.floor(seconds / DAY_SECONDS)]),
  ]);
}
