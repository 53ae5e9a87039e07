// Which fields can be compared with each other, copied and kept, and what a value of one is to another.
import type { Field } from './assets';
import { fieldValue, type FieldValue, type FieldValues } from './fields';
import { hasItemValues } from './items';

/** What a field's values are: fields with the same sort mean the same by them. A list counts as its length. */
function sortOf(field: Field): string | undefined {
  switch (field.type) {
    case 'text':
    case 'boolean':
      return field.type;
    case 'number':
      return field.format ?? 'number';
    case 'list':
      return 'number';
    case 'choice':
      return JSON.stringify(field.options.map(({ name }) => name));
    case 'series':
    case 'picture':
      return undefined;
  }
}

export function canCompare(one: Field, other: Field): boolean {
  return sortOf(one) !== undefined && sortOf(one) === sortOf(other);
}

export const canCopy = (from: Field, to: Field): boolean => canCompare(from, to) && !hasItemValues(to);

/** A running clock would be saved again every second. */
export const canKeep = (field: Field): boolean =>
  !hasItemValues(field) && !(field.type === 'number' && field.clock);

export const isKept = (field: Field): boolean => 'kept' in field && field.kept === true && canKeep(field);

const decimalsOf = (field: Field): number => (field.type === 'number' ? field.decimals : 0);

/** How many more decimals `to` has than `from`. */
export const moreDecimals = (from: Field, to: Field): number => decimalsOf(to) - decimalsOf(from);

/** Its sign says which of two fields reads as more; `NaN` if they cannot be compared. */
export function differenceOf(one: Field, other: Field, values?: FieldValues): number {
  if (!canCompare(one, other)) return NaN;
  const scaled = (field: Field, to: Field): number =>
    Number(fieldValue(field, values)) * 10 ** Math.max(0, moreDecimals(field, to));
  return scaled(one, other) - scaled(other, one);
}

/** The value of `from` as one of `to`, before its range is applied. Halves round away from zero. */
export function copiedValue(from: Field, to: Field, values?: FieldValues): FieldValue | undefined {
  if (!canCopy(from, to)) return undefined;
  const [value, more] = [fieldValue(from, values), moreDecimals(from, to)];
  if (typeof value !== 'number') return value;
  return more >= 0 ? value * 10 ** more : Math.sign(value) * Math.round(Math.abs(value) / 10 ** -more) || 0;
}
