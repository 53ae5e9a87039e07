// These change the project that they are given, which in the window is a draft.
import { UserError } from '../base/errors';
import { LIMITS } from '../base/limits';
import { canCopy } from '../project/alike-fields';
import type { Field } from '../project/assets';
import type { Input, Rule, RuleAction } from '../project/behaviour';
import type { Condition } from '../project/conditions';
import { fieldValue, storedOf } from '../project/fields';
import { hasItemValues, type ItemsField } from '../project/items';
import type { Project } from '../project/project';
import { freshId, freshName } from '../project/values';

const INPUT_NAMES: Readonly<Record<Input['kind'], string>> = {
  button: 'Button',
  longPress: 'Long press',
  knob: 'Knob',
};
const TIMEOUT_MS = 30_000;

export function addInput({ inputs }: Project, kind: Input['kind']): Input {
  const held = kind === 'longPress' ? inputs.find((input) => input.kind === 'button') : undefined;
  const input = {
    id: freshId('input', inputs),
    name: freshName(INPUT_NAMES[kind], inputs),
    kind,
    ...(held && { button: held.id }),
  };
  inputs.push(input);
  return input;
}

export function addEvent({ events }: Project): string {
  const id = freshId('event', events);
  events.push({ id, name: freshName('Event', events) });
  return id;
}

/** The copy stands just after it. */
export function duplicateRule({ rules }: Project, rule: Rule): string {
  checkRuleCount(rules.length + 1);
  const id = freshId('rule', rules);
  rules.splice(rules.findIndex((each) => each.id === rule.id) + 1, 0, { ...rule, id });
  return id;
}

export function checkRuleCount(count: number): void {
  if (count > LIMITS.rules)
    throw new UserError(`A project holds at most ${LIMITS.rules} rules.`, 'Delete some first.');
}

/** A trigger of a kind other than an input. */
export function triggerOf(kind: Exclude<Rule['when']['kind'], 'input'>): Rule['when'] {
  return kind === 'timeout' ? { kind, afterMs: TIMEOUT_MS } : { kind };
}

export const triggerOn = (input: string): Rule['when'] => ({ kind: 'input', input, turn: 'either' });

/** A rule on the first input that the screen does not use yet. A project without inputs gets a button. */
export function addRule(project: Project, screen: string | undefined, actions: RuleAction[]): string {
  if (!project.inputs.length) addInput(project, 'button');
  const used = project.rules.flatMap((rule) =>
    rule.screen === screen && rule.when.kind === 'input' ? rule.when.input : [],
  );
  const free = project.inputs.filter(({ id }) => !used.includes(id));
  const input = free.find(({ kind }) => kind === 'button') ?? free[0] ?? project.inputs[0];
  const id = freshId('rule', project.rules);
  project.rules.push({
    id,
    ...(screen !== undefined && { screen }),
    when: input ? triggerOn(input.id) : triggerOf('timeout'),
    conditions: [],
    actions,
  });
  return id;
}

export function conditionOn(field: Field): Condition {
  return { field: field.id, test: '=', value: storedOf(field, fieldValue(field)) };
}

/** Lists, series and pictures come from firmware alone. */
export const isSettable = (field: Field): field is Exclude<Field, ItemsField> => !hasItemValues(field);

export const isSteppable = (field: Field): boolean => isSettable(field) && field.type !== 'text';

/** A list is tested by its length. */
export const isTestable = (field: Field): boolean => isSettable(field) || field.type === 'list';

/** The other fields that can be copied to one. */
export const sourcesFor = (field: Field, fields: readonly Field[]): Field[] =>
  fields.filter((other) => other.id !== field.id && canCopy(other, field));

export const languageCondition = (project: Pick<Project, 'sourceLanguage' | 'languages'>): Condition => ({
  language: project.languages[0]?.code ?? project.sourceLanguage,
  is: true,
});

/** An action of a kind with the likeliest subject; nothing if the project has no subject for it. It may add an event. */
export function newAction(
  project: Project,
  kind: RuleAction['kind'],
  from: string | undefined,
): RuleAction | undefined {
  const { screens, fields, sequences, events, languages } = project;
  switch (kind) {
    case 'goTo': {
      const next = screens[(screens.findIndex(({ id }) => id === from) + 1) % screens.length];
      return next && { kind, screen: next.id };
    }
    case 'back':
    case 'home':
      return { kind };
    case 'copy': {
      const [pair] = fields.flatMap((to) =>
        sourcesFor(to, fields).map(({ id }) => ({ from: id, field: to.id })),
      );
      return pair && { kind, ...pair };
    }
    case 'confirm': {
      const field = fields.find(isSettable);
      return field && { kind, field: field.id };
    }
    case 'set': {
      const field = fields.find(isSettable);
      return field && { kind, field: field.id, value: field.sample };
    }
    case 'step': {
      const field = fields.find(isSteppable);
      return field && { kind, field: field.id, by: 1, wrap: false };
    }
    case 'play':
      return sequences[0] && { kind, sequence: sequences[0].id };
    case 'brightness':
      return { kind, percent: 50 };
    case 'language':
      return languages.length ? { kind } : undefined;
    case 'event':
      return { kind, event: events[0]?.id ?? addEvent(project) };
  }
}
