import { describe, expect, it } from 'vitest';
import { hexBytes } from '@shared/base/bytes';
import { Emulator } from '@shared/emulate/emulator';
import { getLink } from '@shared/module-contract/display-module';
import { getModule } from '@shared/modules/registry';
import { Bitmap } from '@shared/raster/bitmap';
import { drawOutline } from '@shared/raster/draw';
import { art } from '../../../support/design';
import { bytes, litDots } from '../../../support/dots';
import { CYCLIST, extent, lettered } from '../../../support/itron';
import { glyph, rigFor } from '../../../support/noritake';
import { describeReference } from '../../../support/reference';

const gu112x16g7806ac = getModule('gu112x16g-7806ac');

const rig = rigFor(gu112x16g7806ac);
const { blank } = rig;

const OPEN = '0F 0C 0F 01';
const show = (...stream: string[]) => rig.show(OPEN, ...stream);
const lit = (...stream: string[]) => litDots(show(...stream));
const run = (stream: string) => rig.start(`${OPEN} ${stream}`).finish();
const cells = (top: string, bottom = '') => lettered(lettered(blank(), top, 0, 0, 7), bottom, 0, 8, 7);

/** On the parallel bus. Each write starts with a byte that has RS low. */
function parallel(...writes: string[]) {
  const emulator = new Emulator(gu112x16g7806ac, { link: getLink(gu112x16g7806ac, 'parallel') });
  for (const write of writes) emulator.write(bytes(write), true);
  return emulator.finish();
}

describeReference('captures', "other drivers' streams", () => {
  rig.itMatchesCaptures(['graphlcd-full', 'graphlcd-partial-top']);
});

describe('worked vectors', () => {
  it.each([
    ['0F F1 02 01 04 02 46', '(2,1) (2,2) (3,1) (3,2) (4,1) (4,2)'],
    ['0F F1 0A 00 0B 0B 76 80 01 40 9F', '(10,0) (10,9) (11,7) (11,8) (11,11)'],
    ['0F F1 18 04 1F 05 68 1C 81', '(24,5) (27,4) (28,4) (29,4) (31,5)'],
    ['0F F1 00 00 02 02 4F 0F F1 01 00 03 00 49', '(0,0) (0,1) (0,2) (1,2) (2,1) (2,2) (3,0)'],
    ['0F F1 0E 0E 10 10 76 00 40 00', '(15,15)'],
    ['0F F1 14 00 14 06 76 0E 0F F1 14 07 14 0D 76 80', '(20,4) (20,5) (20,6) (20,7)'],
    ['0F 40 10 08 00 00 00 00 2F 00 0F 81 00', '(7,0) (8,1) (8,6) (9,6) (10,6) (11,6)'],
  ])('%s', (stream, dots) => expect(lit(stream)).toBe(dots));

  it('sets the brightness', () => {
    expect(run('0F 30 02').glass()).toEqual({ dots: blank(), brightness: 0.5 });
  });

  it('reads the address', () => expect(run('0F C3 0F FF').replies).toEqual([0x43]));
});

describe("the datasheet's examples", () => {
  it('shows two lines in character mode', () => {
    const stream = '0F 01 0F 80 "NORITAKE ITRON" 0F C0 "VFD MODULES"';
    expect(show(stream)).toEqual(cells('NORITAKE ITRON', 'VFD MODULES'));
  });

  it('draws the figure from horizontal bytes and the cyclist from vertical ones', () => {
    const figure = art('...###.. .#.###.. .#..#... ..#####. ...###.# ...###.# ...#.#.. ..##.##.');
    const { dots } = parallel(
      '0C',
      'F1 18 04 1F 0B "h" 1C 5C 48 3E 1D 1D 14 36',
      `F1 48 00 5B 0F "v" ${CYCLIST.upper} ${CYCLIST.lower}`,
    ).glass();
    expect(dots).toEqual(blank().blit(Bitmap.fromRows(figure), 24, 4).blit(CYCLIST.dots(), 72, 0));
  });

  it('centres graphic text at the default spacing', () => {
    const small = parallel('0C', 'F2 "B"', 'F0 07 07 "NORITAKE ITRON"', 'F0 11 0F "VFD MODULES"').glass()
      .dots;
    expect(small).toEqual(lettered(lettered(blank(), 'NORITAKE ITRON', 7, 0, 7), 'VFD MODULES', 17, 8, 7));
    const large = blank();
    [...'112x16'].forEach((character, index) => large.blit(glyph(character).magnify(2), 20 + index * 12, 1));
    expect(parallel('0C', 'F2 "C"', 'F0 14 0F "112x16"').glass().dots).toEqual(large);
  });

  it('draws the menu, its shadows and its selection', () => {
    const expected = blank();
    for (const [label, textX, x, width] of [
      ['SETUP', 2, 0, 33],
      ['PRINT', 42, 40, 33],
      ['RUN', 87, 80, 31],
    ] as const) {
      drawOutline(lettered(expected, label, textX, 4, 6), { x, y: 2, width, height: 11 });
      expected
        .fill({ x, y: 13, width: width + 1, height: 1 })
        .fill({ x: x + width, y: 3, width: 1, height: 11 });
    }
    const glass = show(
      '0F F2 "B" 0F F2 "1" 0F F0 02 0B "SETUP" 0F F0 2A 0B "PRINT" 0F F0 57 0B "RUN"',
      '0F F1 00 02 20 0C "O" 0F F1 28 02 48 0C "O" 0F F1 50 02 6E 0C "O"',
      '0F F1 00 0D 21 0D "F" 0F F1 21 03 21 0D "F" 0F F1 28 0D 49 0D "F" 0F F1 49 03 49 0D "F"',
      '0F F1 50 0D 6F 0D "F" 0F F1 6F 03 6F 0D "F" 0F F1 51 03 6D 0B "I"',
    );
    expect(glass).toEqual(expected.invert({ x: 81, y: 3, width: 29, height: 9 }));
  });
});

