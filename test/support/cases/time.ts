// From the times of "Inputs and rules", and from "Wear", in docs/behaviour.md. Sending takes a few ms, so looks keep clear of the very moment.
import { press, set, show, turn } from '../firmware/calls';
import { dark, glows, holds, raised, reads, readsAt, wait } from './checks';
import * as part from './parts';
import { after, goTo, ifAll, on, raise, rule, ruleOn, stepBy } from './parts';
import { group } from './table';

const design = {
  screens: [
    ...['home', 'one', 'two', 'three', 'armed', 'own'].map((id) => part.screen(id)),
    part.screen('faint', 'faint', { brightness: 25 }),
  ],
  fields: [part.flag('ready', false), part.number('count', 0)],
  inputs: [...part.buttons('ok', 'unused'), ...part.knobs('knob')],
  events: part.events('early', 'late', 'own', 'any'),
  rules: [
    rule(after(4000), raise('any')),
    ruleOn('one', after(1000), goTo('two')),
    ruleOn('two', after(500), goTo('three')),
    ruleOn('armed', after(2000), raise('late')),
    ifAll([{ field: 'ready', is: true }], ruleOn('armed', after(1000), raise('early'))),
    ruleOn('own', after(4000), raise('own')),
    ruleOn('home', on('ok'), goTo('three')),
    rule(on('knob'), stepBy('count', 1)),
  ],
  idle: { dim: { afterMs: 10_000, percent: 50 }, shift: { everyMs: 20_000 }, blank: { afterMs: 100_000 } },
};

export const TIME = group(design, {
  'a timeout fires when its time has passed': [show('one'), wait(950), reads('one'), wait(100), reads('two')],
  'a timeout counts from the change of screen, however seldom the clock is read': [
    ...[show('one'), wait(1450), reads('two'), wait(100), reads('three')],
    ...[show('one'), wait(1550), reads('three')],
  ],
  'any input starts it again': [
    show('one'),
    wait(900),
    press('unused'),
    wait(900),
    reads('one'),
    wait(150),
    reads('two'),
  ],
  'setting a field does not': [show('one'), wait(900), set('count', 1), wait(150), reads('two')],
  'it fires once': [wait(3900), raised(), wait(200), raised('any'), wait(9000), raised()],
  'the timeouts of a screen fire in the order of their times': [
    set('ready', true),
    show('armed'),
    wait(5000),
    raised('early', 'late', 'any'),
  ],
  'a timeout has one chance': [show('armed'), wait(1100), set('ready', true), wait(1000), raised('late')],
  "a screen's own timeout takes the place of one for any screen": [show('own'), wait(5000), raised('own')],

  'idling dims, until an input': [wait(9900), glows(100), wait(200), glows(50), press('unused'), glows(100)],
  'dimming never brightens': [show('faint'), wait(10_100), glows(25)],
  "idling counts from the firmware's last show": [
    wait(9000),
    show('three'),
    wait(9000),
    glows(100),
    wait(1100),
    glows(50),
  ],
  'neither a setter nor a timeout ends idling': [
    show('one'),
    wait(9000),
    set('count', 1),
    wait(1100),
    reads('three'),
    glows(50),
  ],
  'the picture goes round a square of one dot': [
    ...[wait(19_900), readsAt('home', 0, 0), wait(200), readsAt('home', 1, 0)],
    ...[
      wait(20_000),
      readsAt('home', 1, 1),
      wait(20_000),
      readsAt('home', 0, 1),
      wait(20_000),
      readsAt('home', 0, 0),
    ],
  ],
  'an input puts the picture back': [
    wait(41_000),
    press('unused'),
    readsAt('home', 0, 0),
    wait(19_900),
    readsAt('home', 0, 0),
  ],
  'the input that wakes a blank glass does nothing else': [
    ...[wait(99_900), reads('home'), wait(200), dark],
    ...[press('ok'), reads('home'), glows(100), press('ok'), reads('three')],
  ],
  'nor do the other detents of that turn': [wait(100_100), turn('knob', 3), holds('count', 0)],
  'an input on a dimmed glass fires its rule': [wait(11_000), press('ok'), reads('three')],
  'a show wakes a blank glass, and a setter does not': [
    wait(100_100),
    set('count', 1),
    dark,
    show('three'),
    reads('three'),
  ],
});
