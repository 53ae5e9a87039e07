import type { Field } from '../../project/assets';
import type { Input, Rule, RuleAction } from '../../project/behaviour';
import { asValue } from '../../project/fields';
import { hasItemValues } from '../../project/items';
import { languageCodes } from '../../project/languages';
import { ACTION, DO, RULE, TIMEOUT, TURN, UNSET } from '../format/behaviour';
import { counted } from '../format/notation';
import type { Part, RomRecord } from '../format/parts';
import type { Writer } from './writer';

const TURNS = { ...TURN, either: TURN.right | TURN.left };

/** The records that rules lead to. An id that names nothing gives none. */
export interface Goals {
  screen(id: string): RomRecord | undefined;
  sequence(id: string): RomRecord | undefined;
  field(field: Field): RomRecord;
}

const act = (kind: keyof typeof DO, subject: RomRecord | null, number = 0): Part[] =>
  ACTION.pack({ kind: DO[kind], subject, number });

function stepParts(goals: Goals, field: Field, { by, wrap }: { by: number; wrap: boolean }): Part[] {
  switch (field.type) {
    case 'number':
    case 'choice':
      return act(wrap ? 'stepRound' : 'step', goals.field(field), by);
    case 'boolean':
      return act('flip', goals.field(field), 1);
    case 'text':
    case 'list':
    case 'series':
    case 'picture':
      return [];
  }
}

function actionParts(w: Writer, goals: Goals, action: RuleAction): Part[] {
  const { events, sequences, screens } = w.project;
  const field = 'field' in action ? w.values.field(action.field) : undefined;
  switch (action.kind) {
    case 'goTo': {
      const screen = goals.screen(action.screen);
      return screen ? act('goTo', screen) : [];
    }
    case 'home':
    case 'copy':
    case 'confirm':
      return [];
    case 'back':
      w.uses('GOES_BACK');
      return act('back', goals.screen(screens[0]?.id ?? '') ?? null);
    case 'set': {
      const value = field && asValue(field, action.value);
      if (!field || value === undefined || hasItemValues(field)) return [];
      if (field.type !== 'text') return act('set', goals.field(field), Number(value));
      const bytes = w.values.bytesOf(field, value);
      return [...act('setText', goals.field(field), bytes.length), ...bytes];
    }
    case 'step':
      return field ? stepParts(goals, field, action) : [];
    case 'play': {
      const sequence = goals.sequence(action.sequence);
      return sequence ? act('play', sequence, sequences.find(({ id }) => id === action.sequence)?.plays) : [];
    }
    case 'brightness':
      return act('brightness', null, Math.round(action.percent));
    case 'language': {
      const index = languageCodes(w.project).indexOf(action.language ?? '');
      return index < 0 && action.language !== undefined ? [] : act('language', null, index);
    }
    case 'event': {
      const index = events.findIndex(({ id }) => id === action.event);
      return index < 0 ? [] : act('event', null, index);
    }
  }
}

function bodyOf(w: Writer, goals: Goals, hint: string, { conditions, actions }: Rule) {
  // A sequence starts after the rule's other actions.
  const inOrder = [...actions].sort((a, b) => Number(a.kind === 'play') - Number(b.kind === 'play'));
  const parts = inOrder.flatMap((action) => actionParts(w, goals, action));
  return {
    conditions: w.values.conditions(conditions),
    actions: w.rom.add(`${hint}_actions`, [...parts, DO.nothingMore]),
  };
}

/** A screen's own rules come before those for any screen. */
const byPrecedence = (rules: readonly Rule[]): Rule[] =>
  [...rules].sort((a, b) => Number(a.screen === undefined) - Number(b.screen === undefined));

export function inputRecord(w: Writer, goals: Goals, hint: string, input: Input): RomRecord {
  const { rules, screens } = w.project;
  const entries = byPrecedence(rules).flatMap((rule) => {
    const { when } = rule;
    const screen = rule.screen === undefined ? UNSET.any : screens.findIndex(({ id }) => id === rule.screen);
    if (when.kind !== 'input' || when.input !== input.id || screen < 0) return [];
    const turns = TURNS[input.kind === 'knob' ? when.turn : 'either'];
    return [RULE.pack({ screen, turns, ...bodyOf(w, goals, hint, rule) })];
  });
  w.uses('RULES');
  return w.rom.add(`${hint}_rules`, counted(entries));
}

/** No link in a design that has no timeouts at all. */
export function timeoutsRecord(w: Writer, goals: Goals, hint: string, screen: string): RomRecord | null {
  const all = byPrecedence(w.project.rules).flatMap((rule) =>
    rule.when.kind === 'timeout' ? { rule, afterMs: rule.when.afterMs } : [],
  );
  if (!all.length) return null;
  const entries = all
    .filter(({ rule }) => (rule.screen ?? screen) === screen)
    .sort((a, b) => a.afterMs - b.afterMs)
    .map(({ rule, afterMs }) => TIMEOUT.pack({ afterMs, ...bodyOf(w, goals, hint, rule) }));
  w.uses('RULES', 'TIMED', 'TIMEOUTS');
  return w.rom.add(`${hint}_timeouts`, counted(entries));
}
