import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { hexBytes } from '@shared/base/bytes';
import { Emulator } from '@shared/emulate/emulator';
import { standInGlyph } from '@shared/fonts/stand-in';
import { MODELS } from '@shared/modules/gu7000/models';
import { getModule } from '@shared/modules/registry';
import { bytes, litDots, parsePlainPbm } from '../../../support/dots';
import { glyph, rigFor } from '../../../support/noritake';
import { describeReference, readReference, referencePath } from '../../../support/reference';

const word = (value: number) => hexBytes([value & 0xff, value >> 8]);
const words = (...values: number[]) => values.map(word).join(' ');
const at = (x: number, band = 0) => `1F 24 ${words(x, band)}`;
const DOT = '1F 28 66 11 01 00 01 00 01 80';
const scroll = (shift: number, count = 1, speed = '00') => `1F 28 61 10 ${words(shift, count)} ${speed}`;
const userWindow = (x: number, band: number, width: number, bands: number) =>
  `1F 28 77 02 01 01 ${words(x, band, width, bands)} 11`;
/** A is one dot at the top left of its glyph. Cells are 6 wide. */
const MARK = '1B 25 01 1B 26 01 41 41 05 80 00 00 00 00 1F 28 67 03 00';

function on(id: string) {
  const rig = rigFor(getModule(id));
  return {
    ...rig,
    lit: (...stream: string[]) => litDots(rig.show(...stream)),
    outcome(...stream: string[]) {
      const emulator = rig.start(stream.join(' ')).finish();
      return [litDots(emulator.glass().dots), ...emulator.warnings.map(({ kind }) => kind)];
    },
  };
}

describeReference('sister-captures', "other drivers' streams", () => {
  it('show their pictures', () => {
    const folders = readdirSync(referencePath('sister-captures')).filter((id) =>
      MODELS.some((model) => model.id === id),
    );
    expect(folders).toHaveLength(8);
    for (const id of folders) {
      for (const name of readdirSync(referencePath('sister-captures', id)).filter((each) =>
        each.endsWith('.bin'),
      )) {
        const emulator = new Emulator(getModule(id))
          .write(readReference('sister-captures', id, name))
          .finish();
        const picture = parsePlainPbm(readReference('sister-captures', id, name.replace(/bin$/, 'pbm')));
        expect(emulator.glass().dots.toRows(), id).toEqual(picture.toRows());
        expect(emulator.warnings, id).toEqual([]);
      }
    }
  });
});

describe('what follows from the size', () => {
  it.each([
    ['gu140x16j-7003', 512, 2],
    ['gu280x16g-7000', 512, 2],
    ['gu128x32d-7003', 256, 4],
    ['gu140x32f-7000', 256, 4],
    ['gu256x64d-7000', 512, 8],
    ['nagp1250', 280, 4],
  ])('the %s has a ring of %i columns of %i bytes', (id, columns, bands) => {
    const { lit, outcome } = on(id);
    expect(lit(at(columns - 1, bands - 1), DOT, scroll(columns * bands - bands))).toBe(
      `(0,${8 * bands - 8})`,
    );
    expect(lit(at(5), DOT, scroll(bands, columns))).toBe('(5,0)');
    expect(outcome(at(columns), DOT)).toEqual(['(0,0)', 'range']);
    expect(outcome(at(3, bands), DOT)).toEqual(['(0,0)', 'range']);
  });

  it.each([
    ['gu140x16g-7003', '(0,0) (0,9)'],
    ['gu280x16g-7000', '(0,0) (0,9)'],
    ['gu140x32f-7000', '(0,0) (0,8)'],
    ['gu256x64d-7000', '(0,0) (0,8)'],
    ['nagp1250', '(0,0) (0,8)'],
  ])('the %s starts its first two lines at %s', (id, dots) =>
    expect(on(id).lit(MARK, '"A" 0D 0A "A"')).toBe(dots),
  );

  it('scrolls four lines up, and clears a window of two bands out of four', () => {
    const { lit } = on('gu140x32f-7000');
    expect(lit(MARK, '1F 02 0A "A" 0A "A" 0A "A" 0A')).toBe('(0,0) (6,8) (12,16)');
    expect(lit('1F 28 66 11 01 00 04 00 01 80 80 80 80', userWindow(0, 1, 9, 2), '0C')).toBe('(0,0) (0,24)');
  });
});

