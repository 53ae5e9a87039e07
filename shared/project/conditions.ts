import { z } from 'zod';
import type { Field } from './assets';
import { asValue, fieldValue, type FieldValues } from './fields';
import { id, storedValue } from './values';

export const COMPARISONS = ['=', '!=', '<', '<=', '>', '>='] as const;
export type Comparison = (typeof COMPARISONS)[number];

export const conditionSchema = z.union([
  /** A number counts as true unless it is 0, a text unless it is empty, and a choice unless it is the first. */
  z.strictObject({ field: id, is: z.boolean() }),
  /** Choices compare by their order. Texts are only equal or not. */
  z.strictObject({ field: id, test: z.enum(COMPARISONS), value: storedValue }),
]);

export type Condition = z.infer<typeof conditionSchema>;

const COMPARE: Readonly<Record<Comparison, (difference: number) => boolean>> = {
  '=': (difference) => difference === 0,
  '!=': (difference) => difference !== 0,
  '<': (difference) => difference < 0,
  '<=': (difference) => difference <= 0,
  '>': (difference) => difference > 0,
  '>=': (difference) => difference >= 0,
};

/** A condition on a field that the project lacks holds; one against a value that the field cannot have is unequal. */
export function holds(condition: Condition, fields: readonly Field[], values?: FieldValues): boolean {
  const field = fields.find(({ id }) => id === condition.field);
  if (!field) return true;
  const value = fieldValue(field, values);
  if ('is' in condition) return Boolean(value) === condition.is;
  const other = asValue(field, condition.value);
  if (other === undefined) return condition.test === '!=';
  if (typeof value === 'string') return condition.test === (value === other ? '=' : '!=');
  return COMPARE[condition.test](Number(value) - Number(other));
}
