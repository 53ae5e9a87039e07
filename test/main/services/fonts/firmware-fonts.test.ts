import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { afterAll, describe, expect, it } from 'vitest';
import { exportFont } from '@main/services/fonts/export-font';
import { decodePicture } from '@main/services/pictures/decode';
import { BUNDLED_FONTS } from '@shared/fonts/bundled';
import { codePointsOf, codeRange } from '@shared/fonts/characters';
import { copyOfBundled } from '@shared/fonts/new-font';
import type { Font } from '@shared/project/assets';
import { glyphCell } from '@shared/project/typeface';
import { Bitmap } from '@shared/raster/bitmap';
import { scratchFolder } from '../../../support/cli';
import {
  columnBytes,
  FONTX_KANJI,
  GFX_HEADER,
  LETTERS,
  rowBytes,
  times,
  u8g2Source,
} from '../../../support/font-files';
import { AWKWARD_BDF, AWKWARD_SHAPES, readFont, shapeOf, shapesOf } from '../../../support/fonts';
import { needs } from '../../../support/tools';

const file = scratchFolder(afterAll);
const shapes = async (...given: Parameters<typeof readFont>) => shapesOf((await readFont(...given)).font);
const bundled = (id: string, codes?: number[]) => copyOfBundled(BUNDLED_FONTS.get(`bundled:${id}`)!, codes);

it('reads a GFX header with offsets, gaps and a part switched off', async () => {
  expect([...(await shapes(GFX_HEADER))]).toEqual([
    [0x4a, shapeOf(4, -1, -4, LETTERS.J!)],
    [0x4c, shapeOf(5, 0, -5, LETTERS.L!)],
  ]);
});

it.each([true, false])('reads a u8g2 array (with a jump table: %s)', async (jumpTable) => {
  expect([...(await shapes(u8g2Source(jumpTable)))]).toEqual([
    [0x4c, shapeOf(4, 1, -4, LETTERS.L!)],
    [0x416, shapeOf(4, 1, -4, LETTERS.T!)],
  ]);
});

describe('a table in C', () => {
  // Unifont's shapes owe nothing to the 5x7 font that tables are compared with.
  const font = bundled('16', codeRange(0x20, 0x7e));
  const cells = font.glyphs.map((glyph) => glyphCell(glyph, 8, 16));
  const dotsOf = ({ glyphs }: Font) =>
    glyphs.map(({ code, rows }) => [code, rows.join().replace(/^[.,]*$/, '')]);
  const array = (values: number[]) => `static const unsigned char table[] PROGMEM = {${values.join(',')}};`;
  const byBands = (cell: Bitmap) =>
    [0, 1].flatMap((band) => columnBytes(cell).map((column) => column[band]!));

  it.each<[string, (cell: Bitmap) => number[], number[]?]>([
    ['columns', (cell) => columnBytes(cell).flat()],
    ['columns with the high bit on top', (cell) => columnBytes(cell, false).flat()],
    ['bands, after a header', byBands, [8, 16, 32, 95]],
    ['rows', (cell) => rowBytes(cell).flat()],
    ['mirrored rows', (cell) => rowBytes(cell, true).flat()],
    ['columns after a width', (cell) => [8, ...columnBytes(cell).flat()]],
  ])('is found to be in %s, with nothing to say so', async (_, pack, header = []) => {
    expect(dotsOf((await readFont(array([...header, ...cells.flatMap(pack)]))).font)).toEqual(dotsOf(font));
  });

  it('starts at 0 as glcdfont does, keeps its gap, and takes another first code', async () => {
    const small = bundled('5x7', codeRange(0x20, 0x7e));
    const columns = small.glyphs.flatMap((glyph) => columnBytes(glyphCell(glyph, 5, 7)).flat());
    const source = `// Standard ASCII 5x7 font\n${array([...Array(32 * 5).fill(0), ...columns])}`;
    const read = await readFont(source);
    expect(shapesOf(read.font)).toEqual(shapesOf(small));
    expect(read.notes).toEqual([
      'table was read as 5x7 glyphs in columns, low bit on top, starting with U+0000.',
    ]);
    expect((await shapes(source, { firstCode: 1 })).get(0x42)).toBe(shapesOf(small).get(0x41));
  });

  it('takes a few glyphs by their comments', async () => {
    const rows = Object.entries(LETTERS).map(
      ([letter, dots]) =>
        `  {${columnBytes(Bitmap.fromRows(dots)).map(([byte]) => `B${byte!.toString(2)}`)}}, // ${letter}`,
    );
    expect([...(await shapes(`const byte font3x5[][3] = {\n${rows.join('\n')}\n};`))]).toEqual(
      Object.entries(LETTERS).map(([letter, dots]) => [letter.charCodeAt(0), shapeOf(4, 0, -5, dots)]),
    );
  });

  it('takes a glyph to a line, from the code that its heading gives', async () => {
    const lines = Object.values(LETTERS).map((dots) => `${columnBytes(Bitmap.fromRows(dots)).flat()},`);
    const source = `/* Font, starting at 0x61 */\nchar f[] = {\n${lines.join('\n')}\n};`;
    expect([...(await shapes(source))]).toEqual(
      Object.values(LETTERS).map((dots, at) => [0x61 + at, shapeOf(4, 0, -8, dots)]),
    );
  });

  it("follows ThingPulse's jump table and FontCreator's widths", async () => {
    const wanted = new Map([
      [0x4c, shapeOf(2, 0, -10, ['#', ...Array(8).fill(''), '.#'])],
      [0x4d, shapeOf(1, 0, -10, ['', '#'])],
    ]);
    const jumps = [2, 10, 0x4c, 2, 0, 0, 4, 2, 0, 4, 1, 1, 0x01, 0, 0, 0x02, 0x02];
    expect(await shapes(array(jumps))).toEqual(wanted);
    const widths = [0, 14, 2, 10, 0x4c, 2, 2, 1, 0x01, 0, 0, 0x80, 0x02, 0];
    expect([...(await shapes(array(widths))).values()]).toEqual(
      [...wanted.values()].map((shape) => shape.replace(/^\d/, (width) => `${Number(width) + 1}`)),
    );
  });

  it.each([
    [
      'noise',
      `const uint8_t font_data[] = {${times(960).map((at) => Math.imul(at * at + 1, 0x9e3779b1) >>> 24)}};`,
      /none of its arrays/,
    ],
    [
      'noise that says nothing',
      array(times(960).map((at) => Math.imul(at * at + 1, 0x9e3779b1) >>> 24)),
      /no font format/,
    ],
    ['an LVGL font', `${array(times(99))} const lv_font_t big = { 0 };`, /LVGL/],
    ['half a GFX font', GFX_HEADER.split('const GFXfont')[0]!, /part of an Adafruit GFX font/],
  ])('is refused if it is %s', async (_, source, cause) => {
    await expect(readFont(source, {}, 'data.h')).rejects.toThrow(cause);
  });
});

