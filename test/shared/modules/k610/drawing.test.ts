import { describe, expect, it } from 'vitest';
import { hexBytes } from '@shared/base/bytes';
import { getModule } from '@shared/modules/registry';
import { drawOutline } from '@shared/raster/draw';
import { litDots } from '../../../support/dots';
import { CYCLIST, extent, lettered } from '../../../support/itron';
import { glyph, rigFor } from '../../../support/noritake';
import { describeReference } from '../../../support/reference';

const gu112x16gK610a7 = getModule('gu112x16g-k610a7');

const { blank, show, start, itMatchesCaptures } = rigFor(gu112x16gK610a7);

const lit = (...stream: string[]) => litDots(show(...stream));
const warningsOf = (stream: string) =>
  start(stream)
    .finish()
    .warnings.map(({ kind, offset }) => `${kind}@${offset}`);
const FULL = '11 00 00 FF FF';

describeReference('captures', "other drivers' streams", () => itMatchesCaptures(['graphlcd-full']));

describe('worked vectors', () => {
  it.each([
    ['10 05 02 18 02 80 03', '(5,2) (6,8) (6,9)'],
    ['10 60 60 00 18 01 60 60', '(96,1) (96,2)'],
    ['19 1B 42 10 60 00 18 01 60', '(96,1) (96,2)'],
    ['60 31 30 60 33 46 60 30 31 16', '(63,1)'],
    ['1F 0A 00 0B 0B 80 01 40 9F', '(10,0) (10,9) (11,7) (11,8) (11,11)'],
    ['11 00 00 01 03 1A 03 10 01 02 18 01 F0', '(0,0) (0,1) (0,2) (0,3) (1,0) (1,1) (1,4) (1,5)'],
    [
      `1B 80 1B 82 00 00 1F 0F 1B 83 03 1B 8E 80 01 40 ${'00 '.repeat(29)} 1B 84`,
      '(0,0) (0,15) (1,1) (16,0) (16,15) (17,1)',
    ],
  ])('%s', (stream, dots) => expect(lit(stream)).toBe(dots));
});

describe("the datasheet's examples", () => {
  it('shows two lines of text', () => {
    const expected = lettered(lettered(blank(), 'NORITAKE ITRON', 0, 0, 6), 'VFD MODULES', 9, 8, 6);
    expect(show('1D 10 00 07 "NORITAKE ITRON" 10 09 0F "VFD MODULES"')).toEqual(expected);
  });

  it('shows large text', () => {
    const expected = blank();
    [...'112x16'].forEach((character, index) => expected.blit(glyph(character).magnify(2), index * 11, 1));
    expect(show('1E 10 00 0F "112x16"')).toEqual(expected);
  });

  it('flashes an underscore after the prompt', () => {
    const emulator = start('1D 10 00 07 "ENTER NAME:" 1A 18').finish();
    const prompt = lettered(blank(), 'ENTER NAME:', 0, 0, 6);
    expect(emulator.glass().dots).toEqual(prompt.clone().fill({ x: 66, y: 7, width: 5, height: 1 }));
    expect(emulator.runTo(750).glass().dots).toEqual(prompt);
  });

  it('draws the cyclist', () => {
    const stream = `1A 00 10 00 00 18 14 ${CYCLIST.upper} 10 00 08 18 14 ${CYCLIST.lower}`;
    expect(show(stream)).toEqual(blank().blit(CYCLIST.dots(), 0, 0));
  });

  it('draws the menu, its shadows and its selection', () => {
    const expected = lettered(lettered(blank(), 'SETUP', 5, 2, 6), 'PRINT', 47, 2, 6);
    for (const x of [0, 42]) {
      drawOutline(expected, { x, y: 0, width: 39, height: 11 });
      expected
        .fill({ x: x + 1, y: 11, width: 39, height: 1 })
        .fill({ x: x + 39, y: 1, width: 1, height: 10 });
    }
    expect(
      show(
        '10 05 09 "SETUP" 10 2F 09 "PRINT" 14 00 00 26 0A 14 2A 00 50 0A',
        '11 01 0B 27 0B 11 27 01 27 0A 11 2B 0B 51 0B 11 51 01 51 0A 13 2B 01 4F 09',
      ),
    ).toEqual(expected.invert({ x: 43, y: 1, width: 37, height: 9 }));
  });

  it('writes inverted text', () => {
    const expected = lettered(blank(), 'INVERTED TEXT', 0, 0, 6).invert();
    expect(show(FULL, '1A 03 10 00 07 "INVERTED TEXT"')).toEqual(expected);
  });

  it('centres the label in the progress bar', () => {
    const bar = '10 00 07 "PROGRESS" 14 00 08 2E 0E 11 00 08 17 0E';
    const label = show(bar, '1A 03 1C 10 14 0E "50%"').blit(show(bar), 0, 0, 'xor');
    expect(label.inkBounds()).toMatchObject({ x: 20, y: 9, height: 5 });
  });
});

