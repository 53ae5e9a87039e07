// A list's cursor is a number field, which picks one of its rows.
import type { Field } from './assets';
import type { Element } from './elements';
import { fieldValue, rangeOf, type FieldValues, type NumberField } from './fields';
import { listLength, listRows, type ListField } from './items';

export function cursorOf({ cursor }: ListField, fields: readonly Field[]): NumberField | undefined {
  const field = fields.find(({ id }) => id === cursor);
  return field?.type === 'number' ? field : undefined;
}

/** The field with the range that it has just now: a cursor goes no further than its list's last row. */
export function withinItsList(field: Field, fields: readonly Field[], values?: FieldValues): Field {
  const lists = fields.filter(
    (other): other is ListField => other.type === 'list' && other.cursor === field.id,
  );
  if (field.type !== 'number' || !lists.length) return field;
  const { min, max } = rangeOf(field);
  const ends = lists.map((list) => listLength(list, values) - 1);
  return { ...field, min: Math.max(0, min), max: Math.min(max, ...ends) };
}

/** It is -1 for a list that is empty, or has no cursor. */
export function cursorRowOf(list: ListField, fields: readonly Field[], values?: FieldValues): number {
  const cursor = cursorOf(list, fields);
  return cursor
    ? Math.min(Math.max(0, Number(fieldValue(cursor, values))), listLength(list, values) - 1)
    : -1;
}

/** The rows that a view of `room` rows shows, scrolled just far enough for the cursor; and the cursor's place in them. */
export function listView(
  list: ListField,
  fields: readonly Field[],
  values: FieldValues | undefined,
  room: number,
): { rows: string[]; chosen: number } {
  const row = cursorRowOf(list, fields, values);
  const first = Math.max(0, row - room + 1);
  return { rows: listRows(list, values, first, room), chosen: row - first };
}

/** The list whose rows a menu shows in place of its own items. */
export function listShownBy(element: Element, fields: readonly Field[]): ListField | undefined {
  const field = element.kind === 'menu' ? fields.find(({ id }) => id === element.field) : undefined;
  return field?.type === 'list' ? field : undefined;
}
