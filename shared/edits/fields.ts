import { UserError } from '../base/errors';
import { LIMITS } from '../base/limits';
import { fieldSchema, type Field } from '../project/assets';
import { placed } from '../project/components';
import { holds } from '../project/conditions';
import type { Element, PlacedElement } from '../project/elements';
import {
  fieldValue,
  formatField,
  replacePlace,
  type ChoiceField,
  type FieldValue,
  type NumberField,
} from '../project/fields';
import { abilitiesOf } from '../project/kinds';
import type { Project } from '../project/project';
import { fieldsUsedBy, textsWithPlaces, withTexts } from '../project/texts';
import { freshId, freshName, type Translations } from '../project/values';
import { clamp } from '../raster/rect';
import { mapElements, withoutActions } from './everywhere';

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

/** In its texts, its overrides and all their translations. */
function withPlaceReplaced(element: Element, field: Field, replacement: string): Element {
  const limit = abilitiesOf(element).texts?.limit ?? LIMITS.textLength;
  const replaced = (text: string): string => replacePlace(text, field.name, replacement).slice(0, limit);
  const translated = <Owner extends { translations?: Translations }>(owner: Owner): Owner => {
    const languages = Object.entries(owner.translations ?? {}).map(([code, list]) => [
      code,
      list.map((entry) => entry && { source: replaced(entry.source), text: replaced(entry.text) }),
    ]);
    return languages.length ? { ...owner, translations: Object.fromEntries(languages) } : owner;
  };
  if (element.kind === 'instance') {
    const overrides = Object.entries(element.overrides).map(([path, own]) => [
      path,
      translated({ ...own, texts: own.texts.map(replaced) }),
    ]);
    return { ...element, overrides: Object.fromEntries(overrides) };
  }
  const texts = textsWithPlaces(element);
  const changed = texts.length ? withTexts(element, texts.map(replaced)) : element;
  return texts.length && 'translations' in changed ? translated(changed) : changed;
}

/** A translation may name a field that its source does not. */
const mentions = (element: Element, field: Field): boolean =>
  fieldsUsedBy(element, [field]).length > 0 || element.kind === 'instance' || 'translations' in element;

/** Every `{name}` place follows. */
export function renameField(project: Project, field: Field, wanted: string): Project {
  const name = wanted.trim();
  if (!/^[^{}\n]+$/.test(name)) {
    throw new UserError('A field name cannot be empty or hold braces.', 'Choose another name.');
  }
  if (project.fields.some((other) => other.name === name && other.id !== field.id)) {
    throw new UserError(`Another field is called "${name}".`, 'Choose another name.');
  }
  return mapElements(replaceField(project, { ...field, name }), (element) =>
    mentions(element, field) ? withPlaceReplaced(element, field, `{${name}}`) : element,
  );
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

function withoutField(element: Element, field: Field, project: Project): Element {
  const loose = 'field' in element && element.field === field.id ? unbound(element, project) : element;
  const changed = { ...withPlaceReplaced(loose, field, formatField(field)) };
  if (changed.kind === 'instance')
    changed.bindings = Object.fromEntries(
      Object.entries(changed.bindings).filter((pair) => !pair.includes(field.id)),
    );
  if (changed.visibleWhen?.field === field.id) {
    changed.hidden ||= !holds(changed.visibleWhen, [field]);
    delete changed.visibleWhen;
  }
  return changed;
}

/** Changes every value of a field that is stored outside it. `undefined` takes a sequence step's value away. */
function mapValues(
  project: Project,
  { id }: Field,
  change: (value: FieldValue) => FieldValue | undefined,
): Project {
  const changed = <User extends object>(user: User): User =>
    'field' in user && user.field === id && 'value' in user
      ? { ...user, value: change(user.value as FieldValue) ?? user.value }
      : user;
  const sequences = project.sequences.map((sequence) => ({
    ...sequence,
    steps: sequence.steps.map((step) => {
      if (step.show.kind !== 'screen') return step;
      const values = Object.entries(step.show.values).map(([key, value]) => [
        key,
        key === id ? change(value) : value,
      ]);
      return {
        ...step,
        show: { ...step.show, values: Object.fromEntries(values.filter(([, value]) => value !== undefined)) },
      };
    }),
  }));
  const rules = project.rules.map((rule) => ({
    ...rule,
    conditions: rule.conditions.map(changed),
    actions: rule.actions.map(changed),
  }));
  return mapElements({ ...project, sequences, rules }, (element) =>
    element.visibleWhen?.field === id ? { ...element, visibleWhen: changed(element.visibleWhen) } : element,
  );
}

/** Whatever used the field keeps showing its sample, and a rule that tested it fires as it did with that. */
export function removeField(project: Project, field: Field): Project {
  const rules = withoutActions(project.rules, (action) => 'field' in action && action.field === field.id)
    .filter(({ conditions }) => conditions.every((condition) => holds(condition, [field])))
    .map((rule) => ({
      ...rule,
      conditions: rule.conditions.filter((condition) => condition.field !== field.id),
    }));
  const rest = mapValues(
    { ...project, rules, fields: project.fields.filter(({ id }) => id !== field.id) },
    field,
    () => undefined,
  );
  return mapElements(rest, (element) =>
    mentions(element, field) ? withoutField(element, field, project) : element,
  );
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
  const rest = mapValues(replaceField(project, changed), field, (value) =>
    typeof value === 'number' ? scaled(value) : value,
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

/** Gives a choice its options in another order, or fewer. What named one that is gone takes the first, and icons keep to theirs. */
export function withOptions(project: Project, field: ChoiceField, options: ChoiceField['options']): Project {
  const kept = (value: FieldValue): string =>
    (options.find(({ id }) => id === value) ?? options[0])?.id ?? '';
  const rest = mapValues(
    replaceField(project, { ...field, options, sample: kept(field.sample) }),
    field,
    kept,
  );
  const places = options.map((option) => field.options.findIndex(({ id }) => id === option.id));
  return mapElements(rest, (element) => {
    if (element.kind !== 'icon' || element.field !== field.id || !element.icons) return element;
    const { icon, icons } = element;
    return { ...element, icons: places.map((was) => (icons[was] === undefined ? icon : icons[was])) };
  });
}