describe('the cursor', () => {
  it.each([
    ['starts on the first line', '', '(0,7)'],
    ['goes back a character', '10 14 07 08', '(14,7)'],
    ['stays at the left edge', '08', '(0,7)'],
    ['does not go back in a proportional font', '1C 10 14 07 08', '(20,7)'],
    ['tabs by the pitch', '09 1E 09', '(17,7)'],
    ['stays at the right edge', '10 6C 07 09', '(108,7)'],
    ['stops at the last line', '0A 0A', '(0,15)'],
    ['stops at the first line', '10 03 0F 0C 0C', '(3,7)'],
    ['goes home for the large font', '10 20 01 1E 0B', '(0,14)'],
    ['goes home for the 7x15 font', '1B 98 03 0B', '(0,15)'],
    ['goes home for the mini font', '1C 0B', '(0,5)'],
    ['returns along its row', '10 20 0B 0D', '(0,11)'],
    ['advances by glyph and spacing', '1B 98 31 "  "', '(18,7)'],
    ['advances 8 dots in the 7x15 font', '1B 98 03 " "', '(8,7)'],
    ['runs backwards', '10 20 07 1A 20 " "', '(26,7)'],
    ['runs down', '1A 40 " "', '(0,15)'],
  ])('%s', (_, stream, dot) => expect(lit(stream, '16')).toBe(dot));

  it('is undefined after an area command', () => {
    expect(warningsOf('11 00 00 01 01 16')).toEqual(['misuse@5']);
  });

  it('shows a steady underscore', () => {
    expect(extent(start('10 0A 0F 1A 10').runTo(750).glass().dots)).toBe('10,15 5x1');
  });
});

describe('text', () => {
  it('overwrites its cell, and is clipped at the right edge without wrapping', () => {
    expect(extent(show(FULL, '10 64 07 "    "').invert())).toBe('100,0 12x7');
  });

  it('is cleared to the end of the line', () => {
    expect(extent(show(FULL, '10 1E 0F 0E').invert())).toBe('30,8 82x7');
  });

  it('closes up narrow glyphs when proportional', () => {
    const { width } = glyph('!').inkBounds()!;
    expect(show('1B 98 09 "!!"').inkBounds()).toMatchObject({ x: 0, width: 2 * width + 1 });
  });

  it('has capitals only in the mini font', () => expect(show('1C "abc"')).toEqual(show('1C "ABC"')));

  it('has Cyrillic fonts in two sizes', () => {
    expect(show('1B 98 04 C6')).toEqual(blank().blit(glyph('Ж'), 0, 0));
    expect(show('1B 98 05 0B C6')).toEqual(blank().blit(glyph('Ж').magnify(2), 0, 0));
  });
});

