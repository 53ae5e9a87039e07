import { describe, expect, it } from 'vitest';
import { prove } from '@shared/compile/prove';
import { Emulator } from '@shared/emulate/emulator';
import { getModule } from '@shared/modules/registry';
import { isEffect } from '@shared/project/elements';
import { createProject } from '@shared/project/project';
import { wireBytes } from '@shared/protocol/link';
import { Bitmap } from '@shared/raster/bitmap';
import { assetsOf } from '@shared/render/assets';
import { bytes, litDots } from '../../../support/dots';
import { checkScreen, compileJob, renderDrawn, renderScreen } from '../../../support/with-module';

const gp1212a02a = getModule('gp1212a02a');

const { effects, controls, painter, links } = gp1212a02a;
const [uart] = links;
const LOGO = Bitmap.from(40, 16, (x, y) => (x * y) % 3 === 0).toRows();
const BACKDROP = { kind: 'pattern', id: 'backdrop', x: 0, y: 0, width: 256, height: 64 };

function design(...parts: object[]) {
  const elements = parts.map((part, at) => ({ id: `e${at}`, x: 20, y: 8, width: 120, height: 32, ...part }));
  const project = createProject('gp1212a02a', {
    pictures: [{ id: 'logo', name: 'Logo', frames: [{ rows: LOGO }] }],
    screens: [{ id: 's', name: 'S', elements: [BACKDROP, ...elements] as never }],
  });
  return { project, screen: project.screens[0]! };
}

function run(...parts: object[]) {
  const { project, screen } = design(...parts);
  const drawn = renderDrawn(project, screen);
  const compiled = effects.compile(screen.elements.filter(isEffect), drawn, assetsOf(project));
  const program = [...controls.open(uart), ...painter.write(drawn, drawn.bounds), ...compiled.start];
  const emulator = new Emulator(gp1212a02a).write(wireBytes(uart, program)).drain();
  const rowsAt = (ms: number) => emulator.runTo(ms).glass().dots.toRows();
  return { project, compiled, emulator, rowsAt, still: renderScreen(project, screen), drawn };
}

const problems = (...parts: object[]) => {
  const { project, screen } = design(...parts);
  return checkScreen(project, screen).map(
    ({ severity, element, message }) => `${severity} ${element}: ${message}`,
  );
};

/** The moment at which a ticker in the default box has come all the way in, at 50 dots a second. */
const TICKER_IN_MS = 120 * 20;
const ticker = { kind: 'ticker', text: '', dotsPerSecond: 50 };

describe.each<[string, object, number?]>([
  ['module text', { kind: 'moduleText', text: 'Price ¥5\nｺﾝﾆﾁﾊ' }],
  ['kanji', { kind: 'moduleText', text: '切符 A', romFont: '12x24', reverse: true }],
  ['magnified text', { kind: 'moduleText', text: 'Big\nand cut off here', magnifyX: 2, magnifyY: 2 }],
  ['text at the right edge', { kind: 'moduleText', text: 'Edge', x: 192, width: 64, romFont: '16x32' }],
  ['a text box', { kind: 'textBox', text: 'One 駅\nTwo', romFont: '8x16', style: 'reverse' }],
  ['a shifted text box', { kind: 'textBox', text: 'Wide and full\n\nThree', y: 12, doubleWidth: true }],
  ['a blinking text box', { kind: 'textBox', text: 'Alarm', style: 'blink' }],
  ['a reversed picture box', { kind: 'pictureBox', picture: 'logo', style: 'reverse', height: 29 }],
  ['a full picture box', { kind: 'pictureBox', picture: 'logo', x: 0, y: 0, width: 256, height: 64 }],
  ['a blink', { kind: 'blink' }],
  ['a clock', { kind: 'clock', romFont: '8x16', twelveHour: true, showWeekday: true }],
  ['a text ticker', { ...ticker, text: 'A line that is longer than its box' }, TICKER_IN_MS],
  [
    'a module text ticker',
    { ...ticker, content: 'moduleText', romFont: '8x16', text: '\n東京 Tokyo' },
    TICKER_IN_MS,
  ],
  ['a picture ticker', { ...ticker, content: 'picture', picture: 'logo' }, TICKER_IN_MS],
])('%s', (_, element, stillMs = 0) => {
  it('is emulated as it is drawn', () => {
    const { emulator, rowsAt, still, project } = run(element);
    expect(rowsAt(stillMs)).toEqual(still.toRows());
    expect(emulator.warnings).toEqual([]);
    prove(compileJob(project, { content: { kind: 'screen', id: 's' } }));
  });

  it('stops, leaving a known and still glass', () => {
    const { emulator, compiled, rowsAt } = run(element);
    emulator.runTo(700).write(wireBytes(uart, compiled.stop));
    for (const ms of [700, 1200, 90_000]) expect(rowsAt(ms)).toEqual(compiled.leaves!.toRows());
    expect(emulator.warnings).toEqual([]);
  });

  it('is ended by opening again', () => {
    const { emulator, rowsAt } = run(element);
    emulator.write(wireBytes(uart, controls.open(uart))).write(bytes('1B 4A 30 A1 00 30 01 00 80'));
    const dot = new Bitmap(256, 64).fill({ x: 20, y: 8, width: 1, height: 1 }).toRows();
    for (const ms of [0, 700, 90_000]) expect(rowsAt(ms)).toEqual(dot);
  });
});

