import { describe, expect, it } from 'vitest';
import { Run } from '@shared/behaviour/run';
import { getModule } from '@shared/modules/registry';
import { createProject } from '@shared/project/project';
import { drawAppearance } from '@shared/render/appearance';
import { litDots } from '../../support/dots';

const on = (input: string, turn = 'either') => ({ kind: 'input', input, turn });
const after = (afterMs: number) => ({ kind: 'timeout', afterMs });
const goTo = (screen: string) => ({ kind: 'goTo', screen });
const dot = (x: number) => ({ kind: 'dots', id: 'dot', x, y: 0, width: 1, height: 1, rows: ['#'] });
const step = (id: string, screen: string, rest = {}) => ({
  id,
  show: { kind: 'screen', screen },
  durationMs: 100,
  ...rest,
});

function start(rules: object[], parts = {}) {
  const project = createProject('gu120x32-300', {
    languages: [{ code: 'de' }, { code: 'ja' }],
    screens: ['home', 'menu', 'deep'].map((id, at) => ({
      id,
      name: id,
      brightness: 100 - 25 * at,
      elements: [dot(at * 10)],
    })),
    fields: [
      { id: 'heat', name: 'heat', type: 'number', sample: 240, min: 50, max: 250 },
      { id: 'lamp', name: 'lamp', type: 'boolean', sample: false },
      {
        id: 'mode',
        name: 'mode',
        type: 'choice',
        sample: 'fan',
        options: ['bake', 'fan', 'grill'].map((id) => ({ id, name: id, label: id })),
      },
    ],
    inputs: [
      { id: 'ok', name: 'OK', kind: 'button' },
      { id: 'esc', name: 'Esc', kind: 'button' },
      { id: 'knob', name: 'Knob', kind: 'knob' },
    ],
    events: [{ id: 'go', name: 'Go' }],
    sequences: [
      {
        id: 'alarm',
        name: 'Alarm',
        plays: 2,
        steps: [
          step('a', 'menu'),
          step('b', 'deep', { show: { kind: 'screen', screen: 'deep', values: { heat: 99 } } }),
        ],
      },
    ],
    rules: rules.map((rule, at) => ({ id: `rule-${at}`, ...rule })),
    ...parts,
  });
  return new Run(project);
}

const shown = (run: Run) => run.appearance().show;
const glass = (run: Run) =>
  litDots(drawAppearance(run.project, getModule('gu120x32-300'), run.appearance()).view.shown);

describe('an input', () => {
  it("fires one rule: the screen's own before one for any screen, and the first whose conditions hold", () => {
    const run = start([
      { when: on('ok'), actions: [{ kind: 'event', event: 'go' }] },
      {
        screen: 'home',
        when: on('ok'),
        conditions: [{ field: 'mode', test: '=', value: 'grill' }],
        actions: [goTo('deep')],
      },
      { screen: 'home', when: on('ok'), actions: [goTo('menu')] },
    ]);
    run.input('ok');
    expect([run.screen, run.takeEvents()]).toEqual(['menu', []]);
    run.input('ok');
    expect(run.takeEvents().map(({ name }) => name)).toEqual(['Go']);
    run.show('home');
    run.set('mode', 'grill');
    run.input('ok');
    expect(run.screen).toBe('deep');
  });

  it('goes back along the screens that led here, and no further', () => {
    const run = start([{ when: on('esc'), actions: [{ kind: 'back' }] }]);
    run.show('menu');
    run.show('deep');
    expect([1, 2, 3].map(() => (run.input('esc'), run.screen))).toEqual(['menu', 'home', 'home']);
  });

  it('steps a number to the end of its range, and wraps only from there', () => {
    const run = start([{ when: on('knob'), actions: [{ kind: 'step', field: 'heat', by: 7, wrap: true }] }]);
    expect([1, 1, 1, -1, -2].map((steps) => (run.input('knob', steps), run.values.heat))).toEqual([
      247, 250, 50, 250, 236,
    ]);
  });

  it('tells left from right, steps a choice and flips a flag', () => {
    const run = start([
      { when: on('knob', 'left'), actions: [{ kind: 'step', field: 'lamp' }] },
      { when: on('knob', 'right'), actions: [{ kind: 'step', field: 'mode' }] },
    ]);
    run.input('knob', 5);
    run.input('knob', -3);
    expect(run.values).toMatchObject({ mode: 2, lamp: true });
  });

  it('goes round the languages, and sets a brightness that outlasts the screen', () => {
    const run = start([
      { when: on('ok'), actions: [{ kind: 'language' }, { kind: 'brightness', percent: 30 }] },
    ]);
    expect([1, 2, 3].map(() => (run.input('ok'), run.language))).toEqual(['de', 'ja', 'en']);
    run.show('menu');
    expect(run.appearance().brightness).toBe(30);
  });
});

