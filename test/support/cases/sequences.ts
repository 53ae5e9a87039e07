// From docs/sequences.md, and what docs/behaviour.md and docs/firmware-export.md say of sequences.
import { brightness, play, press, set, show } from '../firmware/calls';
import { glows, holds, raised, reads, wait } from './checks';
import * as part from './parts';
import { after, goTo, on, raise, rule, ruleOn, showing, start } from './parts';
import { group, only } from './table';

/** Two pictures that fill the glass, and whose every quarter can be told apart. */
const OLD = ['abcdefghijklmnopqrst', 'bcdefghijklmnopqrstu', 'cdefghijklmnopqrstuv', 'defghijklmnopqrstuvw'];
const NEW = OLD.map((line) => line.toUpperCase());
const across = (line: (old: string, fresh: string) => string) => OLD.map((old, at) => line(old, NEW[at]!));

/** The glass a quarter of the way from one to the other: 5 characters, or a line. A direction is the way that things move. */
const QUARTERS = {
  slide_left: across((old, fresh) => old.slice(5) + fresh.slice(0, 5)),
  slide_right: across((old, fresh) => fresh.slice(15) + old.slice(0, 15)),
  slide_up: [...OLD.slice(1), NEW[0]!],
  slide_down: [NEW[3]!, ...OLD.slice(0, 3)],
  wipe_left: across((old, fresh) => old.slice(0, 15) + fresh.slice(15)),
  wipe_right: across((old, fresh) => fresh.slice(0, 5) + old.slice(5)),
  wipe_up: [...OLD.slice(0, 3), NEW[3]!],
  wipe_down: [NEW[0]!, ...OLD.slice(1)],
};
/** And half way, where a wipe opens from the centre. */
const HALVES = {
  wipe_left_centre: across((old, fresh) => old.slice(0, 5) + fresh.slice(5, 15) + old.slice(15)),
  wipe_up_centre: [OLD[0]!, NEW[1]!, NEW[2]!, OLD[3]!],
};

/** A dot takes 200 ms sideways. A look comes a little late, by which time every runtime has drawn that frame. */
const [TRANSITION_MS, LATE_MS] = [24_000, 70];
const entering = Object.keys({ ...QUARTERS, ...HALVES }).map((id) => {
  const [kind, direction, centre] = id.split('_');
  const transition = { kind, direction, fromCentre: Boolean(centre), durationMs: TRANSITION_MS };
  return { id, steps: [showing('new', 1000, { transition })] };
});

const sequences = [
  { id: 'alarm', plays: 2, steps: [showing('ring', 1000), showing('gauge', 500, { values: { heat: 99 } })] },
  { id: 'endless', plays: 0, steps: [showing('ring', 1000), showing('done', 1000)] },
  {
    id: 'fade',
    steps: [
      showing('ring', 1000, { brightness: 50 }),
      showing('done', 6000, { brightness: 100, fadeTo: 25 }),
    ],
  },
  { id: 'second', steps: [showing('old', 1000), ...entering[0]!.steps] },
  { id: 'twice', plays: 2, steps: [...entering[0]!.steps, showing('old', 1000)] },
  ...entering,
];

const design = {
  screens: [
    ...['home', 'ring', 'done', 'timed', 'brief'].map((id) => part.screen(id)),
    part.screen('gauge', '{heat} {count}'),
    part.screen('old', OLD),
    // With a field on it, the runtimes must draw its transitions, rather than play a stored program.
    part.screen('new', [...NEW.slice(0, 3), '{line}']),
  ],
  fields: [
    part.number('heat', 20),
    part.number('count', 0),
    { id: 'line', type: 'text', sample: NEW[3], maxLength: 20 },
  ],
  inputs: part.buttons('ok', 'esc', 'unused', ...sequences.map(({ id }) => id)),
  events: part.events('rang'),
  sequences,
  rules: [
    ...sequences.map(({ id }) => rule(on(id), start(id))),
    rule(on('ok'), start('alarm'), goTo('done'), raise('rang')),
    rule(on('esc'), part.back),
    ruleOn('brief', after(500), goTo('done')),
    ruleOn('timed', after(1000), start('alarm')),
  ],
};

