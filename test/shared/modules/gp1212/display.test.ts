import { describe, expect, it } from 'vitest';
import { standInGlyph } from '@shared/fonts/stand-in';
import { Bitmap } from '@shared/raster/bitmap';
import { after, column, lit, MARKERS, send, warningKinds } from './rig';

const DOT = '1B 4A 30 00 00 30 01 00 80';

/** A blank glass with single-byte stand-in text on it. */
function printed(text: string, x: number, y: number, width = 6, height = 8) {
  const glass = new Bitmap(256, 64);
  [...text].forEach((char, at) =>
    glass.blit(standInGlyph({ width, height }, char.charCodeAt(0))!, x + at * width, y),
  );
  return glass.toRows();
}

describe('general commands', () => {
  it('clears the glass but not the data memory or the text position', () => {
    const emulator = after(MARKERS, '1B 4A 31 00 00 30 01 00 01', '1B 4A 57 30 50 00 "A"', '1B 4A 43 44 "A"');
    expect(lit(emulator)).toBe('(16,0)');
    expect(emulator.memory().stores['Data memory']![0]).toBe(1);
  });

  it('dims in six steps and ignores a seventh', () => {
    const levels = ['30', '31', '32', '33', '34', '35'].map(
      (level) => after('1B 4A 44', level).glass().brightness,
    );
    expect(levels).toEqual([0, 0.32, 0.45, 0.54, 0.79, 1]);
    const emulator = after('1B 4A 44 31  1B 4A 44 36');
    expect([emulator.glass().brightness, ...warningKinds(emulator)]).toEqual([0.32, 'range']);
  });

  it('works on in the dark while the tube is off', () => {
    const emulator = after('1B 4A 42 30', DOT);
    expect(lit(emulator)).toBe('');
    expect(lit(send(emulator, '1B 4A 42 31'))).toBe('(0,0)');
  });

  it('resets glass, brightness, power and user characters', () => {
    const emulator = after(MARKERS, '"AA" 1B 4A 44 31  1B 4A 42 30  1B 4A 52 53', DOT);
    expect([lit(emulator), emulator.glass().brightness]).toEqual(['(0,0)', 1]);
    expect(emulator.memory().userCharacters).toEqual([]);
  });

  it('draws an image as its bytes arrive, and warns if they stop', () => {
    const emulator = after('1B 4A 30 00 00 31 03 00 80 80');
    expect(lit(emulator)).toBe('(0,0) (1,0)');
    expect(warningKinds(emulator.finish())).toEqual(['unfinished']);
  });

  it('lands a Y overrun on the last address', () => {
    expect(lit(after('1B 4A 30 FF 07 30 02 00 80 01'))).toBe('(255,63)');
  });

  it('reaches the last column of the data memory', () => {
    const box = '1B 5C 42 31 00 00 02 01  1B 5C 48 31  1B 5C 44 F7 4F';
    expect(lit(after('1B 4A 31 F7 4F 31 03 00 80 40 01', box))).toBe('(0,0) (1,7)');
  });
});

