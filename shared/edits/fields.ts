import { UserError } from '../base/errors';
import { LIMITS } from '../base/limits';
import { fieldSchema, type Field } from '../project/assets';
import { daysOf } from '../project/calendar';
import { placed } from '../project/components';
import { fieldsTested, holds, type Condition } from '../project/conditions';
import type { Element, PlacedElement } from '../project/elements';
import { fieldValue, formatField, type ChoiceField, type NumberField } from '../project/fields';
import { listShownBy } from '../project/lists';
import type { Origins } from '../project/origins';
import type { Project } from '../project/project';
import { rewritten, withId } from '../project/references';
import { freshId, freshName } from '../project/values';
import { clamp, type Size } from '../raster/rect';
import { borderRects, fillRects, strokePath } from '../raster/shapes';
import { SAMPLE_SERIES } from '../render/spectrum';
import { mapElements, mapKept } from './everywhere';
import { checkNotSwapped, withPicksFollowing, withValuesFollowing } from './order';

/** A frame with both diagonals, which shows a picture's whole extent. */
export function testCard({ width, height }: Size): string[] {
  const [box, dot] = [
    { x: 0, y: 0, width, height },
    { width: 1, height: 1 },
  ];
  const [right, bottom] = [width - 1, height - 1];
  const corners = [
    [0, 0],
    [right, bottom],
    [right, 0],
    [0, bottom],
  ].map(([x = 0, y = 0]) => ({ x, y }));
  return strokePath(corners, dot, box)
    .blit(fillRects(borderRects(box), box), 0, 0, 'or')
    .toRows();
}

const FORMAT_KEYS = 'format decimals width pad plusSign min max history hours seconds dateStyle clock'.split(
  ' ',
);

const STARTS = {
  text: { name: 'label', sample: 'Text' },
  number: { name: 'value', sample: 50 },
  boolean: { name: 'flag', sample: true },
  choice: {
    name: 'choice',
    sample: 'option-1',
    options: ['One', 'Two'].map((name, at) => ({ id: `option-${at + 1}`, name, label: name })),
  },
  list: { name: 'list', sample: ['First', 'Second', 'Third'], whenEmpty: 'Empty' },
  series: { name: 'bands', sample: SAMPLE_SERIES.sample },
  picture: { name: 'picture', width: 16, height: 16, sample: testCard({ width: 16, height: 16 }) },
} as const;

export function newField({ fields }: Pick<Project, 'fields'>, type: Field['type']): Field {
  const { name, ...start } = STARTS[type];
  return fieldSchema.parse({ id: freshId('field', fields), type, name: freshName(name, fields), ...start });
}

/** A list comes with a number field for its cursor. */
export function withFieldAdded(project: Project, field: Field): Project {
  const fields = [...project.fields, field];
  if (field.type !== 'list') return { ...project, fields };
  const cursor = {
    ...newField({ fields }, 'number'),
    name: freshName(`${field.name} row`, fields),
    sample: 0,
  } as Field;
  return { ...project, fields: [...project.fields, { ...field, cursor: cursor.id }, cursor] };
}

const FORMAT_SAMPLES = { duration: 187, time: 36_510, date: daysOf(2026, 3, 14) };

/** The field counts something else now, so its range and sample start afresh. */
export function withFormat(field: NumberField, format: NumberField['format']): NumberField {
  const kept = Object.entries(field).filter(([key]) => !FORMAT_KEYS.includes(key));
  const sample =
    format && format !== 'duration'
      ? FORMAT_SAMPLES[format]
      : field.format
        ? FORMAT_SAMPLES.duration
        : field.sample;
  const changed = fieldSchema.parse({
    ...Object.fromEntries(kept),
    ...(format && { format }),
  }) as NumberField;
  return { ...changed, sample: Number(fieldValue(changed, { [field.id]: sample })) };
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
  const value =
    field && field.type !== 'text' && !listShownBy(element, [field]) ? Number(fieldValue(field)) : undefined;
  if (value !== undefined && 'value' in changed) changed.value = value;
  if (value !== undefined && changed.kind === 'image') changed.frame = clamp(value, 0, LIMITS.pictureFrames);
  if (value !== undefined && changed.kind === 'icon') changed.icon = changed.icons?.[value] ?? changed.icon;
  for (const key of ['field', 'followField', 'icons']) Reflect.deleteProperty(changed, key);
  return changed as E;
}

const tests = (condition: Condition, { id }: Field): boolean => fieldsTested(condition).includes(id);

function withBlinkingFrozen(element: Element, field: Field, fields: readonly Field[]): Element {
  const { blinking, ...steady } = element;
  if (!blinking?.when || !tests(blinking.when, field)) return element;
  const { when, ...always } = blinking;
  return holds(when, fields) ? { ...steady, blinking: always } : steady;
}

/** No element uses the field any more, and each looks as it did with the sample. */
export function withFieldFrozen(project: Project, field: Field): Project {
  return mapElements(withPlaces(project, field, formatField(field, undefined, project)), (element) => {
    const own = 'field' in element && element.field === field.id ? unbound(element, project) : element;
    const ends = (['min', 'max'] as const).filter((end) => Reflect.get(own, `${end}Field`) === field.id);
    const loose = ends.length
      ? { ...own, ...Object.fromEntries(ends.map((end) => [end, fieldValue(field)])) }
      : own;
    const steady = withBlinkingFrozen(loose, field, project.fields);
    const { visibleWhen, ...rest } = steady;
    return visibleWhen && tests(visibleWhen, field)
      ? { ...rest, hidden: rest.hidden || !holds(visibleWhen, project.fields) }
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
    if (element.kind === 'settings') {
      const entries = mapKept(element.entries, (row) =>
        row.does.kind === 'edit' && row.does.field === field.id && row.does.step
          ? { ...row, does: { ...row.does, step: clamp(scaled(row.does.step), 1, LIMITS.rowStep) } }
          : row,
      );
      return entries === element.entries ? element : { ...element, entries };
    }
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
  if (other.type === 'number' && field.type === 'number') return other.format === field.format;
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
