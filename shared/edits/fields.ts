import { UserError } from '../base/errors';
import { LIMITS } from '../base/limits';
import { fieldSchema, type Field } from '../project/assets';
import { holds } from '../project/conditions';
import type { Element } from '../project/elements';
import { fieldsUsedBy, fieldValue, formatField, replacePlace, takesPlaces } from '../project/fields';
import type { Project } from '../project/project';
import { freshId, freshName } from '../project/values';

const STARTS = {
  text: { name: 'label', sample: 'Text' },
  number: { name: 'value', sample: 50 },
  boolean: { name: 'flag', sample: true },
  choice: {
    name: 'choice',
    sample: 'option-1',
    options: ['One', 'Two'].map((name, at) => ({ id: `option-${at + 1}`, name, label: name })),
  },
} as const;

export function newField({ fields }: Project, type: Field['type']): Field {
  const { name, ...start } = STARTS[type];
  return fieldSchema.parse({ id: freshId('field', fields), type, name: freshName(name, fields), ...start });
}

function mapUsers(project: Project, field: Field, change: (element: Element) => Element): Project['screens'] {
  const uses = (element: Element): boolean => fieldsUsedBy(element, [field]).length > 0;
  return project.screens.map((screen) =>
    screen.elements.some(uses)
      ? { ...screen, elements: screen.elements.map((element) => (uses(element) ? change(element) : element)) }
      : screen,
  );
}

function withPlaceReplaced(element: Element, field: Field, replacement: string): Element {
  if (!takesPlaces(element)) return element;
  return {
    ...element,
    text: replacePlace(element.text, field.name, replacement).slice(0, LIMITS.textLength),
  };
}

/** Every `{name}` place follows. */
export function renameField(project: Project, field: Field, wanted: string): Project {
  const name = wanted.trim();
  if (!/^[^{}\n]+$/.test(name)) {
    throw new UserError('A field name cannot be empty or hold braces.', 'Choose another name.');
  }
  if (project.fields.some((other) => other.name === name && other.id !== field.id)) {
    throw new UserError(`Another field is called "${name}".`, 'Choose another name.');
  }
  return {
    ...project,
    fields: project.fields.map((other) => (other.id === field.id ? { ...other, name } : other)),
    screens: mapUsers(project, field, (element) => withPlaceReplaced(element, field, `{${name}}`)),
  };
}

function unbound(element: Element, field: Field): Element {
  const changed = { ...withPlaceReplaced(element, field, formatField(field)) };
  if ('field' in changed && changed.field === field.id) {
    delete changed.field;
    if (field.type !== 'text' && 'value' in changed) changed.value = Number(fieldValue(field));
  }
  if (changed.visibleWhen?.field === field.id) {
    changed.hidden ||= !holds(changed.visibleWhen, [field]);
    delete changed.visibleWhen;
  }
  return changed;
}

/** Whatever used the field keeps showing its sample. */
export function removeField(project: Project, field: Field): Project {
  const sequences = project.sequences.map((sequence) => ({
    ...sequence,
    steps: sequence.steps.map((step) => {
      if (step.show.kind !== 'screen') return step;
      const values = Object.entries(step.show.values).filter(([id]) => id !== field.id);
      return { ...step, show: { ...step.show, values: Object.fromEntries(values) } };
    }),
  }));
  return {
    ...project,
    sequences,
    fields: project.fields.filter(({ id }) => id !== field.id),
    screens: mapUsers(project, field, (element) => unbound(element, field)),
  };
}
