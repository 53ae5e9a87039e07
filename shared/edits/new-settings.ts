import type { Field } from '../project/assets';
import type { NumberField } from '../project/fields';
import type { Project } from '../project/project';
import { freshName } from '../project/values';
import { newField, withFormat } from './fields';
import { rowFor, type NewRow } from './settings-rows';

export type Setting = 'number' | 'choice' | 'boolean' | 'text' | 'time' | 'date' | 'pin';

const PIN = { sample: '0000', maxLength: 4, characters: '0123456789' };

function fieldFor(project: Project, setting: Setting): Field {
  const name = freshName(setting, project.fields);
  switch (setting) {
    case 'number':
      return { ...(newField(project, 'number') as NumberField), min: 0, max: 100 };
    case 'time':
    case 'date':
      return { ...withFormat(newField(project, 'number') as NumberField, setting), name };
    case 'pin':
      return { ...newField(project, 'text'), ...PIN, name } as Field;
    case 'choice':
    case 'boolean':
    case 'text':
      return newField(project, setting);
  }
}

/** A field that is ready to be edited in a settings list, and its row. */
export function newSetting(project: Project, setting: Setting): { field: Field; row: NewRow } {
  const field = fieldFor(project, setting);
  if (setting !== 'pin') return { field, row: rowFor(field) };
  return { field, row: { label: 'PIN', does: { kind: 'edit', field: field.id, masked: true } } };
}
