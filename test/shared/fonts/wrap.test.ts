import fc from 'fast-check';
import { LineBreaker } from 'linebreak';
import { describe, expect, it } from 'vitest';
import { usualDecimal } from '@shared/fonts/decimal-marks';
import { BUNDLED_FONTS } from '@shared/fonts/bundled';
import { missingCharacters } from '@shared/fonts/glyphs';
import { layoutText, PLAIN_STYLE, renderText } from '@shared/fonts/layout';
import { forModuleFont } from '@shared/fonts/shaping';
import { shapingFaults } from '@shared/fonts/shaping-faults';
import type { Typeface } from '@shared/project/typeface';

/** Every character is one dot wide. */
const cells: Typeface = {
  ...{ name: 'Cells', width: 1, height: 1, baseline: 1, codes: () => [] },
  glyph: (code) => ({ code, left: 0, top: 0, advance: 1, rows: ['#'] }),
};

function linesOf(text: string, width: number) {
  const { glyphs, lines } = layoutText(text, cells, { width, height: 99 }, { ...PLAIN_STYLE, wrap: true });
  const codes = glyphs.map(({ glyph }) => glyph.code);
  return lines.map(({ count }) => String.fromCodePoint(...codes.splice(0, count)).replace('\u00ad', '-'));
}

describe('a line breaks', () => {
  it.each([
    ['扉を閉めます。お待ちを', 6, '扉を閉めま|す。お待ちを'],
    ['設定を「保存」する', 4, '設定を|「保存」|する'],
    ['ネットワーク', 4, 'ネット|ワーク'],
    ['あいキャンセル', 3, 'あい|キャン|セル'],
    ['残り時間は120分', 7, '残り時間は|120分'],
    ['温度は21.5°Cです', 7, '温度は|21.5°Cで|す'],
    ['湿度は50%です', 5, '湿度は|50%です'],
    ['料金は¥500', 4, '料金は|¥500'],
    ['設定のMenuを', 5, '設定の|Menuを'],
    ['他说“你好”吧', 3, '他说|“你|好”吧'],
    ['Kinder-Sicherung', 10, 'Kinder-|Sicherung'],
    ['Die Tür-Sperre', 10, 'Die|Tür-Sperre'],
    ['Ein/Ausschalten', 12, 'Ein/|Ausschalten'],
    ['-Sicherung', 6, '-Siche|rung'],
    ['bis -15', 6, 'bis|-15'],
    ['Wasser\u00adtank', 10, 'Wassertank'],
    ['Wasser\u00adtank', 9, 'Wasser-|tank'],
    ['Der Was\u00adser\u00adtank', 10, 'Der Was-|sertank'],
    ['Was\u00adser\u00adtank', 6, 'Was-|ser-|tank'],
    ['Tank\u00ad leer', 6, 'Tank|leer'],
    ['ab\u200bcd\u200bef', 5, 'abcd|ef'],
    ['a \u200bbcdefg', 4, 'a|bcde|fg'],
    ['noch 5\u00a0kg', 7, 'noch|5\u00a0kg'],
    ['日本\u2060語', 2, '日|本語'],
    ['Tout prêt ?', 10, 'Tout|prêt ?'],
    ['Dit « oui » là', 9, 'Dit|« oui »|là'],
    ['Sag »ja« nun', 5, 'Sag|»ja«|nun'],
    ['Sag „ja“ nun', 8, 'Sag „ja“|nun'],
    ['abcdefg', 3, 'abc|def|g'],
  ])('%s in %i as %s', (text, width, lines) => expect(linesOf(text, width).join('|')).toBe(lines));

  const pieces = [
    ...'Tür open 12 3.5 1,000 50% $4 (ok) Wi-Fi km/h ja! nun? "so" 10:30 x. 漢字 ます。 です、 「設定」 （注） ショー 한국어 … ・'.split(
      ' ',
    ),
    ...'    ',
  ];
  const texts = fc
    .array(fc.constantFrom(...pieces), { maxLength: 12 })
    .map((some) => some.join('').replace(/ +/g, ' ').trim());
  const allowedIn = (text: string) => [0, ...Array.from(new LineBreaker(text), ({ position }) => position)];
  const startsOf = (text: string, lines: string[]) => {
    let end = 0;
    return lines.map((line) => (end = text.indexOf(line, end) + line.length) - line.length);
  };

  it('only where Unicode allows, in a box that holds each word', () => {
    fc.assert(
      fc.property(texts, fc.nat(6), (text, spare) => {
        const allowed = allowedIn(text);
        const longest = Math.max(...allowed.map((at, index) => at - (allowed[index - 1] ?? 0)));
        const lines = linesOf(text, longest + 6 + spare);
        expect(allowed).toEqual(expect.arrayContaining(startsOf(text, lines)));
      }),
      { seed: 14, numRuns: 1000 },
    );
  });

  /** Formats 1 and 2 broke at the last space that fits, or else where the room ends. */
  function earlierLines(text: string, width: number): string[] {
    if (text.length <= width) return [text];
    const space = text.lastIndexOf(' ', width);
    const end = space > 0 ? space : width;
    return [text.slice(0, end), ...earlierLines(text.slice(space > 0 ? end + 1 : end), width)];
  }

  it('where it did in stored projects, unless that was wrong', () => {
    fc.assert(
      fc.property(texts, fc.integer({ min: 3, max: 16 }), (text, width) => {
        const earlier = earlierLines(text, width);
        fc.pre(startsOf(text, earlier).every((start) => allowedIn(text).includes(start)));
        expect(linesOf(text, width)).toEqual(earlier);
      }),
      { seed: 14, numRuns: 1000 },
    );
  });
});

