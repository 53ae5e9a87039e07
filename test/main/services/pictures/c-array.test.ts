import { describe, expect, it } from 'vitest';
import { decodePicture } from '@main/services/pictures/decode';
import { readCArrays } from '@shared/base/c-array';
import { Bitmap } from '@shared/raster/bitmap';
import { packArea } from '@shared/raster/packing';
import { utf8 } from '../../../support/pictures';
import { framesOf, notesOf, rowsOf } from '../../../support/read-picture';

const read = (source: string) => readCArrays(source, 'a.c').map(({ name, bytes }) => [name, ...bytes]);

describe('the reader of C arrays', () => {
  it('knows every way to write a byte', () => {
    expect(
      read(
        `uint8_t a[] = {0x1F, 0X0a, 31u, 017, 0b101, B110, 'A', '\\n', '\\x1b', ',', '}', -1, (uint8_t)7, 0,};`,
      ),
    ).toEqual([['a', 31, 10, 31, 15, 5, 6, 65, 10, 27, 44, 125, 255, 7, 0]]);
  });

  it('passes over comments, strings and arrays of other things', () => {
    const source = `#include <a.h>
      // int old[] = {9};
      const char *text = "b[] = {8}";
      static const byte PROGMEM rows[2][2] __attribute__((aligned(4))) = {{1, /* 7, */ 2}, {3, 4}}; // it's 5
      const byte *all[] = {rows};
      const byte last[] PROGMEM {6};`;
    expect(read(source)).toEqual([
      ['rows', 1, 2, 3, 4],
      ['last', 6],
    ]);
  });

  it('names the line and the value that it cannot take', () => {
    expect(() => read('short a[] = {1,\n0xF800};')).toThrow(
      'In a.c, line 2, the array a holds "0xF800", which is not a byte.',
    );
    expect(() => read('char a[] = {1, 2')).toThrow('has no closing brace');
    expect(() => read('int main() {}')).toThrow('a.c holds no array of bytes.');
  });
});

describe('a picture in a C array', () => {
  const logo = (width: number, height: number) =>
    Bitmap.from(
      width,
      height,
      (x, y) => Math.hypot(x - 10, y - 7) < 6.5 || (x > 19 && x - 19 < y * 1.5 && y < 14),
    );
  const horizontal = (dots: Bitmap, reversed: boolean) =>
    dots.toRows().flatMap((row) =>
      row.match(/.{8}/g)!.map((eight) => {
        const bits = [...eight].map((dot) => Number(dot === '#'));
        return parseInt((reversed ? bits.reverse() : bits).join(''), 2);
      }),
    );
  const PACKERS: Record<string, (dots: Bitmap) => Iterable<number>> = {
    'rows, high bit first': (dots) => horizontal(dots, false),
    'rows, low bit first': (dots) => horizontal(dots, true),
    'bands, high bit first': (dots) => packArea(dots, dots.bounds, 'bands', 7),
    'bands, low bit first': (dots) => packArea(dots, dots.bounds, 'bands', 0),
    'columns, high bit first': (dots) => packArea(dots, dots.bounds, 'columns', 7),
    'columns, low bit first': (dots) => packArea(dots, dots.bounds, 'columns', 0),
  };
  const source = (heading: string, values: Iterable<number>) =>
    utf8(`${heading}\nconst uint8_t logo[] = {${[...values]}};`);

  it.each(Object.entries(PACKERS))('is recognised in %s', async (_, pack) => {
    const [small, panel] = [logo(48, 16), logo(112, 16)];
    for (const heading of ['#define LOGO_WIDTH 48\n#define LOGO_HEIGHT 16', '/* 48 x 16 */', '']) {
      expect(await rowsOf(source(heading, pack(small)))).toEqual(small.toRows());
    }
    expect(await rowsOf(source('', pack(panel)))).toEqual(panel.toRows());
  });

  it('says when its size is a guess', async () => {
    expect(await notesOf(source('', horizontal(logo(48, 16), false)))).toMatch(/read as 48x16 \(a guess/);
  });

  it('gives frames if it holds several pictures', async () => {
    expect(await framesOf(source('// 8x1', [0xf0, 0x0f]))).toEqual([['####....'], ['....####']]);
  });

  it('follows a chosen array and layout, and says if the length does not suit', async () => {
    const layout = { name: 'b', width: 2, height: 2, order: 'columns', firstBit: 'low' } as const;
    const file = { name: 'a.h', bytes: utf8('char a[] = {0, 0, 0, 0}; char b[] = {1, 2, 3};') };
    const { frames, array, notes } = await decodePicture(file, { layout });
    expect([...frames[0].rgba.filter((_, at) => at % 4 === 0)]).toEqual([255, 0, 0, 255]);
    expect(array).toMatchObject({ layout, names: ['a', 'b'] });
    expect(notes).toEqual([{ text: 'b has 3 bytes, but 2x2 in this layout takes 2.' }]);
  });
});
