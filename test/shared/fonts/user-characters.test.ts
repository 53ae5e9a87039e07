import { expect, it } from 'vitest';
import { codePointsOf } from '@shared/fonts/characters';
import { planUserCharacters } from '@shared/fonts/user-characters';
import { getModule } from '@shared/modules/registry';
import { createProject } from '@shared/project/project';

const profile = {
  ...getModule('gu112x16g-7002').profile,
  userCharacters: [
    { sizes: [{ width: 16, height: 16 }], codes: [0xec40] },
    {
      sizes: [
        { width: 7, height: 8 },
        { width: 5, height: 7 },
      ],
      codes: [0x80, 0x81, 0x82],
    },
  ],
};

function font(id: string, width: number, height: number, more = {}) {
  const glyphs = codePointsOf('abcdef01 ').map((code) => ({
    code,
    left: 1,
    top: 2,
    advance: width,
    rows: code === 32 ? [] : ['#'],
  }));
  return { id, name: id, width, height, baseline: height, download: true, glyphs, ...more };
}

function plan(
  fonts: ReturnType<typeof font>[],
  texts: [font: string, text: string][],
  fields: object[] = [],
) {
  const elements = texts.map(([font, text], index) => ({
    kind: 'text' as const,
    id: `t${index}`,
    x: 0,
    y: 0,
    width: 9,
    height: 9,
    font,
    text,
  }));
  const project = createProject(profile.id, {
    fonts,
    fields: fields as [],
    screens: [{ id: 's', name: 's', elements }],
  });
  return planUserCharacters(project, profile);
}

const summary = ({ characters }: ReturnType<typeof plan>) =>
  characters.map(
    ({ font, codePoint, code, dots }) =>
      `${font} ${String.fromCodePoint(codePoint)} ${code.toString(16)} ${dots.width}x${dots.height}`,
  );

it('gives slots to what is asked for, then to what the screens use, and lists what overflows', () => {
  const planned = plan([font('f', 5, 7, { downloadExtra: 'ae' })], [['f', 'b a?bc']]);
  expect(summary(planned)).toEqual(['f a 80 5x7', 'f e 81 5x7', 'f b 82 5x7']);
  expect(planned.misfits).toEqual([{ font: 'f', codePoint: 0x63, kept: false, reason: 'full' }]);
  expect(planned.characters[0]!.dots.toRows().slice(0, 3)).toEqual(['.....', '.....', '.#...']);
});

it('takes the smallest size that holds each font, and lets the sizes of a bank share its slots', () => {
  const fonts = [
    font('small', 4, 6),
    font('mid', 6, 8),
    font('big', 9, 9),
    font('huge', 20, 20),
    font('off', 5, 7, { download: false }),
  ];
  const planned = plan(
    fonts,
    fonts.map(({ id }) => [id, 'a']),
  );
  expect(summary(planned)).toEqual(['small a 80 5x7', 'mid a 81 7x8', 'big a ec40 16x16']);
});

it("counts what a field may show, and not the letters of the field's name", () => {
  const planned = plan([font('f', 5, 7)], [['f', '{abc}']], [{ id: 'n', name: 'abc', type: 'number' }]);
  expect(summary(planned)).toEqual(['f 0 80 5x7', 'f 1 81 5x7']);
});

it('gives no slot to a glyph that the cell would cut', () => {
  const glyphs = [{ code: 0x6a, left: -1, top: 0, advance: 5, rows: ['##'] }];
  expect(plan([font('f', 5, 7, { glyphs })], [['f', 'j']])).toMatchObject({
    characters: [],
    misfits: [{ codePoint: 0x6a, reason: 'oversized' }],
  });
});

it("puts a later font's requests before an earlier font's screens", () => {
  const planned = plan([font('f', 5, 7), font('g', 7, 8, { downloadExtra: '01' })], [['f', 'abc']]);
  expect(summary(planned)).toEqual(['f a 82 5x7', 'g 0 80 7x8', 'g 1 81 7x8']);
});
