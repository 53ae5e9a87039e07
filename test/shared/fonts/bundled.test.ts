import { createHash } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { BUNDLED_FONTS } from '@shared/fonts/bundled';
import { codePointsOf, codeRange } from '@shared/fonts/characters';
import { decodeCharacter, encodeCharacter, type CodePage } from '@shared/fonts/code-pages';
import { alphabetOf, coverageOf } from '@shared/fonts/coverage';
import { copyOfBundled } from '@shared/fonts/new-font';
import { standInGlyph } from '@shared/fonts/stand-in';
import { fontSchema } from '@shared/project/assets';
import { typefaceOf, withFallback } from '@shared/project/typeface';
import type { Bitmap } from '@shared/raster/bitmap';
import { flipped, rotated } from '@shared/raster/transform';

const SINGLE_BYTE_PAGES =
  'cp437 cp850 cp852 cp858 cp860 cp863 cp865 cp866 cp1251 cp1252 latin1 jis-x0201'.split(' ') as CodePage[];
const charactersOf = (page: CodePage) =>
  codeRange(0, 0xffff).flatMap((code) => decodeCharacter(page, code) ?? []);
const sizeOf = (text: string) => ({ width: parseInt(text), height: Number(text.split('x')[1]) });

describe('bundled fonts', () => {
  it.each([...BUNDLED_FONTS])('%s has whole glyphs that fit its cell', (_, font) => {
    const malformed = copyOfBundled(font).glyphs.filter(
      ({ rows }) =>
        rows.length !== font.height ||
        rows.some(
          (row) =>
            row.length !== (font.proportional ? rows[0]!.length : font.width) || row.length > font.width,
        ),
    );
    expect(malformed).toEqual([]);
  });

  it.each(['bundled:5x7', 'bundled:7x8', 'bundled:16'])('%s tells all of ASCII apart', (id) => {
    const shapes = codeRange(0x20, 0x7e).map((code) => BUNDLED_FONTS.get(id)!.glyph(code)!.rows.join());
    expect(new Set(shapes).size).toBe(95);
  });

  it('puts an accent over its letter', () => {
    const [e, acute] = codePointsOf('eé').map((code) => BUNDLED_FONTS.get('bundled:5x7')!.glyph(code)!.rows);
    expect(acute).toEqual(['...#.', '..#..', ...e!.slice(2)]);
  });

  it.each([
    ['bundled:16', 'vi'],
    ...'de fr es pt it pl cs hu ro tr sv da ja'.split(' ').map((language) => ['bundled:8', language]),
  ])('%s has the letters of %s', (id, language) => {
    const letters = alphabetOf(language).filter((code) => code < 0x3100);
    expect(letters.length).toBeGreaterThan(40);
    expect(String.fromCodePoint(...coverageOf(BUNDLED_FONTS.get(id)!, letters).missing)).toBe('');
  });

  it('bundled:8 has the level 1 kanji and its notice, and tells accented letters apart', () => {
    const font = BUNDLED_FONTS.get('bundled:8')!;
    const kanji = codeRange(0x889f, 0x9872).flatMap((code) => decodeCharacter('shift-jis', code) ?? []);
    expect(coverageOf(font, kanji)).toEqual({ total: 2965, missing: [] });
    expect([font.height, font.notice]).toEqual([8, expect.stringMatching(/Lee Minseo.*Open Font License/)]);
    const small = 'aàáâãäeèéêëoòóôõöuùúûücçnñzžźż';
    for (const letters of [small, small.toUpperCase()].map(codePointsOf))
      expect(new Set(letters.map((code) => font.glyph(code)!.rows.join())).size).toBe(letters.length);
  });

  it('a project that took Vietnamese from a fallback keeps those dots', () => {
    const glyphs = codePointsOf('ởa').map((code) => ({ code, left: 0, top: 0, advance: 2, rows: ['#'] }));
    const own = fontSchema.parse({ id: 'own', name: 'Own', width: 1, height: 16, baseline: 14, glyphs });
    const joined = withFallback(BUNDLED_FONTS.get('bundled:16')!, typefaceOf(own));
    expect(codePointsOf('ởaử').map((code) => joined.glyph(code)!.advance)).toEqual([2, 8, 8]);
  });

  // Saved projects depend on these dots. To improve a font, bundle it under a new id.
  it.each([
    ['bundled:5x5', '44e9d82e25ecfa7f'],
    ['bundled:5x7', 'f0a1cec522840ebc'],
    ['bundled:7x8', '0ce0e1ddb6c33a8c'],
    ['bundled:digits', 'aea800ce281e2a54'],
    ['bundled:16', 'e5747c4024c309fc'],
  ])('%s is as it was released', (id, digest) => {
    const { width, height, baseline, glyphs } = copyOfBundled(BUNDLED_FONTS.get(id)!);
    const released = glyphs.filter(({ code }) => !BUNDLED_FONTS.get(id)!.defersToFallback?.(code));
    const described = JSON.stringify([width, height, baseline, released]);
    expect(createHash('sha256').update(described).digest('hex').slice(0, 16)).toBe(digest);
  });
});

