import { UserError } from '../base/errors';
import { LIMITS } from '../base/limits';
import { fieldSchema, type Field } from '../project/assets';
import { placed } from '../project/components';
import { holds } from '../project/conditions';
import type { Element, PlacedElement } from '../project/elements';
import { fieldValue, formatField, type ChoiceField, type NumberField } from '../project/fields';
import type { Origins } from '../project/origins';
import type { Project } from '../project/project';
import { rewritten, withId } from '../project/references';
import { freshId, freshName } from '../project/values';
import { clamp } from '../raster/rect';
import { mapElements } from './everywhere';
import { checkNotSwapped, withPicksFollowing, withValuesFollowing } from './order';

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

export function replaceField(project: Project, changed: Field): Project {
  return { ...project, fields: project.fields.map((field) => (field.id === changed.id ? changed : field)) };
}

function withPlaces(project: Project, { id }: Field, replacement: string): Project {
  return rewritten(project, { place: (field) => (field.id === id ? replacement : `{${field.name}}`) });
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
  return replaceField(withPlaces(project, field, `{${name}}`), { ...field, name });
}

/** An element that no longer follows its field, and looks as it did with the field's sample. */
export function unbound<E extends Element>(element: E, project: Project): E {
  const field = 'field' in element && project.fields.find(({ id }) => id === element.field);
  const changed = {
    ...((element.kind === 'instance' ? undefined : placed(project, element)[0]) ?? element),
  } as PlacedElement;
  const value = field && field.type !== 'text' ? Number(fieldValue(field)) : undefined;
  if (value !== undefined && 'value' in changed) changed.value = value;
  if (value !== undefined && changed.kind === 'image') changed.frame = clamp(value, 0, LIMITS.pictureFrames);
  if (value !== undefined && changed.kind === 'icon') changed.icon = changed.icons?.[value] ?? changed.icon;
  for (const key of ['field', 'followField', 'icons']) Reflect.deleteProperty(changed, key);
  return changed as E;
}

function withBlinkingFrozen(element: Element, field: Field): Element {
  const { blinking, ...steady } = element;
  if (blinking?.when?.field !== field.id) return element;
  const { when, ...always } = blinking;
  return holds(when, [field]) ? { ...steady, blinking: always } : steady;
}

/** No element uses the field any more, and each looks as it did with the sample. */
export function withFieldFrozen(project: Project, field: Field): Project {
  return mapElements(withPlaces(project, field, formatField(field)), (element) => {
    const loose = 'field' in element && element.field === field.id ? unbound(element, project) : element;
    const steady = withBlinkingFrozen(loose, field);
    const { visibleWhen, ...rest } = steady;
    return visibleWhen?.field === field.id
      ? { ...rest, hidden: rest.hidden || !holds(visibleWhen, [field]) }
      : steady;
  });
}

/** Every number that is stored for the field reads as it did, as far as the new decimals allow. */
export function withDecimals(project: Project, field: NumberField, decimals: number): Project {
  const more = decimals - field.decimals;
  const scaled = (units: number): number => clamp(Math.round(units * 10 ** more), -(2 ** 31), 2 ** 31 - 1);
  const { sample, min, max, history } = field;
  const changed = {
    ...field,
    decimals,
    sample: scaled(sample),
    min: min && scaled(min),
    max: max && scaled(max),
    history: history?.map(scaled),
  };
  const rest = replaceField(
    rewritten(project, {
      value: (id, value) => (id === field.id && typeof value === 'number' ? scaled(value) : value),
    }),
    changed,
  );
  const rules = rest.rules.map((rule) => ({
    ...rule,
    actions: rule.actions.map((action) =>
      action.kind === 'step' && action.field === field.id
        ? { ...action, by: scaled(action.by) || Math.sign(action.by) }
        : action,
    ),
  }));
  return mapElements({ ...rest, rules }, (element) => {
    if (!('field' in element) || element.field !== field.id) return element;
    if ('max' in element) return { ...element, min: scaled(element.min), max: scaled(element.max) };
    return element.kind === 'sevenSegment'
      ? { ...element, decimals: clamp(element.decimals + more, 0, 6) }
      : element;
  });
}

export function addOption(field: ChoiceField): ChoiceField {
  const name = freshName(`Option ${field.options.length + 1}`, field.options);
  return {
    ...field,
    options: [...field.options, { id: freshId('option', field.options), name, label: name }],
  };
}

function withChoice(
  project: Project,
  before: ChoiceField,
  after: ChoiceField,
  origins: Origins,
  standIn?: number,
): Project {
  const change = { before, after, count: before.options.length, origins, standIn };
  checkNotSwapped(project, change);
  const followed = withValuesFollowing(withPicksFollowing(project, change), change);
  const sample =
    withId(after.options, String(withId(followed.fields, before.id)?.sample)) ?? after.options[0];
  return replaceField(followed, { ...after, sample: sample?.id ?? '' });
}

/** Gives a choice its options in another order, or fewer. What named one that is gone names `replacement`, or goes too. */
export function withOptions(
  project: Project,
  field: ChoiceField,
  options: ChoiceField['options'],
  replacement?: string,
): Project {
  const origins = options.map((option) => field.options.findIndex(({ id }) => id === option.id));
  const standIn = options.findIndex(({ id }) => id === replacement);
  return withChoice(project, field, { ...field, options }, origins, standIn < 0 ? undefined : standIn);
}

/** A choice can if it has an option of each name. */
export function canStandIn(other: Field, field: Field): boolean {
  if (other.type !== 'choice' || field.type !== 'choice') return other.type === field.type;
  return field.options.every(({ name }) => other.options.some((option) => option.name === name));
}

/** The field with the decimals or options of another, so that what is stored for it means the same for that one. */
export function withFormatOf(project: Project, field: Field, other: Field): Project {
  if (field.type === 'number' && other.type === 'number') return withDecimals(project, field, other.decimals);
  if (field.type !== 'choice' || other.type !== 'choice') return project;
  const origins = other.options.map(({ name }) => field.options.findIndex((option) => option.name === name));
  const after = { ...field, options: other.options };
  return withChoice(
    project,
    field,
    after,
    origins.map((was) => (was < 0 ? undefined : was)),
  );
}
