// Small font files, put together as their formats' documents describe them.
import { Bitmap } from '@shared/raster/bitmap';

export const LETTERS: Record<string, string[]> = {
  J: ['..#', '..#', '..#', '#.#', '.#.'],
  L: ['#..', '#..', '#..', '#..', '###'],
  T: ['###', '.#.', '.#.', '.#.', '.#.'],
};
/** Ten dots wide, so that a row takes two bytes. */
export const WIDE = ['#........#', '.#.....##.'];

export const times = (count: number) => [...Array(count).keys()];

function packBits(dots: readonly number[], lowFirst = false) {
  return times(Math.ceil(dots.length / 8)).map((byte) =>
    times(8).reduce((sum, bit) => sum | ((dots[8 * byte + bit] ?? 0) << (lowFirst ? bit : 7 - bit)), 0),
  );
}

export const rowBytes = (dots: Bitmap, lowFirst = false) =>
  times(dots.height).map((y) =>
    packBits(
      times(dots.width).map((x) => dots.get(x, y)),
      lowFirst,
    ),
  );
export const columnBytes = (dots: Bitmap, lowFirst = true) =>
  times(dots.width).map((x) =>
    packBits(
      times(dots.height).map((y) => dots.get(x, y)),
      lowFirst,
    ),
  );

/** Two blocks: the wave dash, and the first two kanji. */
export const FONTX_KANJI = Buffer.concat([
  Buffer.from('FONTX2KANJI   '),
  Uint8Array.of(10, 2, 1, 2, 0x60, 0x81, 0x60, 0x81, 0x9f, 0x88, 0xa0, 0x88),
  Uint8Array.of(0xff, 0xc0, 0, 0, 0x80, 0x40, 0x41, 0x80, 0, 0, 0xff, 0xc0),
]);

/** Version 3, with `WIDE` at C6h of the Cyrillic page. */
export function windowsFnt(height = 2) {
  const file = Buffer.alloc(168 + 2 * height);
  file.writeUInt16LE(0x300, 0);
  file.writeUInt32LE(file.length, 2);
  file.writeUInt16LE(height, 74);
  file.writeUInt8(204, 85);
  file.writeUInt16LE(height, 88);
  file.set([0xc6, 0xc6], 95);
  file.writeUInt32LE(160, 105);
  file.writeUInt16LE(10, 148);
  file.writeUInt32LE(168, 150);
  file.write('Strip', 160);
  file.set([0x80, 0x41], 168);
  file.set([0x40, 0x80], 168 + height);
  return file;
}

/** A 32-bit program with two of them, 2 and 4 dots high. */
export function windowsPeFon() {
  const file = Buffer.alloc(0x700);
  const [header, section, root, address] = [0x40, 0x58, 0x100, 0x1000];
  file.write('MZ');
  file.writeUInt32LE(header, 0x3c);
  file.write('PE', header);
  file.writeUInt16LE(1, header + 6);
  file.write('.rsrc', section);
  file.writeUInt32LE(address, section + 12);
  file.writeUInt32LE(root, section + 20);
  const folder = (at: number, ...entries: [number, number][]) => {
    file.writeUInt16LE(entries.length, root + at + 14);
    entries.flat().forEach((value, index) => file.writeUInt32LE(value, root + at + 16 + 4 * index));
  };
  folder(0, [8, 0x80000020]);
  folder(0x20, [1, 0x80000040], [2, 0x80000060]);
  for (const index of [0, 1]) {
    folder(0x40 + 0x20 * index, [0x409, 0x80 + 0x10 * index]);
    file.writeUInt32LE(address + 0x100 + 0x200 * index, root + 0x80 + 0x10 * index);
    file.set(windowsFnt(2 + 2 * index), root + 0x100 + 0x200 * index);
  }
  return file;
}

/** As Adafruit's converter writes them, with a part switched off as in its smallest font. */
export const GFX_HEADER = `#include <Adafruit_GFX.h>
#define EXTENDED 0
const uint8_t Tiny5ptBitmaps[] PROGMEM = {0x24, 0xD4, /* } */ 0x92, 0x4E,
#if (EXTENDED)
  0xFF, 0xFF,
#endif
};
const GFXglyph Tiny5ptGlyphs[] PROGMEM = {{0, 3, 5, 4, -1, -3},  // 0x4A 'J'
                                          {0, 0, 0, 0, 0, 0},    // 0x4B '{'
                                          {2, 3, 5, 5, 0, -4}};  // 0x4C 'L'
const GFXfont Tiny5pt PROGMEM = {(uint8_t *)Tiny5ptBitmaps,
                                 (GFXglyph *)Tiny5ptGlyphs, 0x4A, 'L', 7};
`;

/** An L, and a T under U+0416, in fields of four bits. `jumpTable` came with version 2.23. */
export function u8g2Source(jumpTable: boolean) {
  const field = (value: number) => times(4).map((bit) => (value >> bit) & 1);
  const glyph = (rows: string[]) => {
    const runs = rows.join('').match(/\.*#+|\.+/g)!;
    const pairs = runs.flatMap((run) => [
      ...field(run.replace(/#/g, '').length),
      ...field(run.replace(/\./g, '').length),
      0,
    ]);
    return packBits([...[3, 5, 8 + 1, 8 - 1, 8 + 4].flatMap(field), ...pairs], true);
  };
  const [low, high] = [glyph(LETTERS.L!), glyph(LETTERS.T!)];
  const bytes = [
    ...[2, 0, 4, 4, 4, 4, 4, 4, 4, 3, 5, 1, 0xff, 4, 0xff, 4, 0xff, 0, 0, 0, 0, 0, low.length + 4],
    ...[0x4c, low.length + 2, ...low, 0, 0],
    ...(jumpTable ? [0, 4, 0xff, 0xff] : []),
    ...[0x04, 0x16, high.length + 3, ...high, 0],
  ];
  const lines = bytes.map((byte) => `  "${byte === 0x4c ? 'L' : `\\${byte.toString(8)}`}"`);
  return `const uint8_t mine[${bytes.length + 1}] U8G2_FONT_SECTION("mine") =\n${lines.join('\n')};\n`;
}
