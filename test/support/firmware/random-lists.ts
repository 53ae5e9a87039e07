// Settings lists at random: every meaning of a row, in every look, on any glass.
import fc from 'fast-check';
import { getModule } from '@shared/modules/registry';
import { createProject, type Project } from '@shared/project/project';
import { choice, flag, is, number } from '../cases/parts';
import { language, press, set, show, turn, type Action } from './calls';

const oneOf = fc.constantFrom;
const sometimes = <Value>(value: fc.Arbitrary<Value>) => fc.oneof(oneOf(undefined), oneOf(undefined), value);
const named = <Thing extends { id: string }>(things: Thing[]) =>
  things.map((each) => ({ name: each.id, ...each }));

const mode = choice('mode', 'eco', 'eco', 'fast', 'off');
const FIELDS = named([
  number('level', 3, { min: -40, max: 300, decimals: 1 }),
  number('alarm', 23 * 3600 + 59 * 60 + 7, { format: 'time' }),
  number('due', 21_244, { format: 'date' }),
  { ...mode, options: named(mode.options) },
  ...[flag('one', true), flag('two', false)],
  { id: 'tag', type: 'text', sample: 'Aé', maxLength: 4, characters: 'Aé1' },
]);

const condition = oneOf({ field: 'one', is: true }, { field: 'two', is: false }, is('mode', '!=', 'off'), {
  language: 'de',
  is: true,
});

const meaning = fc.oneof(
  ...[...FIELDS, ...FIELDS.slice(-1)].map(({ id }) =>
    fc.record({
      kind: oneOf('edit'),
      field: oneOf(id),
      live: fc.boolean(),
      wraps: fc.boolean(),
      masked: fc.boolean(),
      step: oneOf(1, 70),
      event: sometimes(oneOf('done')),
    }),
  ),
  fc.record({ kind: oneOf('language'), live: fc.boolean() }),
  oneOf({ kind: 'back' }, { kind: 'show' }, { kind: 'screen', screen: 'second' }),
  oneOf({ kind: 'event', event: 'done' }),
);

const row = fc.record({
  does: meaning,
  parent: sometimes(oneOf('more')),
  question: oneOf(undefined, 'Sure?'),
  visibleWhen: sometimes(condition),
  enabledWhen: sometimes(sometimes(condition)),
});

const list = fc.record({
  rows: fc.array(row, { minLength: 4, maxLength: 9 }),
  highlight: oneOf('invert', 'pointer', 'outline'),
  scrollMark: oneOf('bar', 'arrows', 'none'),
  disabledMark: oneOf('lock', 'dim'),
  rowHeight: oneOf(0, 0, 8),
  wraps: fc.boolean(),
  remembers: fc.boolean(),
});

export function listsProject(module: string, seed: number): Project {
  const { width, height } = getModule(module).profile;
  const screens = fc.sample(list, { seed, numRuns: 2, unbiased: true }).map(({ rows, ...look }, at) => {
    const own = rows.map((each, place) => ({ id: `r${place}`, label: `R${place}`, ...each }));
    const entries = [{ id: 'more', label: 'More', does: { kind: 'list' } }, ...own];
    const box = { x: at, y: 0, width: Math.min(width, 130) - at, height: Math.min(height, 40) };
    return {
      id: at ? 'second' : 'first',
      elements: [{ kind: 'settings', id: 'list', ...box, ...look, entries }],
    };
  });
  return createProject(module, {
    ...{ screens: named(screens), fields: FIELDS, events: named([{ id: 'done' }]) },
    inputs: named(
      ['knob', 'up', 'down', 'ok', 'back'].map((id) => ({ id, kind: id === 'knob' ? 'knob' : 'button' })),
    ),
    // Whether two calls make a fast turn depends on how long a runtime takes to draw between them.
    navigation: { knob: 'knob', up: 'up', down: 'down', confirm: 'ok', back: 'back', accelerates: false },
    // Its taller font leaves room for fewer rows.
    languages: [{ code: 'de', fonts: { 'bundled:5x7': seed % 2 ? 'bundled:16' : 'bundled:8' } }],
  } as Parameters<typeof createProject>[1]);
}

export function listActions(project: Project, seed: number, count: number): Action[] {
  const inputs = [
    ...[1, 1, -1, 2, -3].map((detents) => turn('knob', detents)),
    ...['up', 'down', 'back'].map(press),
  ];
  const firmware = [
    ...['one', 'two'].flatMap((id) => [set(id, true), set(id, false)]),
    ...[language('en'), language('de'), show('first'), show('second')],
  ];
  const call = fc.oneof(
    ...[inputs, inputs, inputs, [press('ok')], [press('ok')], firmware].map((some) => oneOf(...some)),
  );
  const calls = fc.sample(call, { seed, numRuns: count, unbiased: true });
  return [show('first'), ...calls].flatMap((each): Action[] => [each(project), 'look']);
}
