import type { Rule, RuleAction } from '../../project/behaviour';
import type { Field } from '../../project/assets';
import { asValue } from '../../project/fields';
import { languageCodes } from '../../project/languages';
import { ACTION } from '../format/behaviour';
import { long, word, type Part, type RomRecord } from './rom';
import type { Writer } from './writer';

const TURNS = { right: 1, left: 2, either: 3 };

/** The records that rules lead to. An id that names nothing gives none. */
export interface Goals {
  screen(id: string): RomRecord | undefined;
  sequence(id: string): RomRecord | undefined;
  field(field: Field): RomRecord;
}

/** byte of kind, link, long. A step adds a byte of wrap, and a text its bytes, as many as the long says. */
function actionParts(w: Writer, goals: Goals, action: RuleAction): Part[] {
  const act = (kind: keyof typeof ACTION, link: RomRecord | null, number = 0, ...more: number[]): Part[] => [
    ACTION[kind],
    link,
    ...long(number),
    ...more,
  ];
  const { events, sequences } = w.project;
  const field = 'field' in action ? w.values.field(action.field) : undefined;
  switch (action.kind) {
    case 'goTo': {
      const screen = goals.screen(action.screen);
      return screen ? act('goTo', screen) : [];
    }
    case 'back':
      w.uses('GOES_BACK');
      return act('back', null);
    case 'set': {
      const value = field && asValue(field, action.value);
      if (!field || value === undefined) return [];
      if (field.type !== 'text') return act('set', goals.field(field), Number(value));
      const bytes = w.values.bytesOf(field, value);
      return act('setText', goals.field(field), bytes.length, ...bytes);
    }
    case 'step':
      if (!field || field.type === 'text') return [];
      if (field.type === 'boolean') return act('flip', goals.field(field));
      return act('step', goals.field(field), action.by, Number(action.wrap));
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

/**
 * word count; each rule: byte of the turns that it takes (1 right, 2 left; 0 for a timeout), long of its input's number
 * or its ms, link to its conditions followed by its actions and 0.
 */
export function rulesRecord(w: Writer, goals: Goals, hint: string, rules: readonly Rule[]): RomRecord {
  const entries = rules.flatMap(({ when, conditions, actions }) => {
    const index =
      when.kind === 'input' ? w.project.inputs.findIndex(({ id }) => id === when.input) : when.afterMs;
    if (index < 0) return [];
    if (when.kind === 'timeout') w.uses('TIMED', 'TIMEOUTS');
    const turns =
      when.kind === 'timeout' ? 0 : TURNS[w.project.inputs[index]?.kind === 'knob' ? when.turn : 'either'];
    // A sequence starts after the rule's other actions.
    const inOrder = [...actions].sort((a, b) => Number(a.kind === 'play') - Number(b.kind === 'play'));
    const body = [
      ...w.values.conditions(conditions),
      ...inOrder.flatMap((action) => actionParts(w, goals, action)),
      ACTION.done,
    ];
    return [[turns, ...long(index), w.rom.add(`${hint}_rule`, body)]];
  });
  return w.rom.add(`${hint}_rules`, [...word(entries.length), ...entries.flat()]);
}
