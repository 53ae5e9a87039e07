import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { withFittingSize } from '@main/services/fonts/fitting-size';
import { importFont } from '@main/services/fonts/import-font';
import { openFont } from '@main/services/fonts/open-font';
import { centredCell, clippedGlyphs, overhangingGlyphs, withGlyphsShiftedIn } from '@shared/fonts/assemble';
import { fitsIn, glyphInk } from '@shared/fonts/glyph-bounds';
import { parseRanges } from '@shared/fonts/ranges';
import { createProject } from '@shared/project/project';
import { INTER_PATH } from '../../../support/fonts';

const open = () => openFont({ name: 'inter.woff2', bytes: readFileSync(INTER_PATH) });

it.each([
  ['U+20-7E', 32, 32],
  ['U+30-39', 32, 32],
  ['U+41-7A', 12, 24],
])('takes the largest size at which %s fit %ix%i', async (codes, width, height) => {
  const [source, ranges, cell] = [await open(), parseRanges(codes), { x: 0, y: 0, width, height }];
  const { size } = withFittingSize(source, { ranges, fit: { width, height } });
  const fitsAt = (size: number) =>
    withGlyphsShiftedIn(
      importFont(source, { ranges, size }, (face, glyphs) => centredCell(face, glyphs, cell)).font,
    ).glyphs.every((glyph) => fitsIn(cell, glyph));
  expect([0, 1, 2, 3].map((more) => fitsAt(size! + more))).toEqual([true, false, false, false]);
});

it('shifts an overhang into the cell and keeps the gap after it, but leaves a mark over its letter', () => {
  const glyphs = [
    { code: 0x6a, left: -1, top: 0, advance: 3, rows: ['..#', '##.'] },
    { code: 0x57, left: 2, top: 0, advance: 6, rows: ['###'] },
    { code: 0x301, left: -2, top: 0, advance: 0, rows: ['#'] },
  ];
  const [font] = createProject('gp1212a02a', {
    fonts: [{ id: 'f', name: 'f', width: 4, height: 2, baseline: 2, proportional: true, glyphs }],
  }).fonts;
  expect(overhangingGlyphs(font!).map(({ code }) => code)).toEqual([0x6a, 0x57]);
  const shifted = withGlyphsShiftedIn(font!);
  expect(shifted.glyphs.map((glyph) => [glyphInk(glyph)!.x, glyph.advance])).toEqual([
    [0, 4],
    [1, 6],
    [-2, 0],
  ]);
  expect(clippedGlyphs(shifted)).toEqual([]);
});