describe('free text', () => {
  it.each([
    ['30', 6, 8],
    ['31', 8, 16],
    ['32', 12, 24],
    ['33', 16, 32],
  ])('prints font %s in cells of %i by %i', (font, width, height) => {
    const { dots } = after('1B 4A 46', font, '1B 4A 57 30 51 00 "Hi"').glass();
    expect(dots.toRows()).toEqual(printed('Hi', 10, 8, width, height));
  });

  it('has a yen sign at 5Ch and katakana above A0h', () => {
    expect(after('5C B1').glass().dots.toRows()).toEqual(printed('¥ｱ', 0, 0));
  });

  it('prints Shift-JIS two cells wide', () => {
    const { dots } = after('1B 4A 46 32 88 9F 88 9F').glass();
    const kanji = standInGlyph({ width: 24, height: 24 }, '亜'.charCodeAt(0))!;
    expect(dots.toRows()).toEqual(new Bitmap(256, 64).blit(kanji, 0, 0).blit(kanji, 24, 0).toRows());
  });

  it('warns of a character that the font lacks, at its first byte', () => {
    expect(after('20 88 9F').warnings).toMatchObject([{ kind: 'range', offset: 1 }]);
  });

  it('magnifies and reverses', () => {
    expect(lit(after(MARKERS, '1B 4A 6D 30 31 "AB"'))).toBe('(0,0) (1,0) (22,7) (23,7)');
    expect(lit(after(MARKERS, '1B 4A 6D 30 32 "B"'))).toBe('(10,14) (10,15) (11,14) (11,15)');
    const rest = [1, 2, 3, 4, 5].map((x) => column(x, 0, 7));
    expect(lit(after(MARKERS, '1B 4A 6D 31 30 "A"'))).toBe([column(0, 1, 7), ...rest].join(' '));
  });

  it('overwrites the last cell at the right edge', () => {
    expect(lit(after(MARKERS, '1B 4A 57 30 A0 07 "AAB"'))).toBe('(244,0) (255,7)');
  });

  it('prints into the data memory', () => {
    const emulator = after(MARKERS, '1B 4A 57 31 00 08 "A"');
    expect([lit(emulator), emulator.memory().stores['Data memory']![0x800]]).toEqual(['', 0x80]);
  });
});

describe('text boxes', () => {
  /** Three cells by two lines of 6x8, at (10,8). */
  const BOX = `${MARKERS} 1B 5B 54 31 51 00 30 30 03 02  1B 5B 48 31`;

  it.each([
    ['stays on the last cell', '"AAAB"', '(10,8) (16,8) (27,15)'],
    ['backspaces, but not past the left', '"AA" 08 "B" 08 08 08 "B"', '(15,15) (21,15)'],
    ['feeds a line in the same column', '"A" 0A "A"', '(10,8) (16,16)'],
    ['scrolls up from the last line', '"A" 0A "A" 0A "A"', '(16,8) (22,16)'],
    ['returns the carriage', '"AA" 0D "B"', '(15,15) (16,8)'],
    ['clears and keeps the cursor', '"A" 1B 5B 32 4A "A"', '(16,8)'],
    ['clears to the end of the line', '"AAA" 0D "A" 1B 5B 30 4B', '(10,8)'],
    ['moves the cursor to line 2', '1B 5B "2;2H" "A"', '(16,16)'],
    ['takes position 0 as 1', '"  " 1B 5B "0;0H" "A"', '(10,8)'],
    ['stops the cursor at the last cell', '1B 5B "9;99H" "A"', '(22,16)'],
    ['goes home', '0A " " 1B 5B 48 27 "A"', '(10,8)'],
    ['widens', '1B 5B 4D 30 31 "A"', '(10,8) (11,8)'],
    ['forgets its style when deselected', '1B 5B 4D 31 31  1B 5B 48 30  1B 5B 48 31 "A"', '(10,8)'],
    ['returns to free text', '1B 5B 48 30 "A"', '(0,0)'],
  ])('%s', (_, stream, dots) => {
    const emulator = after(BOX, stream);
    expect([lit(emulator), emulator.warnings]).toEqual([dots, []]);
  });

  it("takes the datasheet's cursor example as column 10", () => {
    const box = '1B 5B 54 32 00 00 30 30 2A 08  1B 5B 48 32';
    expect(lit(after(MARKERS, box, '1B 5B 31 3B 31 30 48 "A"'))).toBe('(54,0)');
  });

  it.each([
    ['31 20 04', 256, 64],
    ['32 14 01', 240, 24],
    ['33 08 01', 128, 32],
    ['31 10 02', 128, 32],
    ['30 0A 08', 60, 64],
  ])("gives the datasheet's box %s its size", (layout, width, height) => {
    const emulator = after('1B 4A 30 00 00 30 00 08', 'FF '.repeat(2048), '1B 5B 54 31 00 00 30', layout);
    const { dots } = send(emulator, '1B 5B 48 31  1B 5B 32 4A').glass();
    expect(dots.invert().inkBounds()).toEqual({ x: 0, y: 0, width, height });
  });

  it('shifts by four dots and spares the dots beside', () => {
    const shifted = (shift: string, text: string) =>
      lit(
        after(MARKERS, '1B 4A 30 01 00 30 01 00 81  1B 5B 54 31 01 00', shift, '30 01 02  1B 5B 48 31', text),
      );
    expect(shifted('31', '"A"')).toBe('(0,8) (0,12)');
    expect(shifted('32', '"A"')).toBe('(0,4) (0,15)');
    expect(shifted('31', '0A "B" 0A')).toBe('(0,8) (5,19)');
  });

  it('blinks only what is printed while the style is set', () => {
    const emulator = after(BOX, '1B 6A 42 30 "A" 1B 5B 4D 32 30 "A" 1B 5B 4D 30 30 "A"');
    const at = (ms: number) => lit(emulator.runTo(ms));
    expect([at(249), at(250), at(500)]).toEqual([
      '(10,8) (16,8) (22,8)',
      '(10,8) (22,8)',
      '(10,8) (16,8) (22,8)',
    ]);
  });

  it('warns of box commands without a box, and of boxes that cannot be', () => {
    expect(warningKinds(after('0D  1B 5B 48 32 "A"'))).toEqual(['misuse', 'misuse']);
    expect(warningKinds(after('1B 5B 54 31 00 00 30 33 11 01  1B 5B 54 31 FF 07 30 30 01 01'))).toEqual([
      'range',
      'range',
    ]);
  });
});