describe('graphics', () => {
  it.each([
    ['clears a pixel', '11 00 00 01 00 10 00 00 17', '(1,0)'],
    ['clears an area', '11 00 00 02 00 12 01 00 FF FF', '(0,0)'],
    ['inverts an area', '11 00 00 01 00 13 01 00 02 00', '(0,0) (2,0)'],
    ['clears an outline', '11 00 00 02 02 15 00 00 02 02', '(1,1)'],
    ['draws lines from the cursor', '10 00 00 1B 9A 02 02 1B 9A 04 02', '(0,0) (1,1) (2,2) (3,2) (4,2)'],
    ['carries on in a second write', '10 00 00 18 01 80 18 01 40', '(0,0) (1,1)'],
    ['writes downwards', '1A 40 10 03 00 18 02 80 80', '(3,0) (3,8)'],
    ['writes backwards', '1A 20 10 03 00 18 02 80 40', '(2,1) (3,0)'],
    ['ignores bit 7 of the write mode', '1A 80 10 03 00 18 02 80 40', '(3,0) (4,1)'],
    [
      'writes an area down its columns',
      '1A 40 1F 0A 00 0B 0B 80 10 40 9F',
      '(10,0) (10,11) (11,1) (11,8) (11,11)',
    ],
    ['overwrites', '10 00 00 18 01 C0 0D 18 01 50', '(0,1) (0,3)'],
    ['mixes by AND', '10 00 00 18 01 C0 0D 1A 01 18 01 50', '(0,1)'],
    ['mixes by OR', '10 00 00 18 01 C0 0D 1A 02 18 01 50', '(0,0) (0,1) (0,3)'],
    ['keeps the pen out of area commands', '1A 03 11 00 00 00 00 11 00 00 00 00', '(0,0)'],
  ])('%s', (_, stream, dots) => expect(lit(stream)).toBe(dots));

  it('pulls a far corner back to the glass', () => {
    expect(show('14 00 00 FF FF')).toEqual(blank().invert().fill({ x: 1, y: 1, width: 110, height: 14 }, 0));
  });

  it('draws an image as its bytes arrive', () => {
    const emulator = start('10 00 00 18 05 80 40').finish();
    expect(litDots(emulator.glass().dots)).toBe('(0,0) (1,1)');
    expect(emulator.warnings).toMatchObject([{ kind: 'unfinished', offset: 3 }]);
  });
});

describe('the module as a whole', () => {
  it('resets the picture, font, pen, brightness, power and windows, but not binary mode', () => {
    const emulator = start(`1B 42 ${FULL} 1E 1A 03 1B FA 1B 84 1B 46 19 "AA" 08 "A" 10 60 00 16`).finish();
    const expected = lettered(blank(), 'AA', 0, 0, 6).fill({ x: 96, y: 0, width: 1, height: 1 });
    expect(emulator.glass()).toEqual({ dots: expected, brightness: 1 });
  });

  it('keeps the picture while it is off or dark', () => {
    expect([lit('16 1B 46'), lit('16 1B 46 1B 50'), lit('16 1B F8'), lit('16 1B F8 1B F9')]).toEqual([
      '',
      '(0,7)',
      '',
      '(0,7)',
    ]);
  });

  it('fades through every level in between', () => {
    const emulator = start('1B 9C 32');
    const levels = new Set(
      Array.from({ length: 100 }, (_, tick) => emulator.runTo(tick * 50).glass().brightness * 7),
    );
    expect([...levels].map(Math.round)).toEqual([7, 6, 5, 4, 3, 2]);
  });

  it('fades faster at a lower speed code, and stops for a brightness command', () => {
    expect(start('1B 9C 00').settle().nowMs).toBeLessThan(start('1B 9C 10').settle().nowMs);
    expect(start('1B 9C 00 1B FC').runTo(5000).glass().brightness).toBe(4 / 7);
  });

  it('delays in units of 10 ms', () => {
    const emulator = start('1B 9F 00 1B 9F F0 16');
    expect([2399, 2400].map((ms) => litDots(emulator.runTo(ms).glass().dots))).toEqual(['', '(0,7)']);
  });

  it('tests itself until the next byte, clearing the checksum', () => {
    const emulator = start('16 0F');
    const pictures = [0, 1500].map((ms) => litDots(emulator.runTo(ms).glass().dots));
    expect(new Set([...pictures, '(0,7)']).size).toBe(3);
    expect(litDots(emulator.write(Uint8Array.of(0x1b, 0x43)).finish().glass().dots)).toBe('(0,7)');
    expect(hexBytes(emulator.replies)).toBe('43 5E');
  });

  it.each([
    ['a macro of the sister modules', '16 01', 'unknown@1'],
    ['an unknown escape', '1B 01', 'unknown@0'],
    ["the progress bar's misprinted corners", '14 08 2E 7D 0E', 'range@0'],
    ['a thirteenth wipe', '1B 88 0C', 'range@0'],
    ['a seventh font', '1B 98 06', 'range@0'],
    ['an unlisted delay', '1B 9F F9', 'range@0'],
    ['a prefix without a digit', '16 60 47', 'misuse@1'],
    ['a prefix at the end', '16 60 31', 'unfinished@1'],
    ['a hex-spelled command cut short', '16 60 31 30', 'unfinished@1'],
  ])('warns of %s', (_, stream, warning) => expect(warningsOf(stream)).toEqual([warning]));
});
