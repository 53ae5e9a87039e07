// From docs/values.md. Sending takes a few ms, so looks keep clear of the very moment.
import { daysOf } from '@shared/project/calendar';
import { dateTime, language, press, set, setItems, show, turn } from '../firmware/calls';
import { dots, holds, reads, wait } from './checks';
import * as part from './parts';
import { assign, number, on, rule, stepBy } from './parts';
import { group } from './table';

const at = (x: number, y: number, width: number, height: number) => ({ x, y, width, height });
const drawn = (id: string, ...elements: object[]) => ({ id, elements });
const seconds = (hour: number, minute: number, second = 0) => (hour * 60 + minute) * 60 + second;

const design = {
  languages: [{ code: 'de' }],
  screens: [
    part.screen('clock', ['{now}', '{short}', '{today}']),
    part.screen('formats', ['{elapsed}', '{alarm}', '{due}']),
    drawn('list', { kind: 'menu', field: 'tracks', padded: true, ...at(0, 0, 120, 27) }),
    drawn('chosen', ...part.screen('', '={tracks}=').elements, {
      ...{ kind: 'text', text: 'many', ...at(0, 8, 40, 7) },
      visibleWhen: part.is('tracks', '>', 3),
    }),
    drawn('bar', {
      kind: 'progress',
      field: 'elapsed',
      maxField: 'length',
      border: false,
      ...at(0, 0, 10, 1),
    }),
    drawn('spectrum', { kind: 'spectrum', field: 'bands', holdMs: 1000, fallSpeed: 2, ...at(0, 0, 5, 6) }),
    drawn('cover', { kind: 'fieldPicture', field: 'cover', scale: 2, ...at(1, 0, 20, 4) }),
    drawn('needle', { kind: 'needle', field: 'level', sweep: 180, ticks: 0, rim: false, ...at(0, 0, 9, 5) }),
    drawn('arc', { kind: 'arc', field: 'level', sweep: 360, stroke: 1, rim: false, ...at(0, 0, 6, 6) }),
  ],
  fields: [
    number('now', seconds(10, 8, 30), { format: 'time', hours: 24, seconds: true, clock: true }),
    number('short', seconds(10, 8), { format: 'time', clock: true }),
    number('today', daysOf(2026, 3, 14), { format: 'date', dateStyle: 'short', clock: true }),
    number('alarm', seconds(0, 5), { format: 'time', hours: 12 }),
    number('due', daysOf(2026, 12, 31), { format: 'date', dateStyle: 'weekdayDayMonth' }),
    number('elapsed', 187, { format: 'duration' }),
    number('length', 374, { format: 'duration' }),
    ...[number('row', 0), number('level', 50)],
    {
      ...{ id: 'tracks', type: 'list', sample: ['One', 'Two'], maxItems: 500, maxLength: 6, cursor: 'row' },
      ...{ whenEmpty: 'None', translations: { de: [{ source: 'None', text: 'Leer' }] } },
    },
    { id: 'bands', type: 'series', sample: [4, 0, 1], min: 0, max: 4 },
    { id: 'cover', type: 'picture', width: 10, height: 2, sample: ['#'] },
  ],
  inputs: [...part.knobs('knob', 'round'), ...part.buttons('noon')],
  rules: [
    rule(on('knob'), stepBy('row', 1)),
    rule(on('round'), stepBy('row', 1, true)),
    rule(on('noon'), assign('short', seconds(12, 0))),
  ],
};

const tracks = (count: number) =>
  setItems(
    'tracks',
    Array.from({ length: count }, (_, row) => `T${row}`),
  );

