import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { flowOf } from '@shared/behaviour/flow';
import { ruleProblems } from '@shared/behaviour/rule-problems';
import { readProject } from '@shared/modules/read-project';
import { moduleOf } from '@shared/modules/registry';
import { createProject } from '@shared/project/project';
import { checkProject } from '@shared/render/check';

const open = (name: string) => readProject(readFileSync(`test/fixtures/revising/${name}.glowdot`), name);

describe('the last of these rules', () => {
  const fields = [
    { id: 'n', name: 'n', type: 'number', min: 0, max: 9 },
    { id: 'on', name: 'on', type: 'boolean' },
    { id: 't', name: 't', type: 'text' },
  ];
  /** Such as "left n>3 on=true". */
  const ruleOf = (words: string, at: number) => ({
    id: `rule-${at}`,
    when: { kind: 'input', input: 'knob', turn: /left|right/.exec(words)?.[0] ?? 'either' },
    conditions: [...words.matchAll(/(\w+)([!<>=]+)(\S+)/g)].map(([, field, test, value]) => ({
      field,
      test,
      value: JSON.parse(value),
    })),
  });
  const [SHADOWED, IMPOSSIBLE] = ['an earlier rule always takes its place', 'can never all hold'];

  it.each([
    [['n=1', 'n=1'], SHADOWED],
    [['n>3', 'n>=5 on=true'], SHADOWED],
    [['on=true', 'on=false', 'n=2'], SHADOWED],
    [['n<=9', ''], SHADOWED],
    [['left', 'right', ''], SHADOWED],
    [['t!="a"', 't="b"'], SHADOWED],
    [['n>3 n<4'], IMPOSSIBLE],
    [['n=10'], IMPOSSIBLE],
    [['n>3', 'n>2'], undefined],
    [['n=1 on=true', 'n=1'], undefined],
    [['left n=1', 'n=1'], undefined],
    [['t="a"', 't=""', ''], undefined],
  ])('%j: %s', (rules, words) => {
    const inputs = [{ id: 'knob', name: 'Knob', kind: 'knob' }];
    const project = createProject('gu140x32f-7000', { fields, inputs, rules: rules.map(ruleOf) });
    expect(ruleProblems(project)).toMatchObject(
      words ? [{ rule: `rule-${rules.length - 1}`, message: expect.stringContaining(words) }] : [],
    );
  });
});

it('a screen in a played sequence is neither unreachable nor a dead end', () => {
  const streamer = open('streamer');
  expect(flowOf(streamer)).toMatchObject({ unreachable: [], deadEnds: [] });
  expect(flowOf({ ...streamer, sequences: [] }).unreachable).toEqual(['screen-10']);
});

describe('a ticker that holds the module', () => {
  const warnings = (project) => checkProject(project, moduleOf(project)).filter(({ rule }) => rule);

  it('hides a screen that times out meanwhile', () => {
    expect(warnings(open('ticker'))).toMatchObject([
      {
        rule: 'rule-1',
        severity: 'warning',
        message: expect.stringMatching(/may never be seen: .* after 2 s/),
      },
    ]);
  });

  it('hides it too from a sequence that plays over the screen with the rule', () => {
    const project = open('ticker');
    const show = { kind: 'screen', screen: 'intro', values: {} };
    const step = { id: 's', show, transition: { kind: 'cut', durationMs: 0 }, durationMs: 1000 };
    project.screens.push({ ...project.screens[0], id: 'intro', name: 'Intro' });
    project.screens[0].elements = [];
    project.sequences = [{ id: 'q', name: 'Q', plays: 1, steps: [step] }];
    expect(warnings(project)).toEqual([]);
    const play = { when: { kind: 'timeout', afterMs: 9000 }, actions: [{ kind: 'play', sequence: 'q' }] };
    expect(
      warnings({ ...project, rules: [...project.rules, { ...project.rules[0], id: 'p', ...play }] }),
    ).toMatchObject([{ rule: 'rule-1', message: expect.stringContaining('"Ticker" on "Intro" holds') }]);
  });

  it.each([
    [2000, 1],
    [30_000, 0],
  ])('hides a pop-up that comes by itself for %i ms, or not', (forMs, count) => {
    const project = { ...open('ticker'), rules: [] };
    project.screens[1].popup = { byItself: true, while: { language: 'en', is: true }, forMs };
    const problems = checkProject(project, moduleOf(project));
    expect(problems.filter(({ message }) => message.includes('never be seen'))).toHaveLength(count);
  });

  it('does not hide one that outlasts it', () => {
    const project = open('ticker');
    project.rules[1].when.afterMs = 30_000;
    expect(warnings(project)).toEqual([]);
  });

  it.each([
    [0, 'may never be seen'],
    [16, 'shows "Text" under "Ticker"'],
  ])('hides a text at y = %i that a flag shows for a while', (y, words) => {
    const project = open('ticker');
    project.fields = [{ id: 'f', name: 'f', type: 'boolean', sample: false, whenTrue: '', whenFalse: '' }];
    project.screens[0].elements.push({
      ...project.screens[1].elements[0],
      y,
      visibleWhen: { field: 'f', is: true },
    });
    for (const [at, rule] of project.rules.entries())
      Object.assign(rule, { screen: 'screen-1', actions: [{ kind: 'set', field: 'f', value: !at }] });
    expect(warnings(project).at(-1)).toMatchObject({
      rule: 'rule-1',
      message: expect.stringContaining(words),
    });
  });
});
