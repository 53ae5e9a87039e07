// Each kind of file twice: the one from real-files/, and another made here.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { encode } from 'fast-png';
import { afterAll, describe, expect, it } from 'vitest';
import { fontFolders } from '@main/services/fonts/installed/folders';
import { findInstalled, installedFonts } from '@main/services/fonts/installed/installed';
import { openInstalled } from '@main/services/fonts/installed/open';
import { importFont } from '@main/services/fonts/import-font';
import { openFont } from '@main/services/fonts/open-font';
import type { ReadOptions } from '@shared/api/fonts';
import { parseRanges } from '@shared/fonts/ranges';
import type { Font } from '@shared/project/assets';
import { glowdot, scratchFolder } from '../../../support/cli';
import { FONTX_KANJI, LETTERS, times, WIDE, windowsFnt, windowsPeFon } from '../../../support/font-files';
import { bdfFile, bdfGlyph, readFont, shapeOf, shapesOf } from '../../../support/fonts';

const file = scratchFolder(afterAll);
const real = (name: string) => readFileSync(`test/fixtures/real-files/${name}`);
const own = (name: string) => readFileSync(`test/fixtures/fonts/${name}`);
const shapes = async (...given: Parameters<typeof readFont>) => shapesOf((await readFont(...given)).font);
const letters = (advance = 4) =>
  new Map(
    Object.entries(LETTERS).map(([letter, rows]) => [letter.charCodeAt(0), shapeOf(advance, 0, -5, rows)]),
  );
const EFL = { ranges: parseRanges('EFL') };

it.each<[string, ReadOptions]>([
  ['gfx-font.h', {}],
  ['half-width.fnt', EFL],
  ['windows.fon', EFL],
  ['web.woff2', { size: 8 }],
  ['symbols.ttf', { size: 8, ...EFL }],
  ['symbols.ttf', { size: 8 }],
  ['pixel.ttf', {}],
  ['charset.bdf', { ranges: parseRanges('\u301c') }],
])('reads %s with %j as its reference has it', async (name, options) => {
  const { font, notes } = await readFont(real(name), options);
  expect(shapesOf(font)).toEqual(await shapes(real(name.replace(/\.\w+$/, '.want.bdf'))));
  expect(notes).toEqual([]);
});

describe('outline fonts', () => {
  it.each([
    ['odd-grid.woff2', 9],
    ['signs.woff', 9],
    ['pair.ttc', 7],
  ])('%s opens at its own size, %i, and names it at any other', async (name, size) => {
    expect(await shapes(own(name))).toEqual(letters());
    expect(await readFont(own(name), { size })).toEqual(await readFont(own(name)));
    expect((await readFont(own(name), { size: 16 })).notes).toEqual([
      expect.stringContaining(`own size is ${size}.`),
    ]);
  });

  it('offers the faces of a collection, each with its own size', async () => {
    const source = await openFont({ name: 'pair', bytes: own('pair.ttc') });
    expect(source.info.faces).toEqual(['Pair', 'Pair Wide']);
    expect(shapesOf(importFont(source, { face: 1 }).font)).toEqual(letters(6));
  });

  it('opens a variable font as Regular, or as what comes nearest', async () => {
    const stem = ({ glyphs }: Font) => glyphs[0]!.rows[2]!.replaceAll('.', '').length;
    expect(stem((await readFont(real('variable.ttf'), { size: 32 })).font)).toBe(4);
    expect(stem((await readFont(real('variable.ttf'), { size: 32, face: 0 })).font)).toBe(1);
    const { font } = await readFont(own('spread.ttf'), { size: 8, hinting: 'none' });
    expect([font.name, shapesOf(font)]).toEqual(['Spread Text 8', letters(4)]);
  });

  it('brings the kerning pairs of a whole dot, if asked', async () => {
    expect((await readFont(own('odd-grid.woff2'), { kerning: true })).font.kerning).toEqual([
      [0x4c, 0x54, -1],
    ]);
    expect((await readFont(own('odd-grid.woff2'))).font.kerning).toBeUndefined();
  });

  it('names the face on the command line, and takes another by its style', async () => {
    const args = [
      'font',
      'test/fixtures/fonts/spread.ttf',
      '--size',
      '8',
      '--hinting',
      'none',
      '-o',
      file('a.bdf'),
    ];
    expect((await glowdot(...args)).stderr).toMatch(
      /this is Spread Text\. --face picks another: Spread Light, /,
    );
    expect(await glowdot(...args, '--face', 'black', '--latin', '--tight')).toMatchObject({
      code: 0,
      stderr: '',
    });
    const { font } = await readFont(readFileSync(file('a.bdf')));
    expect([font.height, shapesOf(font)]).toEqual([5, letters(6)]);
  });
});

it('reads two-byte FONTX2 by its blocks', async () => {
  const dash = shapeOf(10, 0, -2, ['##########', '']);
  expect(await shapes(FONTX_KANJI)).toEqual(
    new Map([
      [0x301c, dash],
      [0xff5e, dash],
      [0x4e9c, shapeOf(10, 0, -2, WIDE)],
      [0x5516, shapeOf(10, 0, -2, ['', '##########'])],
    ]),
  );
});

