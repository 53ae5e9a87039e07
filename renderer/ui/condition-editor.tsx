import type { ReactElement } from 'react';
import { COMPARISON_SIGNS } from '@shared/behaviour/wording';
import { conditionOn, isTestable } from '@shared/edits/rules';
import type { Field } from '@shared/project/assets';
import { COMPARISONS, type Condition } from '@shared/project/conditions';
import { FieldValueInput } from './field-value-input';
import { Select } from './inputs';

/** The comparison that means the same as a test for truth. */
function asComparison(condition: Condition, field: Field | undefined): Extract<Condition, { test: string }> {
  if ('test' in condition) return condition;
  if (field?.type === 'boolean') return { field: condition.field, test: '=', value: condition.is };
  const value = field?.type === 'choice' ? (field.options[0]?.id ?? '') : field?.type === 'text' ? '' : 0;
  return { field: condition.field, test: condition.is ? '!=' : '=', value };
}

interface Props {
  fields: readonly Field[];
  condition: Condition;
  onChange(condition: Condition): void;
}

/** A field, a comparison and a value, for the parent to lay out. */
export function ConditionEditor({ fields, condition, onChange }: Props): ReactElement {
  const field = fields.find(({ id }) => id === condition.field);
  const comparison = asComparison(condition, field);
  const tests = field?.type === 'text' || field?.type === 'boolean' ? COMPARISONS.slice(0, 2) : COMPARISONS;
  return (
    <>
      <Select
        label="Field to test"
        value={condition.field}
        options={fields
          .filter(isTestable)
          .map(({ id, name, type }) => ({ value: id, label: type === 'list' ? `Rows in ${name}` : name }))}
        onChange={(chosen) =>
          fields.filter(({ id }) => id === chosen).forEach((each) => onChange(conditionOn(each)))
        }
      />
      <Select
        label="Comparison"
        className="comparison"
        value={comparison.test}
        options={tests.map((test) => ({ value: test, label: COMPARISON_SIGNS[test] }))}
        onChange={(test) => onChange({ ...comparison, test })}
      />
      {field && (
        <FieldValueInput
          label="Value to compare with"
          field={field}
          value={comparison.value}
          onChange={(value) => onChange({ ...comparison, value })}
        />
      )}
    </>
  );
}
