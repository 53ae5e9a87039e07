import { expect, it } from 'vitest';
import {
  dotsInFrame,
  emptyGlyph,
  frameOf,
  redrawn,
  withCell,
  withGlyph,
  withSpacing,
} from '@shared/edits/fonts';
import { glyphInk } from '@shared/fonts/glyph-bounds';
import { blankFont } from '@shared/fonts/new-font';
import { searchCodes } from '@shared/fonts/ranges';

const fixed = blankFont({ width: 5, height: 7 }, false);
const proportional = blankFont({ width: 5, height: 7 }, true);
const bar = { code: 0x49, left: 2, top: 0, advance: 6, rows: ['#', '#'] };

it('shows an overhanging glyph whole, and stores it back where it was', () => {
  const glyph = { ...bar, left: -1, top: 6, rows: ['.#', '#.'] };
  const frame = frameOf(fixed, glyph);
  expect(frame).toEqual({ x: -1, y: 0, width: 6, height: 8 });
  expect(glyphInk(redrawn(fixed, glyph, dotsInFrame(glyph, frame).toRows()))).toEqual({
    x: -1,
    y: 6,
    width: 2,
    height: 2,
  });
});

it('lets a proportional advance follow the drawing until the user sets one', () => {
  const drawn = redrawn(proportional, emptyGlyph(proportional, 0x41), ['##...']);
  expect(drawn.advance).toBe(3);
  expect(redrawn(proportional, drawn, ['####.']).advance).toBe(5);
  expect(redrawn(proportional, { ...drawn, advance: 9 }, ['####.']).advance).toBe(9);
  expect(redrawn(fixed, emptyGlyph(fixed, 0x41), ['##...']).advance).toBe(6);
});

it('pulls glyphs to the pen for proportional spacing, and centres them again for fixed', () => {
  const font = withGlyph(withGlyph(fixed, bar), { ...bar, code: 0x48, left: 0, rows: ['#####'] });
  const tight = withSpacing(font, true);
  expect(tight.glyphs.map(({ left, advance }) => [left, advance])).toEqual([
    [0, 3],
    [0, 6],
    [0, 2],
  ]);
  expect(withSpacing(tight, false)).toEqual(font);
});

it('loses nothing when the cell shrinks and grows again', () => {
  const font = withGlyph(fixed, bar);
  expect(withCell(withCell(font, { width: 1, height: 1 }), { width: 5, height: 7 })).toEqual(font);
});

it.each([
  ['é€', [0xe9, 0x20ac]],
  ['u+20ac', [0x20ac]],
  ['0x41-43', [0x41, 0x42, 0x43]],
  ['41', [0x41, 0x34, 0x31]],
  ['ab', [0x61, 0x62, 0xab]],
  ['U+4E00-9FFF', [0x6f22]],
])('finds %s', (query, codes) => {
  expect(searchCodes(query, [0x41, 0x6f22])).toEqual(codes);
});
