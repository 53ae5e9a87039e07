import { describe, expect, it } from 'vitest';
import { fontHandlers } from '@main/services/fonts/handlers';
import { createFontService } from '@main/services/fonts/service';
import { inThisThread } from '@main/services/worker';
import { assembleFont, clippedGlyphs, tightCell } from '@shared/fonts/assemble';
import { parseRanges } from '@shared/fonts/ranges';
import { encodePbm } from '@shared/pictures/encode';
import { Bitmap } from '@shared/raster/bitmap';
import {
  AWKWARD_BDF,
  AWKWARD_SHAPES,
  bdfFile,
  bdfGlyph,
  hugeBdf,
  psf2File,
  readFont,
  shapeOf,
  shapesOf,
  unifontFile,
} from '../../../support/fonts';

const dot = (name: string, code: number) => bdfGlyph(name, code, 2, '1 1 0 0', ['80']);
const codesOf = ({ font }: Awaited<ReturnType<typeof readFont>>) => font.glyphs.map(({ code }) => code);
/** Capital A as GNU Unifont publishes it. */
const UNIFONT_A = '0041:0000000018242442427E424242420000';

describe('BDF', () => {
  it('keeps offsets, advances and widths that are no multiple of 8', async () => {
    const { font, notes } = await readFont(AWKWARD_BDF);
    expect(shapesOf(font)).toEqual(AWKWARD_SHAPES);
    expect(font).toMatchObject({ name: 'sample', width: 12, height: 8, baseline: 6, proportional: true });
    expect(notes).toEqual([]);
  });

  it('names the unencoded glyphs that it leaves out, and can keep them', async () => {
    const file = bdfFile([dot('A', 65), dot('logo', -1), dot('taken', 0xe000), dot('secondA', 65)]);
    const without = await readFont(file);
    expect(codesOf(without)).toEqual([65, 0xe000]);
    expect(without.notes.join()).toContain('Left out 2 glyphs without a character code (logo, secondA)');
    const kept = await readFont(file, { keepUnencoded: true });
    expect(codesOf(kept)).toEqual([65, 0xe000, 0xe001, 0xe002]);
    expect(kept.notes.join()).toContain('from U+E001');
  });

  it.each([
    ['KOI8-R', 0xf6, 'Ж'],
    ['ISO8859-15', 0xa4, '€'],
    ['JISX0208.1983-0', 0x3021, '亜'],
    ['KSC5601.1987-0', 0x3021, '가'],
    ['Big5-0', 0xa440, '一'],
  ])('maps %s to Unicode', async (charset, code, character) => {
    expect(codesOf(await readFont(bdfFile([dot('x', code)], charset)))).toEqual([character.charCodeAt(0)]);
  });

  it('says when a character set is unknown, and takes the one that the user names', async () => {
    const file = bdfFile([dot('x', 0x9c)], 'Acme-7');
    expect((await readFont(file)).notes.join()).toContain('Acme-7, is unknown');
    expect(codesOf(await readFont(file, { charset: 'cp437' }))).toEqual([0xa3]);
  });

  it('is not scaled to another size, and says so', async () => {
    const { font, notes } = await readFont(AWKWARD_BDF, { size: 20 });
    expect(shapesOf(font)).toEqual(AWKWARD_SHAPES);
    expect(notes.join()).toContain('not scaled to 20');
  });
});