describe('code pages', () => {
  it.each<[CodePage, number, string]>([
    ['cp437', 0x9c, '£'],
    ['cp850', 0xd5, 'ı'],
    ['cp858', 0xd5, '€'],
    ['cp852', 0x9d, 'Ł'],
    ['cp866', 0x86, 'Ж'],
    ['cp1251', 0xff, 'я'],
    ['cp1252', 0x80, '€'],
    ['jis-x0201', 0x5c, '¥'],
    ['jis-x0201', 0xb1, 'ｱ'],
    ['shift-jis', 0x889f, '亜'],
    ['shift-jis', 0xeaa4, '熙'],
  ])('%s has %i as %s, both ways', (page, code, character) => {
    expect(decodeCharacter(page, code)).toBe(character.charCodeAt(0));
    expect(encodeCharacter(page, character.charCodeAt(0))).toBe(code);
  });

  it('never turn text into a control code', () => {
    expect(codePointsOf('\x1b\n\x7f\x9b').map((code) => encodeCharacter('latin1', code))).toEqual(
      Array(4).fill(undefined),
    );
  });

  it('hold the 6,879 characters of JIS X 0208', () => {
    expect(charactersOf('shift-jis').length - charactersOf('jis-x0201').length).toBe(6879);
  });
});

describe('stand-in glyphs', () => {
  it.each(['5x7', '6x8', '7x15', '10x14', '8x16', '12x24', '16x32'])(
    'cover every single-byte page at exactly %s',
    (name) => {
      const size = sizeOf(name);
      const codes = [...new Set(SINGLE_BYTE_PAGES.flatMap(charactersOf))];
      const wrong = codes.filter((code) => {
        const dots = standInGlyph(size, code);
        const blank = code === 0x20 || code === 0xa0;
        return dots?.width !== size.width || dots.height !== size.height || blank === dots.dots.includes(1);
      });
      expect(String.fromCodePoint(...wrong)).toBe('');
    },
  );

  it('cover Shift-JIS', () => {
    expect(charactersOf('shift-jis').filter((code) => !BUNDLED_FONTS.get('bundled:16')!.glyph(code))).toEqual(
      [],
    );
    for (const name of ['16x16', '24x24', '32x32'])
      expect(standInGlyph(sizeOf(name), 0x6f22)).toMatchObject(sizeOf(name));
  });

  it('have strokes of one thickness at 24 dots, and even halves', () => {
    const runs = (line: string) => (line.match(/#+/g) ?? []).map(({ length }) => length);
    /** The thicknesses of upright and of level strokes, which are the short runs of rows and of columns. */
    const thicknesses = (size: string, text: string) =>
      [(dots: Bitmap) => dots, rotated].map((turn) => {
        const lines = codePointsOf(text).flatMap((code) => turn(standInGlyph(sizeOf(size), code)!).toRows());
        return [...new Set(lines.flatMap(runs).filter((length) => length < 5))];
      });
    expect(thicknesses('12x24', 'EFHILT+=')).toEqual([[2], [2]]);
    expect(thicknesses('24x24', '田目三王')[0]).toEqual([2]);
    expect(thicknesses('24x24', '三王工')[1]).toEqual([1]);
    for (const code of codePointsOf('AHMOTUVWXY8')) {
      const dots = standInGlyph(sizeOf('12x24'), code)!;
      const ink = dots.crop(dots.inkBounds()!);
      expect(flipped(ink, 'horizontal').toRows(), String.fromCodePoint(code)).toEqual(ink.toRows());
    }
  });

  it('keep narrow 5x5 glyphs to the left', () => {
    expect(standInGlyph(sizeOf('5x5'), 0x21)!.toRows()).toEqual([
      '#....',
      '#....',
      '#....',
      '.....',
      '#....',
    ]);
  });
});