const passing = (share: number, pictures: Record<string, string[]>) =>
  Object.entries(pictures).map(([id, lines]) => [
    `a ${id.replaceAll('_', ' ')} comes in over what was on the glass`,
    [show('old'), reads(...OLD), press(id), wait(share * TRANSITION_MS + LATE_MS), reads(...lines)],
  ]);

export const SEQUENCES = group(design, {
  "a rule's sequence plays as often as it says, and gives way to the screen": [
    ...[press('alarm'), reads('ring'), wait(950), reads('ring'), wait(100), reads('99 0')],
    ...[wait(500), reads('ring'), wait(1350), reads('99 0'), wait(150), reads('home')],
  ],
  "it starts after the rule's other actions": [
    press('ok'),
    reads('ring'),
    raised('rang'),
    wait(1200),
    reads('99 0'),
    wait(1900),
    reads('done'),
  ],
  'any input cuts it short': [press('alarm'), wait(100), press('unused'), reads('home')],
  'and that input still fires its rule': [press('ok'), wait(100), press('esc'), reads('home')],
  'a new screen cuts it short': [press('alarm'), wait(100), show('done'), wait(1100), reads('done')],
  'and so does one that a timeout goes to': [
    show('brief'),
    press('alarm'),
    reads('ring'),
    wait(600),
    reads('done'),
  ],
  'a timeout can start one': [
    show('timed'),
    wait(1100),
    reads('ring'),
    wait(1000),
    reads('99 0'),
    wait(2000),
    reads('timed'),
  ],
  'an endless one goes on': [press('endless'), wait(20_500), reads('ring'), wait(1000), reads('done')],
  'fields stay live in it, except those that a step gives a value': [
    ...[press('alarm'), wait(1100), set('heat', 70), set('count', 3), reads('99 3'), holds('heat', 70)],
  ],

  "firmware's sequence stays on its last step, whose values last until they are set": [
    ...[
      play('alarm'),
      wait(3100),
      reads('99 0'),
      set('count', 3),
      reads('99 3'),
      set('heat', 80),
      reads('80 3'),
    ],
  ],
  'played again, its values cover the fields again': [
    play('alarm'),
    wait(3100),
    set('heat', 80),
    press('alarm'),
    wait(1100),
    reads('99 0'),
  ],
  'the screen of that step is then the current one': [
    play('alarm'),
    wait(3100),
    press('unused'),
    reads('20 0'),
    press('esc'),
    reads('home'),
  ],
  'firmware gives an endless one its number of plays': [
    play('endless', 2),
    wait(4100),
    reads('done'),
    wait(400),
    reads('done'),
  ],
  'and that is how often it plays': only(
    ['Run', 'polled C'],
    ...[play('endless', 2), wait(2500), reads('ring'), wait(2000), reads('done')],
    ...[play('endless', 0), wait(8500), reads('ring')],
  ),

  'a step has its own brightness, and fades over its duration': [
    ...[press('fade'), glows(50), wait(1020), glows(100), wait(2000), glows(75)],
    ...[wait(2000), glows(50), wait(2100), reads('home'), glows(100)],
  ],
  "a step's own brightness comes before the firmware's": [
    brightness(75),
    press('fade'),
    glows(50),
    press('alarm'),
    glows(75),
  ],

  ...Object.fromEntries([...passing(1 / 4, QUARTERS), ...passing(1 / 2, HALVES)]),
  'a later play comes in over the last step': [
    ...[press('twice'), wait(TRANSITION_MS + 500), reads(...NEW), wait(1000), reads(...OLD)],
    ...[wait(500 + TRANSITION_MS / 4 + LATE_MS), reads(...QUARTERS.slide_left)],
  ],
  'a later step comes in over the one before, and its duration starts after that': [
    ...[
      press('second'),
      reads(...OLD),
      wait(1000 + TRANSITION_MS / 4 + LATE_MS),
      reads(...QUARTERS.slide_left),
    ],
    ...[wait((3 / 4) * TRANSITION_MS + 700), reads(...NEW), wait(300), reads('home')],
  ],
});
