import { AudioLines, Hash, Image, List, Plus, Rows3, ToggleRight, Trash2, Type } from 'lucide-react';
import { memo, useState, type ReactElement } from 'react';
import { newField, renameField, withFieldAdded, withFormat } from '@shared/edits/fields';
import { canKeep, isKept } from '@shared/project/alike-fields';
import type { Field } from '@shared/project/assets';
import { formatField, type AnyValue, type NumberField } from '@shared/project/fields';
import type { Project } from '@shared/project/project';
import { freshName } from '@shared/project/values';
import { changeProject } from '../../state/screen-changes';
import { studio, useStudio } from '../../state/store';
import { AnyValueInput } from '../../ui/any-value-input';
import { Button, IconButton } from '../../ui/buttons';
import { Checkbox } from '../../ui/inputs';
import { NameInput } from '../../ui/name-input';
import { FieldHandle } from '../settings/field-drag';
import { MeasuredCosts } from './field-characters';
import { askToDelete } from '../../uses/delete';
import { UsesButton } from '../../uses/show-uses';
import { FieldFormat } from './field-format';
import { changeField } from './field-setting';

const TYPES = {
  number: { name: 'Number', Icon: Hash },
  text: { name: 'Text', Icon: Type },
  boolean: { name: 'Boolean', Icon: ToggleRight },
  choice: { name: 'Choice', Icon: List },
  list: { name: 'List', Icon: Rows3 },
  series: { name: 'Series', Icon: AudioLines },
  picture: { name: 'Picture', Icon: Image },
} as const;

function newClock(project: Project): Field {
  const time = withFormat(newField(project, 'number') as NumberField, 'time');
  return { ...time, name: freshName('time', project.fields), clock: true };
}

function Shows({ field }: { field: Field }): ReactElement {
  const text = useStudio(({ project }) => formatField(field, undefined, project));
  return (
    <code className="ellipsis" title={text}>
      {text}
    </code>
  );
}

function Sample({ field }: { field: Field }): ReactElement {
  const pictures = useStudio(({ project }) => project.pictures);
  const onChange = (sample: AnyValue): void => changeField({ ...field, sample } as Field, 'sample');
  if (field.type === 'boolean') return <Checkbox label="True" value={field.sample} onChange={onChange} />;
  return (
    <AnyValueInput
      label={`Sample of ${field.name}`}
      field={field}
      pictures={pictures}
      value={field.sample}
      onChange={onChange}
    />
  );
}

function Kept({ field }: { field: Field }): ReactElement {
  if (!canKeep(field)) return <span />;
  const onChange = (kept: boolean): void => changeField({ ...field, kept: kept || undefined } as Field);
  return <Checkbox label="Kept" value={isKept(field)} onChange={onChange} />;
}

const FieldRow = memo(function FieldRow({ field, isNew }: { field: Field; isNew: boolean }) {
  const { name, Icon } = TYPES[field.type];
  return (
    <div className="field-row" role="group" aria-label={`Field ${field.name}`}>
      <FieldHandle field={field}>
        <Icon size={14} role="img" aria-label={name} />
      </FieldHandle>
      <NameInput
        label="Field name"
        name={field.name}
        autoFocus={isNew}
        onRename={(renamed) => changeProject('Rename field', renameField(studio().project, field, renamed))}
      />
      <Sample field={field} />
      <div className="field-format">
        <FieldFormat field={field} />
      </div>
      <Kept field={field} />
      <Shows field={field} />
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
  // A new field asks for its name, once.
  const [added, setAdded] = useState<string>();
  const add = (field: Field): void => {
    setAdded(field.id);
    changeProject('Add field', withFieldAdded(studio().project, field));
  };
  return (
    <div className="fields" onFocus={() => setAdded(undefined)}>
      {fields.length ? (
        <div className="field-row muted" aria-hidden>
          {['', 'Name', 'Sample', 'Range and format', 'Power-off', 'Shows'].map((heading) => (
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
          <FieldRow key={field.id} field={field} isNew={field.id === added} />
        ))}
      </MeasuredCosts>
      <div className="row">
        {(Object.keys(TYPES) as Field['type'][]).map((type) => (
          <Button key={type} icon={Plus} onClick={() => add(newField(studio().project, type))}>
            {TYPES[type].name} field
          </Button>
        ))}
        <Button icon={Plus} onClick={() => add(newClock(studio().project))}>
          Clock
        </Button>
      </div>
    </div>
  );
}
