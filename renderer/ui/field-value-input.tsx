import type { ReactElement } from 'react';
import type { Field } from '@shared/project/assets';
import { rangeOf, type FieldValue } from '@shared/project/fields';
import { parseValue, shownNumber } from '@shared/project/shown-values';
import { Select, TextInput } from './inputs';
import { NumberInput } from './number-input';
import { TypedInput } from './typed-input';

interface Props {
  label: string;
  field: Field;
  /** As a project stores it: a number in whole units, and a choice as its option's id. */
  value: FieldValue;
  onChange(value: FieldValue): void;
}

const TRUTHS = ['true', 'false'].map((word) => ({ value: word, label: word }));

/** A field's value, typed and seen as it is shown. That of a list is its length. */
export function FieldValueInput({ label, field, value, onChange }: Props): ReactElement {
  switch (field.type) {
    case 'series':
    case 'picture':
      return <span className="muted">Only firmware gives a {field.type}.</span>;
    case 'list':
      return <NumberInput label={label} value={Number(value)} {...rangeOf(field)} onChange={onChange} />;
    case 'number':
      return field.format ? (
        <TypedInput
          label={label}
          text={shownNumber(Number(value), field)}
          onChange={(text) => onChange(Number(parseValue(field, text)))}
        />
      ) : (
        <NumberInput
          label={label}
          value={Number(value)}
          decimals={field.decimals}
          {...rangeOf(field)}
          onChange={onChange}
        />
      );
    case 'text':
      return (
        <TextInput label={label} value={String(value)} maxLength={field.maxLength} onChange={onChange} />
      );
    case 'boolean':
      return (
        <Select
          label={label}
          value={String(value)}
          options={TRUTHS}
          onChange={(word) => onChange(word === 'true')}
        />
      );
    case 'choice':
      return (
        <Select
          label={label}
          value={String(value)}
          options={field.options.map(({ id, name }) => ({ value: id, label: name }))}
          onChange={onChange}
        />
      );
  }
}
