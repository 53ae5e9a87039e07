// From docs/settings-lists.md. A list of 30 dots holds three rows, and the highlighted one reads in «».
import { daysOf } from '@shared/project/calendar';
import { hold, language, press, set, show, turn } from '../firmware/calls';
import { changed, confirmed, dotsAt, holds, holdsText, isOn, raised, reads, speaks, wait } from './checks';
import * as part from './parts';
import { after, choice, flag, goTo, number, on, rule, ruleOn, stepBy } from './parts';
import { group } from './table';

const row = (label: string, does: object, more = {}) => ({ id: label, label, does, ...more });
const edits = (field: string, how = {}, more = {}) => row(field, { kind: 'edit', field, ...how }, more);
const shows = (label: string, more = {}) => row(label, { kind: 'show' }, more);
const when = (field: string) => ({ field, is: true });
const list = (id: string, entries: object[], look = {}, more = {}) => ({
  id,
  elements: [{ kind: 'settings', x: 0, y: 0, width: 120, height: 30, openMark: 'none', entries, ...look }],
  ...more,
});

const design = {
  languages: [{ code: 'de' }],
  navigation: { knob: 'knob', confirm: 'ok', back: 'back' },
  inputs: [...part.knobs('knob'), ...part.buttons('ok', 'back')],
  events: part.events('erase', 'joined'),
  fields: [
    ...[number('bass', 0, { min: -6, max: 6 }), number('gain', 10, { min: 0, max: 1000 })],
    ...[choice('mode', 'eco', 'eco', 'fast', 'off'), flag('beep', true), number('volume', 5)],
    ...[flag('expert', false), flag('open', true), flag('last', true)],
    number('alarm', 23 * 3600 + 59 * 60 + 30, { format: 'time', hours: 24 }),
    number('due', daysOf(2028, 1, 31), { format: 'date', dateStyle: 'short' }),
    { id: 'tag', type: 'text', sample: 'AB', maxLength: 3, characters: 'ABC' },
    { id: 'pin', type: 'text', sample: '', maxLength: 2, characters: '0123' },
  ],
  screens: [
    part.screen('home', 'home {volume}'),
    list('values', [
      edits('bass', { live: true }, { value: '{bass} dB' }),
      edits('mode'),
      edits('beep'),
      edits('gain', { step: 2 }),
    ]),
    list('ways', [
      row('more', { kind: 'list' }),
      shows('inner', { parent: 'more' }),
      row('up', { kind: 'back' }, { parent: 'more' }),
      row('away', { kind: 'screen', screen: 'other' }),
      row('reset', { kind: 'event', event: 'erase' }, { question: 'Sure' }),
      row('tongue', { kind: 'language' }, { translations: { de: [{ source: 'tongue', text: 'Zunge' }] } }),
    ]),
    list(
      'some',
      [
        shows('A'),
        shows('B', { visibleWhen: when('expert') }),
        edits('bass', { live: true }, { label: 'C', enabledWhen: when('open') }),
        shows('D'),
        shows('E', { visibleWhen: when('last') }),
      ],
      { disabledMark: 'none' },
    ),
    list('fresh', [shows('A'), row('B', { kind: 'screen', screen: 'other' })], {
      remembers: false,
      wraps: true,
    }),
    list('dates', [edits('alarm'), edits('due')]),
    list('texts', [edits('tag'), edits('pin', { masked: true, event: 'joined' })]),
    list('quick', [edits('mode'), row('close', { kind: 'back' })], {}, { popup: {} }),
    part.screen('other'),
  ],
  rules: [
    rule(on('knob'), stepBy('volume', 1)),
    ruleOn('other', on('back'), part.back),
    ruleOn('values', after(60_000), goTo('home')),
  ],
};

const [ok, back] = [press('ok'), press('back')];
const knob = (detents: number) => turn('knob', detents);

