import freetype from '@julusian/freetype2';
import fc from 'fast-check';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { readFont, readsOrRefuses, shapeOf, shapesOf } from '../../../support/fonts';
import { describeReference, readReference, referencePath } from '../../../support/reference';
import { lacks } from '../../../support/tools';

const sample = (name: string) => readReference('samples/fonts', name);

/** The glyphs of a reference in which each is a label and indented rows of text. */
function drawnGlyphs(name: string, label: RegExp, lit: string, ascent: number) {
  const blocks = new TextDecoder()
    .decode(sample(name))
    .split(/\n\n+/)
    .filter((block) => label.test(block));
  return new Map(
    blocks.map((block) => {
      const rows = block.match(/(?<=[ \t])[-#.@]+$/gm)!.map((row) => row.replaceAll(lit, '#'));
      return [parseInt(label.exec(block)![1]!, 16), shapeOf(rows[0]!.length, 0, -ascent, rows)];
    }),
  );
}

describeReference('samples/fonts', "monobit's sample fonts", () => {
  const reference = () => drawnGlyphs('4x6.yaff', /^u\+([\da-f]+):/, '@', 5);
  const pcfFiles = readdirSync(referencePath('samples/fonts/pcf')).map((name) => `pcf/${name}`);

  it.each(['4x6.bdf', '4x6.otb', '4x6.ttf', ...pcfFiles])(
    '%s gives every glyph of 4x6.yaff',
    async (name) => {
      const { font } = await readFont(sample(name));
      const [shapes, expected] = [shapesOf(font), reference()];
      expect(expected.size).toBe(919);
      // Some converters made the glyph at code 0 the font's default glyph instead.
      if (!shapes.has(0)) expected.delete(0);
      expect(shapes).toEqual(expected);
      expect(font).toMatchObject({ width: 4, height: 6, baseline: 5, proportional: false });
    },
  );

  it('4x6.psfu gives every glyph under the codes of its Unicode table', async () => {
    const shapes = shapesOf((await readFont(sample('4x6.psfu'))).font);
    for (const [code, shape] of reference()) expect(shapes.get(code), `code ${code}`).toBe(shape);
  });

  it('4x6.psf, which has no table, gives every glyph by position and says so', async () => {
    const { font, notes } = await readFont(sample('4x6.psf'));
    // The 31 empty control codes were filled with the default glyph.
    const [filler, ...printable] = reference().values();
    expect([...shapesOf(font).values()]).toEqual([...Array(32).fill(filler), ...printable]);
    expect(notes.join()).toContain('names no character set');
  });

  it('8x16.hex gives every glyph of 8x16.draw', async () => {
    const expected = drawnGlyphs('8x16.draw', /^([\da-f]+):/i, '#', 14);
    expect(expected.size).toBe(919);
    expect(shapesOf((await readFont(sample('8x16.hex'))).font)).toEqual(expected);
  });

  it.each(['4x6.bdf', '4x6.psfu', 'pcf/4x6_Bbu1p1.pcf'])('%s reads the same gzipped', async (name) => {
    expect(await readFont(gzipSync(sample(name)))).toEqual(await readFont(sample(name)));
  });

  it.each(['pcf/4x6_Lbu2p1.pcf', '4x6.otb'])(
    '%s, damaged at random, gives a valid font or a refusal',
    (name) => {
      const original = sample(name);
      const change = fc.tuple(fc.oneof(fc.nat(1200), fc.nat(original.length - 1)), fc.nat(255));
      const survives = async (changes: [number, number][]) => {
        const bytes = original.slice();
        for (const [at, value] of changes) bytes[at] = value;
        await readsOrRefuses(bytes, { ranges: [[0, 0x7f]] });
      };
      return fc.assert(fc.asyncProperty(fc.array(change, { minLength: 1, maxLength: 30 }), survives), {
        seed: 5,
        numRuns: 150,
      });
    },
  );
});

const X11_FONTS = '/usr/share/fonts/X11/misc';

describe.skipIf(lacks('xfonts-terminus'))('the fonts of xfonts-base and xfonts-terminus', () => {
  const file = (name: string) => readFileSync(`${X11_FONTS}/${name}`);
  const index = existsSync(`${X11_FONTS}/fonts.dir`) ? file('fonts.dir').toString() : '';
  const unicodeFonts = [...new Set(index.match(/^\S+(?=.*-iso10646-1$)/gim))];
  const bits = Array.from({ length: 256 }, (_, byte) =>
    byte
      .toString(2)
      .padStart(8, '0')
      .replace(/./g, (bit) => '.#'[+bit]!),
  );

  function readByFreeType(name: string) {
    // FreeType lists no codes for the one font whose registry property contradicts its name.
    const bytes = gunzipSync(file(name)).toString('latin1').replace('FontSpecific\0', 'ISO10646\0\0\0\0\0');
    const face = freetype.NewMemoryFace(Buffer.from(bytes, 'latin1'));
    face.selectSize(0);
    const lines = [];
    for (let entry = face.getFirstChar(); entry; entry = face.getNextChar(entry.charCode)) {
      const { bitmap, metrics } = face.loadGlyph(entry.glyphIndex);
      let dots = '';
      for (let y = 0; bitmap && y < bitmap.height; y++) {
        let row = '';
        for (let at = 0; at < bitmap.pitch; at++) row += bits[bitmap.buffer[y * bitmap.pitch + at]!];
        dots += row.slice(0, bitmap.width);
      }
      const place = [metrics.horiAdvance, metrics.horiBearingX, -metrics.horiBearingY].map(
        (units) => units / 64,
      );
      lines.push(`${entry.charCode} ${place} ${dots}`);
    }
    return lines;
  }

  it.each(unicodeFonts)('%s reads as FreeType reads it', async (name) => {
    const { glyphs, baseline } = (await readFont(file(name))).font;
    const ours = glyphs.map(
      ({ code, advance, left, top, rows }) => `${code} ${[advance, left, top - baseline]} ${rows.join('')}`,
    );
    const theirs = readByFreeType(name);
    expect(ours.find((line, at) => line !== theirs[at])).toBeUndefined();
    expect(ours.length).toBe(theirs.length);
  });

  it.each([
    ['6x13-KOI8-R.pcf.gz', '6x13.pcf.gz', 'Жя'],
    ['6x13-ISO8859-2.pcf.gz', '6x13.pcf.gz', 'Łř'],
    ['ter-u16n_cp1251.pcf.gz', 'ter-u16n_unicode.pcf.gz', 'Жї'],
    ['7x14-JISX0201.1976-0.pcf.gz', '7x14.pcf.gz', 'ｱ¥'],
  ])('%s maps onto the glyphs of %s', async (legacy, unicode, characters) => {
    const ranges = [...characters].map((character): [number, number] => [
      character.charCodeAt(0),
      character.charCodeAt(0),
    ]);
    const [mapped, expected] = await Promise.all(
      [legacy, unicode].map((name) => readFont(file(name), { ranges })),
    );
    expect(mapped!.font.glyphs).toHaveLength(2);
    expect(shapesOf(mapped!.font)).toEqual(shapesOf(expected!.font));
  });

  it.each(['jiskan24.pcf.gz', 'gb16st.pcf.gz'])(
    '%s has the kanji for "one", a single stroke, at U+4E00',
    async (name) => {
      const { font } = await readFont(file(name), { ranges: [[0x4e00, 0x4e00]] });
      const litRows = font.glyphs[0]!.rows.filter((row) => row.includes('#'));
      expect(litRows.length).toBeLessThan(4);
      expect(litRows.join()).toContain('#'.repeat(font.width - 4));
    },
  );
});
