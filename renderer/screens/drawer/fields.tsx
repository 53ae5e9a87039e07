import { Hash, List, Plus, ToggleRight, Trash2, Type } from 'lucide-react';
import { memo, type ReactElement } from 'react';
import { newField, removeField, renameField } from '@shared/edits/fields';
import type { Field } from '@shared/project/assets';
import { formatField } from '@shared/project/fields';
import { changeProject } from '../../state/screen-changes';
import { edit, studio, useStudio } from '../../state/store';
import { Button, IconButton } from '../../ui/buttons';
import { Checkbox, NumberInput, Select, TextInput } from '../../ui/inputs';
import { NameInput } from '../../ui/name-input';

const TYPES = {
  number: { name: 'Number', Icon: Hash },
  text: { name: 'Text', Icon: Type },
  boolean: { name: 'Boolean', Icon: ToggleRight },
  choice: { name: 'Choice', Icon: List },
} as const;

const INT32 = { min: -(2 ** 31), max: 2 ** 31 - 1 };

function addField(type: Field['type']): void {
  const field = newField(studio().project, type);
  edit('Add field', ({ fields }) => fields.push(field));
}

/** The props of a control for one of a field's settings. */
function setting<F extends Field, Key extends keyof F & string>(
  field: F,
  key: Key,
  what: string,
): { label: string; value: F[Key]; onChange(value: F[Key]): void } {
  const onChange = (value: F[Key]): void =>
    edit(
      'Change field',
      ({ fields }) => Object.assign(fields.find(({ id }) => id === field.id) ?? {}, { [key]: value }),
      `${field.id} ${key}`,
    );
  return { label: `${what} of ${field.name}`, value: field[key], onChange };
}

function Settings({ field }: { field: Field }): ReactElement {
  switch (field.type) {
    case 'number': {
      const pad = setting(field, 'pad', 'Padding');
      return (
        <>
          <NumberInput {...setting(field, 'sample', 'Sample')} {...INT32} />
          <div className="row">
            <NumberInput {...setting(field, 'decimals', 'Decimals')} prefix="Decimals" min={0} max={6} />
            <NumberInput {...setting(field, 'width', 'Least width')} prefix="Width" min={0} max={16} />
            <Checkbox
              label="Zeros"
              value={pad.value === 'zero'}
              onChange={(zeros) => pad.onChange(zeros ? 'zero' : 'space')}
            />
            <Checkbox {...setting(field, 'plusSign', 'Sign')} label="Plus sign" />
          </div>
        </>
      );
    }
    case 'choice':
      return (
        <Select
          {...setting(field, 'sample', 'Sample')}
          options={field.options.map(({ id, name }) => ({ value: id, label: name }))}
        />
      );
    case 'text':
      return (
        <>
          <TextInput {...setting(field, 'sample', 'Sample')} />
          <div className="row">
            <NumberInput
              {...setting(field, 'maxLength', 'Greatest length')}
              prefix="Up to"
              unit="long"
              min={1}
              max={255}
            />
            <TextInput {...setting(field, 'characters', 'Characters')} placeholder="Characters: ASCII" />
          </div>
        </>
      );
    case 'boolean':
      return (
        <>
          <Checkbox {...setting(field, 'sample', 'Sample')} label="True" />
          <div className="row">
            <TextInput {...setting(field, 'whenTrue', 'Text when true')} placeholder="When true" />
            <TextInput {...setting(field, 'whenFalse', 'Text when false')} placeholder="When false" />
          </div>
        </>
      );
  }
}

const FieldRow = memo(function FieldRow({ field }: { field: Field }) {
  const { name, Icon } = TYPES[field.type];
  return (
    <div className="field-row" role="group" aria-label={`Field ${field.name}`}>
      <Icon size={14} role="img" aria-label={name} />
      <NameInput
        label="Field name"
        name={field.name}
        onRename={(renamed) => changeProject('Rename field', renameField(studio().project, field, renamed))}
      />
      <Settings field={field} />
      <code className="ellipsis">{formatField(field)}</code>
      <IconButton
        icon={Trash2}
        label={`Delete ${field.name}`}
        onClick={() => changeProject('Delete field', removeField(studio().project, field))}
      />
    </div>
  );
});

export function Fields(): ReactElement {
  const fields = useStudio(({ project }) => project.fields);
  return (
    <div className="fields">
      {fields.length ? (
        <div className="field-row muted" aria-hidden>
          {['', 'Name', 'Sample', 'Format', 'Shows'].map((heading) => (
            <span key={heading}>{heading}</span>
          ))}
        </div>
      ) : (
        <p className="muted">
          A field is a value that firmware supplies. Write <code>{'{name}'}</code> in a text to show it, or
          bind a bar, a number, a menu or any element's visibility to it.
        </p>
      )}
      {fields.map((field) => (
        <FieldRow key={field.id} field={field} />
      ))}
      <div className="row">
        {(Object.keys(TYPES) as Field['type'][]).map((type) => (
          <Button key={type} icon={Plus} onClick={() => addField(type)}>
            {TYPES[type].name} field
          </Button>
        ))}
      </div>
    </div>
  );
}
