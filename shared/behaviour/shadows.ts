// Which rules can never fire. A field is tried with a few values that stand for all of its own.
import { fieldSchema, type Field } from '../project/assets';
import type { Rule } from '../project/behaviour';
import { holds, type Condition, type SimpleCondition } from '../project/conditions';
import type { AnyValue } from '../project/fields';
import { languageCodes } from '../project/languages';
import type { Project } from '../project/project';
import { withId } from '../project/references';
import { clamp } from '../raster/rect';

/** Past these, a rule is taken to be able to fire. */
const MOST_RIVALS = 256;
const MOST_TRIALS = 2000;

/** Every way in which the conditions can come out is met by one of these. */
export function tellingValues(field: Field, conditions: readonly Condition[]): AnyValue[] {
  const named = conditions.flatMap((condition) => ('value' in condition ? condition.value : []));
  const near = [
    ...new Set([0, ...named.map(Number).filter(Number.isFinite)].flatMap((at) => [at - 1, at, at + 1])),
  ];
  switch (field.type) {
    case 'boolean':
      return [false, true];
    case 'choice':
      return field.options.map((_, place) => place);
    case 'series':
    case 'picture':
      return [0];
    case 'list':
      return near.map((length) => Array<string>(clamp(length, 0, field.maxItems)).fill(''));
    case 'number':
      return near;
    case 'text':
      return ['', ...named, `${named.join('')}?`];
  }
}

const on = (field: Field, conditions: readonly Condition[]): Condition[] =>
  conditions.filter((condition) => condition.field === field.id);

const holdWith = (field: Field, value: AnyValue, conditions: readonly Condition[]): boolean =>
  conditions.every(
    (condition) => condition.field !== field.id || holds(condition, [field], { [field.id]: value }),
  );

const NUMBER = fieldSchema.parse({ id: 'number', name: '', type: 'number' });
const LANGUAGE = '\nlanguage';

/** A test of the language is one of its number, and a comparison of two fields is one of their difference. */
function simplified(project: Project, condition: Condition): SimpleCondition {
  if ('language' in condition) {
    const value = languageCodes(project).indexOf(condition.language);
    return { field: LANGUAGE, test: condition.is ? '=' : '!=', value };
  }
  if (!('other' in condition)) return condition;
  return { field: `\n${condition.field} - ${condition.other}`, test: condition.test, value: 0 };
}

const simpleConditions = (project: Project, { conditions }: Rule): SimpleCondition[] =>
  conditions.map((condition) => simplified(project, condition));

function testedField({ fields, languages }: Project, id: string | undefined): Field | undefined {
  if (!id?.startsWith('\n')) return withId(fields, id);
  return { ...NUMBER, id, ...(id === LANGUAGE && { min: 0, max: languages.length }) };
}

/** Whether any values of the fields meet all of a rule's conditions. */
export function canHold(project: Project, rule: Rule): boolean {
  const conditions = simpleConditions(project, rule);
  return conditions.every((condition) => {
    const field = testedField(project, condition.field);
    return (
      !field ||
      tellingValues(field, on(field, conditions)).some((value) => holdWith(field, value, conditions))
    );
  });
}

/** Whether one of `rivals` holds whenever `own` does. It tries the values of one field after another. */
function isCovered(
  project: Project,
  own: readonly Condition[],
  rivals: readonly Condition[][],
  trials = { left: MOST_TRIALS },
): boolean {
  if (rivals.some(({ length }) => !length)) return true;
  const field = testedField(project, rivals[0]?.[0]?.field);
  if (!field) return false;
  return tellingValues(field, on(field, [...own, ...rivals.flat()]))
    .filter((value) => holdWith(field, value, own))
    .every((value) => {
      const rest = rivals
        .filter((rival) => holdWith(field, value, rival))
        .map((rival) => rival.filter((condition) => condition.field !== field.id));
      return trials.left-- > 0 && isCovered(project, own, rest, trials);
    });
}

/** The happenings that a rule answers, as keys. */
function occasionsOf({ inputs }: Project, { id, when }: Rule): string[] {
  switch (when.kind) {
    case 'timeout':
      return [`after ${when.afterMs}`];
    case 'start':
    case 'enter':
      return [when.kind];
    case 'condition':
      return [`condition of ${id}`];
    case 'input': {
      const isOneWay = when.turn !== 'either' && withId(inputs, when.input)?.kind === 'knob';
      return (isOneWay ? [when.turn] : ['left', 'right']).map((turn) => `${turn} ${when.input}`);
    }
  }
}

/** Of rules that are tried in this order, those in whose place earlier ones always fire. */
export function shadowedAmong(project: Project, rules: readonly Rule[]): Set<Rule> {
  const earlier = new Map<string, Condition[][]>();
  const shadowed = new Set<Rule>();
  for (const rule of rules.filter((each) => canHold(project, each))) {
    const [occasions, conditions] = [occasionsOf(project, rule), simpleConditions(project, rule)];
    if (occasions.every((key) => isCovered(project, conditions, earlier.get(key) ?? []))) shadowed.add(rule);
    for (const key of occasions) {
      const rivals = earlier.get(key) ?? [];
      if (rivals.length < MOST_RIVALS || !rule.conditions.length) earlier.set(key, [...rivals, conditions]);
    }
  }
  return shadowed;
}

const known = new WeakMap<
  Rule[],
  Pick<Project, 'fields' | 'inputs' | 'languages'> & { shadowed: Set<Rule> }
>();

/** Whether earlier rules of the same screen always fire in its place. */
export function isShadowed(project: Project, rule: Rule): boolean {
  const { rules, fields, inputs, languages } = project;
  const cached = known.get(rules);
  if (cached?.fields === fields && cached.inputs === inputs && cached.languages === languages)
    return cached.shadowed.has(rule);
  const byScreen = new Map(rules.map(({ screen }): [string | undefined, Rule[]] => [screen, []]));
  for (const each of rules) byScreen.get(each.screen)?.push(each);
  const shadowed = new Set([...byScreen.values()].flatMap((own) => [...shadowedAmong(project, own)]));
  known.set(rules, { fields, inputs, languages, shadowed });
  return shadowed.has(rule);
}
