// Streams and results are worked out from the GU-3900B's software specification, whose sections the titles give.
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import type { Emulator } from '@shared/emulate/emulator';
import { packArea } from '@shared/raster/packing';
import { parsePlainPbm } from '../../../support/dots';
import { describeReference, readReference, referencePath } from '../../../support/reference';
import { bytesOf, emulate } from './streams';

const hex = (bytes: ArrayLike<number>) =>
  Buffer.from(Array.from(bytes))
    .toString('hex')
    .toUpperCase()
    .replace(/..(?!$)/g, '$& ');
/** The bytes of the glass in a box, column by column. */
const seen = (emulator: Emulator, x: number, width: number, band = 0, bands = 1) =>
  hex(packArea(emulator.glass().dots, { x, y: 8 * band, width, height: 8 * bands }, 'columns'));
const ink = (emulator: Emulator) => emulator.glass().dots.inkBounds();

function clean(stream: string, options?: Parameters<typeof emulate>[1]) {
  const emulator = emulate(stream, options).finish();
  expect(emulator.warnings).toEqual([]);
  return emulator;
}

const at = (x: number, band = 0) => `1F 24 ${hex([x & 0xff, x >> 8, band, 0])}`;
const column = (byte: string) => `1F 28 66 11 01 00 01 00 01 ${byte}`;
const inSetUp = (stream: string) => `1F 28 65 01 "IN" ${stream} 1F 28 65 02 "OUT"`;
const fromFlash = (address: string, width: string) => `1F 28 66 10 01 ${address} 01 00 ${width} 00 01 00 01`;
/** A is a solid 6x8 cell. */
const SOLID_A = '1B 25 01 1B 26 01 41 41 06 FF FF FF FF FF FF';

describeReference('family-captures', "other drivers' streams", () => {
  it.each([
    ['gu256x64-3900', 'graphlcd-serial', 'uart'],
    ['gu256x64-3900', 'graphlcd-dma', 'dma'],
    ['gu256x64-3900b', 'noritake-ram-image', 'uart'],
  ])('%s: %s', (id, name, link) => {
    const emulator = clean(hex(readReference('family-captures', id, `${name}.bin`)), { id, link });
    const expected = parsePlainPbm(readFileSync(referencePath('family-captures', id, `${name}.pbm`)));
    expect(emulator.glass().dots.toRows()).toEqual(expected.toRows());
  });
});

describe('what differs from a GU-7000', () => {
  it.each([
    ['00', 0],
    ['03', 0.75],
    ['10', 0],
    ['15', 0.625],
    ['18', 1],
  ])('brightness %s is %d (1)', (code, level) => {
    expect(clean(`1F 58 01 1F 58 ${code}`).glass().brightness).toBe(level);
  });

  it('brightness 5 to 8 is ignored', () => {
    const emulator = emulate('1F 58 01 1F 58 08').finish();
    expect([emulator.glass().brightness, emulator.warnings[0]?.kind]).toEqual([0.25, 'range']);
  });

  it('the width is 67 04, and 67 03 leaves it alone (15, 16)', () => {
    const afterSpace = (setting: string) => ink(clean(`${setting} " " ${column('FF')}`))?.x;
    expect(
      ['67 03 02', '67 04 02', '67 04 03', '67 04 04'].map((code) => afterSpace(`1F 28 ${code}`)),
    ).toEqual([6, 3, 4, 6]);
  });

  it('a line feed from the last line keeps its column (4.7.2.4)', () => {
    expect(ink(clean(`${at(30, 7)} 0A ${column('FF')}`))).toEqual({ x: 30, y: 0, width: 1, height: 8 });
  });
});