describe('BMP boxes', () => {
  /** Two columns by two bands, at (2,8). */
  const BOX = '1B 5C 42 31 11 00 02 02  1B 5C 48 31';

  it('fills column by column, with the surplus on the last byte', () => {
    expect(lit(after(BOX, '1B 5C 5D 05 00 80 40 20 10 01'))).toBe('(2,8) (2,17) (3,10) (3,23)');
  });

  it('reverses and clears', () => {
    const emulator = after(DOT, BOX, '1B 5C 4D 31  1B 5C 5D 04 00 7F FF FF FE');
    expect(lit(emulator)).toBe('(0,0) (2,8) (3,23)');
    expect(lit(send(emulator, '1B 5C 32 4A'))).toBe('(0,0)');
  });

  it('keeps a style for each box', () => {
    const other = '1B 5C 42 32 00 00 01 01  1B 5C 48 32  1B 5C 5D 01 00 80';
    expect(lit(after(BOX, '1B 5C 4D 31', other, '1B 5C 48 31  1B 5C 5D 01 00 7F'))).toBe('(0,0) (2,8)');
  });

  it('blinks until the display is cleared', () => {
    const emulator = after(BOX, '1B 6A 42 32  1B 5C 4D 32  1B 5C 5D 01 00 80');
    expect([lit(emulator.runTo(749)), lit(emulator.runTo(750))]).toEqual(['(2,8)', '']);
    expect(lit(send(emulator, '1B 4A 43 44  1B 4A 30 11 00 30 01 00 80'))).toBe('(2,8)');
  });

  it('copies from the data memory once', () => {
    expect(lit(after('1B 4A 31 00 00 30 01 00 80', BOX, '1B 5C 44 00 00  1B 4A 31 00 00 30 01 00 01'))).toBe(
      '(2,8)',
    );
  });

  it('ignores data without a box', () => {
    const emulator = after('1B 5C 5D 01 00 80');
    expect([lit(emulator), warningKinds(emulator)]).toEqual(['', ['misuse']]);
  });
});

