import { describe, expect, it } from 'vitest';
import { hexBytes } from '@shared/base/bytes';
import { commandsOf } from '@shared/modules/gu7000/commands';
import { MODELS } from '@shared/modules/gu7000/models';
import { getModule } from '@shared/modules/registry';
import { litDots } from '../../../support/dots';
import { glyph, rigFor } from '../../../support/noritake';
import { describeReference } from '../../../support/reference';

const gu112x16g7002 = getModule('gu112x16g-7002');

const { blank, show, start, itMatchesCaptures } = rigFor(gu112x16g7002);

const word = (value: number) => hexBytes([value & 0xff, value >> 8]);
const at = (x: number, band = 0) => `1F 24 ${word(x)} ${word(band)}`;
/** A one-band image. */
const image = (columns: string) => `1F 28 66 11 ${word(columns.split(' ').length)} 01 00 01 ${columns}`;
const userWindow = (number: number, x: number, band: number, width: number, bands: number) =>
  `1F 28 77 02 0${number} 01 ${[x, band, width, bands].map(word).join(' ')}`;
const scroll = (shift: number, count = 1, speed = '00') =>
  `1F 28 61 10 ${word(shift)} ${word(count)} ${speed}`;
const width = (mode: number) => `1F 28 67 03 0${mode}`;
const DOT = image('80');
/** A is one dot at the top left of its glyph, and B one dot below that. Cells are 6 wide. */
const MARKS = `1B 25 01 1B 26 01 41 42 05 80 00 00 00 00 05 40 00 00 00 00 ${width(0)}`;
/** Three cells by two lines, at x = 10. */
const SMALL = `${MARKS} ${userWindow(1, 10, 0, 18, 2)} 11`;

const lit = (...stream: string[]) => litDots(show(...stream));
const litAt = (stream: string, ms: number) => litDots(start(stream).runTo(ms).glass().dots);
const warningsOf = (stream: string) =>
  start(stream)
    .finish()
    .warnings.map(({ kind, offset }) => `${kind}@${offset}`);

describeReference('captures', "other drivers' streams", () => {
  itMatchesCaptures([
    'gu7003-picture',
    'noritake-download-5x7',
    'noritake-fills-or-xor',
    'noritake-window-clip',
  ]);
});

describe('worked vectors', () => {
  it.each([
    ['1F 24 05 00 00 00 1F 28 66 11 02 00 02 00 01 80 01 40 03', '(5,0) (5,15) (6,1) (6,14) (6,15)'],
    ['1F 24 6E 00 01 00 1F 28 66 11 03 00 01 00 01 80 10 FF', '(110,8) (111,11)'],
    ['1B 25 01 1B 26 01 41 41 05 80 40 00 00 03 41', '(1,0) (2,1) (5,6)'],
    [
      '1B 25 01 1B 26 01 41 41 05 80 40 00 00 03 1F 28 67 03 00 1F 24 0A 00 01 00 41',
      '(10,9) (11,10) (14,15)',
    ],
    [
      '1B 25 01 1B 26 01 42 42 07 81 00 00 00 00 02 04 42 1F 28 67 03 00 42',
      '(0,0) (0,7) (5,6) (6,5) (7,0) (7,7) (12,6)',
    ],
    ['1F 28 66 11 01 00 01 00 01 F0 1F 77 03 1F 28 66 11 01 00 01 00 01 3C', '(0,0) (0,1) (0,4) (0,5)'],
    ['1F 24 2C 01 00 00 1F 28 66 11 01 00 01 00 01 80 1F 28 61 10 02 00 22 01 00', '(10,0)'],
    ['1F 28 77 02 01 01 14 00 01 00 02 00 01 00 11 1F 28 66 11 03 00 01 00 01 80 40 20', '(20,8) (21,9)'],
  ])('%s', (stream, dots) => expect(lit('1B 40 0C', stream)).toBe(dots));

  it('ignores a cursor out of range, and reverses an image', () => {
    const stream = '1B 40 0C 1F 24 03 00 00 00 1F 24 00 00 08 00 1F 72 01 1F 28 66 11 01 00 01 00 01 FE';
    expect(litAt(stream, 1)).toBe('(3,7)');
    expect(warningsOf(stream)).toEqual(['range@9']);
  });
});