describe('what is not seen', () => {
  it.each([...BUNDLED_FONTS])('is never a box in %s', (_, font) => {
    const dots = (text: string) => renderText(text, font).toRows();
    for (const unseen of '\u00ad\u200b\u2060\ufeff') expect(dots(`1${unseen}2`)).toEqual(dots('12'));
    for (const space of '\u00a0\u202f\u2007\u2009\u3000') expect(dots(space).join()).not.toContain('#');
    expect(missingCharacters('\u00ad\u200b\u2060\ufeff\u00a0\u202f\u2007\u2009\u3000', font)).toEqual([]);
  });

  it('keeps the kerning of its neighbours', () => {
    const kerned = {
      ...cells,
      kerning: (left: number, right: number) => (left === 65 && right === 86 ? 3 : 0),
    };
    expect(renderText('A\u00adV', kerned).toRows()).toEqual(['#...#']);
  });

  it("is a space or nothing in a module's own font", () =>
    expect(forModuleFont('Prêt\u202f?\u00a0Was\u00adser\u200b')).toBe('Prêt ? Wasser'));
});

it('Thai marks at one height are a fault, and marks that stack are none', () => {
  const withToneAt = (top: number): Typeface => ({
    ...cells,
    glyph: (code) => ({ code, left: 0, top: code === 0xe49 ? top : 3, advance: 0, rows: ['#', '#'] }),
  });
  const scripts = (text: string, top: number) =>
    shapingFaults(text, withToneAt(top)).unstacked.map(({ script }) => script);
  expect([scripts('นี้', 2), scripts('น้ำ', 3), scripts('นี้', 0), scripts('ได้', 3)]).toEqual([
    ['Thai'],
    ['Thai'],
    [],
    [],
  ]);
});

it.each([
  [',', 'de fr pt-BR es ru vi tr de_AT sr-Latn-RS en-ZA'],
  ['.', 'en ja zh-Hant de-CH es-MX es-419 ar he th xx'],
])('the decimal mark starts as "%s" in %s', (mark, codes) =>
  expect(codes.split(' ').filter((code) => usualDecimal(code) !== mark)).toEqual([]),
);
