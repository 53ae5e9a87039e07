// Rules in words, for the map of screens and the review page.
import type { Field } from '../project/assets';
import type { Popup, Rule, RuleAction } from '../project/behaviour';
import type { Comparison, Condition } from '../project/conditions';
import type { FieldValue } from '../project/fields';
import { languageLabel } from '../project/languages';
import { isPopup } from '../project/popups';
import type { Project } from '../project/project';
import { shownNumber, shownValue } from '../project/shown-values';

export const COMPARISON_SIGNS: Readonly<Record<Comparison, string>> = {
  '=': '=',
  '!=': '≠',
  '<': '<',
  '<=': '≤',
  '>': '>',
  '>=': '≥',
};

const nameIn = (items: readonly { id: string; name: string }[], id: string): string =>
  items.find((item) => item.id === id)?.name ?? '?';

function valueWords(field: Field | undefined, value: FieldValue): string {
  if (field?.type === 'number' && typeof value === 'number')
    return shownNumber(value, { ...field, pad: 'space' });
  return field?.type === 'choice' ? String(shownValue(field, { [field.id]: value })) : JSON.stringify(value);
}

export function describeDuration(ms: number): string {
  return ms >= 120_000 && ms % 60_000 === 0 ? `${ms / 60_000} min` : `${ms / 1000} s`;
}

/** "Start", "Knob left" or "after 30 s". */
export function describeTrigger(project: Project, { when, conditions }: Rule): string {
  switch (when.kind) {
    case 'timeout':
      return `after ${describeDuration(when.afterMs)}`;
    case 'start':
      return 'at start';
    case 'enter':
      return 'on entering';
    case 'condition':
      return `when ${describeConditions(project, conditions) || '?'}`;
    case 'input': {
      const isKnob = project.inputs.some(({ id, kind }) => id === when.input && kind === 'knob');
      return nameIn(project.inputs, when.input) + (isKnob && when.turn !== 'either' ? ` ${when.turn}` : '');
    }
  }
}

function describeCondition({ fields }: Project, condition: Condition): string {
  if ('language' in condition)
    return `the language is ${condition.is ? '' : 'not '}${languageLabel(condition.language)}`;
  const name = nameIn(fields, condition.field);
  if ('is' in condition) return condition.is ? name : `not ${name}`;
  const field = fields.find(({ id }) => id === condition.field);
  const other = 'other' in condition ? nameIn(fields, condition.other) : valueWords(field, condition.value);
  return `${name} ${COMPARISON_SIGNS[condition.test]} ${other}`;
}

export const describeConditions = (project: Project, conditions: readonly Condition[]): string =>
  conditions.map((condition) => describeCondition(project, condition)).join(' and ');

const INPUT_WORDS: Readonly<Record<Popup['onInput'], string>> = {
  passes: 'inputs go to the screen beneath',
  closes: 'any input only closes it',
  closesAndPasses: 'any input closes it, and goes to the screen beneath',
  blocks: 'it takes all inputs',
};

/** "Pop-up: goes after 2 s; any input only closes it" */
export function describePopup(project: Project, popup: Popup): string {
  const condition = popup.while && describeCondition(project, popup.while);
  const parts = [
    condition && `${popup.byItself ? 'comes up and stays' : 'stays only'} while ${condition}`,
    popup.forMs && `goes after ${describeDuration(popup.forMs)}`,
    INPUT_WORDS[popup.onInput],
  ];
  return `Pop-up: ${parts.filter(Boolean).join('; ')}`;
}

function describeAction(project: Project, { screen }: Rule, action: RuleAction): string {
  const field = 'field' in action ? project.fields.find(({ id }) => id === action.field) : undefined;
  switch (action.kind) {
    case 'goTo':
      return `${isPopup(project, action.screen) ? 'pop up' : 'go to'} ${nameIn(project.screens, action.screen)}`;
    case 'back':
      return isPopup(project, screen) ? 'close it' : 'go back';
    case 'home':
      return 'go home';
    case 'copy':
      return `copy ${nameIn(project.fields, action.from)} to ${field?.name ?? '?'}`;
    case 'confirm':
      return `confirm ${field?.name ?? '?'}`;
    case 'set':
      return `set ${field?.name ?? '?'} to ${valueWords(field, action.value)}`;
    case 'step':
      if (field?.type === 'boolean') return `flip ${field.name}`;
      return `step ${field?.name ?? '?'} by ${field?.type === 'number' ? valueWords(field, action.by) : action.by}`;
    case 'play':
      return `play ${nameIn(project.sequences, action.sequence)}`;
    case 'brightness':
      return `set the brightness to ${action.percent} %`;
    case 'language':
      return action.language === undefined
        ? 'take the next language'
        : `change to ${languageLabel(action.language)}`;
    case 'event':
      return `raise ${nameIn(project.events, action.event)}`;
  }
}

/** "Start, if door = false: raise Heat, go to Cooking" */
export function describeRule(project: Project, rule: Rule): string {
  const conditions = rule.when.kind === 'condition' ? '' : describeConditions(project, rule.conditions);
  const actions = rule.actions.map((action) => describeAction(project, rule, action)).join(', ') || 'nothing';
  return `${describeTrigger(project, rule)}${conditions && `, if ${conditions}`}: ${actions}`;
}
