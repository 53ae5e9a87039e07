import { z } from 'zod';
import { composeMarks } from '../base/marks';
import { copiedValue, differenceOf } from './alike-fields';
import type { Field } from './assets';
import { asValue, fieldValue, type FieldValue, type FieldValues } from './fields';
import { id, languageCode, storedValue } from './values';

export const COMPARISONS = ['=', '!=', '<', '<=', '>', '>='] as const;
export type Comparison = (typeof COMPARISONS)[number];

export const conditionSchema = z.union([
  /** A number counts as true unless it is 0, a text unless it is empty, and a choice unless it is the first. */
  z.strictObject({ field: id, is: z.boolean() }),
  /** Choices compare by their order. Texts are only equal or not. */
  z.strictObject({ field: id, test: z.enum(COMPARISONS), value: storedValue }),
  /** Against another field. Numbers compare as they read, whatever their decimals. */
  z.strictObject({ field: id, test: z.enum(COMPARISONS), other: id }),
  z.strictObject({ language: languageCode, is: z.boolean(), field: z.never().optional() }),
]);

export type Condition = z.infer<typeof conditionSchema>;
/** One that tests a single field, against nothing or a stored value. */
export type SimpleCondition = Exclude<Condition, { other: string } | { language: string }>;

export const isSimple = (condition: Condition): condition is SimpleCondition =>
  !('other' in condition || 'language' in condition);

const COMPARE: Readonly<Record<Comparison, (difference: number) => boolean>> = {
  '=': (difference) => difference === 0,
  '!=': (difference) => difference !== 0,
  '<': (difference) => difference < 0,
  '<=': (difference) => difference <= 0,
  '>': (difference) => difference > 0,
  '>=': (difference) => difference >= 0,
};

const OPPOSITES = { '=': '!=', '!=': '=', '<': '>=', '<=': '>', '>': '<=', '>=': '<' } as const;

export function negated(condition: Condition): Condition {
  return 'is' in condition
    ? { ...condition, is: !condition.is }
    : { ...condition, test: OPPOSITES[condition.test] };
}

/** The ids of the fields that it reads. */
export function fieldsTested(condition: Condition): string[] {
  if ('language' in condition) return [];
  return 'other' in condition ? [condition.field, condition.other] : [condition.field];
}

/**
 * A test of a field that the project lacks holds, as does one of the language where none is given. Against what the
 * field cannot be compared with, it is unequal.
 */
export function holds(
  condition: Condition,
  fields: readonly Field[],
  values?: FieldValues,
  language?: string,
): boolean {
  if ('language' in condition)
    return language === undefined || (language === condition.language) === condition.is;
  const [field, second] = fieldsTested(condition).map((id) => fields.find((each) => each.id === id));
  if (!field || ('other' in condition && !second)) return true;
  const value = fieldValue(field, values);
  if ('is' in condition) return Boolean(value) === condition.is;
  const other = 'other' in condition ? second && fieldValue(second, values) : asValue(field, condition.value);
  if (typeof value === 'string' && typeof other === 'string')
    return condition.test === (composeMarks(value) === composeMarks(other) ? '=' : '!=');
  const difference = second ? differenceOf(field, second, values) : Number(value) - Number(other);
  return Number.isNaN(difference) ? condition.test === '!=' : COMPARE[condition.test](difference);
}

/** Values near the samples under which the conditions hold, as far as there are any. Later fields yield to earlier ones. */
export function valuesMeeting(conditions: readonly Condition[], fields: readonly Field[]): FieldValues {
  const values: Record<string, FieldValue> = {};
  for (const field of fields) {
    const own = conditions.filter((condition) => fieldsTested(condition).includes(field.id));
    if (!own.length) continue;
    const rivals = fields.filter(({ id }) => own.some((condition) => fieldsTested(condition).includes(id)));
    const named = [
      ...own.flatMap((condition) => ('value' in condition ? (asValue(field, condition.value) ?? []) : [])),
      ...rivals.flatMap((rival) => copiedValue(rival, field, values) ?? []),
    ];
    const near = [fieldValue(field), ...named].flatMap<FieldValue>((value) =>
      typeof value === 'number' ? [value, value + 1, value - 1] : value,
    );
    const meets = (tests: readonly Condition[]) => (value: FieldValue) =>
      tests.every((condition) => holds(condition, rivals, { ...values, [field.id]: value }));
    const trials = [...near, 0, 1, true, false, '', 'Text'];
    const found = trials.find(meets(own)) ?? trials.find(meets(own.filter(isSimple)));
    if (found !== undefined) values[field.id] = found;
  }
  return values;
}