describe('ports', () => {
  it.each([
    ['gu140x32f-7000', 'uart parallel', /RS-232 levels, and so inverted/],
    ['gu140x32f-7000b', 'uart parallel', /RS-232 levels, and so inverted/],
    ['gu140x32f-7903', 'uart spi', /RS-232 levels would damage it/],
    ['gu112x16g-7002', 'uart spi parallel', /RS-232 levels would damage it/],
    ['nagp1250', 'uart spi parallel', /last digit/],
  ])('the %s has %s', (id, links, caution) => {
    const module = getModule(id);
    expect(module.links.map((link) => link.id).join(' ')).toBe(links);
    expect(
      module.guide.wiring({ link: 'uart', baud: 38400, parity: 'none', flowControl: true }).cautions[0],
    ).toMatch(caution);
  });

  it('buffers 12, 60 or 255 bytes', () => {
    expect(
      ['gu140x32f-7000', 'gu140x32f-7000b', 'nagp1250'].map((id) => getModule(id).profile.receiveBuffer),
    ).toEqual([12, 60, 255]);
  });
});

describe('a B model', () => {
  const { lit, outcome, show, blank } = on('gu140x32f-7000b');
  const dotImage = (x: number, y: number, width: number, height: number, data: string) =>
    `1F 28 64 21 ${words(x, y, width, height)} 01 ${data}`;
  const dotText = (x: number, y: number, data: string) =>
    `1F 28 64 30 ${words(x, y)} 00 ${hexBytes([bytes(data).length])} ${data}`;

  it("takes two bytes a column for the datasheet's 14 rows, and draws no more than those", () => {
    expect(lit(dotImage(2, 1, 2, 14, '80 07 01 80'))).toBe('(2,1) (2,14) (3,8) (3,9)');
  });

  it('leaves the rows round an image, and the cursor, alone', () => {
    const column = '1F 28 66 11 01 00 01 00 01 FF';
    expect(lit(column, dotImage(0, 1, 1, 6, '00'))).toBe('(0,0) (0,7)');
    expect(lit(at(9), dotImage(0, 3, 1, 1, 'FF'), DOT)).toBe('(0,3) (9,0)');
  });

  it('mixes, reverses and clips', () => {
    expect(lit(DOT, '1F 77 03', dotImage(0, 0, 1, 2, 'C0'))).toBe('(0,1)');
    expect(lit('1F 72 01', dotImage(0, 7, 1, 2, '80'))).toBe('(0,8)');
    expect(lit(dotImage(139, 31, 2, 2, 'C0 C0'), scroll(4))).toBe('(138,31)');
  });

  it('copies from any dot of memory', () => {
    expect(
      lit(at(200, 1), DOT, at(0), `1F 28 64 20 ${words(10, 3)} 02 00 00 00 00 00 ${words(199, 6, 4, 5)} 01`),
    ).toBe('(11,5)');
  });

  it('prints at any dot, unmagnified, goes on at FFFFh, and reverses by 11h', () => {
    expect(lit(MARK, '1F 28 67 40 02 02', dotText(2, 3, '"AA"'), dotText(0xffff, 3, '"A"'))).toBe(
      '(2,3) (8,3) (14,3)',
    );
    expect(show(MARK, dotText(0, 5, '11 " " 10 " "'))).toEqual(
      blank().fill({ x: 0, y: 5, width: 6, height: 8 }),
    );
  });

  it('ends a command at its first bad parameter', () => {
    expect(outcome(MARK, `1F 28 64 21 ${words(0, 32)} "A"`)).toEqual(['(0,0)', 'range']);
    expect(outcome(MARK, `1F 28 66 11 ${word(257)} "A"`)).toEqual(['(0,0)', 'range']);
  });

  it('blanks the end of a line that it wraps, and scrolls MD3 text by what is lacking', () => {
    expect(lit(MARK, at(8), DOT, userWindow(0, 0, 9, 2), '"AA"')).toBe('(0,0) (0,8)');
    expect(lit(MARK, userWindow(0, 0, 15, 1), '1F 03 "AAA"')).toBe('(3,0) (9,0)');
  });

  it('is the only one with these commands', () => {
    expect(on('gu140x32f-7000').outcome('1F 28 64')).toEqual(['', 'unknown']);
  });
});

