import { describe, expect, it } from 'vitest';
import { hex } from '@shared/base/bytes';
import { bytes, litDots } from '../../../support/dots';
import { after, column, lit, MARKERS, powerUp, send, warningKinds } from './rig';

const dotAt = (x: number) => `1B 4A 43 44  1B 4A 30 ${hex(x * 8)} 00 30 01 00 80`;

function macro(type: string, ...body: string[]) {
  const { length } = bytes(...body);
  return `1B 6A 6D ${type} ${hex(length & 0xff)} ${hex(length >> 8)} ${body.join(' ')}`;
}

describe('flash sectors', () => {
  const SHOW = '1B 5C 42 31 00 00 02 01  1B 5C 48 31  1B 5C 46 31 00 00 01';

  it('outlive a power cut, which RAM does not', () => {
    const emulator = after(MARKERS, '1B 6A 53 31 02 00 80 01  1B 4A 31 00 00 30 01 00 FF', SHOW).powerCycle();
    expect([lit(emulator), emulator.memory().userCharacters]).toEqual(['', []]);
    expect(emulator.memory().stores['Data memory']![0]).toBe(0);
    expect(lit(send(emulator, SHOW))).toBe('(0,0) (1,7)');
  });

  it('are replaced whole, and read FFh when erased', () => {
    const emulator = after('1B 6A 53 31 02 00 80 01  1B 6A 53 31 01 00 40', SHOW);
    expect(lit(emulator)).toBe(`(0,1) ${column(1, 0, 7)}`);
    expect(lit(send(emulator, '1B 6A 41 31', SHOW))).toBe(`${column(0, 0, 7)} ${column(1, 0, 7)}`);
  });

  it('take a length of zero as 65536', () => {
    const data = Uint8Array.from({ length: 0x10000 }, (_, at) => at % 251);
    const emulator = after('1B 6A 53 33 00 00').write(data).finish();
    expect(emulator.warnings).toEqual([]);
    expect(Buffer.from(emulator.memory().stores['Sector 3']!).equals(data)).toBe(true);
  });

  it('are copied to the data memory', () => {
    const { stores } = after('1B 6A 53 32 05 00 00 11 22 33 44  1B 6A 55 09 08 02 01 32 01 00 02').memory();
    expect([0x809, 0x80a, 0x811].map((at) => stores['Data memory']![at])).toEqual([0x11, 0, 0x33]);
  });

  it('warn of reads that the datasheet leaves undefined', () => {
    const box = '1B 5C 42 31 00 00 02 02  1B 5C 48 31';
    expect(
      warningKinds(after(box, '1B 5C 46 31 00 00 01  1B 5C 46 31 FD FF 02  1B 5C 46 31 FC FF 02')),
    ).toEqual(['misuse', 'misuse']);
  });

  it('keep the module busy, so a sender without flow control must wait', () => {
    const stream = bytes('1B 6A 41 31', '20 '.repeat(200));
    expect(warningKinds(powerUp({ baud: 9600, flowControl: false }).write(stream).finish())).toEqual([
      'overrun',
    ]);
    expect(powerUp({ baud: 9600 }).write(stream).finish().warnings).toEqual([]);
  });
});

describe('user characters', () => {
  it.each([
    ['30 41', 6, '30 41', '(0,0) (5,7)'],
    ['31 41', 16, '31 41', '(0,0) (7,15)'],
    ['32 41', 36, '32 41', '(0,0) (11,23)'],
    ['33 41', 64, '33 41', '(0,0) (15,31)'],
    ['34 9F 88', 32, '31 88 9F', '(0,0) (15,15)'],
    ['35 9F 88', 72, '32 88 9F', '(0,0) (23,23)'],
    ['36 9F 88', 128, '33 88 9F', '(0,0) (31,31)'],
  ])('of size and code %s take %i bytes', (header, length, print, dots) => {
    const emulator = after(
      '1B 6A 47',
      header,
      '80',
      '00 '.repeat(length - 2),
      '01  1B 4A 46',
      print,
    ).finish();
    expect([lit(emulator), emulator.warnings]).toEqual([dots, []]);
    expect(emulator.memory().userCharacters.map((character) => litDots(character.dots))).toEqual([dots]);
  });

  it('lose the oldest to a 17th of one size, but not to a redefinition or another size', () => {
    const define = (code: number) => `1B 6A 47 30 ${hex(code)} 00 00 00 00 00 00`;
    const sixteen = Array.from({ length: 16 }, (_, at) => 0x41 + at);
    const emulator = after(...sixteen.map(define), define(0x45), '1B 6A 47 31 41', '00 '.repeat(16));
    const small = () =>
      emulator.memory().userCharacters.flatMap(({ code, dots }) => (dots.width === 6 ? code : []));
    expect(small()).toEqual(sixteen);
    send(emulator, define(0x61));
    expect(small()).toEqual([...sixteen.slice(1), 0x61]);
  });

  it('are stored, transferred and deleted', () => {
    const emulator = after(MARKERS, '1B 6A 45 30').powerCycle();
    expect(emulator.memory().userCharacters).toEqual([]);
    expect(lit(send(emulator, '1B 6A 45 31 "AB"'))).toBe('(0,0) (11,7)');
    expect(send(emulator, '1B 6A 45 32').memory().userCharacters).toEqual([]);
    expect(send(emulator, '1B 6A 45 31').memory().userCharacters).toEqual([]);
  });
});

