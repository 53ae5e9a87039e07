// From docs/motion.md. A character is 6 dots wide, and these texts move a dot a second, so looks fall between dots.
import { language, play, power, press, set, setItems, show } from '../firmware/calls';
import { dark, lit, reads, readsAt, wait } from './checks';
import * as part from './parts';
import { group, only } from './table';

const line = (text: string, more = {}) => ({ kind: 'text', text, x: 0, y: 0, width: 30, height: 7, ...more });
const slowly = { overflow: 'scroll', dotsPerSecond: 1, pauseMs: 2000 };
const screen = (id: string, ...elements: object[]) => ({ id, elements });
const lettered = (rows: string[], durationMs: number) => ({ rows, durationMs });
const [I, L] = [
  ['.###.', '..#..', '..#..', '..#..', '..#..', '..#..', '.###.'],
  ['#....', '#....', '#....', '#....', '#....', '#....', '#####'],
];
const picture = (play: string) => ({
  kind: 'image',
  picture: 'letters',
  x: 0,
  y: 0,
  width: 5,
  height: 7,
  play,
});

/** The middle of the time for which a text has moved so many dots. */
const moved = (dots: number) => wait(2500 + 1000 * dots);

const design = {
  screens: [
    screen('home', line('home')),
    screen('round', line('{title}', slowly), line('{count}', { y: 8 })),
    screen('fixed', line('ABCDEFGH', slowly)),
    screen('usual', line('{title}', { overflow: 'scroll' })),
    screen('both', line('{title}', { ...slowly, width: 29, scrollStyle: 'toAndFro' })),
    screen('two', line('{title}', slowly), line('{other}', { ...slowly, y: 8, dotsPerSecond: 2 })),
    screen('upright', line('{title}', { ...slowly, wrap: true })),
    screen('short', line('{title}', { overflow: 'ellipsis', width: 42 })),
    screen('lines', line('{title}', { overflow: 'ellipsis', width: 42, height: 15, wrap: true })),
    screen('list', {
      ...{ kind: 'menu', field: 'count', items: ['ABCDEFGH', '{title}', 'IJ'], highlight: 'pointer' },
      ...{ x: 0, y: 0, width: 37, height: 8, ...slowly },
    }),
    screen('tracks', {
      ...{ kind: 'menu', field: 'tracks', items: ['-'], highlight: 'pointer' },
      ...{ x: 0, y: 0, width: 37, height: 8, ...slowly },
    }),
    { ...screen('note', line('note', { y: 16, blinking: {} })), popup: { forMs: 3000, seeThrough: true } },
    screen('blink', line('lit', { blinking: { onMs: 600, offMs: 400 } })),
    screen('alarm', line('hot', { blinking: { when: { field: 'hot', is: true } } })),
    screen('loop', picture('loop')),
    screen('once', picture('once')),
  ],
  pictures: [{ id: 'letters', name: 'letters', frames: [lettered(I, 300), lettered(L, 700)] }],
  fields: [
    { id: 'title', type: 'text', sample: 'ABCDEFGH', maxLength: 24 },
    { id: 'other', type: 'text', sample: 'IJKLMNOP', maxLength: 24 },
    part.number('count', 0),
    part.flag('hot', false),
    part.number('cursor', 0),
    { id: 'tracks', type: 'list', sample: ['ABCDEFGH', 'IJKLMNOP'], cursor: 'cursor' },
  ],
  inputs: part.buttons('unused'),
  sequences: [{ id: 'tour', steps: [part.showing('home', 1000), part.showing('fixed', 20_000)] }],
  languages: [{ code: 'de' }],
};