describe('the scroll box', () => {
  /** Ten columns by two bands, at (20,8). */
  const BOX = '1B 5D 53 A1 00 0A 02';
  const PICTURE = `${BOX} 1B 4A 31 00 00 31 02 00 80 40  1B 5D 44 00 00 02 00`;

  it.each([
    ['30', 20],
    ['31', 40],
    ['32', 60],
  ])('at speed %s moves a dot every %i ms', (speed, ms) => {
    const emulator = after(PICTURE, '1B 5D 3E 31 00', speed, '00');
    const seen = [ms - 1, ms, 2 * ms, 11 * ms, 13 * ms].map((at) => lit(emulator.runTo(at)));
    expect(seen).toEqual(['', '(29,8)', '(28,8) (29,9)', '(20,9)', '(29,8)']);
  });

  it('leaves a gap between passes and ends after the last', () => {
    const emulator = after(PICTURE, '1B 5D 3E 31 02 30 05');
    expect([lit(emulator.runTo(500)), lit(emulator.runTo(760))]).toEqual(['', '(29,8)']);
    expect([emulator.settle().nowMs, lit(emulator)]).toEqual([980, '']);
    expect(lit(send(emulator, '1B 4A 30 A1 00 30 01 00 01'))).toBe('(20,15)');
  });

  it('scrolls lines of text', () => {
    const emulator = after(
      MARKERS,
      BOX,
      '1B 5D 42 30 02  1B 5D 43 01 02 "AA"  1B 5D 43 02 01 "B"  1B 5D 3E 30 00 30 00',
    );
    expect(lit(emulator.runTo(200))).toBe('(20,8) (25,23) (26,8)');
  });

  it('scrolls from flash', () => {
    const emulator = after(
      BOX,
      '1B 6A 53 32 07 00 FF 80 00 FF 00 01 FF  1B 5D 46 32 01 00 03 02 00  1B 5D 3E 31 00 30 00',
    );
    expect(lit(emulator.runTo(200))).toBe('(20,8) (21,23)');
  });

  it('cannot be written over, and stands still once stopped', () => {
    const emulator = after(PICTURE, '1B 5D 3E 31 00 30 00').runTo(20);
    expect(lit(send(emulator, '1B 4A 30 A1 00 30 01 00 FF'))).toBe('(29,8)');
    expect(lit(send(emulator, '1B 5D 3D 58').runTo(100))).toBe('(29,8)');
  });

  it('is ended by a clear', () => {
    expect(lit(after(PICTURE, '1B 5D 3E 31 00 30 00  1B 4A 43 44').runTo(40))).toBe('');
  });

  it('needs a box and a source', () => {
    expect(warningKinds(after('1B 5D 3E 31 00 30 00', BOX, '1B 5D 3E 30 00 30 00'))).toEqual([
      'misuse',
      'misuse',
    ]);
  });
});

describe('the clock', () => {
  const WEDNESDAY = '1B 6B 53 03 0C 22';

  it.each([
    ['00', '12:34'],
    ['01', 'Wed. 12:34'],
    ['10', 'PM 00:34'],
    ['11', 'Wed. PM 00:34'],
  ])('shows form %s as %s', (form, text) => {
    expect(after(WEDNESDAY, '1B 6B 55', form, '51 00 30').glass().dots.toRows()).toEqual(
      printed(text, 10, 8),
    );
  });

  it('runs on into the next week', () => {
    const emulator = after('1B 6B 53 06 17 3B  1B 6B 55 11 00 00 30').runTo(60_000);
    expect(emulator.glass().dots.toRows()).toEqual(printed('Sun. AM 00:00', 0, 0));
  });

  it('moves left and up until it fits', () => {
    expect(after(WEDNESDAY, '1B 6B 55 00 FF 07 31').glass().dots.toRows()).toEqual(
      printed('12:34', 216, 48, 8, 16),
    );
  });

  it.each([
    ['it was never set', '1B 6B 55 00 00 00 30'],
    ['the time was impossible', '1B 6B 53 03 18 00  1B 6B 55 00 00 00 30'],
    ['cancelled', `${WEDNESDAY} 1B 6B 55 00 00 00 30  1B 6B 3D 58`],
    ['cleared', `${WEDNESDAY} 1B 6B 55 00 00 00 30  1B 4A 43 44`],
    ['reset', `${WEDNESDAY} 1B 4A 52 53  1B 6B 55 00 00 00 30`],
  ])('is not shown when %s', (_, stream) => {
    expect(lit(after(stream))).toBe('');
  });
});