it('reads a bare FNT in its code page, and picks from a 32-bit FON by size', async () => {
  expect([...(await shapes(windowsFnt()))]).toEqual([[0x416, shapeOf(10, 0, -2, WIDE)]]);
  expect((await openFont({ name: 'a', bytes: windowsPeFon() })).info.faces).toEqual(['Strip 2', 'Strip 4']);
  expect([...(await shapes(windowsPeFon(), { size: 4 }))]).toEqual([[0x416, shapeOf(10, 0, -4, WIDE)]]);
});

// The right characters are those of Python's codecs.
it.each([
  ['JISX0208.1990-0', 0x215d, 0x2212],
  ['JISX0208.1983-0', 0x2172, 0xa3],
  ['JISX0213.2000-1', 0x3021, 0x4e9c],
  ['GB2312.1980-0', 0x2124, 0x30fb],
  ['Big5.ETen-0', 0xa145, 0x2022],
  ['Apple-Roman', 0x80, 0xc4],
  ['IBM-437', 0x82, 0xe9],
  ['Windows-1250', 0x8a, 0x160],
])('maps the character set %s', async (charset, code, unicode) => {
  expect([...(await shapes(bdfFile([bdfGlyph('a', code, 1, '1 1 0 0', ['80'])], charset))).keys()]).toContain(
    unicode,
  );
});

describe('a ruled sheet', () => {
  it('gives the glyphs of its reference', async () => {
    const rowsOf = ({ glyphs }: Font) => glyphs.map(({ code, advance, rows }) => [code, advance, rows]);
    const { font } = await readFont(real('ruled-sheet.png'));
    expect(rowsOf(font)).toEqual(rowsOf((await readFont(real('ruled-sheet.want.bdf'))).font));
  });

  it.each([
    ['thick lines, between the cells only', 2, 0, 0, 0],
    ['a frame, on a page with margins', 1, 1, 5, 2],
    ['a thick frame', 1, 3, 0, 0],
  ])('finds its cell with %s', async (_, gap, frame, left, top) => {
    const glyphs = Object.values(LETTERS);
    const inner = [6 * (4 + gap) - gap, 2 * (6 + gap) - gap] as const;
    const [width, height] = [inner[0] + 2 * (frame + left), inner[1] + 2 * (frame + top)];
    const colourAt = (x: number, y: number) => {
      if (x < -frame || y < -frame || x >= inner[0] + frame || y >= inner[1] + frame) return [0, 0, 0];
      const [across, down] = [x % (4 + gap), y % (6 + gap)];
      if (x < 0 || y < 0 || x >= inner[0] || y >= inner[1] || across >= 4 || down >= 6) return [0, 255, 255];
      return glyphs[Math.floor(x / (4 + gap)) % 3]![down]?.[across] === '#' ? [220, 0, 0] : [0, 0, 0];
    };
    const data = times(height).flatMap((y) =>
      times(width).flatMap((x) => colourAt(x - left - frame, y - top - frame)),
    );
    const png = encode({ width, height, channels: 3, data: Uint8Array.from(data) });
    expect([...(await shapes(png))]).toEqual(
      times(12).map((at) => [0x20 + at, shapeOf(4, 0, -6, glyphs[at % 3]!)]),
    );
  });
});

describe('installed fonts', () => {
  it('are looked for where each platform keeps them', () => {
    expect(fontFolders('win32', { WINDIR: 'D:\\Win' }, 'C:\\Users\\a')).toEqual([
      'C:\\Users\\a\\AppData\\Local\\Microsoft\\Windows\\Fonts',
      'D:\\Win\\Fonts',
    ]);
    expect(fontFolders('darwin', {}, '/Users/a')).toEqual(
      expect.arrayContaining(['/Users/a/Library/Fonts', '/Library/Fonts', '/System/Library/Fonts']),
    );
    expect(fontFolders('linux', {}, '/home/a')).toEqual([
      '/home/a/.local/share/fonts',
      '/home/a/.fonts',
      '/usr/local/share/fonts',
      '/usr/share/fonts',
    ]);
  });

  it('are listed and opened by name, past files that are no fonts', async () => {
    mkdirSync(file('fonts/deep'), { recursive: true });
    for (const name of ['pair.ttc', 'spread.ttf'])
      copyFileSync(`test/fixtures/fonts/${name}`, file(`fonts/deep/${name}`));
    writeFileSync(file('fonts/broken.otf'), 'OTTO');
    const fonts = await installedFonts([file('fonts'), file('absent')]);
    expect(fonts.map(({ name }) => name)).toEqual(['Pair', 'Pair Wide', 'Spread Black']);
    expect(findInstalled(fonts, 'spread')?.name).toBe('Spread Black');
    expect(shapesOf(importFont(await openInstalled(fonts, 'pair-wide')).font)).toEqual(letters(6));
    await expect(openInstalled(fonts, 'Pair Narrow')).rejects.toThrow(/No font called "Pair Narrow"/);
  });
});
