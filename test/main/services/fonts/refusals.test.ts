import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { exportFont } from '@main/services/fonts/export-font';
import { UserError } from '@shared/base/errors';
import { LIMITS } from '@shared/base/limits';
import { FONTX_KANJI, GFX_HEADER, u8g2Source, windowsFnt, windowsPeFon } from '../../../support/font-files';
import {
  AWKWARD_BDF,
  bdfFile,
  bdfGlyph,
  psf2File,
  readFont,
  readsOrRefuses,
  unifontFile,
} from '../../../support/fonts';

const HEX = `0041:${'18'.repeat(16)}\n4E00:${'F00F'.repeat(16)}\n`;
const words = (...values: number[]) => Buffer.from(Uint32Array.from(values).buffer);

it.each<[string, () => Uint8Array | string, RegExp]>([
  ['an empty file', () => '', /it is empty/],
  ['a letter', () => 'Dear colleague, the font is attached.', /not a font/],
  ['damaged WOFF2', () => `wOF2${'\0'.repeat(60)}`, /WOFF2 data is damaged/],
  ['a file past the limit', () => new Uint8Array(LIMITS.fontBytes + 1), /more than 64 MiB/],
  [
    'gzip that unpacks past the limit',
    () => Buffer.concat(Array(65).fill(gzipSync(new Uint8Array(2 ** 20)))),
    /unpacks to more than 64 MiB/,
  ],
  ['gzip cut short', () => gzipSync(AWKWARD_BDF).subarray(0, 60), /gzip data is damaged/],
  [
    'WOFF that claims to unpack past the limit',
    () => unifontFile().fill(0x7f, 16, 20),
    /unpacks to more than 64 MiB/,
  ],
  ['WOFF cut short', () => unifontFile().subarray(0, 5000), /it is damaged/],
  ['BDF cut inside a glyph', () => AWKWARD_BDF.slice(0, -25), /ends after 3 of its 4 glyphs/],
  ['BDF cut between glyphs', () => AWKWARD_BDF.split('STARTCHAR j')[0]!, /ends after 3 of its 4 glyphs/],
  [
    'BDF that claims a billion glyphs',
    () => AWKWARD_BDF.replace('CHARS 4', 'CHARS 1000000000'),
    /70,000 glyphs/,
  ],
  [
    'BDF with an enormous glyph',
    () => bdfFile([bdfGlyph('vast', 65, 8, '90000 90000 0 0', ['00'])]),
    /glyph vast \(90000x90000/,
  ],
  [
    'BDF with an enormous cell',
    () => AWKWARD_BDF.replace('12 8 0 -2', '100 100 0 0'),
    /100x100 dots, and the limit is 64x64/,
  ],
  ['BDF with a row missing', () => AWKWARD_BDF.replace('7FC0\n', ''), /glyph W does not have the 2 rows/],
  [
    'BDF with a word for a number',
    () => AWKWARD_BDF.replace('BBX 11', 'BBX wide'),
    /glyph W has a malformed BBX/,
  ],
  ['BDF without glyphs', () => bdfFile([]), /holds no glyphs/],
  ['hex with a short line', () => `${HEX}0042:1234\n`, /line 3 /],
  ['PSF that claims four billion glyphs', () => psf2File({ count: 0xffffffff }, []), /70,000 glyphs/],
  ['PSF with an enormous cell', () => psf2File({ width: 9999, height: 9999 }, []), /limit is 64x64/],
  [
    'WOFF2 that claims to unpack past the limit',
    () => `wOF2${'\x7f'.repeat(60)}`,
    /unpacks to more than 64 MiB/,
  ],
  ['FONTX2 cut short', () => FONTX_KANJI.subarray(0, -1), /ends too soon/],
  ['FNT with an enormous cell', () => windowsFnt(9000), /limit is 64x64/],
  ['a program with no font', () => windowsPeFon().fill(0, 0x58), /no raster font/],
  [
    'GFX that points past its bitmaps',
    () => GFX_HEADER.replace('{2, 3', '{9, 3'),
    /past the end of Tiny5ptBitmaps/,
  ],
  ['PSF cut short', () => psf2File({}, [1, 2, 3]), /ends too soon/],
  ['PCF that claims millions of tables', () => words(0x70636601, 5_000_000), /claims 5000000 tables/],
  [
    'PCF that claims millions of glyphs',
    () => words(0x70636601, 1, 4, 0, 8, 24, 0, 5_000_000),
    /70,000 glyphs/,
  ],
  ['PCF with a table past its end', () => words(0x70636601, 1, 4, 0, 8, 9999), /ends too soon/],
])('refuses %s, with its name and the cause', async (_, file, cause) => {
  const error = await readFont(file(), {}, 'broken.font').catch((refusal) => refusal);
  expect(error).toBeInstanceOf(UserError);
  expect(error.message).toContain('broken.font');
  expect(error.message).toMatch(cause);
});

it('refuses a font with more dots than a project could hold', async () => {
  // One 64x64 glyph that stands for 12,000 characters.
  const codes = Buffer.from(
    String.fromCharCode(...Array.from({ length: 12_000 }, (_, index) => 0x4e00 + index)),
  );
  const file = psf2File({ count: 1, width: 64, height: 64 }, [...Array(512).fill(0), ...codes, 0xff]);
  await expect(readFont(file)).rejects.toThrow(/48 million dots/);
});

it.each<[string, () => Promise<Uint8Array> | Uint8Array]>([
  ['BDF', () => Buffer.from(AWKWARD_BDF)],
  ['hex', () => Buffer.from(HEX)],
  [
    'PSF 1',
    () => Uint8Array.of(0x36, 0x04, 0x02, 1, ...Array(256).fill(0x55), 0x41, 0, ...Array(512).fill(0xff)),
  ],
  ['PSF 2', () => psf2File({}, [1, 2, 3, 4, 5, 6, 7, 8, 0x41, 0xff, 0xc3, 0xa9, 0xfe, 0x65, 0xff])],
  ['FONTX2', () => FONTX_KANJI],
  ['FNT', () => windowsFnt()],
  ['a 32-bit FON', windowsPeFon],
  ['a GFX header', () => Buffer.from(GFX_HEADER)],
  ['a u8g2 array', () => Buffer.from(u8g2Source(true))],
  ['a plain table', () => Buffer.from('char font3x5[][3] = {{31, 16, 16}, /* L */ {1, 31, 1} /* T */};')],
  ['a jump table', () => Buffer.from('char a[] = {2, 10, 76, 2, 0, 0, 4, 2, 0, 4, 1, 1, 1, 0, 0, 2, 2};')],
  ...[
    'real-files/windows.fon',
    'fonts/pair.ttc',
    'fonts/signs.woff',
    'fonts/spread.ttf',
    'fonts/odd-grid.woff2',
  ].map((name): [string, () => Uint8Array] => [name, () => readFileSync(`test/fixtures/${name}`)]),
  ['a sheet', async () => exportFont((await readFont(AWKWARD_BDF)).font, 'png').bytes],
])('gives a valid font or a refusal for %s damaged at random', async (_, file) => {
  const original = [...(await file())];
  const inserted = fc.oneof(
    fc.array(fc.nat(255), { maxLength: 3 }),
    fc.constantFrom('-', '9', '99999', '\n', ' ').map((text) => [...Buffer.from(text)]),
  );
  const splice = fc.tuple(fc.oneof(fc.nat(40), fc.nat(original.length)), fc.nat(3), inserted);
  const survives = async (splices: [number, number, number[]][]) => {
    const bytes = [...original];
    // Overwriting leaves a binary format's offsets whole, so that the damage is reached.
    for (const [at, removed, added] of splices)
      bytes.splice(at, removed === 3 ? added.length : removed, ...added);
    await readsOrRefuses(Uint8Array.from(bytes), { kerning: true });
  };
  await fc.assert(fc.asyncProperty(fc.array(splice, { minLength: 1, maxLength: 4 }), survives), {
    seed: 5,
    numRuns: 400,
  });
});