export const SETTINGS_LISTS = group(design, {
  'the knob moves through the rows, scrolls only at the edge and stops at the ends': [
    ...[show('values'), knob(-1), reads('«bass 0 dB»', 'mode eco', 'beep ON')],
    ...[
      knob(9),
      reads('mode eco', 'beep ON', '«gain 10»'),
      knob(-1),
      reads('mode eco', '«beep ON»', 'gain 10'),
    ],
    holds('volume', 5),
  ],
  'the scroll mark goes from the top to the bottom': [
    ...[show('values'), dotsAt(118, 0, '##', '##'), dotsAt(118, 28, '.#', '..')],
    ...[knob(3), dotsAt(118, 0, '.#', '..'), dotsAt(118, 28, '##', '##')],
  ],
  'a value changes only when it is confirmed': [
    ...[
      show('values'),
      knob(1),
      ok,
      knob(-1),
      reads('bass 0 dB', 'mode «off»', 'beep ON'),
      holds('mode', 'eco'),
      changed(),
    ],
    ...[
      ok,
      reads('bass 0 dB', '«mode off»', 'beep ON'),
      holds('mode', 'off'),
      changed('mode'),
      confirmed('mode'),
    ],
  ],
  'back cancels, and stays in the list': [
    ...[show('values'), knob(2), ok, knob(1), reads('bass 0 dB', 'mode eco', 'beep «OFF»'), back],
    ...[reads('bass 0 dB', 'mode eco', '«beep ON»'), changed(), confirmed(), back, isOn('home')],
  ],
  'a row that applies as it turns tells the firmware, and again when back restores it': [
    ...[
      show('values'),
      ok,
      knob(9),
      reads('bass «6 dB»', 'mode eco', 'beep ON'),
      holds('bass', 6),
      changed('bass'),
      confirmed(),
    ],
    ...[
      back,
      holds('bass', 0),
      changed('bass'),
      confirmed(),
      ok,
      knob(-2),
      ok,
      holds('bass', -2),
      confirmed('bass'),
    ],
  ],
  'leaving the screen cancels the editing': [
    ...[show('values'), ok, knob(2), wait(60_100), isOn('home'), holds('bass', 0)],
    ...[show('values'), reads('«bass 0 dB»', 'mode eco', 'beep ON')],
  ],
  'a fast knob takes five steps at once after four, and one again after a pause': [
    ...[
      show('values'),
      knob(3),
      ok,
      knob(6),
      wait(500),
      knob(1),
      ok,
      holds('gain', 10 + 2 * (4 + 2 * 5 + 1)),
    ],
  ],
  'a sub-list opens, and goes back to its row': [
    ...[show('ways'), ok, reads('«inner»', 'up'), back, reads('«more»', 'away', 'reset')],
    ...[ok, knob(5), ok, reads('«more»', 'away', 'reset'), isOn('ways')],
  ],
  'it remembers its place': [
    ...[show('ways'), knob(1), ok, isOn('other'), back, reads('more', '«away»', 'reset')],
    ...[back, show('ways'), reads('more', '«away»', 'reset')],
  ],
  'one that does not remember keeps its place only for its own screens': [
    ...[show('fresh'), knob(-1), ok, back, reads('A', '«B»'), back, show('fresh'), reads('«A»', 'B')],
  ],
  'an event is raised only after the answer yes': [
    ...[show('ways'), knob(2), ok, reads('Sure', '«No» Yes'), ok, ok, knob(1), back, raised()],
    ...[ok, knob(-1), reads('Sure', 'No «Yes»'), ok, raised('erase'), reads('more', 'away', '«reset»')],
  ],
  'the language is chosen by its own name': [
    ...[show('ways'), knob(3), ok, knob(1), reads('away', 'reset', 'tongue «Deutsch»'), back, speaks('en')],
    ...[ok, knob(1), ok, speaks('de'), reads('away', 'reset', '«Zunge Deutsch»')],
  ],
  'a hidden row leaves no gap, and is passed over': [
    ...[show('some'), knob(1), reads('A', '«C 0»', 'D'), set('expert', true), reads('B', '«C 0»', 'D')],
    ...[knob(-1), set('expert', false), reads('«C 0»', 'D', 'E')],
  ],
  'when the last row goes, the highlight and the view move up': [
    ...[show('some'), knob(9), reads('C 0', 'D', '«E»'), set('last', false), reads('A', 'C 0', '«D»')],
    ...[knob(1), reads('A', 'C 0', '«D»')],
  ],
  'a disabled row does nothing, and one that becomes so is cancelled': [
    ...[show('some'), knob(1), ok, knob(3), holds('bass', 3), set('open', false), holds('bass', 0)],
    ...[ok, knob(1), reads('A', 'C 0', '«D»')],
  ],
  'a time is edited a part at a time, without carrying': [
    ...[
      show('dates'),
      ok,
      knob(1),
      reads('alarm «00» : 59', 'due 1/31/28'),
      ok,
      knob(2),
      ok,
      holds('alarm', 60),
    ],
  ],
  'its minutes take larger steps when the knob is fast': [
    ...[show('dates'), ok, ok, knob(-6), ok, holds('alarm', 23 * 3600 + (59 - 4 - 2 * 5) * 60)],
  ],
  'a date is edited in the order of the language, and keeps to its month': [
    ...[show('dates'), knob(1), ok, knob(1), ok, ok, ok, holds('due', daysOf(2028, 2, 29))],
    ...[language('de'), ok, knob(1), ok, knob(-2), ok, knob(-1), ok, holds('due', daysOf(2027, 12, 1))],
  ],
  'a text is entered from its own characters, under a blinking cursor': [
    ...[show('texts'), ok, knob(3), wait(100), reads('tag', 'AB «C»'), wait(550), reads('tag', 'AB C')],
    ...[ok, holdsText('tag', 'AB'), ok, holdsText('tag', 'ABC'), confirmed('tag')],
  ],
  'a text that has become full offers the tick alone': [
    ...[show('texts'), ok, knob(3), ok, wait(600)],
    dotsAt(110, 11, '.......', '......#', '.....#.', '#...#..', '.#.#...', '..#....', '.......'),
  ],
  'characters are deleted, and back keeps the old text': [
    ...[show('texts'), ok, knob(-1), ok, ok, ok, knob(3), ok, back, holdsText('tag', 'AB')],
    ...[ok, knob(-1), ok, ok, ok, knob(3), ok, knob(-2), ok, holdsText('tag', 'B')],
  ],
  'a masked text shows as stars': [
    ...[show('texts'), knob(1), ok, knob(2), ok, knob(1), wait(100), reads('pin', '* «3»'), ok, ok],
    ...[holdsText('pin', '23'), raised('joined'), reads('tag AB', '«pin ****»')],
  ],
  'a list in a pop-up takes the inputs until it closes': [
    ...[show('quick'), ok, knob(1), ok, reads('«mode fast»', 'close'), knob(1), ok, reads('home 5')],
    ...[show('quick'), back, knob(1), reads('home 6')],
  ],
});

