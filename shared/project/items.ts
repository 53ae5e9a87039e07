// The fields that hold many things: a list's texts, a series' numbers and a picture's rows of dots.
import { clamp } from '../raster/rect';
import type { Field } from './assets';

export type ListField = Extract<Field, { type: 'list' }>;
export type SeriesField = Extract<Field, { type: 'series' }>;
export type PictureField = Extract<Field, { type: 'picture' }>;
export type ItemsField = ListField | SeriesField | PictureField;
export type Items = readonly string[] | readonly number[];

type Values = Readonly<Record<string, unknown>>;

export function hasItemValues(field: Field): field is ItemsField {
  return field.type === 'list' || field.type === 'series' || field.type === 'picture';
}

function given<Item>(field: { id: string; sample: Item[] }, values?: Values): readonly Item[] {
  const value = values?.[field.id];
  return Array.isArray(value) ? value : field.sample;
}

export function listLength(field: ListField, values?: Values): number {
  return Math.min(given(field, values).length, field.maxItems);
}

/** Some of a list's rows, each cut to the greatest length. */
export function listRows(field: ListField, values?: Values, first = 0, count = field.maxItems): string[] {
  return given(field, values)
    .slice(first, Math.min(first + count, field.maxItems))
    .map((row) => [...row].slice(0, field.maxLength).join(''));
}

/** As many as its sample has. Those that were not given are at the minimum. */
export function seriesNumbers(field: SeriesField, values?: Values): number[] {
  const { sample, min, max } = field;
  const numbers = given(field, values);
  return sample.map((_, band) => clamp(numbers[band] ?? min, min, Math.max(min, max)));
}

/** Cut or filled up to the field's size. */
export function pictureRows(field: PictureField, values?: Values): string[] {
  const rows = given(field, values);
  return Array.from({ length: field.height }, (_, y) =>
    (rows[y] ?? '').slice(0, field.width).padEnd(field.width, '.'),
  );
}

/** The field's items among `values`, or else its sample's, as far as it can hold them. */
export function itemsOf(field: ItemsField, values?: Values): Items {
  switch (field.type) {
    case 'list':
      return listRows(field, values);
    case 'series':
      return seriesNumbers(field, values);
    case 'picture':
      return pictureRows(field, values);
  }
}