export const MOTION = group(design, {
  'a text that is too long pauses, and then scrolls in its box': [
    ...[show('round'), reads('ABCDE', '0'), wait(2900), reads('ABCDE', '0')],
    ...[wait(5600), reads('BCDEF', '0'), wait(12_000), reads('DEFGH', '0')],
  ],
  'so does one without fields': [show('fixed'), moved(6), reads('BCDEF')],
  'its start follows its end, three times its height later, and pauses again': [
    ...[show('fixed'), moved(47 + 21 - 12), readsAt('ABC', 12, 0)],
    ...[wait(12_000), reads('ABCDE'), wait(2000), reads('ABCDE'), wait(6000), reads('BCDEF')],
  ],
  'by default it pauses for 1.5 s and moves 30 dots a second': [
    ...[show('usual'), wait(1450), reads('ABCDE')],
    ...[show('home'), reads('home'), show('usual'), wait(1500 + 600 + 25), reads('DEFGH')],
  ],
  'to and fro, it pauses at both ends': [
    ...[show('both'), moved(18), reads('DEFGH'), wait(2000), reads('DEFGH')],
    ...[wait(6000), reads('CDEFG'), wait(12_000), reads('ABCDE')],
  ],
  'it rests while it fits': [set('title', 'ABCDE'), show('round'), moved(6), reads('ABCDE', '0')],
  'it starts again when its text changes': [
    ...[show('round'), moved(6), set('title', 'STUVWXYZ'), reads('STUVW', '0')],
    ...[moved(6), reads('TUVWX', '0')],
  ],
  'but not for the same text, another field or an input': [
    ...[show('round'), moved(6), set('title', 'ABCDEFGH'), set('count', 7), press('unused')],
    ...[reads('BCDEF', '7'), wait(6000), reads('CDEFG', '7')],
  ],
  'it starts again with its screen, a language and the power': [
    ...[show('fixed'), moved(6), show('home'), reads('home'), show('fixed'), reads('ABCDE')],
    ...[moved(6), language('de'), reads('ABCDE'), moved(6), power(false), dark, power(true), reads('ABCDE')],
  ],
  'several scroll at their own speeds, and start again alone': [
    ...[show('two'), wait(8250), reads('BCDEF', 'KLMNO'), set('title', 'STUVWXYZ')],
    ...[wait(3000 - 100), set('title', 'AB'), wait(100), reads('AB', 'LMNOP')],
  ],
  'a text that wraps scrolls upwards': [
    ...[set('title', 'one two three'), show('upright'), reads('one')],
    ...[moved(8), reads('two'), wait(8000), reads('three')],
  ],
  'an ellipsis takes the place of what does not fit, and of a space before it': [
    ...[show('short'), reads('ABCDEF'), lit(36, 6), set('title', 'ABCDE GH'), reads('ABCDE'), lit(30, 6)],
    ...[set('title', 'ABCDEFG'), reads('ABCDEFG')],
  ],
  'a text that wraps has it on its last line': [
    ...[set('title', 'one two three four'), show('lines'), reads('one two', 'three'), lit(30, 14)],
  ],
  "a menu's highlighted item scrolls, from its start whenever another is chosen": [
    ...[show('list'), moved(6), readsAt('BCDEF', 5, 1), set('count', 1), readsAt('ABCDE', 5, 1)],
    ...[moved(12), readsAt('CDEFG', 5, 1), set('count', 2), moved(6), readsAt('IJ', 5, 1)],
  ],
  "so does a list's row": [
    ...[show('tracks'), moved(6), readsAt('BCDEF', 5, 1), set('cursor', 1), moved(6), readsAt('JKLMN', 5, 1)],
    ...[setItems('tracks', ['A', 'STUVWXYZ']), readsAt('STUVW', 5, 1)],
  ],
  'motion goes on under a pop-up, which has its own': [
    ...[show('fixed'), wait(8100), show('note'), wait(200), reads('BCDEF', 'note')],
    ...[wait(400), reads('BCDEF'), wait(5800), reads('CDEFG')],
  ],
  "a sequence's screen moves from the start of its step": only(
    ['Run', 'polled C'],
    play('tour'),
    wait(1000),
    moved(6),
    reads('BCDEF'),
  ),
  'an element blinks, lit first': [
    ...[show('blink'), wait(550), reads('lit'), wait(100), dark, wait(300), dark, wait(100), reads('lit')],
    ...[wait(60_600), dark],
  ],
  'or only while a condition holds': [
    ...[show('alarm'), wait(700), reads('hot'), set('hot', true), wait(400), reads('hot')],
    ...[wait(200), dark, set('hot', false), reads('hot')],
  ],
  "a picture plays each frame for that frame's time": [
    ...[
      show('loop'),
      wait(250),
      reads('I'),
      wait(100),
      reads('L'),
      wait(600),
      reads('L'),
      wait(100),
      reads('I'),
    ],
  ],
  'or plays once, and stays on its last': [
    show('once'),
    reads('I'),
    wait(1100),
    reads('L'),
    wait(9000),
    reads('L'),
  ],
});
