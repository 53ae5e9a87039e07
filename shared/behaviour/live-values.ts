import type { Field } from '../project/assets';
import type { WallTime } from '../project/calendar';
import { fieldValue, type AnyValue, type FieldValues } from '../project/fields';
import { cursorOf, withinItsList } from '../project/lists';
import type { Project } from '../project/project';
import { Clock, sampleSecond } from './clock';
import { withValue } from './field-store';
import { Peaks } from './peaks';

/** What follows from setting a field, and from time: a list's cursor, the clock and the peaks of spectra. */
export class LiveValues {
  readonly clock: Clock;
  readonly peaks: Peaks;
  /** One of the clock's own fields has been set, which a host takes as a wish for another time than its own. */
  isClockSetByField = false;

  constructor(private readonly project: Project) {
    this.clock = new Clock(project.fields);
    this.peaks = new Peaks(project);
  }

  /** The values after a field is set. */
  set(before: FieldValues, field: Field, given: AnyValue, nowMs: number): FieldValues {
    const { fields } = this.project;
    const values = withValue(before, withinItsList(field, fields, before), given);
    if (values === before) return values;
    if (field.type === 'series') this.peaks.push(field, before, values, nowMs);
    const cursor = field.type === 'list' && cursorOf(field, fields);
    if (cursor) {
      const row = fieldValue(withinItsList(cursor, fields, values), values);
      return row === fieldValue(cursor, values) ? values : withValue(values, cursor, row);
    }
    if (field.type !== 'number' || !field.clock || (field.format !== 'time' && field.format !== 'date'))
      return values;
    this.isClockSetByField = true;
    const value = Number(fieldValue(field, values));
    return field.format === 'date'
      ? this.clock.setDate(values, value)
      : this.clock.setTime(values, 1000 * value, nowMs);
  }

  setClock(values: FieldValues, { days, ms }: WallTime, nowMs: number): FieldValues {
    return this.clock.setTime(this.clock.setDate(values, days), ms, nowMs);
  }

  /** Starts the clock from what its fields' samples say. */
  startClock(values: FieldValues, nowMs: number): FieldValues {
    return this.clock.setTime(values, 1000 * sampleSecond(this.project.fields), nowMs);
  }
}
