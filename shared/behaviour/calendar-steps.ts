import { daysInMonth, daysOf, UNITS } from '../project/calendar';
import type { CoreAction, SteppedUnit } from './core-rules';

/** A time or a date with one unit stepped round by one. The others stay, except a day that the month lacks. */
export function withUnitStepped(
  value: number,
  { unit, dropsSeconds }: Extract<CoreAction, { kind: 'stepUnit' }>,
  by: number,
): number {
  const part = (own: SteppedUnit, max = UNITS[own].max): number => {
    const { min, of } = UNITS[own];
    const next = of(value) + (own === unit ? by : 0);
    return own !== unit ? Math.min(next, max) : next > max ? min : next < min ? max : next;
  };
  if (unit === 'hour' || unit === 'minute' || unit === 'second')
    return 3600 * part('hour') + 60 * part('minute') + (dropsSeconds ? 0 : part('second'));
  const [year, month] = [part('year'), part('month')];
  return daysOf(year, month, part('day', daysInMonth(year, month)));
}