const [up, down] = [press('up'), press('down')];

export const BUTTON_LISTS = group(
  {
    navigation: { up: 'up', down: 'down', confirm: 'ok' },
    inputs: part.buttons('up', 'down', 'ok'),
    fields: [
      number('heat', 20, { min: 0, max: 30 }),
      number('gain', 0, { min: 0, max: 200 }),
      {
        id: 'note',
        type: 'text',
        sample: 'abcdefghijklmnopqrstuvwxyz',
        maxLength: 30,
        characters: 'Latin-1 Kana',
      },
    ],
    screens: [
      list('list', [edits('heat'), edits('gain'), edits('note')], { highlight: 'pointer', rowHeight: 15 }),
    ],
  },
  {
    'down moves to the next row, and up raises a value': [
      ...[
        dotsAt(0, 5, '#..', '##.', '###'),
        down,
        dotsAt(0, 20, '#..', '##.', '###'),
        up,
        ok,
        up,
        up,
        down,
        ok,
      ],
      holds('heat', 21),
    ],
    'a held button repeats after half a second, ten times a second': [
      ...[ok, hold('down', true), wait(400), hold('down', false), wait(1000), ok, holds('heat', 19)],
      ...[ok, hold('up', true), wait(750), hold('up', false), wait(1000), ok, holds('heat', 23)],
    ],
    'the end of a long text stays in view, and the last of hundreds of characters comes before deleting': [
      ...[down, down, ok, down, ok, wait(600), reads('note', 'ijklmnopqrstuvwxy')],
      ...[down, ok, up, up, ok, holdsText('note', 'abcdefghijklmnopqrstuvwxyー')],
    ],
    'a held button takes larger steps through a long range': [
      ...[down, ok, hold('up', true), wait(1050), hold('up', false), ok, holds('gain', 1 + 4 + 2 * 5)],
    ],
  },
);