describe('the macro', () => {
  const LOOP = macro('31', dotAt(1), '1B 6A 77 02', dotAt(2), '1B 6A 77 03');

  it('loops from power-up and from a reset', () => {
    const emulator = after(LOOP);
    expect(lit(emulator)).toBe('');
    emulator.powerCycle();
    expect([0, 199, 200, 499, 500].map((ms) => lit(emulator.runTo(ms)))).toEqual([
      '(1,0)',
      '(1,0)',
      '(2,0)',
      '(2,0)',
      '(1,0)',
    ]);
    expect(lit(after(LOOP, '1B 4A 52 53'))).toBe('(1,0)');
  });

  it('does not start by itself if it is of the normal type, or deleted', () => {
    expect(
      lit(
        after(macro('30', dotAt(1)))
          .powerCycle()
          .settle(),
      ),
    ).toBe('');
    expect(lit(after(LOOP, '1B 6A 64 30  1B 6A 64 31').powerCycle().settle())).toBe('');
  });

  it('keeps its pace over days', () => {
    const emulator = after(LOOP).powerCycle();
    const week = 7 * 86_400_000;
    expect([lit(emulator.runTo(week + 199)), lit(emulator.runTo(2 * week + 200))]).toEqual([
      '(1,0)',
      '(2,0)',
    ]);
  });

  it('may loop without a wait', () => {
    const emulator = after(macro('31', dotAt(1))).powerCycle();
    expect(lit(emulator.settle().runTo(86_400_000))).toBe('(1,0)');
  });

  it('takes nothing but a stop while it runs', () => {
    const emulator = after(LOOP, '1B 6A 64 31', dotAt(5), '1B 6A 49 44');
    expect([lit(emulator), emulator.replies]).toEqual(['(1,0)', []]);
    expect(warningKinds(emulator)).toEqual(['misuse', 'misuse', 'misuse']);
    expect(lit(send(emulator, '1B 6A 64 32').runTo(300))).toBe('(1,0)');
    expect(lit(send(emulator, dotAt(5)))).toBe('(5,0)');
  });

  it('settles at the end of a single run', () => {
    const emulator = after(macro('30', '1B 6A 77 FF  1B 6A 77 01', dotAt(3)), '1B 6A 64 31').settle();
    expect([emulator.nowMs, lit(emulator)]).toEqual([25_600, '(3,0)']);
  });

  it('starts a scroll at its own time, however the clock is moved', () => {
    const scroll =
      '1B 5D 53 00 00 0A 01  1B 4A 31 00 00 30 01 00 80  1B 5D 44 00 00 01 00  1B 5D 3E 31 00 30 00';
    expect(lit(after(macro('30', '1B 6A 77 01', scroll), '1B 6A 64 31').runTo(160))).toBe('(7,0)');
  });

  it('warns once of forbidden and unfinished commands in it', () => {
    const emulator = after(macro('31', '1B 4A 52 53  1B 6A 64 31  1B 6A 77 01  1B 4A'), '1B 6A 64 31').runTo(
      1000,
    );
    expect(warningKinds(emulator)).toEqual(['misuse', 'misuse', 'unfinished']);
  });

  it('is the only place for a wait', () => {
    const emulator = after('1B 6A 77 0A').settle();
    expect([emulator.nowMs, warningKinds(emulator)]).toEqual([0, ['misuse']]);
  });
});