describe('encoders', () => {
  const { step } = commandsOf(MODELS[0]);
  it('spell commands as the datasheet does', () => {
    expect(hexBytes(step.scroll({ shift: 2, count: 290, ticks: 1 }).bytes)).toBe(
      '1F 28 61 10 02 00 22 01 01',
    );
    expect(hexBytes(step.setCursor({ x: 511, band: 1 }).bytes)).toBe('1F 24 FF 01 01 00');
    expect(hexBytes(step.cancelWindow({ window: 2 }).bytes)).toBe('1F 28 77 02 02 00');
    expect(hexBytes(step.codePage({ page: 'cp866' }).bytes)).toBe('1B 74 11');
  });

  it('refuse what the module would ignore', () => {
    expect(() => step.setCursor({ x: 0, band: 8 })).toThrow('band is 8');
    expect(() => step.blink({ pattern: 'blank', onTicks: 0, offTicks: 1, count: 1 })).toThrow('at least 1');
    expect(() => step.defineDownloads({ characters: { first: 65, glyphs: [new Uint8Array(6)] } })).toThrow(
      '5 or 7',
    );
  });
});

describe('cursor codes', () => {
  it.each([
    ['MD1 wraps when the next character does not fit', '"AAAB"', '(10,0) (10,10) (16,0) (22,0)'],
    ['MD1 goes from the last cell to the first', '"A     B"', '(10,1)'],
    ['MD2 scrolls up at the last cell', '1F 02 "A   A B"', '(10,10) (16,1)'],
    ['MD2 does not scroll after the last character that fits', '1F 02 "A    A"', '(10,0) (22,9)'],
    ['MD3 scrolls only its line', `${at(0, 1)} "A" 0B 1F 03 "AB A"`, '(10,1) (10,9) (22,0)'],
    ['BS moves left', '"  " 08 "A"', '(16,0)'],
    ['BS goes to the end of the line above', '0A 08 "A"', '(22,0)'],
    ['BS stops at home', '08 "A"', '(10,0)'],
    ['BS stays on its line in MD3', '0A 1F 03 08 "A"', '(10,9)'],
    ['HT moves right and erases nothing', '"A" 0D 09 "B"', '(10,0) (16,1)'],
    ['HT at the right end starts a line', '09 09 09 09 "A"', '(10,9)'],
    ['HT at the right end scrolls in MD3', '1F 03 " A " 09', '(10,0)'],
    ['LF keeps the column', '09 0A "A"', '(16,9)'],
    ['LF on the last line goes home in MD1', '09 0A 0A "A"', '(10,0)'],
    ['LF on the last line scrolls in MD2', '1F 02 0A "A" 0A "B"', '(10,1) (16,10)'],
    ['LF does nothing in MD3', '1F 03 0A "A"', '(10,0)'],
    ['CR keeps the line', '0A 09 0D "A"', '(10,9)'],
    ['HOM', '0A 09 0B "A"', '(10,0)'],
    ['CLR blanks and homes', '"AAAA" 0C "B"', '(10,1)'],
    ['a magnified cell counts double', '1F 28 67 40 02 01 09 1F 28 67 40 01 01 "A"', '(22,0)'],
  ])('%s', (_, stream, dots) => expect(lit(SMALL, stream)).toBe(dots));

  it('shows the cursor as 1x8 dots', () => {
    expect(show(at(7, 1), '1F 43 01')).toEqual(blank().fill({ x: 7, y: 8, width: 1, height: 8 }));
    expect(lit('1F 43 01 1F 43 00')).toBe('');
  });

  it('moves MD3 text dot by dot at a slow speed, and blocks meanwhile', () => {
    const stream = `${SMALL} 1F 03 1F 73 02 "  AB"`;
    expect([0, 30, 84].map((ms) => litAt(stream, ms))).toEqual(['(22,0)', '(20,0) (26,1)', '(16,0) (22,1)']);
    expect(start(stream).drain().nowMs).toBe(6 * 14);
    expect(start(`${SMALL} 1F 03 1F 73 01 "  AB"`).drain().nowMs).toBe(3 * 14);
  });
});

