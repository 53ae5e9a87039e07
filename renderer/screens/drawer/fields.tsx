import { Hash, List, Plus, ToggleRight, Trash2, Type } from 'lucide-react';
import { memo, type ReactElement } from 'react';
import { newField, renameField } from '@shared/edits/fields';
import type { Field } from '@shared/project/assets';
import { formatField, type FieldValue } from '@shared/project/fields';
import { changeProject } from '../../state/screen-changes';
import { edit, studio, useStudio } from '../../state/store';
import { Button, IconButton } from '../../ui/buttons';
import { FieldValueInput } from '../../ui/field-value-input';
import { Checkbox } from '../../ui/inputs';
import { NameInput } from '../../ui/name-input';
import { MeasuredCosts } from './field-characters';
import { askToDelete } from '../../uses/delete';
import { UsesButton } from '../../uses/show-uses';
import { changeField, FieldFormat } from './field-format';

const TYPES = {
  number: { name: 'Number', Icon: Hash },
  text: { name: 'Text', Icon: Type },
  boolean: { name: 'Boolean', Icon: ToggleRight },
  choice: { name: 'Choice', Icon: List },
} as const;

function addField(type: Field['type']): void {
  const field = newField(studio().project, type);
  edit('Add field', ({ fields }) => fields.push(field));
}

function Sample({ field }: { field: Field }): ReactElement {
  const onChange = (sample: FieldValue): void => changeField({ ...field, sample } as Field, 'sample');
  if (field.type === 'boolean') return <Checkbox label="True" value={field.sample} onChange={onChange} />;
  return (
    <FieldValueInput
      label={`Sample of ${field.name}`}
      field={field}
      value={field.sample}
      onChange={onChange}
    />
  );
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
      <Sample field={field} />
      <div className="field-format">
        <FieldFormat field={field} />
      </div>
      <code className="ellipsis">{formatField(field)}</code>
      <UsesButton thing={{ kind: 'field', id: field.id }} name={field.name} />
      <IconButton
        icon={Trash2}
        label={`Delete ${field.name}`}
        onClick={() => void askToDelete({ kind: 'field', id: field.id })}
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
          {['', 'Name', 'Sample', 'Range and format', 'Shows'].map((heading) => (
            <span key={heading}>{heading}</span>
          ))}
        </div>
      ) : (
        <p className="muted">
          A field is a value that firmware supplies. Write <code>{'{name}'}</code> in a text to show it, or
          bind a bar, a number, a menu or any element's visibility to it.
        </p>
      )}
      <MeasuredCosts>
        {fields.map((field) => (
          <FieldRow key={field.id} field={field} />
        ))}
      </MeasuredCosts>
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