describe('character mode', () => {
  it.each([
    ['hides addresses past 16', '0F 8F "AB"', `${' '.repeat(15)}A`, ''],
    ['runs from the first line into the second', '0F A7 "AB"', '', 'B'],
    ['runs from the second line into the first', '0F E7 "AB"', 'B', ''],
    ['counts down', '0F 04 0F 82 "ABC"', 'CBA', ''],
    ['counts up again after a clear', '"X" 0F 04 0F 01 "AB"', 'AB', ''],
    ['moves the cursor', '"AB" 0F 10 "C" 0F 14 "D"', 'AC D', ''],
    ['shifts both lines left', '"AB" 0F C0 "CD" 0F 18', 'B', 'D'],
    ['shifts right, round the 40 columns', '0F A7 "Z" 0F 80 "A" 0F 1C', 'ZA', ''],
    ['shifts left with each character', '0F 07 0F 84 "AB"', '  AB', ''],
    ['shifts right when counting down', '0F 05 0F 81 "AB"', '  BA', ''],
    ['undoes the shift at home', '"AB" 0F 18 0F 02 "C"', 'CB', ''],
    ['takes 03 as home too', '"AB" 0F 03 "C"', 'CB', ''],
    ['has katakana and the yen sign', 'B1 5C 7E', 'ｱ¥→', ''],
    ['changes to the Cyrillic font', 'C6 0F F2 "I" 0F C0 C6', 'Ж', 'Ж'],
    ['keeps its text while off', '"A" 0F 08 "B" 0F 0C', 'AB', ''],
  ])('%s', (_, stream, top, bottom) => expect(show(stream)).toEqual(cells(top, bottom)));

  it('is dark while off', () => expect(lit('"A" 0F 08')).toBe(''));

  it('shows user characters under two codes, and changes them on the glass', () => {
    expect(lit('01 09 0F 48 10 00 00 00 00 00 00 1F')).toBe('(0,0) (7,0)');
    const [character] = run('0F 48 10 00 00 00 00 00 01').memory().userCharacters;
    expect([character!.code, litDots(character!.dots)]).toEqual([1, '(0,0) (4,6)']);
  });

  it('starts with a flashing block on the UART, and dark on the other links', () => {
    const emulator = rig.start('0F C2');
    const looks = new Set(
      Array.from({ length: 10 }, (_, tick) => extent(emulator.runTo(tick * 100).glass().dots)),
    );
    expect(looks).toEqual(new Set(['dark', '14,8 5x7']));
    expect(extent(parallel('80 "A"').glass().dots)).toBe('dark');
  });

  it('reads text and user characters back, moving on each time', () => {
    const stream = '"AB" 0F 80 0F FE 0F FE 0F FF 0F 48 15 0F 48 0F FE 0F FF';
    expect(hexBytes(run(stream).replies)).toBe('41 42 02 15 09');
  });

  it('takes only the byte straight after a bus selection as the brightness', () => {
    expect(run('0F 38 03 "A"').glass()).toEqual({ dots: cells('A'), brightness: 0.25 });
    expect(run('0F 38 0F 80 "A"').glass()).toEqual({ dots: cells('A'), brightness: 1 });
  });
});