describe('characters', () => {
  /** C has ink in its second and third columns. */
  const NARROW = '1B 25 01 1B 26 01 43 43 05 00 80 40 00 00';

  it.each([
    [0, '(1,0) (2,1) (13,0) (14,1)'],
    [1, '(2,0) (3,1) (16,0) (17,1)'],
    [2, '(0,0) (1,1) (6,0) (7,1)'],
    [3, '(1,0) (2,1) (9,0) (10,1)'],
  ])('spaces them in width mode %i', (mode, dots) => expect(lit(NARROW, width(mode), '"C C"')).toBe(dots));

  it('fits 18 narrow or 16 wide cells on a line', () => {
    expect(lit(MARKS, `"${' '.repeat(17)}AA"`)).toBe('(0,9) (102,0)');
    expect(lit(MARKS, width(1), `"${' '.repeat(15)}AA"`)).toBe('(1,9) (106,0)');
  });

  it('magnifies glyph and spacing', () => {
    const expected = blank()
      .fill({ x: 3, y: 2, width: 3, height: 2 })
      .fill({ x: 24, y: 0, width: 3, height: 2 });
    expect(show(MARKS, width(1), '1F 28 67 40 03 02 "BA"')).toEqual(expected);
  });

  it('reverses the whole cell, and only what follows', () => {
    const expected = blank().fill({ x: 6, y: 0, width: 6, height: 8 });
    expected.set(0, 0);
    expected.set(6, 0, 0);
    expect(show(MARKS, '"A" 1F 72 01 "A" 1F 72 00')).toEqual(expected);
  });

  it.each([
    ['00', '(0,1) (0,2)'],
    ['01', '(0,0) (0,1) (0,2)'],
    ['02', '(0,1)'],
    ['03', '(0,0) (0,2)'],
  ])('mixes in write mode %s', (mode, dots) => {
    expect(lit(image('C0'), `1F 77 ${mode}`, image('60'))).toBe(dots);
    expect(lit('1B 25 01 1B 26 01 41 41 05 60 00 00 00 00', width(0), image('C0'), `1F 77 ${mode} "A"`)).toBe(
      dots,
    );
  });

  const rom = (character: string) => blank().blit(glyph(character), 1, 0);

  it.each(
    [...'#à§£Æ¤ù₧¥ÅÉóü'].map(
      (sign, set) => [set, '23 40 40 23 5B 24 60 23 5C 5D 40 7D 60'.split(' ')[set]!, sign] as const,
    ),
  )('international set %i shows %sh as %s', (set, code, sign) => {
    expect(show(`1B 52 ${hexBytes([set])} ${code}`)).toEqual(rom(sign));
  });

  it('international set 13 shows 5Ch as a barred W', () => {
    expect(show('1B 52 0D 5C')).toEqual(rom('W').fill({ x: 1, y: 2, width: 5, height: 1 }));
  });

  it.each([
    ['00', '9B', '¢'],
    ['01', 'B1', 'ｱ'],
    ['02', '9B', 'ø'],
    ['03', '84', 'ã'],
    ['04', '84', 'Â'],
    ['05', 'AF', '¤'],
    ['10', '80', '€'],
    ['11', '86', 'Ж'],
    ['12', '9D', 'Ł'],
    ['13', 'D5', '€'],
  ])('code page %sh shows %sh as %s', (page, code, sign) =>
    expect(show(`1B 74 ${page} ${code}`)).toEqual(rom(sign)),
  );

  it('shows download characters only while they are on and defined', () => {
    const define = '1B 26 01 41 41 05 80 00 00 00 00';
    expect(show(define, '"A"')).toEqual(rom('A'));
    expect(show('1B 25 01', define, '1B 3F 01 41 "A"')).toEqual(rom('A'));
    expect(show('1B 25 01', define, '1B 40 1B 25 01 "A"')).toEqual(rom('A'));
    expect(lit('1B 25 01', define, '"A" 1B 3F 01 41 1B 25 00')).toBe('(1,0)');
  });

  it('keeps 16 download characters, replaces them, and frees a deleted one', () => {
    const full = `1B 26 01 41 50 ${'05 80 00 00 00 00 '.repeat(16)}`;
    const seventeenth = '1B 26 01 51 51 07 01 00 00 00 00 00 80';
    const codes = (stream: string) =>
      start(stream)
        .finish()
        .memory()
        .userCharacters.map(({ code }) => code);
    expect(warningsOf(`${full} ${seventeenth}`)).toEqual(['misuse@101']);
    expect(codes(`${full} ${seventeenth}`)).not.toContain(0x51);
    expect(lit(full, '1B 26 01 41 41 05 40 00 00 00 00 1B 25 01 "A"')).toBe('(1,1)');
    const last = start(`${full} 1B 3F 01 42 ${seventeenth}`).finish().memory().userCharacters.at(-1)!;
    expect([last.code, litDots(last.dots)]).toEqual([0x51, '(0,7) (6,0)']);
  });
});

