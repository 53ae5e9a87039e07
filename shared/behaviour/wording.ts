// Rules in words, for the map of screens and the review page.
import type { Field } from '../project/assets';
import type { Rule, RuleAction } from '../project/behaviour';
import type { Comparison, Condition } from '../project/conditions';
import type { FieldValue } from '../project/fields';
import { languageLabel } from '../project/languages';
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
export function describeTrigger({ inputs }: Project, { when }: Rule): string {
  if (when.kind === 'timeout') return `after ${describeDuration(when.afterMs)}`;
  const isKnob = inputs.some(({ id, kind }) => id === when.input && kind === 'knob');
  return nameIn(inputs, when.input) + (isKnob && when.turn !== 'either' ? ` ${when.turn}` : '');
}

function describeCondition({ fields }: Project, condition: Condition): string {
  const name = nameIn(fields, condition.field);
  if ('is' in condition) return condition.is ? name : `not ${name}`;
  const field = fields.find(({ id }) => id === condition.field);
  return `${name} ${COMPARISON_SIGNS[condition.test]} ${valueWords(field, condition.value)}`;
}

function describeAction(project: Project, action: RuleAction): string {
  const field = 'field' in action ? project.fields.find(({ id }) => id === action.field) : undefined;
  switch (action.kind) {
    case 'goTo':
      return `go to ${nameIn(project.screens, action.screen)}`;
    case 'back':
      return 'go back';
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
  const conditions = rule.conditions.map((condition) => describeCondition(project, condition)).join(' and ');
  const actions = rule.actions.map((action) => describeAction(project, action)).join(', ') || 'nothing';
  return `${describeTrigger(project, rule)}${conditions && `, if ${conditions}`}: ${actions}`;
}
