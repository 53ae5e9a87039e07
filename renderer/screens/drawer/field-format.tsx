import { ArrowUp, Plus, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { UserError } from '@shared/base/errors';
import { LIMITS } from '@shared/base/limits';
import { addOption, replaceField, withDecimals, withOptions } from '@shared/edits/fields';
import type { Field } from '@shared/project/assets';
import { rangeOf, type ChoiceField, type NumberField } from '@shared/project/fields';
import type { Project } from '@shared/project/project';
import type { Thing } from '@shared/project/references';
import { clamp } from '@shared/raster/rect';
import { beforeGesture, changeProject } from '../../state/screen-changes';
import { studio } from '../../state/store';
import { Button, IconButton } from '../../ui/buttons';
import { Checkbox, TextInput } from '../../ui/inputs';
import { NameInput } from '../../ui/name-input';
import { NumberInput } from '../../ui/number-input';
import { CalendarFormat, FormatChoice } from './calendar-format';
import { TextLimits } from './field-characters';
import { changeField, setting } from './field-setting';
import { ListFormat, PictureFormat, SeriesFormat } from './item-formats';
import { attempt } from '../../ui/toasts';
import { askToDelete } from '../../uses/delete';
import { UsesButton } from '../../uses/show-uses';

const INT32 = { min: -(2 ** 31), max: 2 ** 31 - 1 };

/** From the field as it was before this was typed, since rounding and clamping lose what the next key would need. */
function changeNumber(
  { id }: NumberField,
  what: string,
  change: (field: NumberField, project: Project) => Project,
): void {
  const gesture = `${id} ${what}`;
  const { project } = beforeGesture(gesture);
  const field = project.fields.find((each) => each.id === id);
  if (field?.type === 'number') changeProject('Change field', change(field, project), gesture);
}

function NumberFormat({ field }: { field: NumberField }): ReactElement {
  const { name, decimals } = field;
  const end = (key: 'min' | 'max', label: string): ReactElement => {
    const put = (value: number | undefined): void =>
      changeNumber(field, key, (old, project) => {
        const { min, max } = rangeOf({ ...old, [key]: value });
        return replaceField(project, { ...old, [key]: value, sample: clamp(old.sample, min, max) });
      });
    const limits = key === 'min' ? { max: field.max ?? INT32.max } : { min: field.min ?? INT32.min };
    return (
      <NumberInput
        label={`${label} of ${name}`}
        prefix={key === 'min' ? 'From' : 'To'}
        placeholder="any"
        value={field[key]}
        decimals={decimals}
        {...INT32}
        {...limits}
        onChange={put}
        onClear={() => put(undefined)}
      />
    );
  };
  return (
    <>
      {end('min', 'Minimum')}
      {end('max', 'Maximum')}
      <NumberInput
        label={`Decimals of ${name}`}
        prefix="Decimals"
        value={decimals}
        min={0}
        max={6}
        onChange={(count) =>
          changeNumber(field, 'decimals', (old, project) => withDecimals(project, old, count))
        }
      />
      <NumberInput {...setting(field, 'width', 'Least width')} prefix="Width" min={0} max={16} />
      <Checkbox
        label="Zeros"
        value={field.pad === 'zero'}
        onChange={(zeros) => changeField({ ...field, pad: zeros ? 'zero' : 'space' })}
      />
      <Checkbox {...setting(field, 'plusSign', 'Sign')} label="Plus sign" />
    </>
  );
}

function Options({ field }: { field: ChoiceField }): ReactElement {
  const { options } = field;
  type Option = (typeof options)[number];
  const put = (changed: Option, gesture?: string): void =>
    changeField(
      { ...field, options: options.map((option) => (option.id === changed.id ? changed : option)) },
      gesture,
    );
  const rename = (option: Option, name: string): void => {
    if (options.some((other) => other !== option && other.name.toLowerCase() === name.toLowerCase()))
      throw new UserError(`Another option is called "${name}".`, 'Choose another name.');
    put({ ...option, name, label: option.label === option.name ? name : option.label });
  };
  const raise = (option: Option, at: number): void => {
    const others = options.filter((other) => other !== option);
    others.splice(at - 1, 0, option);
    void attempt(() => changeProject('Move option', withOptions(studio().project, field, others)));
  };
  const thingOf = ({ id }: Option): Thing => ({ kind: 'option', field: field.id, id });
  return (
    <>
      {options.map((option, at) => (
        <div key={option.id} className="field-option">
          <NameInput
            label={`Name of option ${at + 1}`}
            name={option.name}
            onRename={(name) => rename(option, name)}
          />
          <TextInput
            label={`Label of ${option.name}`}
            placeholder="Label on the glass"
            value={option.label}
            onChange={(label) => put({ ...option, label }, option.id)}
          />
          <IconButton
            icon={ArrowUp}
            label={`Move ${option.name} up`}
            disabled={!at}
            onClick={() => raise(option, at)}
          />
          <UsesButton thing={thingOf(option)} name={option.name} />
          <IconButton
            icon={X}
            label={`Delete ${option.name}`}
            disabled={options.length < 2}
            onClick={() => void askToDelete(thingOf(option))}
          />
        </div>
      ))}
      <Button
        tone="quiet"
        icon={Plus}
        disabled={options.length >= LIMITS.options}
        onClick={() => changeField(addOption(field))}
      >
        Option
      </Button>
    </>
  );
}

export function FieldFormat({ field }: { field: Field }): ReactElement {
  switch (field.type) {
    case 'number':
      return (
        <>
          <FormatChoice field={field} />
          {field.format ? <CalendarFormat field={field} /> : <NumberFormat field={field} />}
        </>
      );
    case 'list':
      return <ListFormat field={field} />;
    case 'series':
      return <SeriesFormat field={field} />;
    case 'picture':
      return <PictureFormat field={field} />;
    case 'choice':
      return <Options field={field} />;
    case 'text':
      return <TextLimits field={field} />;
    case 'boolean':
      return (
        <>
          <TextInput {...setting(field, 'whenTrue', 'Text when true')} placeholder="When true" />
          <TextInput {...setting(field, 'whenFalse', 'Text when false')} placeholder="When false" />
        </>
      );
  }
}