describe.each([
  ['BDF', AWKWARD_BDF],
  ['hex', `# A comment\n${UNIFONT_A}\n\n4E00:${'0000'.repeat(7)}FFFE${'0000'.repeat(8)}\n`],
])('%s as people save it', (_, text) => {
  it.each([
    ['with a BOM', Buffer.from(`\ufeff${text}`)],
    ['with CRLF', Buffer.from(text.replaceAll('\n', '\r\n'))],
    ['with CR', Buffer.from(text.replaceAll('\n', '\r'))],
    ['as UTF-16', Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le')],
    ['as big-endian UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['in lower case', Buffer.from(text.toLowerCase())],
    ['indented, with trailing spaces', Buffer.from(text.replaceAll('\n', ' \n\t'))],
    ['without the last line end', Buffer.from(text.trimEnd())],
  ])('reads the same %s', async (_, bytes) => {
    expect(await readFont(bytes)).toEqual(await readFont(text));
  });
});

describe('PSF', () => {
  it('reads version 1 with its table, shared glyphs included and sequences left out', async () => {
    const glyphs = [0x81, 0x18, ...Array(255 * 2).fill(0)];
    const table = Uint16Array.of(0x41, 0x391, 0xfffe, 0x41, 0x30a, ...Array(256).fill(0xffff));
    const { font } = await readFont(
      Uint8Array.of(0x36, 0x04, 0x02, 2, ...glyphs, ...new Uint8Array(table.buffer)),
    );
    const shape = shapeOf(8, 0, -2, ['#......#', '...##...']);
    expect([...shapesOf(font)]).toEqual([
      [0x41, shape],
      [0x391, shape],
    ]);
  });

  it('reads version 2 with rows of two bytes', async () => {
    const { font } = await readFont(psf2File({ count: 1 }, [0x80, 0x40, 0x01, 0x80, 0xe2, 0x82, 0xac, 0xff]));
    expect([...shapesOf(font)]).toEqual([[0x20ac, shapeOf(10, 0, -2, ['#........#', '.......##.'])]]);
  });
});

describe('outline fonts', () => {
  it('come out dot for dot at the size of their grid', async () => {
    const { font } = await readFont(unifontFile(), { size: 16, ranges: parseRanges('A') });
    expect(shapesOf(font)).toEqual(shapesOf((await readFont(UNIFONT_A)).font));
    expect(font).toMatchObject({ height: 16, baseline: 14 });
  });

  it('take ranges, and name the characters that they lack', async () => {
    const imported = await readFont(unifontFile(), { ranges: parseRanges('U+30-32 漢 U+10FFFD') });
    expect(codesOf(imported)).toEqual([0x30, 0x31, 0x32, 0x6f22]);
    expect(imported.notes).toEqual(['The font has no glyph for U+10FFFD.']);
  });
});

it('lists the glyphs that a cell would clip, and keeps their dots', async () => {
  const { font } = await readFont(AWKWARD_BDF);
  const face = { name: '', notice: '', ascent: 9, descent: 9 };
  const glyphs = font.glyphs.map((glyph) => ({ ...glyph, top: glyph.top - font.baseline }));
  const squeezed = assembleFont(face, glyphs, { width: 12, height: 5, baseline: 5 });
  expect(clippedGlyphs(squeezed).map(({ code }) => code)).toEqual([0x27, 0x6a]);
  expect(shapesOf(squeezed)).toEqual(AWKWARD_SHAPES);
  expect(tightCell(face, glyphs)).toEqual({ width: 12, height: 8, baseline: 6 });
});

describe('a picture of a grid', () => {
  const strip = Bitmap.fromRows(['#...#.', '.#..#.', '..#...']);
  const rowsOf = async (picture: Bitmap, options = {}) =>
    (await readFont(encodePbm(picture), options)).font.glyphs.map(({ code, rows }) => [code, rows.join(' ')]);

  it.each([
    ['light on dark', strip],
    ['dark on light', strip.clone().invert()],
  ])('divides by the characters named, %s', async (_, picture) => {
    expect(await rowsOf(picture, { gridCharacters: 'ba' })).toEqual([
      [0x61, '.#. .#. ...'],
      [0x62, '#.. .#. ..#'],
    ]);
  });

  it('takes 16 by 6 cells to be ASCII, and skips the empty ones', async () => {
    const picture = new Bitmap(16 * 2, 6 * 3);
    picture.set(2, 6);
    expect(await rowsOf(picture)).toEqual([
      [0x20, '.. .. ..'],
      [0x41, '#. .. ..'],
    ]);
  });

  it('steps over a margin and grid lines', async () => {
    const ruled = Bitmap.fromRows(['#######', '##.#.##', '#..#..#', '#######']);
    const grid = { width: 2, height: 2, margin: 1, gap: 1, characters: '', firstCode: 0x30, invert: false };
    expect(await rowsOf(ruled, { grid })).toEqual([
      [0x30, '#. ..'],
      [0x31, '.# ..'],
    ]);
  });
});

it('hands the window a large font in small batches, the preview first, until it is closed', async () => {
  const handlers = fontHandlers({ deliver: async () => undefined }, inThisThread(createFontService));
  await handlers['fonts.open']({ name: 'large.bdf', bytes: Buffer.from(hugeBdf(3000, 16)) });
  expect(await handlers['fonts.start']({ first: '\u5000' })).toMatchObject({ total: 3000 });
  const batch = await handlers['fonts.next']({});
  expect(batch[0]!.code).toBe(0x5000);
  expect(batch.length).toBeLessThanOrEqual(1000);
  await handlers['fonts.close']({});
  expect(await handlers['fonts.next']({})).toEqual([]);
});
