// Behaviour at random, for the screens and fields of `crowdedProject`. A new trigger, condition or action is one more row.
import fc from 'fast-check';
import { COMPARISONS } from '@shared/project/conditions';
import {
  after,
  assign,
  atStart,
  back,
  becomes,
  copy,
  entering,
  goTo,
  home,
  is,
  numbered,
  on,
  raise,
  start,
  stepBy,
  versus,
} from '../cases/parts';

const oneOf = fc.constantFrom;
const between = (min: number, max: number) => fc.integer({ min, max });
const sometimes = <Value>(value: fc.Arbitrary<Value>) => fc.option(value, { nil: undefined, freq: 2 });
/** Calls a function with a value from each of these. */
const made = <Values extends unknown[]>(
  make: (...values: Values) => object,
  ...values: { [At in keyof Values]: fc.Arbitrary<Values[At]> }
) => fc.tuple<Values>(...values).map((all) => make(...all));

const screen = oneOf('s0', 's1', 's2', 'popup');
const numberField = oneOf('count', 'reading');
const number = oneOf(-1, 0, 1, 2, 3, 100, 215, 300);
const option = oneOf('bake', 'grill', 'fan');
const words = oneOf('', 'Café', 'Heiß');
const percent = oneOf(25, 50, 75, 100);

const TRIGGERS = [
  made(on, oneOf('ok', 'hold')),
  made(on, oneOf('knob'), oneOf('either', 'left', 'right')),
  made(on, oneOf('knob'), oneOf('either', 'left', 'right')),
  // Few times, so that rules compete for one.
  made(after, oneOf(3001, 7003, 11_007)),
  oneOf<object>(atStart, entering, becomes, becomes),
];

const CONDITIONS = [
  fc.record({ field: oneOf('on', 'count', 'label', 'mode'), is: fc.boolean() }),
  made(is, numberField, oneOf(...COMPARISONS), number),
  made(is, oneOf('mode'), oneOf(...COMPARISONS), option),
  made(is, oneOf('label'), oneOf('=', '!='), words),
  made(versus, numberField, oneOf(...COMPARISONS), numberField),
  fc.record({ language: oneOf('en', 'de'), is: fc.boolean() }),
];

const ACTIONS = [
  made(goTo, screen),
  oneOf(back, back, home),
  made(copy, numberField, numberField),
  fc.oneof(
    made(assign, numberField, number),
    made(assign, oneOf('mode'), option),
    made(assign, oneOf('label'), words),
    made(assign, oneOf('on'), fc.boolean()),
  ),
  made(stepBy, numberField, oneOf(1, -1, 35, -60, 0, 2 ** 31 - 1), fc.boolean()),
  made(stepBy, oneOf('mode', 'on'), oneOf(1, -1, 2), fc.boolean()),
  made(start, oneOf('intro')),
  fc.record({ kind: oneOf('brightness'), percent }),
  fc.record({ kind: oneOf('language'), language: oneOf(undefined, 'en', 'de') }),
  made(raise, oneOf('started', 'done')),
];

const rule = fc.record({
  screen: sometimes(screen),
  when: fc.oneof(...TRIGGERS),
  conditions: fc.array(fc.oneof(...CONDITIONS), { maxLength: 2 }),
  actions: fc.array(fc.oneof(...ACTIONS), { minLength: 1, maxLength: 3 }),
});

export const [TRANSITION_MS, STEP_MS] = [3000, 4001];

const transition = fc.record({
  kind: oneOf('slide', 'wipe'),
  direction: oneOf('left', 'right', 'up', 'down'),
  fromCentre: oneOf(false, true),
  durationMs: oneOf(TRANSITION_MS),
});

const step = (show: object, entering: fc.Arbitrary<object> = transition) =>
  fc.record({
    show: oneOf(show),
    transition: entering,
    durationMs: oneOf(STEP_MS),
    brightness: sometimes(percent),
    fadeTo: sometimes(percent),
  });

const steps = fc.tuple(
  // A cut, since runs often look just after the start, and a call before it would keep that look from being compared.
  step({ kind: 'frame', picture: 'spinner', frame: 1 }, oneOf({})),
  step({ kind: 'screen', screen: 's1', values: { count: 3, label: 'Wait' } }),
  step({ kind: 'screen', screen: 's2', values: { reading: 77, mode: 'fan' } }),
);

const idle = fc.record({
  dim: sometimes(fc.record({ afterMs: between(9000, 15_000), percent })),
  shift: sometimes(fc.record({ everyMs: between(8000, 12_000) })),
  blank: sometimes(fc.record({ afterMs: between(30_000, 50_000) })),
});

/** How the screen `popup` comes and goes. */
export const popupWays = fc.record({
  forMs: sometimes(oneOf(2503, 6007)),
  while: sometimes(fc.oneof(...CONDITIONS)),
  byItself: fc.boolean(),
  onInput: oneOf('passes', 'closes', 'closesAndPasses', 'blocks'),
  seeThrough: fc.boolean(),
});

/** Each seed has its own rules, and so leaves other parts of a runtime out. */
export function randomBehaviour(seed: number) {
  const parts = fc.record({
    rules: fc.array(rule, { minLength: 8, maxLength: 30, size: 'max' }),
    steps,
    idle,
  });
  const chosen = fc.sample(parts, { seed, numRuns: 1, unbiased: true })[0]!;
  return {
    inputs: [
      { id: 'ok', name: 'OK', kind: 'button' },
      { id: 'hold', name: 'Hold', kind: 'longPress' },
      { id: 'knob', name: 'Knob', kind: 'knob' },
    ],
    events: ['started', 'done'].map((id) => ({ id, name: id })),
    rules: numbered(chosen.rules),
    idle: chosen.idle,
    sequences: [{ id: 'intro', name: 'Intro', plays: 1 + (seed % 2), steps: numbered(chosen.steps) }],
  };
}
