import { Minus, Plus, X } from 'lucide-react';
import { type ReactElement, type ReactNode } from 'react';
import { LIMITS } from '@shared/base/limits';
import { boundTo, fieldFor, suitedTo } from '@shared/edits/binding';
import { replaceField, unbound } from '@shared/edits/fields';
import { replaceElements } from '@shared/edits/geometry';
import type { Element, ElementOf } from '@shared/project/elements';
import type { NumberField } from '@shared/project/fields';
import { canBind } from '@shared/project/kinds';
import { parseValue, shownNumber } from '@shared/project/shown-values';
import { changeProject, selectedElements, withSheet } from '../../state/screen-changes';
import { currentSheet, studio } from '../../state/store';
import { IconButton } from '../../ui/buttons';
import { Select } from '../../ui/inputs';
import { Property } from '../../ui/layout';
import { TypedInput } from '../../ui/typed-input';
import { fieldOf } from './applies';
import { IconPicker } from './icon-picker';
import { changeSelected, setProperty } from './model';

const [NONE, NEW_FIELD] = ['', '\n'];

function bind(shown: Element, chosen: string): void {
  const { project } = studio();
  if (chosen === NONE) return changeSelected('Field', (element) => unbound(element, project));
  const existing = project.fields.find(({ id }) => id === chosen);
  const field = existing ?? fieldFor(project, shown);
  const widened = existing
    ? suitedTo(project, shown, field)
    : { ...project, fields: [...project.fields, field] };
  const bound = selectedElements().map((element) => boundTo(element, field));
  changeProject('Change field', withSheet(widened, replaceElements(currentSheet(), bound)));
}

export function FieldControl({ element }: { element: Element }): ReactElement {
  const fields = studio().project.fields.filter((field) => canBind(element, field));
  return (
    <Select
      label="Field"
      value={('field' in element && element.field) || NONE}
      options={[
        { value: NONE, label: 'None' },
        ...fields.map(({ id, name }) => ({ value: id, label: name })),
        { value: NEW_FIELD, label: 'A new field' },
      ]}
      onChange={(chosen) => bind(element, chosen)}
    />
  );
}

/** The field that gives one end of a gauge's range. */
export function RangeFieldControl({
  element,
  onChange,
  ...rest
}: {
  element: Element;
  label: string;
  value: string;
  onChange(id?: string): void;
}): ReactElement {
  const fields = studio().project.fields.filter(
    ({ type, id }) => (type === 'number' || type === 'list') && id !== fieldOf(element)?.id,
  );
  const options = [
    { value: NONE, label: 'No field' },
    ...fields.map(({ id, name }) => ({ value: id, label: name })),
  ];
  return <Select {...rest} options={options} onChange={(id) => onChange(id || undefined)} />;
}

/** An icon for each of the field's values. */
export function IconsByValue({ element }: { element: ElementOf<'icon'> }): ReactNode {
  const field = fieldOf(element);
  if (!field || field.type === 'text') return null;
  const { icon, icons = [] } = element;
  const names =
    field.type === 'choice'
      ? field.options.map(({ name }) => name)
      : field.type === 'boolean'
        ? ['False', 'True']
        : icons.map((_, value) => `At ${field.type === 'number' ? shownNumber(value, field) : value}`);
  const all = names.map((_, at) => (icons[at] === undefined ? icon : icons[at]));
  const put = (changed: (string | null)[]): void => setProperty('Icons', 'icons', changed);
  const putAt = (at: number, chosen: string | null): void =>
    put(all.map((each, place) => (place === at ? chosen : each)));
  return (
    <>
      {names.map((name, at) => (
        <Property key={at} name={name}>
          <IconPicker
            label={`Icon for ${name}`}
            value={all[at] ?? ''}
            onChange={(chosen) => putAt(at, chosen)}
          />
          <IconButton
            icon={X}
            label={`No icon for ${name}`}
            disabled={all[at] === null}
            onClick={() => putAt(at, null)}
          />
        </Property>
      ))}
      {(field.type === 'number' || field.type === 'list') && (
        <Property name="By value">
          <IconButton
            icon={Plus}
            label="Add an icon for the next value"
            disabled={all.length >= LIMITS.options}
            onClick={() => put([...all, icon])}
          />
          <IconButton
            icon={Minus}
            label="Remove the last value's icon"
            disabled={!all.length}
            onClick={() => put(all.slice(0, -1))}
          />
        </Property>
      )}
    </>
  );
}

/** The values that a trend graph shows until its field is set. */
export function TrendSamples({ field }: { field: NumberField }): ReactElement {
  const change = (text: string): void => {
    const words = text.split(/[\s;]+|,\s+/).filter(Boolean);
    const history = words.slice(-LIMITS.history).map((word) => Number(parseValue(field, word)));
    changeProject(
      'Change samples',
      replaceField(studio().project, { ...field, history }),
      `${field.id} history`,
    );
  };
  return (
    <Property name="Samples">
      <TypedInput
        label="Earlier samples"
        placeholder="Earlier values, oldest first"
        rows={2}
        text={(field.history ?? []).map((units) => shownNumber(units, field)).join(' ')}
        onChange={change}
      />
    </Property>
  );
}
