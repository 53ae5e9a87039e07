import { replaceField } from '@shared/edits/fields';
import type { Field } from '@shared/project/assets';
import { changeProject } from '../../state/screen-changes';
import { studio } from '../../state/store';

export function changeField(changed: Field, gesture?: string): void {
  changeProject(
    'Change field',
    replaceField(studio().project, changed),
    gesture && `${changed.id} ${gesture}`,
  );
}

/** The props of a control for one of a field's settings. */
export function setting<F extends Field, Key extends keyof F & string>(
  field: F,
  key: Key,
  what: string,
): { label: string; value: F[Key]; onChange(value: F[Key]): void } {
  return {
    label: `${what} of ${field.name}`,
    value: field[key],
    onChange: (value) => changeField({ ...field, [key]: value }, key),
  };
}