export const VALUES = group(design, {
  'a duration has hours only when it needs them': [
    ...[show('formats'), reads('3:07', '12:05 AM', 'Thu, Dec 31')],
    ...[set('elapsed', 3723), reads('1:02:03', '12:05 AM', 'Thu, Dec 31')],
    ...[set('elapsed', -9), reads('-0:09', '12:05 AM', 'Thu, Dec 31'), holds('elapsed', -9)],
  ],
  "times and dates take each language's order and names": [
    ...[set('alarm', seconds(12, 30)), set('due', daysOf(2028, 2, 29)), show('formats')],
    ...[reads('3:07', '12:30 PM', 'Tue, Feb 29'), language('de'), reads('3:07', '12:30 PM', 'Di., 29. Feb.')],
    ...[holds('alarm', seconds(12, 30)), holds('due', daysOf(2028, 2, 29))],
    ...[show('clock'), reads('10:08:30', '10:08', '14.03.26')],
  ],
  'the clock stands until it is set': [wait(5000), reads('10:08:30', '10:08 AM', '3/14/26')],
  'it runs on into the next year': [
    ...[wait(3300), dateTime(2026, 12, 31, 23, 59, 58), wait(900), reads('23:59:58', '11:59 PM', '12/31/26')],
    ...[wait(1200), reads('00:00:00', '12:00 AM', '1/1/27')],
  ],
  'it keeps time through inputs and other screens': [
    ...[dateTime(2028, 2, 28, 23, 0, 0), wait(600), turn('knob', 1), wait(600), show('list')],
    ...[wait(3_600_200), show('clock'), reads('00:00:01', '12:00 AM', '2/29/28')],
  ],
  'setting one of its fields sets the clock': [
    press('noon'),
    wait(2500),
    reads('12:00:02', '12:00 PM', '3/14/26'),
  ],

  "a bar's range comes from a field, and without one it is empty": [
    ...[show('bar'), dots('#####'), set('length', 187), dots('##########')],
    ...[set('length', 1000), dots('#'), set('length', 0), dots()],
  ],

  'a menu shows its list, and scrolls to the cursor': [
    ...[show('list'), reads('«One»', 'Two'), tracks(500), reads('«T0»', 'T1', 'T2')],
    ...[turn('knob', 3), reads('T1', 'T2', '«T3»'), set('row', 499), reads('T497', 'T498', '«T499»')],
  ],
  'the cursor stops at the last row, or wraps': [
    ...[tracks(4), turn('knob', 9), holds('row', 3), turn('round', 1), holds('row', 0)],
    ...[
      turn('knob', -1),
      holds('row', 0),
      turn('round', -1),
      holds('row', 3),
      set('row', 70),
      holds('row', 3),
    ],
  ],
  'a shorter list takes the cursor back': [
    ...[show('list'), tracks(9), set('row', 8), tracks(2), reads('T0', '«T1»'), holds('row', 1)],
  ],
  'new rows replace as many old ones, and are cut to their length': [
    ...[show('list'), setItems('tracks', ['Attic', 'Cellarage']), reads('«Attic»', 'Cellar')],
  ],
  'an empty list has words of its own': [
    ...[
      show('list'),
      tracks(0),
      turn('knob', 2),
      reads('None'),
      holds('row', 0),
      language('de'),
      reads('Leer'),
    ],
  ],
  'a text shows the row at the cursor, and a condition counts the rows': [
    ...[show('chosen'), reads('=One='), tracks(4), turn('knob', 2), reads('=T2=', 'many')],
  ],

  'a peak holds, and then falls a dot at a time onto its bar': [
    ...[show('spectrum'), setItems('bands', [4, 2]), wait(5000), setItems('bands', [1, 2, 9])],
    ...[wait(1400), dots('#...#', '.....', '..#.#', '....#', '..#.#', '#.#.#')],
    ...[wait(200), dots('....#', '#....', '..#.#', '....#', '..#.#', '#.#.#')],
    ...[wait(9000), dots('....#', '.....', '..#.#', '#...#', '..#.#', '#.#.#')],
  ],
  'the sample leaves no peaks behind': [
    show('spectrum'),
    setItems('bands', []),
    dots('', '', '', '', '#.#.#'),
  ],
  'a picture field shows the dots that it is given': [
    ...[show('cover'), dots('.##', '.##'), setItems('cover', ['.#', '#........#'])],
    dots('...##', '...##', '.##................##', '.##................##'),
  ],
  'a needle goes from left to right': [
    ...[show('needle'), dots('....#', '....#', '....#', '...###', '...###')],
    ...[
      set('level', -5),
      dots('', '', '', '...###', '######'),
      set('level', 100),
      dots('', '', '', '...###', '...######'),
    ],
  ],
  'an arc fills clockwise': [
    ...[show('arc'), dots('.##', '##', '#', '#', '##', '.##'), set('level', 0), dots()],
    ...[set('level', 100), dots('.####', '##..##', '#....#', '#....#', '##..##', '.####')],
  ],
});
