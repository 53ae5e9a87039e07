import type { ReactElement } from 'react';
import { withFormat } from '@shared/edits/fields';
import { DATE_STYLES } from '@shared/project/assets';
import { fieldValue, formatField, type NumberField } from '@shared/project/fields';
import { parseValue, shownNumber } from '@shared/project/shown-values';
import { useStudio } from '../../state/store';
import { Checkbox, Select } from '../../ui/inputs';
import { NumberInput } from '../../ui/number-input';
import { TypedInput } from '../../ui/typed-input';
import { changeField, setting } from './field-setting';

const FORMATS = [
  { value: 'number', label: 'Number' },
  { value: 'duration', label: 'Duration' },
  { value: 'time', label: 'Time' },
  { value: 'date', label: 'Date' },
] as const;

const HOURS = [
  { value: 0, label: 'As each language has it' },
  { value: 12, label: '12 hours' },
  { value: 24, label: '24 hours' },
] as const;

export function FormatChoice({ field }: { field: NumberField }): ReactElement {
  return (
    <Select
      label={`Format of ${field.name}`}
      value={field.format ?? 'number'}
      options={FORMATS}
      onChange={(format) => changeField(withFormat(field, format === 'number' ? undefined : format))}
    />
  );
}

function End({ field, end }: { field: NumberField; end: 'min' | 'max' }): ReactElement {
  const units = field[end];
  const change = (text: string): void => {
    const open = { ...field, [end]: undefined };
    const changed = text.trim() ? { ...field, [end]: Number(parseValue(open, text)) } : open;
    changeField({ ...changed, sample: Number(fieldValue(changed)) }, end);
  };
  return (
    <TypedInput
      label={`${end === 'min' ? 'Minimum' : 'Maximum'} of ${field.name}`}
      placeholder={end === 'min' ? 'From any' : 'To any'}
      text={units === undefined ? '' : shownNumber(units, field)}
      onChange={change}
    />
  );
}

/** Each style is offered as it reads in the source language. */
function DateStyle({ field }: { field: NumberField }): ReactElement {
  const sourceLanguage = useStudio(({ project }) => project.sourceLanguage);
  const options = DATE_STYLES.map((dateStyle) => ({
    value: dateStyle,
    label: formatField({ ...field, dateStyle }, undefined, { sourceLanguage }),
  }));
  return (
    <Select
      label={`Style of ${field.name}`}
      className="field-choice"
      value={field.dateStyle ?? 'medium'}
      options={options}
      onChange={(dateStyle) => changeField({ ...field, dateStyle })}
    />
  );
}

/** The settings of a duration, a time or a date. */
export function CalendarFormat({ field }: { field: NumberField }): ReactElement {
  const flag = (key: 'seconds' | 'clock', label: string): ReactElement => (
    <Checkbox
      label={label}
      value={field[key] ?? false}
      onChange={(on) => changeField({ ...field, [key]: on || undefined })}
    />
  );
  const range = (
    <div className="field-option">
      <End field={field} end="min" />
      <End field={field} end="max" />
    </div>
  );
  if (field.format === 'duration') {
    return (
      <>
        <NumberInput {...setting(field, 'width', 'Least width')} prefix="Width" min={0} max={16} />
        <Checkbox
          label="Zeros"
          value={field.pad === 'zero'}
          onChange={(zeros) => changeField({ ...field, pad: zeros ? 'zero' : 'space' })}
        />
        {range}
      </>
    );
  }
  return (
    <>
      {field.format === 'date' ? (
        <DateStyle field={field} />
      ) : (
        <>
          <Select
            label={`Hours of ${field.name}`}
            className="field-choice"
            value={field.hours ?? 0}
            options={HOURS}
            onChange={(hours) => changeField({ ...field, hours: hours || undefined })}
          />
          {flag('seconds', 'Seconds')}
        </>
      )}
      {flag('clock', 'Follows the clock')}
      {(!field.clock || (field.min ?? field.max) !== undefined) && range}
    </>
  );
}
