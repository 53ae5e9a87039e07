import { describe, expect, it } from 'vitest';
import { composedGlyph, composedGlyphs } from '@shared/edits/accents';
import { dotsInFrame, frameOf, withGlyphs, withKerning, withoutGlyphs } from '@shared/edits/fonts';
import { GLYPH_CHANGES, type GlyphChange } from '@shared/edits/glyph-changes';
import { BUNDLED_FONTS } from '@shared/fonts/bundled';
import { codePointsOf, codeRange } from '@shared/fonts/characters';
import { alphabetOf, charactersByLanguage, coverageOf } from '@shared/fonts/coverage';
import { copyOfBundled } from '@shared/fonts/new-font';
import { fontSchema, type Font, type Glyph } from '@shared/project/assets';
import { createProject } from '@shared/project/project';
import { typefaceOf } from '@shared/project/typeface';

const code = (character: string) => character.codePointAt(0)!;
const glyph = (character: string, top: number, rows: string): Glyph => ({
  code: code(character),
  left: 0,
  top,
  advance: 6,
  rows: rows.split(' '),
});
const FONT = fontSchema.parse({
  id: 'own',
  name: 'Own',
  width: 5,
  height: 7,
  baseline: 7,
  glyphs: [
    glyph('E', 0, '##### #.... #.... ####. #.... #.... #####'),
    glyph('L', 5, '#.. ###'),
    glyph('c', 2, '.###. #.... #.... #.... .####'),
    glyph('i', 0, '..#.. ..... .##.. ..#.. ..#.. ..#.. .###.'),
  ],
});
const drawing = (shape: Glyph, font = FONT) => dotsInFrame(shape, frameOf(font, shape)).toRows().join(' ');
const composed = (character: string, font = FONT) => drawing(composedGlyph(font, code(character))!, font);

describe('composing', () => {
  it('sets the mark over the letter, and takes the dot off an i', () => {
    expect(composed('č')).toBe('.#.#. ..#.. .###. #.... #.... #.... .####');
    expect(composed('î')).toBe('..#.. .#.#. .##.. ..#.. ..#.. ..#.. .###.');
  });

  it('shortens a letter that leaves no room, and no other', () => {
    expect(composed('Ê')).toBe('..#.. .#.#. ##### #.... ####. #.... #####');
    expect(composed('Ë')).toBe('.#.#. ..... ##### #.... ####. #.... #####');
    expect(composed('ç')).toBe('..... ..... .###. #.... .#### ...#. ..##.');
    expect(composed('ç', { ...FONT, height: 9 })).toBe(
      '..... ..... .###. #.... #.... #.... .#### ...#. ..##.',
    );
  });

  it("prefers the font's own mark, and leaves a gap where there is room", () => {
    expect(composed('ć', withGlyphs(FONT, [glyph('´', 0, '..###')]))).toBe(
      '.###. ..... .###. #.... #.... #.... .####',
    );
  });

  it('centres a mark over a letter of even width', () => {
    expect(composed('ü', withGlyphs(FONT, [glyph('u', 5, '#..# .##.')]))).toMatch(
      / #\.\.#\. \.{5} #\.\.#\. \.##\.\.$/,
    );
  });

  it('adds only what is missing and has a base', () => {
    const font = withGlyphs(FONT, [glyph('É', 0, '#')]);
    expect(composedGlyphs(font, codePointsOf('ÉÈäßE한≠')).map((each) => each.code)).toEqual([code('È')]);
  });
});

