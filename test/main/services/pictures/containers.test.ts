import { describe, expect, it } from 'vitest';
import { bytes } from '../../../support/dots';
import { asepriteOf, fixture, pngOf, svgOf } from '../../../support/pictures';
import { framesOf, notesOf, projectOf, rowsOf } from '../../../support/read-picture';

const ART = ['####..#...', '#.....#..#', '###...#.#.', '#.....##..', '#.....#.##'];
const THREE = [
  ['##....', '......', '......', '......'],
  ['##....', '......', '..#...', '......'],
  ['......', '......', '......', '....##'],
];

it.each(
  'lossy.webp lossy-alpha.webp lossless.webp fax.tif palette.tif alpha.tif cmyk.tif grey-alpha.tif jpeg.tif deep.tif pages.tif'.split(
    ' ',
  ),
)('reads %s', async (name) => expect(await rowsOf(fixture(name))).toEqual(ART));

it.each(['three.webp', 'three.png', 'poster.png'])('plays %s with its times and repeats', async (name) => {
  const { pictures, sequences } = await projectOf(fixture(name));
  expect(pictures[0]!.frames).toEqual(THREE.map((rows, at) => ({ rows, durationMs: [200, 300, 50][at] })));
  expect(sequences).toMatchObject([{ plays: 2 }]);
});

it('reads a TIFF in tiles and planes', async () => {
  const entry = (tag: string, value: string) => `${tag} 00 03 00 00 00 01 00 ${value} 00 00 `;
  const list = (tag: string, at: string) => `${tag} 00 01 00 00 00 04 ${at} `;
  // 3x1 pixels of grey and alpha, in tiles of 2x1.
  const file = bytes(
    '"MM" 00 2A 00 00 00 10  FF 00 FF 00  FF FF FF 00  00 0A',
    entry('01 00', '03') +
      entry('01 01', '01') +
      entry('01 02', '08') +
      entry('01 06', '01') +
      entry('01 15', '02'),
    entry('01 1C', '02') + entry('01 42', '02') + entry('01 43', '01'),
    list('01 44', '08 0A 0C 0E') + list('01 45', '02 02 02 02'),
    '00 00 00 00',
  );
  expect(await rowsOf(file)).toEqual(['#.#']);
});

describe('a file of several images', () => {
  const square = [...ART, ...Array(5).fill('..........')];

  it("gives an icon's size that fits, or the one that is asked for", async () => {
    expect(await rowsOf(fixture('bitmap.ico'))).toEqual(square);
    expect(await rowsOf(fixture('sizes.ico'))).toEqual(square);
    expect(await notesOf(fixture('sizes.ico'))).toBe(
      'Of its images (1: 10x10, 2: 32x32), number 1 was taken.',
    );
    expect(await rowsOf(fixture('sizes.ico'), { decoding: { image: 2 } })).toEqual(
      Array(16).fill('#'.repeat(16)),
    );
  });

  it("gives a TIFF's other pages on request", async () => {
    expect(await rowsOf(fixture('pages.tif'), { decoding: { image: 2 } })).toEqual(THREE[0]);
    await expect(rowsOf(fixture('pages.tif'), { decoding: { image: 3 } })).rejects.toThrow(
      'has no image 3. Choose from 1: 10x5, 2: 6x4.',
    );
  });
});

it("flattens an Aseprite file's visible layers, frame by frame", async () => {
  const layers = [{}, {}, { flags: 0 }, { level: 1 }, { opacity: 20 }];
  const all = { rows: ['#####'] };
  const file = asepriteOf(5, 1, layers, [
    [{ rows: ['##...'] }, { rows: ['. #'], x: 1 }, all, all, all],
    [0, { rows: ['##'], x: 4 }],
  ]);
  expect((await projectOf(file)).pictures[0]!.frames).toEqual([
    { rows: ['#..#.'], durationMs: 70 },
    { rows: ['##..#'], durationMs: 140 },
  ]);
});

describe('a sprite sheet', () => {
  const sheet = { width: 2, height: 1, gap: 0 };

  it('is cut row by row, without the empty cells at its end', async () => {
    const { pictures } = await projectOf(pngOf(['#...', '.#..']), { decoding: { sheet, frameMs: 40 } });
    expect(pictures[0]!.frames).toEqual(['#.', '..', '.#'].map((row) => ({ rows: [row], durationMs: 40 })));
  });

  it('may have gaps, and may be a drawing', async () => {
    expect(await framesOf(pngOf(['#.r.#']), { decoding: { sheet: { ...sheet, gap: 1 } } })).toEqual([
      ['#.'],
      ['.#'],
    ]);
    const drawing = svgOf('<path d="M0 0h1v1H0zM3 0h1v1H3z"/>', 4, 1);
    expect(await framesOf(drawing, { decoding: { sheet } })).toEqual([['#.'], ['.#']]);
  });

  it('is refused if no frame fits', async () => {
    await expect(rowsOf(pngOf(['#']), { decoding: { sheet } })).rejects.toThrow(
      'has no room for a frame of 2x1',
    );
  });
});
