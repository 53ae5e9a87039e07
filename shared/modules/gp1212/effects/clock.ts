import type { ElementOf } from '../../../project/elements';
import type { Rect } from '../../../raster/rect';
import { CELLS } from '../commands/fonts';
import { addressOf } from '../commands/layout';
import { setClock } from '../controls';
import { BAND_GRID, type NativeEffect } from './native-effect';
import { fontOf, lineDots } from './rom-text';

type Clock = ElementOf<'clock'>;

const WEEKDAYS = ['Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat'];

const twoDigits = (value: number): string => String(value).padStart(2, '0');

function reading({ showWeekday, twelveHour, weekday, hour, minute }: Clock): string {
  const day = showWeekday ? `${WEEKDAYS[weekday]}. ` : '';
  const hours = twelveHour ? `${hour < 12 ? 'AM' : 'PM'} ${twoDigits(hour % 12)}` : twoDigits(hour);
  return `${day}${hours}:${twoDigits(minute)}`;
}

function area(element: Clock): Rect {
  const { width, height } = CELLS[fontOf(element)];
  return { x: element.x, y: element.y, width: reading(element).length * width, height };
}

export const clock: NativeEffect<Clock> = {
  label: 'Clock',
  hint: 'The module keeps the time itself, from the moment that it is set.',
  defaults: {
    width: 104,
    height: 16,
    romFont: '8x16',
    twelveHour: false,
    showWeekday: true,
    weekday: 3,
    hour: 12,
    minute: 34,
  },
  grid: BAND_GRID,
  uses: 'clock',
  animated: () => true,
  area,
  size: area,
  faults(element) {
    const { width, height } = area(element);
    if (width <= element.width && height <= element.height) return [];
    return [['error', `is too small for the time. Make it at least ${width} × ${height} dots.`]];
  },
  draw(element, glass) {
    const codes = Array.from(reading(element), (character) => character.charCodeAt(0));
    glass.blit(lineDots(fontOf(element), codes), element.x, element.y, 'copy', element);
  },
  start(element, { model, step }) {
    const hours = element.twelveHour ? '12h' : '24h';
    const format = element.showWeekday ? (`day ${hours}` as const) : hours;
    return [
      setClock(step, element),
      step.showClock({ format, address: addressOf(model, element), font: fontOf(element) }),
    ];
  },
};
