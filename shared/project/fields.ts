import type { Field, FieldValues } from './assets';
import type { Element } from './elements';

export type FieldValue = FieldValues[string];
export type NumberField = Extract<Field, { type: 'number' }>;

const PLACE = /\{([^{}\n]+)\}/g;

/** The field's value among `values`, or its sample where that is absent or of another type. */
export function fieldValue(field: Field, values?: FieldValues): FieldValue {
  const value = values?.[field.id];
  return value !== undefined && typeof value === typeof field.sample ? value : field.sample;
}

/** Zeros go between the sign and the digits, spaces before the sign. */
export function formatNumber(value: number, { decimals, width, pad, plusSign }: NumberField): string {
  const sign = value < 0 ? '-' : plusSign ? '+' : '';
  const digits = String(Math.abs(value)).padStart(decimals + 1, '0');
  const number = decimals ? `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}` : digits;
  return pad === 'zero' ? sign + number.padStart(width - sign.length, '0') : (sign + number).padStart(width);
}

export function formatField(field: Field, values?: FieldValues): string {
  const value = fieldValue(field, values);
  switch (field.type) {
    case 'text':
      return [...String(value)].slice(0, field.maxLength).join('');
    case 'number':
      return formatNumber(Number(value), field);
    case 'boolean':
      return value ? field.whenTrue : field.whenFalse;
  }
}

/** A text as its literal runs and the fields between them. Braces that name no field are literal. */
export function splitPlaces(text: string, fields: readonly Field[]): (string | Field)[] {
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

export function fillPlaces(text: string, fields: readonly Field[], values?: FieldValues): string {
  return splitPlaces(text, fields)
    .map((part) => (typeof part === 'string' ? part : formatField(part, values)))
    .join('');
}

/** The names between braces, whether or not a field has them. */
export function placeNames(text: string): string[] {
  return Array.from(text.matchAll(PLACE), (place) => place[1] ?? '');
}

export function replacePlace(text: string, name: string, replacement: string): string {
  return text.split(`{${name}}`).join(replacement);
}

/** Whether `{name}` places count in the element's text. A QR code's text is taken as it stands. */
export function takesPlaces(element: Element): element is Extract<Element, { text: string }> {
  return 'text' in element && element.kind !== 'qr';
}

/** The fields that decide what an element shows or whether it shows, in the project's order. */
export function fieldsUsedBy(element: Element, fields: readonly Field[]): Field[] {
  const names = takesPlaces(element) ? placeNames(element.text) : [];
  const bound = 'field' in element ? element.field : undefined;
  return fields.filter(
    ({ id, name }) => id === bound || id === element.visibleWhen?.field || names.includes(name),
  );
}