it('never reads a font as a picture, though it reads a logo beside one', async () => {
  const picture = (source: string) => decodePicture({ name: 'sketch.h', bytes: Buffer.from(source) });
  const columns = bundled('5x7', codeRange(0x20, 0x7e)).glyphs.map((glyph) =>
    columnBytes(glyphCell(glyph, 5, 7)),
  );
  for (const source of [GFX_HEADER, `const char font[] = {${columns}};`])
    await expect(picture(source)).rejects.toThrow(/holds a font/);
  expect(await picture(`${GFX_HEADER}// 8x2\nchar logo[] = {255, 129};`)).toMatchObject({
    width: 8,
    height: 2,
  });
});

describe('export', () => {
  it("gives a GFX header that compiles, and draws as Adafruit's library does", async () => {
    const { font } = await readFont(AWKWARD_BDF);
    const { bytes, notes } = exportFont({ ...font, notice: '*/ #error' }, 'h');
    writeFileSync(file('font.h'), bytes);
    writeFileSync(
      file('main.c'),
      `#include <stdint.h>
      #include <stdio.h>
      #define PROGMEM
      typedef struct { uint16_t offset; uint8_t width, height, advance; int8_t x, y; } GFXglyph;
      typedef struct { uint8_t *bitmap; GFXglyph *glyph; uint16_t first, last; uint8_t line; } GFXfont;
      #include "font.h"
      int main(void) {
        for (int at = 0; at <= font_sample.last - font_sample.first; at++) {
          const GFXglyph *g = font_sample.glyph + at;
          const char *gap = "";
          if (!g->advance) continue;
          printf("%d: ", g->advance);
          for (int bit = 0; bit < g->width * g->height; bit++) {
            if (!(font_sample.bitmap[g->offset + bit / 8] & (0x80 >> bit % 8))) continue;
            printf("%s%d,%d", gap, g->x + bit % g->width, g->y + bit / g->width - 1);
            gap = " ";
          }
          puts("");
        }
      }\n`,
    );
    needs('gcc');
    execFileSync('gcc', ['-std=c99', '-Wall', '-Wextra', '-Werror', file('main.c'), '-o', file('draw')]);
    expect(execFileSync(file('draw'), { encoding: 'utf8' }).split('\n')).toEqual([
      ...AWKWARD_SHAPES.values(),
      '',
    ]);
    expect([await shapes(bytes), notes]).toEqual([AWKWARD_SHAPES, []]);
  });

  it('gives FONTX2 byte for byte, in blocks or as 256 cells', async () => {
    const { font } = await readFont(FONTX_KANJI);
    const kanji = exportFont(font, 'fnt');
    expect([Buffer.from(kanji.bytes), kanji.notes]).toEqual([FONTX_KANJI, []]);
    const half = bundled('5x7', codePointsOf(' EHｱ'));
    const { bytes } = exportFont(half, 'fnt');
    expect([bytes.length, ...bytes.subarray(14, 17)]).toEqual([17 + 256 * 7, 6, 7, 0]);
    expect(await shapes(bytes)).toEqual(shapesOf(half));
  });

  it('keeps scattered kanji within the 255 blocks of FONTX2', async () => {
    const all = bundled('16');
    const font = {
      ...all,
      glyphs: all.glyphs.filter(({ code }) => code >= 0x4e00 && code < 0xa000 && code % 7 === 0),
    };
    const rowsOf = ({ glyphs }: Font) => glyphs.map(({ code, rows }) => [code, rows]);
    expect(rowsOf((await readFont(exportFont(font, 'fnt').bytes)).font)).toEqual(rowsOf(font));
  });

  it('names the characters for which a format has no code', () => {
    expect(exportFont(bundled('5x7', codePointsOf('Aé')), 'fnt').notes).toEqual([
      expect.stringMatching(/leaves out 1 glyph: é/),
    ]);
    expect(exportFont(bundled('5x7', codePointsOf('Aｱ')), 'h').notes).toEqual([
      expect.stringMatching(/leaves out 1 glyph: ｱ/),
    ]);
  });
});
