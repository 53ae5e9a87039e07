// Every place where a project refers to something. A new key that can hold a string does not compile until it has a
// row here, which is `plain` if it refers to nothing.
import { UserError } from '../../base/errors';
import { LIMITS } from '../../base/limits';
import type { Field } from '../assets';
import { MOST_RULE_PARTS, type Input, type Popup, type Rule, type RuleAction } from '../behaviour';
import type { Condition } from '../conditions';
import type { Blinking } from '../element-parts';
import { elementSchema, type Element, type Instance, type Layout } from '../elements';
import { splitPlaces, type ChoiceField, type FieldValue } from '../fields';
import { abilitiesOf } from '../kinds';
import type { Component, Content, Language, Project, Screen, Sequence, SequenceStep } from '../project';
import type { Navigation, RowMeaning, SettingsRow } from '../settings-list';
import { rowTree } from '../settings-rows';
import type { Translation } from '../texts';
import type { Translations } from '../values';
import { describeSite, siteAt } from './sites';
import { GONE, keys, list, optional, plain, record, to, within, type Visit, type Walk } from './walk';

function storedFor(field: string, value: FieldValue, { rewrite, path }: Walk): FieldValue | typeof GONE {
  return rewrite.value ? (rewrite.value(field, value, path) ?? GONE) : value;
}

const ofOwnField: Visit<FieldValue, object> = (value, walk, owner) =>
  'field' in owner ? storedFor(String(owner.field), value, walk) : value;

/** A text with `{name}` places, of at most `limit` characters. */
function wording(limit: number): (text: string, walk: Walk) => string {
  return (text, { project, rewrite: { place }, path }) => {
    const parts = place ? splitPlaces(text, project.fields) : [text];
    const changed = parts.map((part) => (typeof part === 'string' ? part : place?.(part, path))).join('');
    return changed === text ? text : changed.slice(0, limit);
  };
}

function translated(text: Visit<string>): Visit<NonNullable<Translations>> {
  const entry = keys<Translation>({ source: text, text });
  const languages = record(
    to('language', 'part'),
    list<Translation | null, string>((each, walk) => each && entry(each, walk)),
  );
  return (translations, walk) => {
    const kept = languages(translations, walk);
    return kept === translations || Object.keys(kept).length ? kept : undefined;
  };
}

/** One thing stands in for another of its kind, and never for itself. */
function swaps(kind: 'font' | 'field'): Visit<Record<string, string>> {
  const pairs = record(to(kind), to(kind));
  return (given, walk) => {
    const changed = pairs(given, walk);
    return changed === given
      ? given
      : Object.fromEntries(Object.entries(changed).filter(([a, b]) => a !== b));
  };
}

const conditionKeys = keys<Condition>({
  field: to('field'),
  value: ofOwnField,
  other: to('field'),
  language: to('language'),
});

/** What must all hold in a condition's place. */
function condition(given: Condition, walk: Walk): Condition[] | typeof GONE {
  if (walk.rewrite.condition) return walk.rewrite.condition(given, walk.path) ?? GONE;
  const changed = conditionKeys(given, walk);
  if (changed !== GONE) return [changed];
  // It always holds that the language is not one that is gone.
  return 'language' in given && !given.is ? [] : GONE;
}

function tooManyConditions({ project, path }: Walk): UserError {
  return new UserError(
    `${describeSite(project, siteAt(project, path))} has a comparison that would change its meaning in the new order.`,
    'Change that condition to = or ≠ first.',
  );
}

/** If one can never hold, their owner goes: without it, the owner would act where it did not before. */
const conditions: Visit<Condition[]> = (given, walk) => {
  const results = given.map((each, at) => within(walk, at, () => condition(each, walk)));
  if (results.includes(GONE)) return GONE;
  const all = results.flatMap((result) => (result === GONE ? [] : result));
  if (all.length > MOST_RULE_PARTS) throw tooManyConditions(walk);
  return all.length === given.length && all.every((each, at) => each === given[at]) ? given : all;
};

/** It is taken away if it always holds, and gone if it never can. */
const oneCondition: Visit<Condition> = (given, walk) => {
  const all = condition(given, walk);
  if (all !== GONE && all.length > 1) throw tooManyConditions(walk);
  return all === GONE ? GONE : all[0];
};

function ownText(element: Element): (text: string, walk: Walk) => string {
  const { texts } = abilitiesOf(element);
  return texts?.takePlaces(element) ? wording(texts.limit) : plain;
}

const override = keys<Instance['overrides'][string]>({
  texts: list(wording(LIMITS.textLength)),
  translations: translated(wording(LIMITS.textLength)),
});

const rowText = wording(LIMITS.nameLength);

const rowKeys = keys<SettingsRow>({
  ...{
    id: plain,
    parent: plain,
    label: rowText,
    value: rowText,
    question: rowText,
    yes: rowText,
    no: rowText,
  },
  translations: translated(rowText),
  does: keys<RowMeaning>({
    field: to('field'),
    screen: to('screen'),
    event: (id, walk, { kind }) => (kind === 'event' ? to('event') : optional(to('event')))(id, walk, kind),
    names: record(to('language', 'part'), plain),
  }),
  visibleWhen: oneCondition,
  enabledWhen: oneCondition,
});