describe('changes to many glyphs', () => {
  const L = FONT.glyphs[1]!;
  const changed = (change: GlyphChange, amount = 0, font = FONT) => change.apply(L, font, amount);
  const foot = (shape: Glyph) => drawing(shape).split(' ').slice(-2).join(' ');

  it('draw what they say', () => {
    expect(foot(changed(GLYPH_CHANGES.right, 2))).toBe('..#.. ..###');
    expect(foot(changed(GLYPH_CHANGES.down, -1))).toBe('###.. .....');
    expect(foot(changed(GLYPH_CHANGES.centre))).toBe('.#... .###.');
    expect(foot(changed(GLYPH_CHANGES.bold))).toBe('##... ####.');
    expect(foot(changed(GLYPH_CHANGES.slant, 1))).toBe('.#... ###..');
    expect(foot(changed(GLYPH_CHANGES.flipX))).toBe('....# ..###');
    expect(foot(changed(GLYPH_CHANGES.invert))).toBe('.#### ...##');
    expect(drawing(changed(GLYPH_CHANGES.flipY))).toMatch(/^###\.\. #\.{4} [. ]+$/);
    expect(
      [FONT, { ...FONT, proportional: true }].map((font) => changed(GLYPH_CHANGES.bold, 0, font).advance),
    ).toEqual([6, 7]);
  });

  it('leave fonts that can be saved', () => {
    for (const id of ['bundled:5x5', 'bundled:7x8']) {
      const whole = { ...copyOfBundled(BUNDLED_FONTS.get(id)!), id: 'copy' };
      const font: Font = withGlyphs(withoutGlyphs(whole, codeRange(0x7f, 0xffff)), [
        { ...L, code: 1, rows: [] },
      ]);
      const results = Object.values<GlyphChange>(GLYPH_CHANGES).flatMap(({ apply, amount }) =>
        [amount?.min ?? 0, amount?.max ?? 0].map((by) => font.glyphs.map((each) => apply(each, font, by))),
      );
      for (const glyphs of [...results, composedGlyphs(font, codeRange(0xc0, 0x1eff))])
        expect(fontSchema.safeParse(withGlyphs(font, glyphs)).error).toBeUndefined();
    }
  });
});

it('keeps one value for a kerning pair, and drops it with its glyph', () => {
  const [E, L, c] = [code('E'), code('L'), code('c')];
  const font = withKerning(withKerning(withKerning(FONT, L, c, -1), E, L, 2), L, c, -2);
  expect(font.kerning).toEqual([
    [E, L, 2],
    [L, c, -2],
  ]);
  expect(withoutGlyphs(font, [c]).kerning).toEqual([[E, L, 2]]);
  expect(withKerning(withKerning(font, E, L), L, c)).toStrictEqual(FONT);
});

describe('coverage', () => {
  const ascii = typefaceOf(
    withoutGlyphs(copyOfBundled(BUNDLED_FONTS.get('bundled:5x7')!), codeRange(0x7f, 0xffff)),
  );
  const lacking = (language: string) =>
    String.fromCodePoint(...coverageOf(ascii, alphabetOf(language)).missing);

  it('knows the letters of a language, however its code is spelled', () => {
    expect(['en', 'de', 'de_AT', 'tr'].map(lacking)).toEqual(['', 'ÄÖÜßäöü', 'ÄÖÜßäöü', 'ÇÖÜçöüĞğİıŞş']);
    expect(alphabetOf('ru')).toHaveLength(66);
    expect(alphabetOf('zh-TW')).toContain(code('電'));
    expect(alphabetOf('zh')).toContain(code('电'));
    expect(['qq', 'no such code'].flatMap(alphabetOf)).toEqual([]);
  });

  it('follows the font that each language uses', () => {
    const text = {
      kind: 'text',
      id: 't',
      x: 0,
      y: 0,
      width: 40,
      height: 8,
      text: 'E c',
      font: 'own',
    } as const;
    const project = createProject('gp1212a02a', {
      fonts: [FONT],
      languages: [{ code: 'de' }, { code: 'ja', fonts: { own: 'bundled:16' } }],
      screens: [{ id: 's', name: 'S', elements: [text] }],
    });
    const used = codePointsOf('Ec');
    expect(charactersByLanguage(project, 'own')).toEqual([
      ['en', used],
      ['de', used],
      ['ja', []],
    ]);
  });
});