describe('motion', () => {
  const box = { x: 20, y: 8, width: 120, height: 32 };

  it.each([250, 500, 750])('blinks %i ms on and as long off', (onMs) => {
    const { rowsAt, drawn, compiled } = run({ kind: 'blink', onMs });
    expect(rowsAt(onMs - 1)).toEqual(drawn.toRows());
    expect(rowsAt(onMs)).toEqual(drawn.clone().fill(box, 0).toRows());
    expect(rowsAt(2 * onMs)).toEqual(drawn.toRows());
    expect(compiled.moving).toEqual([box]);
  });

  it('scrolls left at the nearest speed, as often as asked', () => {
    const { rowsAt, drawn, emulator } = run({
      ...ticker,
      content: 'picture',
      picture: 'logo',
      dotsPerSecond: 27,
      repeat: 2,
    });
    const empty = drawn.clone().fill(box, 0);
    expect(rowsAt(50 * 40)).toEqual(empty.clone().blit(Bitmap.fromRows(LOGO), 90, 16).toRows());
    expect(emulator.settle().nowMs).toBe(2 * (120 + 40) * 40);
    expect(emulator.glass().dots.toRows()).toEqual(empty.toRows());
  });

  it('keeps time', () => {
    const later = run({ kind: 'clock', hour: 13, minute: 4 }).still;
    expect(run({ kind: 'clock', hour: 12, minute: 34 }).rowsAt(30 * 60_000)).toEqual(later.toRows());
  });

  it('runs every kind side by side', () => {
    const at = (x: number, y: number) => ({ x, y, width: 60, height: 16 });
    const { rowsAt, still, emulator } = run(
      { ...ticker, ...at(0, 0), width: 50, text: 'News' },
      { kind: 'blink', ...at(64, 0) },
      { kind: 'pictureBox', ...at(128, 0), picture: 'logo', style: 'reverse' },
      { kind: 'pictureBox', ...at(192, 0), picture: 'logo' },
      { kind: 'moduleText', ...at(0, 24), text: 'Free' },
      { kind: 'textBox', ...at(64, 24), text: 'Boxed', style: 'blink' },
      { kind: 'clock', ...at(128, 24) },
    );
    expect(rowsAt(1000)).toEqual(still.toRows());
    expect(emulator.warnings).toEqual([]);
  });
});