/** A row that goes takes its sub-list with it. */
const settingsRows: Visit<SettingsRow[]> = (given, walk, owner) => {
  const kept = list(rowKeys)(given, walk, owner);
  if (kept.length === given.length) return kept;
  const reached = new Set(rowTree(kept).map(({ row }) => row));
  return kept.filter((row) => reached.has(row));
};

const elementKeys = keys<Element>({
  id: plain,
  name: plain,
  group: plain,
  rows: plain,
  icon: plain,
  icons: plain,
  romFont: plain,
  // `element` visits it, since it may change `hidden` too.
  visibleWhen: plain,
  blinking: optional(keys<Blinking>({ when: oneCondition })),
  text: (text, walk, owner) => ownText(owner)(text, walk),
  items: (items, walk, owner) => list(ownText(owner))(items, walk, owner),
  translations: (translations, walk, owner) => translated(ownText(owner))(translations, walk, owner),
  field: optional(to('field')),
  minField: optional(to('field')),
  maxField: optional(to('field')),
  entries: settingsRows,
  font: optional(to('font')),
  valueFont: optional(to('font')),
  layouts: record(to('language', 'part'), keys<Layout>({ font: optional(to('font')) })),
  pattern: optional((id, walk, owner) =>
    to('pattern', 'fill' in owner && owner.fill !== 'pattern' ? 'dormant' : 'use')(id, walk),
  ),
  picture: (id, walk, owner) =>
    'content' in owner && owner.content !== 'picture'
      ? optional(to('picture', 'dormant'))(id, walk, owner)
      : to('picture')(id, walk),
  component: to('component'),
  overrides: record(plain, override),
  bindings: swaps('field'),
});

/** A key that it loses takes its default. If that key is required, the element goes. */
const element: Visit<Element> = (given, walk) => {
  const { visibleWhen } = given;
  const when = visibleWhen && within(walk, 'visibleWhen', () => oneCondition(visibleWhen, walk, given));
  const visited = elementKeys(given, walk);
  if (visited === GONE || (visited === given && when === visibleWhen)) return visited;
  const changed = { ...visited, hidden: visited.hidden || when === GONE };
  if (when && when !== GONE) changed.visibleWhen = when;
  else delete changed.visibleWhen;
  const isWhole = Object.keys(visited).length === Object.keys(given).length;
  return isWhole ? changed : (elementSchema.safeParse(changed).data ?? GONE);
};

const layers = { id: plain, name: plain, groups: plain, elements: list(element) };

const action = keys<RuleAction>({
  screen: to('screen'),
  from: to('field'),
  field: to('field'),
  value: ofOwnField,
  sequence: to('sequence'),
  language: to('language'),
  event: to('event'),
});

const rule = keys<Rule>({
  id: plain,
  screen: to('screen', 'part'),
  when: keys<Rule['when']>({ input: to('input') }),
  conditions,
  actions(given, walk, owner) {
    const kept = list(action)(given, walk, owner);
    return given.length && !kept.length ? GONE : kept;
  },
});

const step = keys<SequenceStep>({
  id: plain,
  show: keys<SequenceStep['show']>({
    screen: to('screen'),
    picture: to('picture'),
    values: record<FieldValue>(to('field'), (value, walk, field) => storedFor(field, value, walk)),
  }),
});

const named = { id: plain, name: plain, codeName: plain };

const field = keys<Field>({
  ...named,
  characters: plain,
  whenTrue: plain,
  whenFalse: plain,
  whenEmpty: plain,
  cursor: optional(to('field')),
  // Whoever takes a value away gives the field another sample.
  sample(sample, walk, { id }) {
    const changed = Array.isArray(sample) ? sample : storedFor(id, sample, walk);
    return changed === GONE ? sample : changed;
  },
  translations: translated(plain),
  options: list(
    keys<ChoiceField['options'][number]>({ ...named, label: plain, translations: translated(plain) }),
  ),
});

const anInput = optional(to('input'));

const content = keys<Content>({ id: (id, walk, { kind }) => to(kind)(id, walk) });

export const projectKeys = keys<Project>({
  name: plain,
  codeName: plain,
  module: plain,
  connection: plain,
  sourceLanguage: plain,
  events: plain,
  patterns: plain,
  pictures: plain,
  fonts: plain,
  screens: list(
    keys<Screen>({ ...layers, codeName: plain, popup: keys<Popup>({ while: optional(oneCondition) }) }),
  ),
  components: list(keys<Component>(layers)),
  rules: list(rule),
  sequences: list(keys<Sequence>({ ...named, steps: list(step) })),
  fields: list(field),
  inputs: list(keys<Input>({ ...named, key: plain, button: optional(to('input')) })),
  languages: list(keys<Language>({ code: plain, fonts: swaps('font') })),
  navigation: keys<Navigation>({
    knob: anInput,
    up: anInput,
    down: anInput,
    confirm: anInput,
    back: anInput,
  }),
  fallbackFonts: swaps('font'),
  startLanguage: optional(to('language')),
  boot: optional(content),
  macro: optional(content),
});
