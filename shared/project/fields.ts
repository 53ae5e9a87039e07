import { clamp } from '../raster/rect';
import type { Field } from './assets';
import { durationText, FORMAT_RANGES, UNITS } from './calendar';
import { isPiece, piecesOf } from './calendar-pieces';
import { hasItemValues, itemsOf, listLength, listRows, type Items, type ListField } from './items';
import type { DecimalMark } from './values';

/** A number is in whole units of its last digit, a choice is its option's index, and a list counts as its length. */
export type FieldValue = string | number | boolean;
/** What a field can be set to. */
export type AnyValue = FieldValue | Items;
/** Values by field id, and past values by `historyKey`. A field without one shows its sample. */
export type FieldValues = Readonly<Record<string, AnyValue>>;
export type NumberField = Extract<Field, { type: 'number' }>;
export type TextField = Extract<Field, { type: 'text' }>;
export type ChoiceField = Extract<Field, { type: 'choice' }>;

/** A field whose texts firmware supplies. */
export type WordedField = TextField | ListField;

export const isWorded = (field: Field): field is WordedField =>
  field.type === 'text' || field.type === 'list';

/** The language that a project reads in. */
export interface Locale {
  sourceLanguage?: string;
  sourceDecimal?: DecimalMark;
}

const PLACE = /\{([^{}\n]+)\}/g;
const INT32 = { min: -(2 ** 31), max: 2 ** 31 - 1 };

/** The least and the greatest value of a field that is not a text. */
export function rangeOf(field: Exclude<Field, { type: 'text' }>): { min: number; max: number } {
  switch (field.type) {
    case 'boolean':
      return { min: 0, max: 1 };
    case 'choice':
      return { min: 0, max: field.options.length - 1 };
    case 'number': {
      const widest = field.format ? FORMAT_RANGES[field.format] : INT32;
      const min = clamp(field.min ?? widest.min, widest.min, widest.max);
      return { min, max: clamp(field.max ?? widest.max, min, widest.max) };
    }
    case 'list':
      return { min: 0, max: field.maxItems };
    case 'series':
    case 'picture':
      return { min: 0, max: 0 };
  }
}

/** A stored or running value as one of the field's, if it is of the right type. A choice may be given by its option's id. */
export function asValue(field: Field, given: FieldValues[string] | undefined): FieldValue | undefined {
  if (hasItemValues(field)) return field.type === 'list' && typeof given === 'number' ? given : undefined;
  if (field.type !== 'choice')
    return typeof given === typeof field.sample ? (given as FieldValue) : undefined;
  if (typeof given === 'number') return given;
  const index = field.options.findIndex(({ id }) => id === given);
  return index < 0 ? undefined : index;
}

/** The field's value among `values`, or else its sample, within its range. */
export function fieldValue(field: Field, values?: FieldValues): FieldValue {
  if (isPiece(field)) return UNITS[field.piece.unit].of(Number(fieldValue(field.piece.of, values)));
  if (field.type === 'list') return listLength(field, values);
  const value = asValue(field, values?.[field.id]) ?? asValue(field, field.sample) ?? 0;
  if (typeof value !== 'number' || field.type === 'text') return value;
  const { min, max } = rangeOf(field);
  return clamp(value, min, max);
}

/** A value as a project stores it. */
export function storedOf(field: Field, value: FieldValue): FieldValue {
  return field.type === 'choice' && typeof value === 'number'
    ? (field.options[value]?.id ?? field.sample)
    : value;
}

/** The field's value among `values`, or else its sample, as a project stores it. */
export function storedIn(field: Field, values?: FieldValues): AnyValue {
  return hasItemValues(field) ? itemsOf(field, values) : storedOf(field, fieldValue(field, values));
}

export function historyKey({ id }: Field): string {
  return `${id}\nhistory`;
}

/** The field's last values, oldest first, ending with its present one. */
export function fieldHistory(field: Field, values?: FieldValues): number[] {
  const past = values?.[historyKey(field)];
  const samples = field.type === 'number' ? (field.history ?? []) : [];
  return [...(typeof past === 'object' ? past.map(Number) : samples), Number(fieldValue(field, values))];
}

/** Zeros go between the sign and the digits, spaces before the sign. */
export function formatNumber(
  value: number,
  { decimals, width, pad, plusSign, format }: NumberField,
  mark: DecimalMark = '.',
): string {
  const sign = value < 0 ? '-' : plusSign ? '+' : '';
  const digits = String(Math.abs(value)).padStart(decimals + 1, '0');
  const plain = decimals ? `${digits.slice(0, -decimals)}${mark}${digits.slice(-decimals)}` : digits;
  const number = format === 'duration' ? durationText(Math.abs(value)) : plain;
  return pad === 'zero' ? sign + number.padStart(width - sign.length, '0') : (sign + number).padStart(width);
}

/** A list shows the row at its cursor, which is looked for among `fields`. */
export function formatField(
  field: Field,
  values?: FieldValues,
  locale: Locale & { fields?: readonly Field[] } = {},
): string {
  const pieces = piecesOf(field, locale.sourceLanguage);
  if (pieces[0] !== field)
    return pieces.map((part) => (typeof part === 'string' ? part : formatField(part, values))).join('');
  const value = fieldValue(field, values);
  switch (field.type) {
    case 'text':
      return [...String(value)].slice(0, field.maxLength).join('');
    case 'number':
      return formatNumber(Number(value), field, locale.sourceDecimal);
    case 'boolean':
      return value ? field.whenTrue : field.whenFalse;
    case 'choice':
      return field.options[Number(value)]?.label ?? '';
    case 'list': {
      const cursor = locale.fields?.find(({ id, type }) => id === field.cursor && type === 'number');
      const row = cursor ? Math.min(Number(fieldValue(cursor, values)), Number(value) - 1) : 0;
      return listRows(field, values, Math.max(0, row), 1).join('');
    }
    case 'series':
    case 'picture':
      return '';
  }
}

/** A text as its literal runs and the fields between them. Braces that name no field are literal. */
export function splitPlaces(text: string, fields: readonly Field[]): (string | Field)[] {
  if (!text.includes('{')) return text ? [text] : [];
  const parts: (string | Field)[] = [];
  let literalStart = 0;
  for (const place of text.matchAll(PLACE)) {
    const field = fields.find(({ name }) => name === place[1]);
    if (!field) continue;
    parts.push(text.slice(literalStart, place.index), field);
    literalStart = place.index + place[0].length;
  }
  return [...parts, text.slice(literalStart)].filter((part) => part !== '');
}

/** As `splitPlaces`, with each time and date in its pieces. */
export function shownParts(text: string, fields: readonly Field[], language?: string): (string | Field)[] {
  return splitPlaces(text, fields).flatMap((part) =>
    typeof part === 'string' ? part : piecesOf(part, language),
  );
}

export function fillPlaces(
  text: string,
  fields: readonly Field[],
  values?: FieldValues,
  locale?: Locale,
): string {
  return splitPlaces(text, fields)
    .map((part) => (typeof part === 'string' ? part : formatField(part, values, { ...locale, fields })))
    .join('');
}

/** The names between braces, whether or not a field has them. */
export function placeNames(text: string): string[] {
  return text.includes('{') ? Array.from(text.matchAll(PLACE), (place) => place[1] ?? '') : [];
}
