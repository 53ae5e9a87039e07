// Short spellings of the fields, conditions and actions that a settings list is lowered to.
import { fieldSchema, type Field } from '../../project/assets';
import type { Comparison, Condition } from '../../project/conditions';
import type { FieldValue, NumberField } from '../../project/fields';
import type { CoreAction } from '../core-rules';

const NUMBER = fieldSchema.parse({ id: 'number', name: '', type: 'number' }) as NumberField;

/** The id has a line break and the name a control character, so neither can be a designer's. A text can still show it. */
export const hiddenName = (key: string): { id: string; name: string } => ({
  id: `\n${key}`,
  name: `\u0001${encodeURIComponent(key)}`,
});

export const isHidden = ({ id }: Field): boolean => id.startsWith('\n');

export function counter(key: string, max: number, sample = 0): NumberField {
  return { ...NUMBER, ...hiddenName(key), min: 0, max, sample };
}

export const is = ({ id }: Field, test: Comparison, value: number): Condition => ({ field: id, test, value });

export const set = ({ id }: Field, value: FieldValue): CoreAction => ({ kind: 'set', field: id, value });

export const add = ({ id }: Field, by: number, wrap = false): CoreAction => ({
  kind: 'step',
  field: id,
  by,
  wrap,
});

export const copy = (from: Field, to: Field): CoreAction => ({ kind: 'copy', from: from.id, field: to.id });

export function when(conditions: Condition[], ...actions: (CoreAction | CoreAction[])[]): CoreAction[] {
  const all = actions.flat();
  return conditions.length && all.length ? [{ kind: 'if', conditions, actions: all }] : all;
}

export const upTo = (count: number): number[] => Array.from({ length: Math.max(0, count) }, (_, at) => at);