describe('text', () => {
  it('goes to the top left where its font has no room below, or scrolls up in MD2 (4.7.2.1)', () => {
    const tall = `${SOLID_A} 1F 28 67 40 01 02 ${at(12, 7)}`;
    expect(ink(clean(`${tall} "A"`))).toEqual({ x: 0, y: 0, width: 6, height: 16 });
    expect(ink(clean(`${tall} 1F 02 "A"`))).toEqual({ x: 12, y: 48, width: 6, height: 16 });
    expect(ink(clean(`${tall} 1F 03 "A"`))).toBeUndefined();
  });

  it('enters from the right in MD5 (11)', () => {
    expect(ink(clean(`${SOLID_A} 1F 05 "AA"`))).toEqual({ x: 244, y: 0, width: 12, height: 8 });
  });

  it('clears a line, or its end (4.7.2.8, 9)', () => {
    expect(ink(clean(`${SOLID_A} "AAA" ${at(7)} 19`))?.width).toBe(7);
    expect(ink(clean(`${SOLID_A} "AAA" 18 "A"`))?.width).toBe(6);
  });

  it('keeps 16 download characters of each size, filled up with blank (45)', () => {
    expect(seen(clean('1B 25 01 1B 26 03 41 41 01 80 40 20 1F 28 67 01 03 "A"'), 0, 2, 0, 3)).toBe(
      '80 40 20 00 00 00',
    );
    expect(emulate(`1B 26 01 41 51 ${'00 '.repeat(17)}`).finish().warnings[0]?.message).toContain(
      '51h is dropped',
    );
  });

  it('has two-byte download characters (47)', () => {
    expect(
      seen(
        clean(`1F 28 67 10 EC 40 12 34 ${'00 '.repeat(30)} 1F 28 67 01 02 1F 28 67 02 01 EC 40`),
        0,
        1,
        0,
        2,
      ),
    ).toBe('12 34');
  });

  it('prints at any dot, and answers with the next x (33)', () => {
    const emulator = clean(`${SOLID_A} 1F 28 64 30 02 00 03 00 01 02 "AA"`);
    expect([ink(emulator), hex(emulator.replies)]).toEqual([
      { x: 2, y: 3, width: 12, height: 8 },
      '28 64 30 0E 00',
    ]);
  });

  it('shows the flash font from 80h (53, 7)', () => {
    expect(
      seen(
        clean(
          `${inSetUp(`1F 28 65 13 01 ${'00 '.repeat(6)} 01 02 03 04 05 06 ${'00 '.repeat(756)}`)} 1B 74 FF 81`,
        ),
        0,
        6,
      ),
    ).toBe('01 02 03 04 05 06');
  });
});

describe('drawing', () => {
  it('makes dots, lines and boxes from either corner (29, 30)', () => {
    expect(seen(clean('1F 28 64 11 01 01 03 00 04 00 00 00 01 00 1F 28 64 10 01 04 00 07 00'), 0, 5)).toBe(
      '78 48 48 78 01',
    );
    expect(
      seen(
        clean('1F 28 64 11 02 01 00 00 00 00 02 00 07 00 1F 28 64 11 00 00 00 00 01 00 01 00 01 00'),
        0,
        3,
      ),
    ).toBe('BF BF FF');
  });

  it('takes what follows a bad parameter as input', () => {
    expect(ink(emulate(`${SOLID_A} 1F 28 64 10 02 "A"`).finish())?.width).toBe(6);
  });

  it('has no dot-unit images without a B', () => {
    expect(emulate('1F 28 64 21', { id: 'gu256x64-3900' }).finish().warnings[0]?.kind).toBe('unknown');
  });

  it.each([
    ['00', { x: 0, width: 64 }],
    ['01', { x: 192, width: 64 }],
    ['02', { x: 96, width: 64 }],
  ])('draws curtain %s in 32 ticks (24)', (way, quarter) => {
    const emulator = emulate(`1F 28 61 12 ${way} 01 FF`);
    expect(ink(emulator.runTo(8 * 14))).toMatchObject(quarter);
    expect([emulator.finish().nowMs, ink(emulator)?.width]).toEqual([32 * 14, 256]);
  });

  it.each(['13 03 02 00 08', '14 02 00 08'])(
    'brings in the hidden area by 61 %s, and leaves it there (25, 26)',
    (action) => {
      const emulator = clean(`${at(256 + 9)} ${column('A5')} 1F 28 61 ${action}`);
      expect([
        seen(emulator, 9, 1),
        emulator.memory().stores['Display memory']![265 * 8],
        emulator.nowMs,
      ]).toEqual(['A5', 0xa5, 64 * 14]);
    },
  );

  it('scrolls a stored picture in at the pace of its own tick (38, 3.1)', () => {
    const emulator = emulate(
      '1F 28 66 01 00 00 00 04 00 00 01 02 03 04 1F 28 66 90 00 00 00 00 01 00 04 00 01 00 01 03',
      { id: 'gu256x128-3900b' },
    );
    expect(seen(emulator.runTo(61), 252, 4)).toBe('00 00 01 02');
    expect([seen(emulator.finish(), 252, 4), emulator.nowMs]).toEqual(['01 02 03 04', 120]);
  });

  it('switches off by itself unless a byte arrives (27, 28)', () => {
    const emulator = clean(`${column('FF')} 1F 28 61 40 11 02 1F 28 61 40 10`);
    expect([119_000, 121_000].map((ms) => seen(emulator.runTo(ms), 0, 1))).toEqual(['FF', '00']);
    expect(seen(emulator.write(bytesOf('00')).drain(), 0, 1)).toBe('FF');
  });
});

