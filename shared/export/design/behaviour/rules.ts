import type { CoreAction, CoreRule } from '../../../behaviour/core-rules';
import { canCopy, moreDecimals } from '../../../project/alike-fields';
import type { Field } from '../../../project/assets';
import type { Input } from '../../../project/behaviour';
import { asValue } from '../../../project/fields';
import { hasItemValues } from '../../../project/items';
import { languageCodes } from '../../../project/languages';
import { homeOf } from '../../../project/popups';
import {
  ACTION,
  BRANCH,
  COPY,
  DO,
  RULE,
  TIMEOUT,
  TURN,
  TYPING,
  UNIT_STEP,
  UNSET,
} from '../../format/behaviour';
import { counted } from '../../format/notation';
import { word, type Part, type RomRecord } from '../../format/parts';
import { UNIT } from '../../format/values';
import type { Writer } from '../writer';

const TURNS = { ...TURN, either: TURN.right | TURN.left };

/** The records that rules lead to. An id that names nothing gives none. */
export interface Goals {
  screen(id: string): RomRecord | undefined;
  sequence(id: string): RomRecord | undefined;
  field(field: Field): RomRecord;
  /** An input's rules, once they are written. */
  input(id: string): RomRecord | undefined;
  /** Some rule goes back, so screens are remembered. */
  goesBack: boolean;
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

function goingParts(w: Writer, goals: Goals, id = '', forgets?: 'last' | 'all'): Part[] {
  const screen = goals.screen(id);
  if (!screen) return [];
  if (!forgets || !goals.goesBack) return act('goTo', screen);
  w.uses('GOES_BACK', 'FORGETS');
  return act('replace', screen, Number(forgets === 'all'));
}

function copyParts(w: Writer, goals: Goals, from: Field | undefined, to: Field | undefined): Part[] {
  if (!from || !to || !canCopy(from, to)) return [];
  const [isText, more] = [to.type === 'text', moreDecimals(from, to)];
  w.uses('COPIES', ...(more ? (['RESCALES'] as const) : []));
  return COPY.pack({
    kind: isText ? DO.copyText : DO.copy,
    subject: goals.field(to),
    source: isText ? w.values.offset(from) : w.values.slot(from),
    moreDecimals: more,
  });
}

function typingParts(
  w: Writer,
  goals: Goals,
  field: Field,
  { characters, pick }: { characters: string; pick?: string },
): Part[] {
  const { alphabet, values } = w;
  const [symbols, picker] = [alphabet.spell(characters), values.field(pick)];
  const held = symbols.flatMap((symbol) => word(symbol).slice(0, alphabet.heldBytes));
  w.uses('TYPES');
  return [
    ...act('type', goals.field(field), symbols.length),
    ...TYPING.pack({
      pick: picker ? values.slot(picker) : values.constant(0),
      characters: w.rom.add('offered', [...held, 0]),
    }),
  ];
}

function actionParts(w: Writer, goals: Goals, action: CoreAction): Part[] {
  const { events, sequences } = w.project;
  const field = 'field' in action ? w.values.field(action.field) : undefined;
  switch (action.kind) {
    case 'goTo':
      return goingParts(w, goals, action.screen, action.forgets ? 'last' : undefined);
    case 'home':
      return goingParts(w, goals, homeOf(w.project)?.id, 'all');
    case 'copy':
      return copyParts(w, goals, w.values.field(action.from), field);
    case 'confirm':
      return field && !hasItemValues(field) ? act('confirm', goals.field(field)) : [];
    case 'startTimer':
      return act('startTimer', null, action.timer);
    case 'if':
      w.uses('BRANCHES');
      return [
        ...act('branch', actionsRecord(w, goals, 'branch', action.actions)),
        ...BRANCH.pack({ conditions: w.values.conditions(action.conditions) }),
      ];
    case 'press':
      w.uses('REPEATS');
      return act('press', goals.input(action.input) ?? null);
    case 'stepUnit':
      w.uses('STEPS_UNITS', 'CALENDAR');
      return field
        ? [
            ...act('stepUnit', goals.field(field), action.by),
            ...UNIT_STEP.pack({ ...action, unit: UNIT[action.unit] }),
          ]
        : [];
    case 'type':
      return field ? typingParts(w, goals, field, action) : [];
    case 'erase':
      return field ? act('erase', goals.field(field)) : [];
    case 'count': {
      // A text's slot is that of its length.
      const from = w.values.field(action.from);
      w.uses('COPIES');
      return from && field
        ? COPY.pack({
            kind: DO.copy,
            subject: goals.field(field),
            source: w.values.slot(from),
            moreDecimals: 0,
          })
        : [];
    }
    case 'rouse':
      w.uses('ROUSES');
      return act('rouse', null);
    case 'back':
      w.uses('GOES_BACK');
      return act('back', goals.screen(homeOf(w.project)?.id ?? '') ?? null);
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

export function actionsRecord(
  w: Writer,
  goals: Goals,
  hint: string,
  actions: readonly CoreAction[],
): RomRecord {
  // A sequence starts after the rule's other actions.
  const inOrder = [...actions].sort((a, b) => Number(a.kind === 'play') - Number(b.kind === 'play'));
  w.uses('RULES');
  return w.rom.add(`${hint}_actions`, [
    ...inOrder.flatMap((action) => actionParts(w, goals, action)),
    DO.nothingMore,
  ]);
}

const bodyOf = (w: Writer, goals: Goals, hint: string, { conditions, actions }: CoreRule) => ({
  conditions: w.values.conditions(conditions),
  actions: actionsRecord(w, goals, hint, actions),
});

/** The rules of one trigger. Only a knob's tell one way from the other. */
export function ruleList(
  w: Writer,
  goals: Goals,
  hint: string,
  rules: readonly CoreRule[],
  isKnob = false,
): RomRecord {
  const entries = rules.flatMap((rule) => {
    const { when, passes } = rule;
    const screen =
      rule.screen === undefined ? UNSET.any : w.project.screens.findIndex(({ id }) => id === rule.screen);
    if (screen < 0) return [];
    if (passes) w.uses('PASSES');
    const turns = TURNS[isKnob && when.kind === 'input' ? when.turn : 'either'] | (passes ? TURN.passes : 0);
    return [RULE.pack({ screen, turns, ...bodyOf(w, goals, hint, rule) })];
  });
  w.uses('RULES');
  return w.rom.add(`${hint}_rules`, counted(entries));
}

export function inputRecord(
  w: Writer,
  goals: Goals,
  hint: string,
  input: Input,
  rules: readonly CoreRule[],
): RomRecord {
  const own = rules.filter(({ when }) => when.kind === 'input' && when.input === input.id);
  return ruleList(w, goals, hint, own, input.kind === 'knob');
}

/** No link in a design that has no timeouts at all. */
export function timeoutsRecord(
  w: Writer,
  goals: Goals,
  hint: string,
  screen: string,
  rules: readonly CoreRule[],
): RomRecord | null {
  const all = rules.flatMap((rule) =>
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