describe('problems', () => {
  const row = (count: number, element: object) =>
    Array.from({ length: count }, (_, at) => ({ ...element, x: at * 60, width: 60 }));

  it.each<[string, object[], RegExp]>([
    ['a fourth text box', row(4, { kind: 'textBox', text: 'A' }), /^error e3: .*only 3/],
    [
      'a fourth picture box',
      [...row(3, { kind: 'blink' }), { kind: 'pictureBox', picture: 'logo', x: 200, width: 8 }],
      /^error e3: .*picture box/,
    ],
    ['a second ticker', row(2, { kind: 'ticker', text: 'A' }), /^error e1: .*only 1/],
    ['a second clock', row(2, { kind: 'clock' }), /^error e1: .*only 1/],
    ['overlap', [{ kind: 'blink' }, { kind: 'clock' }], /^error e1: .*overlaps "Blink"/],
    ['off the grid', [{ kind: 'blink', y: 4 }], /^error e0: .*multiple of 8/],
    ['under a band', [{ kind: 'blink', height: 7 }], /^error e0: .*one band/],
    ['part of a band', [{ kind: 'blink', height: 12 }], /^warning e0: .*whole bands/],
    ['two paces', [{ kind: 'blink' }, { kind: 'blink', y: 48, height: 8, onMs: 250 }], /^warning e1: .*pace/],
    ['double height alone', [{ kind: 'moduleText', text: 'A', magnifyY: 2 }], /^error e0: .*magnified/],
    ['no room', [{ kind: 'textBox', text: '', romFont: '16x32', height: 24 }], /^error e0: .*16 × 32/],
    ['a small clock', [{ kind: 'clock', romFont: '16x32', width: 79 }], /^error e0: .*80 × 32/],
    ['a missing glyph', [{ kind: 'moduleText', text: 'é駅' }], /^warning e0: .*U\+00E9.*U\+99C5/],
    [
      "a user character's code",
      [{ kind: 'moduleText', text: 'ｷｯﾌﾟ' }],
      /^warning e0: .*U\+FF6F.*user characters/,
    ],
    [
      'too much text',
      [{ kind: 'ticker', content: 'moduleText', text: 'A'.repeat(101) }],
      /^warning e0: .*more text/,
    ],
    ['too long a strip', [{ kind: 'ticker', text: 'W'.repeat(500) }], /^error e0: .*2560/],
  ])('%s', (_, elements, expected) => {
    expect(problems(...elements)).toEqual([expect.stringMatching(expected)]);
  });

  it.each(Object.entries(effects.kinds))('a new %s has none', (kind, effect) => {
    expect(problems({ kind, ...effect.defaults, ...(kind === 'pictureBox' && { picture: 'logo' }) })).toEqual(
      [],
    );
  });
});

it('prints the same module text whatever user characters were left behind', () => {
  const { compiled, still } = run({ kind: 'moduleText', text: 'ｺｰﾋｰ｡ ｷｯﾌﾟ' });
  const dots = new Bitmap(6, 8).fill();
  const earlier = controls.defineCharacters!(
    gp1212a02a.profile.userCharacters[0]!.codes.map((code) => ({ code, dots })),
    false,
  );
  const emulator = new Emulator(gp1212a02a).write(wireBytes(uart, [...earlier, ...compiled.start])).finish();
  const area = compiled.start[0]!.area!;
  expect(emulator.glass().dots.crop(area).toRows()).toEqual(still.crop(area).toRows());
});

it.each([1, 2, 3])('leaves box 1 plain for the painter after %i reversed boxes', (count) => {
  const box = { kind: 'pictureBox', picture: 'logo', style: 'reverse', width: 40 };
  const boxes = Array.from({ length: count }, (_, at) => ({ ...box, x: at * 50 }));
  for (const ending of [run(...boxes).compiled.stop, controls.open(uart)]) {
    const { emulator } = run(...boxes);
    emulator.write(wireBytes(uart, ending));
    emulator.write(bytes('1B 4A 43 44  1B 5C 42 31 00 00 01 01  1B 5C 48 31  1B 5C 5D 01 00 80'));
    expect(litDots(emulator.finish().glass().dots)).toBe('(0,0)');
  }
});
