import type { ReactElement } from 'react';
import { COMPARISON_SIGNS } from '@shared/behaviour/wording';
import { conditionOn, isTestable, languageCondition } from '@shared/edits/rules';
import { canCompare } from '@shared/project/alike-fields';
import type { Field } from '@shared/project/assets';
import { COMPARISONS, type Condition } from '@shared/project/conditions';
import { fieldValue, storedOf } from '@shared/project/fields';
import { languageCodes, languageLabel } from '@shared/project/languages';
import type { Project } from '@shared/project/project';
import { withId } from '@shared/project/references';
import { FieldValueInput } from './field-value-input';
import { Select, type Option } from './inputs';

/** All that a condition can test. */
export type Testables = Pick<Project, 'fields' | 'sourceLanguage' | 'languages'>;

/** No field has this for an id. */
const LANGUAGE = '\nlanguage';

const fieldOption = ({ id, name, type }: Field): Option<string> => ({
  value: id,
  label: type === 'list' ? `Rows in ${name}` : name,
});

export function testableOptions({ fields, languages }: Testables): Option<string>[] {
  const language = languages.length ? [{ value: LANGUAGE, label: 'The language' }] : [];
  return [...fields.filter(isTestable).map(fieldOption), ...language];
}

/** A first condition on one of `testableOptions`. */
export function conditionFor(project: Testables, chosen: string): Condition {
  const field = withId(project.fields, chosen);
  return field ? conditionOn(field) : languageCondition(project);
}

interface Props<Edited = Condition> {
  project: Testables;
  condition: Edited;
  onChange(condition: Condition): void;
}

function LanguageTest({
  project,
  condition,
  onChange,
}: Props<Extract<Condition, { language: string }>>): ReactElement {
  return (
    <>
      <Select
        label="Comparison"
        className="comparison"
        value={condition.is ? '=' : '!='}
        options={COMPARISONS.slice(0, 2).map((test) => ({ value: test, label: COMPARISON_SIGNS[test] }))}
        onChange={(test) => onChange({ ...condition, is: test === '=' })}
      />
      <Select
        label="Language to compare with"
        value={condition.language}
        options={languageCodes(project).map((code) => ({ value: code, label: languageLabel(code) }))}
        onChange={(language) => onChange({ ...condition, language })}
      />
    </>
  );
}

type FieldCondition = Extract<Condition, { field: string }>;

/** The comparison that means the same as a test for truth. */
function asComparison(
  condition: FieldCondition,
  field: Field | undefined,
): Extract<Condition, { test: string }> {
  if ('test' in condition) return condition;
  if (field?.type === 'boolean') return { field: condition.field, test: '=', value: condition.is };
  const value = field?.type === 'choice' ? (field.options[0]?.id ?? '') : field?.type === 'text' ? '' : 0;
  return { field: condition.field, test: condition.is ? '!=' : '=', value };
}

function FieldTest({ project: { fields }, condition, onChange }: Props<FieldCondition>): ReactElement {
  const field = withId(fields, condition.field);
  const comparison = asComparison(condition, field);
  const rivals = fields.filter((other) => field && other !== field && canCompare(field, other));
  const tests = field?.type === 'text' || field?.type === 'boolean' ? COMPARISONS.slice(0, 2) : COMPARISONS;
  const value = 'value' in comparison ? comparison.value : field ? storedOf(field, fieldValue(field)) : 0;
  const other = 'other' in comparison ? comparison.other : rivals[0]?.id;
  const withValue = tests.map((test) => ({
    value: test,
    label: COMPARISON_SIGNS[test],
    changed: { test, value },
  }));
  const withField = tests.flatMap((test) =>
    other === undefined
      ? []
      : { value: `${test} field`, label: `${COMPARISON_SIGNS[test]} field`, changed: { test, other } },
  );
  const options = [...withValue, ...withField];
  return (
    <>
      <Select<string>
        label="Comparison"
        className={'other' in comparison ? 'comparison with-field' : 'comparison'}
        value={'other' in comparison ? `${comparison.test} field` : comparison.test}
        options={options}
        onChange={(chosen) => {
          const changed = options.find((option) => option.value === chosen)?.changed;
          if (changed) onChange({ field: condition.field, ...changed });
        }}
      />
      {'other' in comparison ? (
        <Select
          label="Field to compare with"
          value={comparison.other}
          options={rivals.map(fieldOption)}
          onChange={(id) => onChange({ ...comparison, other: id })}
        />
      ) : (
        field && (
          <FieldValueInput
            label="Value to compare with"
            field={field}
            value={value}
            onChange={(changed) => onChange({ ...comparison, value: changed })}
          />
        )
      )}
    </>
  );
}

/** What is tested, a comparison and what with, for the parent to lay out. */
export function ConditionEditor({ project, condition, onChange }: Props): ReactElement {
  return (
    <>
      <Select
        label="Field to test"
        value={condition.field ?? LANGUAGE}
        options={testableOptions(project)}
        onChange={(chosen) => onChange(conditionFor(project, chosen))}
      />
      {'language' in condition ? (
        <LanguageTest project={project} condition={condition} onChange={onChange} />
      ) : (
        <FieldTest project={project} condition={condition} onChange={onChange} />
      )}
    </>
  );
}