describe('windows and the hidden area', () => {
  it('keeps a cursor and an overflow mode for each window', () => {
    expect(
      lit(
        MARKS,
        userWindow(1, 10, 0, 12, 1),
        userWindow(4, 50, 1, 12, 1),
        '11 1F 03 "A" 1F 28 77 01 04 "AAB" 11 "BA" 10 "A"',
      ),
    ).toBe('(0,0) (10,1) (16,0) (50,10) (56,9)');
  });

  it('selects the base window when the current one is cancelled, padding and all', () => {
    expect(lit(SMALL, '"A" 1F 28 77 02 01 00 00 00 00 00 00 00 00 00 "B"')).toBe('(0,1) (10,0)');
  });

  it('ignores an undefined window and a cursor outside the window', () => {
    expect(warningsOf('12')).toEqual(['misuse@0']);
    expect(litAt(`${SMALL} 12 ${at(18)} "A"`, 1)).toBe('(10,0)');
  });

  it('clears only the area that holds the cursor in display screen mode', () => {
    const both = `${at(111)} ${DOT} ${at(112)} ${DOT}`;
    expect(lit(both, '0C', scroll(20))).toBe('(101,0)');
    expect(lit(both, at(0), '0C', scroll(20))).toBe('(102,0)');
    expect(lit(both, '1F 28 77 10 01 0C', scroll(20))).toBe('');
  });

  it('writes across the edge of the glass in all screen mode only', () => {
    expect(lit(at(111), image('80 80'), scroll(20))).toBe('(101,0)');
    expect(lit('1F 28 77 10 01', at(111), image('80 80'), scroll(20))).toBe('(101,0) (102,0)');
    expect(lit(MARKS, '1F 28 77 10 01', at(108), '"AA"', scroll(20))).toBe('(98,0) (104,0)');
    expect(lit(MARKS, at(508), '"A"', scroll(224))).toBe('(0,9)');
  });

  it('reads the data of an oversized image as characters', () => {
    expect(litAt(`${MARKS} 1F 28 66 11 01 00 03 00 01 "A"`, 1)).toBe('(0,0)');
  });

  it('draws an image as its bytes arrive', () => {
    const stream = '1F 28 66 11 10 00 01 00 01 80 40';
    expect(litAt(stream, 1)).toBe('(0,0) (1,1)');
    expect(warningsOf(stream)).toEqual(['unfinished@0']);
  });
});