describe('a timeout', () => {
  const chain = [
    { screen: 'home', when: after(1000), actions: [goTo('menu')] },
    { screen: 'menu', when: after(500), actions: [goTo('deep')] },
  ];

  it('counts from the change of screen, however seldom the clock is read', () => {
    const [early, late] = [start(chain), start(chain)];
    early.advance(1499);
    late.advance(1500);
    expect([early.screen, early.nextChangeMs(), late.screen, late.nextChangeMs()]).toEqual([
      'menu',
      1500,
      'deep',
      Infinity,
    ]);
  });

  it('starts again at any input, but not when a field is set', () => {
    const run = start(chain);
    run.advance(900);
    run.input('esc');
    run.advance(1800);
    run.set('heat', 60);
    expect([run.screen, run.nextChangeMs()]).toEqual(['home', 1900]);
  });

  it('fires once', () => {
    const run = start([{ when: after(200), actions: [{ kind: 'event', event: 'go' }] }]);
    run.advance(10_000);
    expect(run.takeEvents()).toHaveLength(1);
  });
});

describe('a sequence', () => {
  it('that the firmware plays stays on its last step, whose values last until they are set', () => {
    const run = start([]);
    run.play('alarm');
    run.advance(350);
    run.set('heat', 70);
    expect(shown(run)).toMatchObject({ screen: 'deep', values: { heat: 99 } });
    run.advance(400);
    expect([run.isPlaying, run.screen]).toEqual([false, 'deep']);
    expect(shown(run)).toMatchObject({ values: { heat: 99 } });
    run.set('heat', 80);
    expect(shown(run)).toMatchObject({ screen: 'deep', values: { heat: 80 } });
  });

  it("that a rule plays gives way to the rule's screen, at its end or at an input", () => {
    const rules = [{ when: on('ok'), actions: [{ kind: 'play', sequence: 'alarm' }, goTo('menu')] }];
    const [whole, cut] = [start(rules), start(rules)];
    for (const run of [whole, cut]) {
      run.input('ok');
      run.advance(150);
      expect(shown(run)).toMatchObject({ screen: 'deep' });
    }
    whole.advance(400);
    cut.input('esc');
    expect([shown(whole), shown(cut)]).toMatchObject([{ screen: 'menu' }, { screen: 'menu' }]);
  });

  it('slides in from what was on the glass', () => {
    const steps = [step('a', 'deep', { transition: { kind: 'slide', direction: 'right', durationMs: 120 } })];
    const run = start([], { sequences: [{ id: 'in', name: 'In', steps }] });
    run.play('in');
    run.advance(110);
    expect(glass(run)).toBe('(10,0) (110,0)');
  });
});

describe('idle rules', () => {
  const idle = { dim: { afterMs: 1000, percent: 25 }, shift: { everyMs: 2000 }, blank: { afterMs: 9000 } };

  it('dim, take the picture round a square, and blank', () => {
    const run = start([], { idle });
    const at = (ms: number) => (run.advance(ms), `${run.appearance().brightness} ${glass(run)}`);
    expect([999, 1000, 2000, 4000, 6000, 8000, 9000].map(at)).toEqual([
      '100 (0,0)',
      '25 (0,0)',
      '25 (1,0)',
      '25 (1,1)',
      '25 (0,1)',
      '25 (0,0)',
      '25 ',
    ]);
  });

  it('swallow the input that wakes a blank glass, and only that one', () => {
    const run = start([{ when: on('ok'), actions: [goTo('menu')] }], { idle });
    run.advance(9000);
    run.input('ok');
    expect([run.screen, glass(run)]).toEqual(['home', '(0,0)']);
    run.advance(12_000);
    run.input('ok');
    expect(run.screen).toBe('menu');
  });
});
