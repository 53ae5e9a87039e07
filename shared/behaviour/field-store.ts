import { LIMITS } from '../base/limits';
import { composeMarks } from '../base/marks';
import type { Field } from '../project/assets';
import {
  asValue,
  fieldHistory,
  fieldValue,
  historyKey,
  rangeOf,
  type AnyValue,
  type FieldValue,
  type FieldValues,
} from '../project/fields';
import { hasItemValues, itemsOf } from '../project/items';
import { clamp } from '../raster/rect';

/** The values after a field is set. Each setting is a point of its trend, and the first drops the sample points. */
export function withValue(values: FieldValues, field: Field, given: AnyValue): FieldValues {
  if (hasItemValues(field))
    return typeof given === 'object'
      ? { ...values, [field.id]: itemsOf(field, { [field.id]: given }) }
      : values;
  if (asValue(field, given) === undefined) return values;
  const value = fieldValue(field, { [field.id]: given });
  if (field.type === 'text') {
    // A letter and its marks take one place, as in exported code.
    const text = [...String(value)].length > field.maxLength ? composeMarks(String(value)) : String(value);
    return { ...values, [field.id]: [...text].slice(0, field.maxLength).join('') };
  }
  const past = Object.hasOwn(values, field.id) ? fieldHistory(field, values).slice(-LIMITS.history) : [];
  return { ...values, [field.id]: value, [historyKey(field)]: past };
}

/** A step stops at the end of the range. With `wrap`, one from that end goes to the other. */
export function stepped(field: Field, values: FieldValues, by: number, wrap: boolean): FieldValue {
  const value = fieldValue(field, values);
  switch (field.type) {
    case 'text':
    case 'list':
    case 'series':
    case 'picture':
      return value;
    case 'boolean':
      return !value;
    case 'number':
    case 'choice': {
      const { min, max } = rangeOf(field);
      if (wrap && by > 0 && value === max) return min;
      if (wrap && by < 0 && value === min) return max;
      return clamp(Number(value) + by, min, max);
    }
  }
}