describe('display actions', () => {
  const MARK = `${at(50)} ${DOT}`;

  it('scrolls round a ring of 512 columns', () => {
    expect(lit(MARK, scroll(2))).toBe('(49,0)');
    expect(lit(MARK, scroll(1022))).toBe('(51,0)');
    expect(lit(MARK, scroll(2, 512))).toBe('(50,0)');
    expect(lit(MARK, scroll(1))).toBe('(49,8)');
    expect(lit(scroll(20), MARK)).toBe('(40,0)');
  });

  it('scrolls a step every s * 14 ms and holds later commands up', () => {
    const stream = `${MARK} ${scroll(2, 10, '02')} 0C`;
    expect([27, 29, 279, 280].map((ms) => litAt(stream, ms))).toEqual(['(50,0)', '(49,0)', '(41,0)', '']);
  });

  it('waits in half seconds', () => {
    expect([1499, 1500].map((ms) => litAt(`1F 28 61 01 03 ${MARK}`, ms))).toEqual(['', '(50,0)']);
  });

  it('blinks a counted number of times and blocks', () => {
    const stream = `${MARK} 1F 28 61 11 01 0A 05 02 ${image('40')}`;
    expect([139, 141, 211, 419, 420].map((ms) => litAt(stream, ms))).toEqual([
      '(50,0)',
      '',
      '(50,0)',
      '',
      '(50,1)',
    ]);
  });

  it('blinks endlessly while commands go on, until stopped', () => {
    const stream = `1F 28 61 11 02 0A 0A 00 ${MARK}`;
    expect(start(stream).runTo(28_150).glass().dots).toEqual(show(MARK).invert());
    for (const stop of ['1F 28 61 11 00 01 01 01', '1F 28 61 11 00 00 00 00', `1B 40 ${MARK}`]) {
      expect(litAt(`${stream} ${stop}`, 150)).toBe('(50,0)');
    }
  });

  it('keeps the power off until it is switched on', () => {
    expect(lit('1F 28 61 40 00', MARK)).toBe('');
    expect(lit('1F 28 61 40 00', MARK, '1F 28 61 40 01')).toBe('(50,0)');
  });

  it('runs a screen saver until the next byte', () => {
    expect(lit(MARK, '1F 28 61 40 02')).toBe('');
    expect(show(MARK, '1F 28 61 40 03')).toEqual(blank().fill());
    expect(lit(MARK, '1F 28 61 40 03 00')).toBe('(50,0)');
    const alternating = start(`${MARK} 1F 28 61 40 04`);
    expect([1999, 2001, 4001].map((ms) => alternating.runTo(ms).glass().dots.get(0, 0))).toEqual([0, 1, 0]);
  });

  it('sets brightness in eighths', () => {
    const brightness = (stream: string) => start(stream).finish().glass().brightness;
    expect(['1F 58 01', '1F 58 05', '1F 58 09', '1F 58 01 1B 40'].map(brightness)).toEqual([
      0.125, 0.625, 1, 1,
    ]);
  });

  it('returns every setting to its default on Initialize', () => {
    const settings = `${SMALL} 1F 72 01 1F 77 02 1F 43 01 1B 52 03 1F 28 67 40 02 02 ${scroll(40)}`;
    expect(show(settings, '1B 40 "#"')).toEqual(blank().blit(glyph('#'), 1, 0));
  });
});

describe('the 12-byte buffer', () => {
  const SCREEN = `1F 28 66 11 70 00 02 00 01 ${'FF '.repeat(224)}`;

  it('overruns after about 28 bytes at 115200 baud without flow control', () => {
    const [first] = start(SCREEN, { baud: 115200, flowControl: false }).finish().warnings;
    expect(first!.kind).toBe('overrun');
    expect(Math.abs(first!.offset - 28)).toBeLessThanOrEqual(2);
  });

  it.each([
    { baud: 38400, flowControl: false },
    { baud: 115200, flowControl: true },
  ])('keeps up with %o', (options) => {
    const emulator = start(`1B 40 0C ${SCREEN}`, options).finish();
    expect(emulator.warnings).toEqual([]);
    expect(emulator.glass().dots).toEqual(blank().fill());
  });

  it('overruns at any rate during a wait', () => {
    expect(
      start(`1F 28 61 01 01 ${SCREEN}`, { baud: 9600, flowControl: false }).finish().warnings[0],
    ).toMatchObject({ kind: 'overrun', offset: 17 });
  });
});
