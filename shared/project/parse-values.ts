// Reads what people and hosts give for a duration, a time, a date, a list, a series or a picture.
import { UserError } from '../base/errors';
import { daysInMonth, daysOf, wallTimeOf } from './calendar';
import type { NumberField } from './fields';
import type { Items, ItemsField } from './items';

type Format = NonNullable<NumberField['format']>;

const QUOTED_LENGTH = 60;

function quoted(given: unknown): string {
  const text = JSON.stringify(given) ?? String(given);
  return text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text;
}

function durationOf(text: string): number | undefined {
  const [, sign, clock] = /^([-+]?)(\d+(?::[0-5]\d){0,2}(?:\.\d+)?)$/.exec(text) ?? [];
  // A player shows the seconds that are complete.
  const seconds = clock?.split(':').reduce((sum, part) => sum * 60 + Math.floor(Number(part)), 0);
  return seconds && sign === '-' ? -seconds : seconds;
}

function timeOf(text: string): number | undefined {
  const [, hours, minutes, seconds = 0, half] =
    /^(\d\d?):([0-5]\d)(?::([0-5]\d))?\s*([ap]m)?$/i.exec(text) ?? [];
  const hour = Number(hours);
  if (!(half ? hour >= 1 && hour <= 12 : hour <= 23)) return undefined;
  const since = half ? (hour % 12) + (half.toLowerCase() === 'pm' ? 12 : 0) : hour;
  return (since * 60 + Number(minutes)) * 60 + Number(seconds);
}

function dateOf(text: string): number | undefined {
  const [, year = 0, month = 0, day = 0] = (/^([1-9]\d{3})-(\d\d)-(\d\d)$/.exec(text) ?? []).map(Number);
  const exists = month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
  return exists ? daysOf(year, month, day) : undefined;
}

const FORMATS: Record<Format, { read(text: string): number | undefined; example: string }> = {
  duration: { read: durationOf, example: 'seconds, or as 3:07 or 1:02:03' },
  time: { read: timeOf, example: '14:05 or 14:05:30' },
  date: { read: dateOf, example: 'year, month and day, such as 2026-03-14' },
};

/** A `Date` gives its local time or date. */
export function formattedUnits(name: string, format: Format, given: unknown): number {
  if (given instanceof Date && format !== 'duration') {
    const { days, ms } = wallTimeOf(given);
    return format === 'date' ? days : Math.floor(ms / 1000);
  }
  const { read, example } = FORMATS[format];
  const isPlain = typeof given === 'string' || typeof given === 'number';
  const units = isPlain ? read(String(given).trim().replace('\u2212', '-')) : undefined;
  if (units !== undefined) return units;
  throw new UserError(
    `The field "${name}" holds a ${format}, and ${quoted(given)} is not one.`,
    `Give it as ${example}.`,
  );
}

const EXAMPLES = { list: '["Attic","Cellar"]', series: '[10,45,30]', picture: '["#..#",".##."]' };

function arrayOf({ name, type }: ItemsField, given: unknown): unknown[] {
  let items = ArrayBuffer.isView(given) ? Array.from(given as Uint8Array) : given;
  try {
    if (typeof given === 'string') items = JSON.parse(given);
  } catch {
    // It is refused below, as anything else is that is no array.
  }
  if (Array.isArray(items)) return Array.from(items);
  throw new UserError(
    `The field "${name}" holds a ${type}, and ${quoted(given)} is not one.`,
    `Give a JSON array, such as ${EXAMPLES[type]}.`,
  );
}

/** An array, or its JSON. */
export function parseItems(field: ItemsField, given: unknown): Items {
  const items = arrayOf(field, given);
  function checked<Item>(
    most: number,
    what: string,
    fits: (item: unknown) => item is Item,
    remedy: string,
  ): Item[] {
    if (items.length > most) {
      throw new UserError(
        `The field "${field.name}" holds up to ${most} ${what}, and was given ${items.length}.`,
        'Give fewer, or enlarge the field.',
      );
    }
    if (items.every(fits)) return items;
    throw new UserError(
      `The field "${field.name}" cannot hold ${quoted(items.find((item) => !fits(item)))}.`,
      remedy,
    );
  }
  switch (field.type) {
    case 'list': {
      const isText = (item: unknown) => typeof item === 'string';
      const remedy = `Give each row as a text, as in ${EXAMPLES.list}.`;
      return checked(field.maxItems, 'rows', isText, remedy).map((row) => row.normalize('NFC'));
    }
    case 'series': {
      const { sample, min, max } = field;
      const isInRange = (item: unknown): item is number =>
        typeof item === 'number' && Math.round(item) >= min && Math.round(item) <= max;
      const numbers = checked(sample.length, 'numbers', isInRange, `Give numbers from ${min} to ${max}.`);
      return sample.map((_, band) => Math.round(numbers[band] ?? min));
    }
    case 'picture': {
      const isRow = (item: unknown): item is string =>
        typeof item === 'string' && item.length <= field.width && /^[#.]*$/.test(item);
      return checked(field.height, 'rows', isRow, `Give rows of up to ${field.width} dots, each "#" or ".".`);
    }
  }
}
