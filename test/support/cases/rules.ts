// From "Inputs and rules" in docs/behaviour.md, and the table of calls in docs/firmware-export.md.
import { brightness, language, power, press, set, show, turn } from '../firmware/calls';
import { dark, dotsAt, glows, holds, raised, reads } from './checks';
import * as part from './parts';
import { assign, back, goTo, ifAll, is, on, raise, rule, ruleOn, stepBy } from './parts';
import { group, only } from './table';

const PAGES = Array.from({ length: 10 }, (_, at) => `p${at}`);
const [LEAST, MOST] = [-(2 ** 31), 2 ** 31 - 1];
const times = <Item>(length: number, item: Item) => Array.from({ length }, () => item);

/** Each has a button, which raises `yes` if it holds. */
const CONDITIONS = {
  eq: [is('count', '=', 5)],
  ne: [is('count', '!=', 5)],
  lt: [is('count', '<', 5)],
  le: [is('count', '<=', 5)],
  gt: [is('count', '>', 5)],
  ge: [is('count', '>=', 5)],
  nonzero: [{ field: 'count', is: true }],
  later: [is('mode', '>', 'bake')],
  ann: [is('name', '=', 'Ann')],
  unnamed: [{ field: 'name', is: false }],
  both: [is('count', '>', 0), { field: 'lamp', is: true }],
};

/** Whether the condition holds, with the field at each of these values. */
const trying = (condition: string, field: string, ...tries: [number | string | boolean, boolean][]) =>
  tries.flatMap(([value, yes]) => [set(field, value), press(condition), yes ? raised('yes') : raised()]);
const comparing = (condition: string, below: boolean, at: boolean, above: boolean) =>
  trying(condition, 'count', [LEAST, below], [4, below], [5, at], [6, above], [MOST, above]);

const greeting = part.screen('greet', 'Hello');
const translations = { de: [{ source: 'Hello', text: 'Hallo' }], fr: [{ source: 'Hello', text: 'Salut' }] };

const design = {
  languages: [{ code: 'de' }, { code: 'fr' }],
  startLanguage: 'fr',
  screens: [
    part.screen('home', ['home {heat}', '{mode} {lamp} {name}']),
    part.screen('menu', 'menu', { brightness: 75 }),
    { ...greeting, elements: [{ ...greeting.elements[0], translations }] },
    {
      id: 'graph',
      elements: [{ kind: 'trend', field: 'level', style: 'bars', step: 1, x: 0, y: 0, width: 5, height: 4 }],
    },
    ...PAGES.map((id) => part.screen(id)),
  ],
  fields: [
    part.number('heat', 240, { min: 50, max: 250 }),
    part.number('count', 0),
    part.number('level', 100, { history: [100, 0] }),
    part.flag('lamp', false),
    part.choice('mode', 'fan', 'bake', 'fan', 'grill'),
    { id: 'name', type: 'text', sample: 'Bob', maxLength: 5 },
  ],
  inputs: [
    ...part.buttons('ok', 'esc', 'fill', 'next', 'german', 'dim', 'pair', ...Object.keys(CONDITIONS)),
    ...part.knobs('stops', 'wraps', 'sided', 'falls', 'modes', 'flips', 'leaps', 'walks', 'ticks'),
  ],
  events: part.events('yes', 'any', 'first', 'second'),
  rules: [
    rule(on('ok'), raise('any')),
    ifAll([is('mode', '=', 'grill')], ruleOn('home', on('ok'), goTo('greet'))),
    ruleOn('home', on('ok'), goTo('menu')),
    ifAll([{ field: 'lamp', is: true }], ruleOn('menu', on('ok'), goTo('home'))),
    rule(on('esc'), back),
    rule(
      on('fill'),
      assign('name', 'Ann'),
      assign('mode', 'bake'),
      assign('lamp', true),
      assign('heat', 60),
      stepBy('heat', 1),
    ),
    rule(on('next'), { kind: 'language' }),
    rule(on('german'), { kind: 'language', language: 'de' }),
    rule(on('dim'), { kind: 'brightness', percent: 25 }),
    rule(on('pair'), raise('first'), raise('second')),
    rule(on('stops'), stepBy('heat', 7)),
    rule(on('wraps'), stepBy('heat', 7, true)),
    rule(on('sided', 'left'), stepBy('heat', 3)),
    rule(on('sided', 'right'), stepBy('heat', -10)),
    rule(on('falls'), stepBy('heat', -100, true)),
    rule(on('modes'), stepBy('mode', 1, true)),
    rule(on('flips'), stepBy('lamp', 1)),
    rule(on('leaps'), stepBy('count', MOST)),
    ruleOn('p0', on('walks'), goTo('p1')),
    ruleOn('p1', on('walks'), goTo('p2')),
    rule(on('ticks'), raise('first')),
    ...Object.entries(CONDITIONS).map(([id, all]) => ifAll(all, rule(on(id), raise('yes')))),
  ],
};

/** Turns a knob by each number of detents, and expects the value beside it. */
const turning = (knob: string, field: string, ...turns: [number, number | string | boolean][]) =>
  turns.flatMap(([detents, value]) => [turn(knob, detents), holds(field, value)]);