describe('graphic mode', () => {
  it.each([
    ['clears an area', '0F F1 00 00 02 00 "F" 0F F1 01 00 FF FF "C"', '(0,0)'],
    ['clears an outline', '0F F1 00 00 02 02 "F" 0F F1 00 00 02 02 "o"', '(1,1)'],
    ['takes V down each column', '0F F1 00 00 01 09 "V" 80 40 20 00', '(0,0) (0,9) (1,2)'],
    ['takes h down each strip', '0F F1 00 00 09 01 "h" 80 40 80 7F', '(0,0) (1,1) (8,0) (9,1)'],
    ['takes H along each row', '0F F1 00 00 09 01 "H" 80 40 20 BF', '(0,0) (2,1) (8,1) (9,0)'],
    ['overwrites inside the area only', '0F F1 00 00 00 03 "F" 0F F1 00 01 00 02 "v" 00', '(0,0) (0,3)'],
    ['is cleared with the text', '0F F1 00 00 6F 10 "F" 0F 01', ''],
  ])('%s', (_, stream, dots) => expect(lit(stream)).toBe(dots));

  it('has a proportional mini font under two letters, and Cyrillic in two sizes', () => {
    const mini = show('0F F2 "A" 0F F2 "1" 0F F0 00 05 "!!"');
    expect(extent(mini)).toBe('0,0 3x5');
    expect(show('0F F2 "a" 0F F2 "1" 0F F0 00 05 "!!"')).toEqual(mini);
    expect(show('0F F2 "b" 0F F0 00 07 C6')).toEqual(cells('Ж'));
    expect(show('0F F2 "c" 0F F0 00 0E C6')).toEqual(blank().blit(glyph('Ж').magnify(2), 0, 0));
  });

  it('keeps text out of display memory, and ends at the next LCD command', () => {
    const emulator = run('0F F0 1C 07 "G" 0F 80 "T"');
    expect(emulator.glass().dots).toEqual(cells('T   G'));
    expect(emulator.memory().stores.DDRAM!.filter((code) => code !== 0x20)).toEqual(bytes('"T"'));
  });

  it('draws over text, and is drawn over by it, in the order sent', () => {
    expect(show('"A" 0F F1 00 00 0D 07 "I" 0F 81 "B"')).toEqual(
      cells('AB').invert({ x: 0, y: 0, width: 7, height: 8 }),
    );
  });

  it('hides the cursor', () => {
    const emulator = rig.start('0F F0 00 07');
    expect([200, 600].map((ms) => extent(emulator.runTo(ms).glass().dots))).toEqual(['dark', 'dark']);
  });

  it('obeys a command that cuts an image short', () => {
    const emulator = run('0F F1 00 00 03 07 "v" 80 0F F1 05 05 05 05 "F"');
    expect(litDots(emulator.glass().dots)).toBe('(0,0) (5,5)');
    expect(emulator.warnings).toMatchObject([{ kind: 'unfinished', offset: 4 }]);
  });
});

describe('the parallel bus', () => {
  it('carries 0Fh as data', () => {
    expect(extent(parallel('0C', 'F1 00 00 01 07 "v" 0F 0F').glass().dots)).toBe('0,4 2x4');
  });

  it('takes halves after the HD44780 start-up, and whole bytes again after 30h', () => {
    const halves = ['30', '30', '30', '20', '20', '80', '00', 'C0', '80', '00 40 10', '30', '00'];
    expect(parallel(...halves, '82 "B"').glass().dots).toEqual(cells('A B'));
  });

  it('reads a pulled-up switch, as in the datasheet', () => {
    expect(parallel('F4 82', 'F7', 'F6 02', 'F7').replies).toEqual([0x00, 0x02]);
  });

  it('sends through the clocked port, and flags it until read', () => {
    const emulator = parallel(
      'F4 13',
      'F6 55',
      'F5',
      'F5',
      'F7',
      'F5',
      'F8 15 "This is a test string"',
      'F5',
    );
    expect(hexBytes(emulator.replies)).toBe('06 02 00 00 06');
    expect(emulator.memory().stores['Port output']).toEqual(bytes('55 "This is a test string"'));
    expect(emulator.warnings).toEqual([]);
  });

  it('sends through the UART port', () => {
    expect(hexBytes(parallel('F4 5A', 'F6 55', 'F5', 'F5').replies)).toBe('04 00');
  });

  it('refuses the serial reads, and a buffer for plain pins', () => {
    const { warnings, replies } = parallel('FE', 'FF', 'F4 80', 'F8 01 41');
    expect([warnings.map(({ kind }) => kind), replies]).toEqual([['misuse', 'misuse', 'misuse'], []]);
  });
});

describe('warnings', () => {
  it.each([
    ['a port command on a serial link', '0F F4 82', 'misuse'],
    ['an unknown command', '0F F3', 'unknown'],
    ['an unknown area letter', '0F F1 00 00 01 01 "Z"', 'range'],
    ["the misprinted area of the datasheet's example", '0F F1 A5 03 C1 0B "I"', 'range'],
    ['a cursor off the glass', '0F F0 70 00', 'range'],
    ['an address between the lines', '0F A8', 'range'],
    ['a fifth brightness', '0F 30 04', 'range'],
    ['a user character in graphic mode', '0F F0 00 07 01', 'misuse'],
    ['surplus image bytes', '0F F1 00 00 00 07 "v" 80 41 41', 'misuse'],
    ['a prefix at the end', '0F', 'unfinished'],
  ])('name %s', (_, stream, kind) => expect(run(stream).warnings).toMatchObject([{ kind }]));

  it('name an overrun at 38400 baud, but not at 9600', () => {
    const kinds = (baud: number) =>
      rig
        .start('0F F1 00 00 01 01 "F" '.repeat(2), { baud, flowControl: false })
        .finish()
        .warnings.map(({ kind }) => kind);
    expect(kinds(9600)).toEqual([]);
    expect(kinds(38400)).toContain('overrun');
  });
});
