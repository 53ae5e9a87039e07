import { describe, expect, it } from 'vitest';
import { flowOf } from '@shared/behaviour/flow';
import { ruleProblems } from '@shared/behaviour/rule-problems';
import { Run } from '@shared/behaviour/run';
import { deleteThing } from '@shared/edits/deletion';
import { getModule } from '@shared/modules/registry';
import { isEffect } from '@shared/project/elements';
import { usesOf } from '@shared/project/references';
import { drawAppearance } from '@shared/render/appearance';
import { checkProject } from '@shared/render/check';
import { visibleElements } from '@shared/render/screen';
import {
  assign,
  atStart,
  back,
  becomes,
  buttons,
  choice,
  copy,
  entering,
  flag,
  goTo,
  ifAll,
  is,
  number,
  on,
  rule,
  ruleOn,
  screen,
  versus,
} from '../../support/cases/parts';
import { group } from '../../support/cases/table';

const design = (parts: object) =>
  group(
    {
      languages: [{ code: 'de' }],
      inputs: buttons('ok'),
      fields: [
        number('n', 0),
        number('top', 9),
        flag('p', false),
        flag('q', false),
        choice('c', 'x', 'x', 'y'),
      ],
      screens: ['a', 'b', 'c'].map((id) => screen(id)),
      ...parts,
    },
    {},
  ).project;
const messages = (parts: object) => ruleProblems(design(parts)).map(({ message }) => message);
const when = (condition: object, ...actions: object[]) => ifAll([condition], rule(becomes, ...actions));
const german = (isIt: boolean) => ({ language: 'de', is: isIt });

describe('check', () => {
  it.each([
    [
      'screens',
      [rule(on('ok'), goTo('b')), ruleOn('b', entering, goTo('c')), ruleOn('c', entering, goTo('b'))],
      'Rule 2 and rule 3',
    ],
    [
      'values',
      [
        when(is('n', '=', 5), assign('n', 1)),
        when(is('n', '=', 1), assign('n', 2)),
        when(is('n', '=', 2), assign('n', 1)),
      ],
      'Rule 2 and rule 3',
    ],
    [
      'guarded screens',
      [
        ifAll([is('p', '=', true)], ruleOn('a', entering, goTo('b'))),
        ifAll([is('q', '=', true)], ruleOn('b', entering, back)),
      ],
      'Rule 1 and rule 2',
    ],
    [
      'languages',
      [when(german(true), { kind: 'language' }), when(german(false), { kind: 'language' })],
      'Rule 1 and rule 2',
    ],
  ])('names a loop of %s once', (_, rules, named) => {
    expect(messages({ rules })).toEqual([
      expect.stringContaining(`${named} set each other off in a loop, which is cut off after 8 steps`),
    ]);
  });

  it('lets 8 rules set each other off, but not 9', () => {
    const chain = (length: number) => ({
      rules: Array.from({ length }, (_, at) => when(is('n', '=', at + 1), assign('n', at + 2))),
    });
    expect([messages(chain(8)), messages(chain(9))]).toEqual([
      [],
      [expect.stringContaining('a chain that is too long')],
    ]);
  });

  it('finds no loop in rules that come to rest', () => {
    const rules = [
      when(versus('n', '>', 'top'), copy('top', 'n')),
      when(versus('top', '<', 'n'), copy('n', 'top')),
    ];
    expect(messages({ rules })).toEqual([]);
  });

  it.each([
    [[rule(becomes, back)], 'no condition to become true'],
    [[rule(atStart, back), rule(atStart, back)], 'an earlier rule always takes its place'],
    [[ifAll([german(true), german(false)], rule(on('ok'), back))], 'can never all hold'],
    [[ifAll([versus('n', '<', 'top'), versus('n', '>', 'top')], rule(on('ok'), back))], 'can never all hold'],
    [[ifAll([versus('n', '=', 'p')], rule(on('ok'), back))], 'hold different kinds of value'],
    [[rule(on('ok'), copy('c', 'n'))], 'hold different kinds of value'],
  ])('finds fault with %j', (rules, words) => {
    expect(messages({ rules })).toEqual([expect.stringContaining(words)]);
  });

  it('tries an element only in the languages that show it', () => {
    const text = {
      kind: 'text',
      text: '1234567',
      x: 0,
      y: 0,
      width: 9,
      height: 7,
      visibleWhen: german(true),
    };
    const project = design({ fields: [], screens: [{ id: 'a', elements: [text] }] });
    expect(checkProject(project, getModule(project.module))).toMatchObject([{ languages: ['de'] }]);
  });

  it('warns of a pop-up that nothing closes', () => {
    const screens = [screen('a'), screen('b', 'b', { popup: { onInput: 'blocks' } })];
    expect(messages({ screens })).toEqual([expect.stringContaining('"b" never goes')]);
    expect(messages({ screens, rules: [ruleOn('b', on('ok'), back)] })).toEqual([]);
  });
});

describe('a pop-up', () => {
  const popup = { while: versus('n', '>', 'top'), byItself: true };

  it('is reached by its condition, and is neither a dead end nor a way out of one', () => {
    const screens = [screen('a'), screen('b'), screen('c', 'c', { popup }), screen('d', 'd', { popup: {} })];
    const rules = [ruleOn('a', on('ok'), goTo('b')), ruleOn('b', on('ok'), goTo('d'))];
    expect(flowOf(design({ screens, rules }))).toMatchObject({ unreachable: [], deadEnds: ['b'] });
  });

  it('is among the uses of a field that it tests, and loses its condition with that', () => {
    const [project, top] = [
      design({ screens: [screen('a'), screen('b', 'b', { popup })] }),
      { kind: 'field', id: 'top' } as const,
    ];
    expect(usesOf(project, top)).toEqual([{ kind: 'popup', id: 'b' }]);
    expect(deleteThing(project, top).screens[1]!.popup).not.toHaveProperty('while');
  });

  it("stops the module's effects that it lies on, and no others", () => {
    const text = (id: string, y: number) => ({
      kind: 'moduleText',
      id,
      text: id,
      x: 0,
      y,
      width: 60,
      height: 8,
    });
    const project = design({
      screens: [{ id: 'a', elements: [text('top', 0), text('low', 16)] }, screen('b', 'b', { popup: {} })],
    });
    const run = new Run(project);
    run.show('b');
    const { project: shown, view } = drawAppearance(project, getModule('gu140x32f-7000'), run.appearance());
    expect(
      visibleElements(shown, view.screen!, view.values)
        .filter(isEffect)
        .map(({ id }) => id),
    ).toEqual(['low']);
  });
});

it('deleting a language keeps the rules for the other languages', () => {
  const rules = [true, false].map((isIt) => ifAll([german(isIt)], rule(on('ok'), assign('p', isIt))));
  expect(deleteThing(design({ rules }), { kind: 'language', id: 'de' }).rules).toMatchObject([
    { conditions: [], actions: [{ value: false }] },
  ]);
});
