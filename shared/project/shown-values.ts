// People and hosts give names, and values as they are shown. Projects and firmware hold ids and whole units.
import { UserError } from '../base/errors';
import type { Field } from './assets';
import { durationText, isoDate, isoTime } from './calendar';
import {
  fieldValue,
  formatNumber,
  rangeOf,
  storedOf,
  type AnyValue,
  type FieldValues,
  type NumberField,
} from './fields';
import { hasItemValues, itemsOf } from './items';
import { formattedUnits, parseItems } from './parse-values';
import type { Project } from './project';

/** By its exact name, or else by its id or its name in any letter case. `what` is "screen", "field" and so on. */
export function findNamed<Item extends { id: string; name: string }>(
  what: string,
  items: readonly Item[],
  name: string,
): Item {
  const plain = (text: string): string => text.normalize('NFC').toLowerCase();
  const item =
    items.find((candidate) => candidate.name === name) ??
    items.find((candidate) => candidate.id === name || plain(candidate.name) === plain(name));
  if (item) return item;
  const names = items.map((candidate) => `"${candidate.name}"`).join(', ');
  throw new UserError(
    `There is no ${what} named "${name}".`,
    names ? `Choose one of ${names}.` : `The project has no ${what}s.`,
  );
}

/** Whole units as a person reads them: 215 with one decimal is "21.5". A time is "14:05:00" and a date "2026-03-14". */
export function shownNumber(units: number, field: NumberField): string {
  switch (field.format) {
    case 'duration':
      return (units < 0 ? '-' : '') + durationText(Math.abs(units));
    case 'time':
      return isoTime(units);
    case 'date':
      return isoDate(units);
    case undefined:
      return formatNumber(units, { ...field, width: 0, plusSign: false });
  }
}

/** A value as a host gets it: a number as it is shown, a duration in seconds, and a choice by its option's name. */
export function shownValue(field: Field, values?: FieldValues): AnyValue {
  const value = fieldValue(field, values);
  switch (field.type) {
    case 'choice':
      return field.options[Number(value)]?.name ?? '';
    case 'number':
      if (field.format) return field.format === 'duration' ? value : shownNumber(Number(value), field);
      return Number(shownNumber(Number(value), field));
    case 'list':
    case 'series':
    case 'picture':
      return itemsOf(field, values);
    case 'boolean':
    case 'text':
      return value;
  }
}

/** Rounds half away from zero, on the decimal digits, so that 1.005 is not taken for 1.00499… */
function decimalUnits(field: NumberField, given: unknown): number {
  const text =
    typeof given === 'string'
      ? given.trim().replace('\u2212', '-')
      : typeof given === 'number'
        ? String(given)
        : '';
  const [, sign, digits, exponent = '0'] = /^([-+]?)(\d+[.,]?\d*|[.,]\d+)(?:e([-+]?\d+))?$/i.exec(text) ?? [];
  // "1,234" is a thousand to some and a fraction to others.
  if (digits === undefined || (/^[1-9]\d{0,2},\d{3}$/.test(digits) && field.decimals !== 3)) {
    throw new UserError(
      `The field "${field.name}" holds a number, and ${JSON.stringify(given)} is not plainly one.`,
      `Give it as it is shown, such as ${shownNumber(field.sample, field)}.`,
    );
  }
  const size = Math.round(Number(`${digits.replace(',', '.')}e${Number(exponent) + field.decimals}`));
  return sign === '-' && size ? -size : size;
}

function unitsOf(field: NumberField, given: unknown): number {
  const units = field.format ? formattedUnits(field.name, field.format, given) : decimalUnits(field, given);
  const { min, max } = rangeOf(field);
  if (units >= min && units <= max) return units;
  throw new UserError(
    `The field "${field.name}" cannot be ${String(given).trim()}.`,
    `Give a ${field.format ?? 'number'} from ${shownNumber(min, field)} to ${shownNumber(max, field)}.`,
  );
}

const TRUE = ['true', 'on', 'yes', '1'];
const FALSE = ['false', 'off', 'no', '0'];

/** What a person or a host gave, as the field's value. Anything that the field cannot hold is refused. */
export function parseValue(field: Field, given: unknown): AnyValue {
  if (hasItemValues(field)) return parseItems(field, given);
  if (field.type === 'number') return unitsOf(field, given);
  if (!['string', 'number', 'boolean'].includes(typeof given)) {
    throw new UserError(
      `The field "${field.name}" cannot be ${JSON.stringify(given)}.`,
      'Give a text, a number, true or false.',
    );
  }
  const text = String(given);
  if (field.type === 'text') return text.normalize('NFC');
  const word = text.trim().toLowerCase();
  if (field.type === 'choice') {
    const { options } = field;
    const isNamed = options.some(({ name }) => name.toLowerCase() === word);
    const labelled = isNamed ? -1 : options.findIndex(({ label }) => label.toLowerCase() === word);
    return labelled < 0
      ? options.indexOf(findNamed(`option of "${field.name}"`, options, text.trim()))
      : labelled;
  }
  if (TRUE.includes(word) || FALSE.includes(word)) return TRUE.includes(word);
  const labels = [field.whenTrue, field.whenFalse].map((label) => label.trim().toLowerCase());
  if (labels.includes(word)) return labels[0] === word;
  throw new UserError(`The field "${field.name}" is true or false, not "${text}".`, 'Give true or false.');
}

/** The project with other samples, given by the fields' names and as they are shown. */
export function withSamples(
  project: Project,
  given: readonly (readonly [name: string, value: unknown])[],
): Project {
  const samples = new Map(
    given.map(([name, value]) => {
      const field = findNamed('field', project.fields, name);
      const parsed = parseValue(field, value);
      return [field, typeof parsed === 'object' ? parsed : storedOf(field, parsed)];
    }),
  );
  const fields = project.fields.map(
    (field) => ({ ...field, sample: samples.get(field) ?? field.sample }) as Field,
  );
  return samples.size ? { ...project, fields } : project;
}