describe('the 7903', () => {
  const { show, blank, lit, outcome, start } = on('gu140x32f-7903');
  const LARGE = '1F 28 67 01 02';
  const large = (character: string, width = 16) =>
    standInGlyph({ width, height: 16 }, character.codePointAt(0)!)!;

  it.each([
    ['00', '88 A2', '阿'],
    ['01', 'B0 A1', '가'],
    ['02', 'B0 A1', '啊'],
    ['03', 'A4 41', '乙'],
  ])("shows the application note's example in set %s", (set, code, character) => {
    expect(large(character).inkBounds()).toBeDefined();
    expect(show(LARGE, `1F 28 67 02 01 1F 28 67 0F ${set} ${code} "A"`)).toEqual(
      blank().blit(large(character), 0, 0).blit(large('A', 8), 16, 0),
    );
  });

  it('starts with Korean, and takes pairs only in the 8x16 font', () => {
    expect(show(LARGE, '1F 28 67 02 01 B0 A1')).toEqual(blank().blit(large('가'), 0, 0));
    expect(show('1F 28 67 02 01 A1')).toEqual(blank().blit(glyph('í'), 1, 0));
    expect(outcome(LARGE, '1F 28 67 02 01 B0')).toEqual(['', 'unfinished']);
  });

  it('counts lines of 16 rows, ignores the width, and magnifies', () => {
    expect(show(LARGE, '1F 28 67 03 03 0A 09 "i"')).toEqual(blank().blit(large('i', 8), 8, 16));
    expect(show(LARGE, '1F 28 67 40 03 02 "A"')).toEqual(blank().blit(large('A', 8).magnify(3, 2), 0, 0));
  });

  const ENTER = '1C 7C 4D D0 "MODEIN"';
  const BANK = `42 BD 01 80 FF 40 FF ${'00 '.repeat(0x8000 - 4)}`;
  const SHOW = '1F 28 66 10 01 00 80 00 02 00 02 00 01 00 01';

  it('decodes the rewrite mode, and keeps the images through a power cut', () => {
    const emulator = start(`${DOT} ${ENTER} ${BANK} 53 AC 00 00 02 BE 00 45 BA "B"`, {
      trace: true,
    }).finish();
    expect(emulator.commands.map(({ name }) => name)).toEqual([
      'image',
      'enterRewrite',
      'writeBank',
      'compareSum',
      'leaveRewrite',
      'character',
    ]);
    expect(emulator.warnings).toEqual([]);
    expect(emulator.glass().dots).toEqual(blank().blit(glyph('B'), 1, 0));
    expect(litDots(emulator.powerCycle().write(bytes(SHOW)).finish().glass().dots)).toBe('(0,0) (1,1)');
  });

  it('warns of a wrong sum, a factory command, and a stream that stays in the mode', () => {
    expect(outcome(ENTER, '53 AC 00 00 00 01 00 43 00 00')).toEqual(['', 'misuse', 'misuse', 'unfinished']);
    expect(lit(ENTER, '45 BA')).toBe('');
  });

  it('offers no command of that mode', () => {
    const { declarations } = getModule('gu140x32f-7903').commands;
    expect(
      [...declarations.values()].filter(({ code }) => code[0] === 0x1c || (code[0] ?? 0) >= 0x20),
    ).toEqual([]);
  });
});