describe('the flash', () => {
  it('keeps the rest of the base, and blanks the rest of a block (36)', () => {
    const twice = (block: string) =>
      seen(
        clean(
          `${inSetUp(`1F 28 65 10 00 00 ${block} 02 00 00 01 02 1F 28 65 10 03 00 ${block} 03 00 00 03 04`)} ${fromFlash(`00 00 ${block}`, '04')}`,
        ),
        0,
        4,
      );
    expect([twice('00'), twice('01')]).toEqual(['01 02 03 04', 'FF FF 03 04']);
  });

  it('is read across blocks, but not written across them, or outside set-up mode', () => {
    expect(
      seen(clean(`${inSetUp('1F 28 65 10 00 00 02 02 00 00 01 02')} ${fromFlash('FF FF 01', '02')}`), 0, 2),
    ).toBe('FF 01');
    expect(emulate(inSetUp('1F 28 65 10 FE FF 01 04 00 00')).finish().warnings[0]?.kind).toBe('range');
    expect(emulate('1F 28 65 10 00 00 00 02 00 00 00 00').finish().warnings[0]?.kind).toBe('misuse');
  });

  it('gives its defaults and saved characters to a restart, and only the defaults to Initialize (6.2, 51)', () => {
    const emulator = clean(
      `${SOLID_A} ${inSetUp('1F 28 65 11 01 1F 28 65 03 FF 03 10 01 05 11 08 09')}`,
    ).powerCycle();
    expect([emulator.glass().brightness, emulator.memory().userCharacters.length]).toEqual([0.125, 1]);
    emulator.write(bytesOf('1F 58 04 1B 40')).drain();
    expect([emulator.glass().brightness, emulator.memory().userCharacters.length]).toEqual([0.125, 0]);
  });

  it('loses the macros that a longer one overlaps (61)', () => {
    const macro = (slot: string, length: number) =>
      `1F 28 65 12 ${slot} 00 ${hex([length >> 8])} 00 00 ${'00 '.repeat(length)}`;
    const { stores } = clean(
      inSetUp(macro('01', 0x1000) + macro('02', 0x2000) + macro('04', 0x1000) + macro('03', 0x2000)),
    ).memory();
    expect([1, 2, 3, 4].map((slot) => stores[`Flash macro ${slot}`]!.length)).toEqual([0x1000, 0, 0x2000, 0]);
  });

  it('answers questions (55, 59, 65, 68, 69)', () => {
    const general =
      '1F 28 65 18 01 00 00 31 00 10 00 11 1F 28 65 18 01 00 00 31 01 10 00 22 1F 28 65 28 02 00 00 31 00 10 00';
    const port = '1F 28 70 01 00 FF 1F 28 70 10 00 5A 1F 28 70 20 00';
    expect(hex(clean(`${inSetUp('1F 28 65 04 05')} ${general} ${port} 1F 28 65 40 40`).replies)).toBe(
      '28 65 01 00 28 65 04 04 28 65 28 FF 22 28 70 20 5A 28 65 40 32 35 36',
    );
  });
});

describe('a macro (60 to 63)', () => {
  const running = (condition = '') => emulate(`${SOLID_A} ${condition} 1F 3A 01 00 "A" 1F 5E 00 02 03`);

  it('repeats with its two times', () => {
    expect([69, 71, 141].map((ms) => ink(running().runTo(ms))?.width)).toEqual([6, 12, 18]);
  });

  it('ends at any byte, which clears the window and begins a command', () => {
    expect(ink(running().runTo(100).write(bytesOf('"A"')).runTo(1000))?.width).toBe(6);
  });

  it('can wait for one byte, and keep the glass', () => {
    const emulator = running('1F 28 69 20 01 0D 01').runTo(10).write(bytesOf('0C')).runTo(100);
    expect(ink(emulator.write(bytesOf('0D')).runTo(1000))?.width).toBe(12);
  });
});

describe('packets (4.6.2)', () => {
  const brightness = (stream: string) => emulate(stream, { link: 'packet' }).finish().glass().brightness;

  it('carry a command across packets, to this display or to all', () => {
    expect(brightness('02 00 02 1F 58 03 44 02 FF 01 01 03 FE')).toBe(0.25);
  });

  it.each(['02 00 03 1F 58 01 03 45', '02 01 03 1F 58 01 03 45', '1F 58 01'])('ignore %s', (stream) => {
    expect(brightness(stream)).toBe(1);
  });
});

describe('graphic DMA mode (5.4)', () => {
  it('writes boxes and runs into a ring, after any padding', () => {
    const emulator = clean(
      '00 00 02 02 44 FF 42 F9 0F 01 00 02 00 01 02 02 44 00 46 01 00 02 00 03 04 02 44 00 57 01 02 44 00 53 F8 0F',
      { link: 'dma' },
    );
    expect(seen(emulator, 0, 2, 1, 2)).toBe('01 02 03 04');
  });

  it("drops a write past the end of memory, and another display's", () => {
    expect(
      ink(emulate('02 44 00 46 00 00 01 10 FF 02 44 03 46 00 00 01 00 FF', { link: 'dma' }).finish()),
    ).toBeUndefined();
  });
});