export const RULES = group(design, {
  'the design starts on its first screen, with the samples': [
    reads('home 240', 'fan OFF Bob'),
    glows(100),
    raised(),
  ],
  "a screen's own rule comes before one for any screen, and only one fires": [
    press('ok'),
    reads('menu'),
    raised(),
  ],
  'the first rule whose conditions hold fires': [set('mode', 'grill'), press('ok'), reads('Salut')],
  "a rule for any screen fires where none of the screen's own fits": [
    show('menu'),
    press('ok'),
    reads('menu'),
    raised('any'),
  ],
  'actions run in their order': [press('fill'), reads('home 61', 'bake ON Ann')],
  'each detent is an input': [
    show('p0'),
    turn('walks', 2),
    reads('p2'),
    turn('ticks', -3),
    raised(...times(3, 'first')),
  ],
  'no detent is no input': [turn('ticks', 0), raised()],

  'Back retraces the screens, and stops at the first': [
    ...[press('ok'), show('p0'), press('esc'), reads('menu')],
    ...[press('esc'), press('esc'), reads('home 240', 'fan OFF Bob')],
  ],
  'Back remembers 8 screens': [
    ...PAGES.map(show),
    ...[8, 7, 6, 5, 4, 3, 2, 1, 1].flatMap((page) => [press('esc'), reads(`p${page}`)]),
  ],
  'showing the same screen again adds nothing for Back': [
    show('p0'),
    show('p1'),
    show('p1'),
    press('esc'),
    reads('p0'),
  ],

  'a step stops at the ends of the range': turning(
    'stops',
    'heat',
    [1, 247],
    [1, 250],
    [1, 250],
    [-28, 54],
    [-2, 50],
  ),
  'a step wraps only from the end': turning(
    'wraps',
    'heat',
    [1, 247],
    [1, 250],
    [1, 50],
    [1, 57],
    [-1, 50],
    [-1, 250],
  ),
  'a negative step goes up to the left': turning(
    'falls',
    'heat',
    [1, 140],
    [1, 50],
    [1, 250],
    [-1, 50],
    [-1, 150],
  ),
  'a rule for one side of a knob steps as it says': turning('sided', 'heat', [-1, 243], [2, 223], [-2, 229]),
  'a choice steps through its options': turning(
    'modes',
    'mode',
    [1, 'grill'],
    [1, 'bake'],
    [-1, 'grill'],
    [-2, 'bake'],
  ),
  'a step flips a flag, either way': turning('flips', 'lamp', [1, true], [1, false], [-1, true], [-2, true]),
  'a step never overflows': turning('leaps', 'count', [2, MOST], [-1, 0], [-2, LEAST], [1, -1]),
  'a setter keeps to the range and the length': [
    ...[set('heat', 251), holds('heat', 250), set('heat', -1), set('name', 'Annabel')],
    reads('home 50', 'fan OFF Annab'),
  ],
  "each setting is a point of a trend, and the first drops the sample's points": [
    ...[show('graph'), dotsAt(0, 0, '..#.#'), set('level', 100), dotsAt(0, 0, '....#')],
    ...[set('level', 100), set('level', 0), set('level', 100), dotsAt(0, 0, '.##.#')],
  ],

  '= compares': comparing('eq', false, true, false),
  '!= compares': comparing('ne', true, false, true),
  '< compares': comparing('lt', true, false, false),
  '<= compares': comparing('le', true, true, false),
  '> compares': comparing('gt', false, false, true),
  '>= compares': comparing('ge', false, true, true),
  'a number is true unless it is 0': trying('nonzero', 'count', [0, false], [-1, true], [65_536, true]),
  'choices compare by their order': trying('later', 'mode', ['bake', false], ['fan', true], ['grill', true]),
  'texts are equal only as wholes': trying(
    'ann',
    'name',
    ['Anna', false],
    ['Ann', true],
    ['An', false],
    ['Ant', false],
  ),
  'a text is false when it is empty': trying('unnamed', 'name', ['a', false], ['', true]),
  'all conditions must hold': [
    ...trying('both', 'count', [1, false]),
    ...trying('both', 'lamp', [true, true]),
    ...trying('both', 'count', [0, false]),
  ],

  'events come oldest first, however many have gone before': times(9, [
    press('pair'),
    raised('first', 'second'),
  ]).flat(),
  'sixteen events can wait, and later ones are dropped': only(
    ['polled C', 'blocking C'],
    ...[turn('ticks', 15), press('pair'), press('pair'), raised(...times(16, 'first'))],
    ...[press('pair'), raised('first', 'second')],
  ),

  'a rule goes round the languages, from the one that the design starts in': [
    show('greet'),
    reads('Salut'),
    ...['Hello', 'Hallo', 'Salut'].flatMap((word) => [press('next'), reads(word)]),
  ],
  'firmware or a rule picks a language': [
    language('en'),
    show('greet'),
    reads('Hello'),
    press('german'),
    reads('Hallo'),
  ],
  "a rule's brightness outlasts the screen": [press('dim'), glows(25), show('menu'), glows(25)],
  "firmware's brightness stands in for the screens' own until it is undone": [
    ...[show('menu'), glows(75), brightness(50), glows(50)],
    ...[show('p0'), glows(50), show('menu'), brightness(), glows(75)],
  ],
  'with the power off the glass is blank, and the design runs on': [
    power(false),
    dark,
    press('ok'),
    dark,
    power(true),
    reads('menu'),
  ],
});