describe('the NAGP1250', () => {
  const { lit, outcome, show, blank, start } = on('nagp1250');

  it('has 5x8 user characters in 14 sets', () => {
    const two = '1B 26 01 41 41 05 01 00 00 00 00 1B 26 0E 41 41 05 80 00 00 00 00';
    expect(lit(two, '1B 25 01 "A" 1B 25 0E "A"')).toBe('(1,7) (8,0)');
    expect(show(two, '1B 25 01 1B 3F 00 "A"')).toEqual(blank().blit(glyph('A'), 1, 0));
    expect(lit('1B 26 0E F0 F0 05 80 00 00 00 00 1B 25 E0 "A" F0')).toBe('(8,0)');
    expect(outcome('1B 25 0F')).toEqual(['', 'range']);
  });

  it('magnifies to 4x4, and by 3', () => {
    expect(show(MARK, '1F 28 67 40 04 04 "A"')).toEqual(blank().fill({ x: 0, y: 0, width: 4, height: 4 }));
    expect(show('1F 28 67 40 01 03 "R"')).toEqual(blank().blit(glyph('R').magnify(1, 3), 1, 0));
    expect(on('gu140x32f-7000').outcome('1F 28 67 40 01 03')).toEqual(['', 'range']);
  });

  it('swaps its pages in memory, so that column 0 stays the left edge', () => {
    expect(lit(at(150), DOT, scroll(560), at(3), DOT)).toBe('(3,0) (10,0)');
    expect(
      litDots(
        start(`${at(50)} ${DOT} ${scroll(4, 10, '01')}`)
          .runTo(43)
          .glass().dots,
      ),
    ).toBe('(47,0)');
  });

  it('wraps as soon as a line is full, and keeps the column when LF wraps', () => {
    expect(lit(MARK, userWindow(0, 0, 12, 3), '"AA" 0A "A"')).toBe('(0,0) (0,16) (6,0)');
    expect(lit(MARK, at(20, 3), '0A "A"')).toBe('(20,0)');
  });

  it('ignores a window that does not fit', () => {
    expect(outcome(userWindow(270, 0, 11, 1))).toEqual(['', 'range', 'misuse']);
  });

  it('keeps up with a whole screen at 115200 baud without SBUSY', () => {
    const stream = `1B 40 0C 1F 28 66 11 8C 00 04 00 01 ${'FF '.repeat(560)}`;
    expect(start(stream, { baud: 115200, flowControl: false }).finish().warnings).toEqual([]);
  });
});

describe('what the documents leave open', () => {
  const { start } = on('gu112x16g-7002');
  const doubts = (stream: string) =>
    start(stream)
      .finish()
      .doubts.map(({ message }) => message);

  it('doubts a scroll outside all-screen mode', () => {
    expect(doubts(scroll(2))).toEqual([expect.stringMatching(/all-screen/)]);
    expect(doubts(`1F 28 77 10 01 ${scroll(2)}`)).toEqual([]);
  });

  it.each(['0B', '0C'])('doubts %sh with the cursor at x=112', (code) => {
    expect(doubts(`"${'W'.repeat(16)}" ${code}`)).toEqual([expect.stringMatching(/x=112/)]);
    expect(doubts(`${at(112)} ${code}`)).toHaveLength(1);
    expect(doubts(`"${'W'.repeat(15)}" ${code}`)).toEqual([]);
  });

  it('loses text that follows a brightness command at once, so a host always pauses there', () => {
    const unpaced = { baud: 38400, flowControl: false };
    const text = '"Brightness is half now"';
    expect(start(text, unpaced).finish().warnings).toEqual([]);
    expect(start(`1F 58 04 ${text}`, unpaced).finish().warnings).toMatchObject([{ kind: 'overrun' }]);
    const [step] = getModule('gu112x16g-7002').controls.brightness(50);
    expect(step!.firmPause).toBe(true);
    expect(start('1F 58 04', unpaced).pause(step!.pauseMs).write(bytes(text)).finish().warnings).toEqual([]);
  });
});
