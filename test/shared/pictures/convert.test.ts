import { describe, expect, it } from 'vitest';
import { decodePicture } from '@main/services/pictures/decode';
import { convertPicture } from '@shared/pictures/convert';
import { toTones } from '@shared/pictures/tones';
import { adjustmentsSchema, type Adjustments } from '@shared/project/assets';
import { gifOf, greyPng, pngOf } from '../../support/pictures';
import { framesOf, projectOf, rowsOf } from '../../support/read-picture';

const DITHERS = ['bayer', 'floyd-steinberg', 'atkinson'] as const;
/** Dots twice as tall as they are wide. */
const TALL_DOTS = { width: 1, height: 2 };

async function convert(bytes: Uint8Array, adjustments: Partial<Adjustments> = {}) {
  const picture = toTones(await decodePicture({ name: 'art', bytes }));
  const whole = adjustmentsSchema.parse({ width: picture.width, height: picture.height, ...adjustments });
  return convertPicture(picture, whole, TALL_DOTS)[0]!.rows;
}

const litShare = (rows: string[]) => rows.join('').replace(/\./g, '').length / rows.join('').length;

describe('transparency', () => {
  it('is unlit whatever colour is stored under it', async () => {
    expect(await rowsOf(pngOf(['w# w']))).toEqual(['.#..']);
  });

  it('lights a black or dark logo', async () => {
    expect(await rowsOf(pngOf([' ..w', 'r  +']))).toEqual(['.##.', '#..#']);
  });

  it('leaves a black picture and an empty one unlit', async () => {
    expect(await rowsOf(pngOf(['...']))).toEqual(['...']);
    expect(await rowsOf(pngOf(['w w']))).toEqual(['...']);
  });

  it.each(DITHERS)('gathers no stray dots from %s at any setting', async (dither) => {
    const rows = await convert(pngOf(Array(16).fill('#+++wwwwwwwwwwww')), {
      dither,
      contrast: -100,
      threshold: 0,
    });
    expect(rows.map((row) => row.slice(4))).toEqual(Array(16).fill('.'.repeat(12)));
  });
});

describe('GIF frames do not flicker', () => {
  it('when only some of them are all dark', async () => {
    expect((await framesOf(gifOf([{ rows: ['. .'], disposal: 2 }, { rows: ['. #'] }]))).flat()).toEqual([
      '#.#',
      '#.#',
    ]);
  });

  it.each(DITHERS)('where they stay the same under %s', async (dither) => {
    const file = gifOf([{ rows: Array(12).fill('+'.repeat(24)) }, { rows: ['#.#'] }]);
    const [first, second] = await framesOf(file, { dither });
    expect(second).toEqual([`#.#${first![0]!.slice(3)}`, ...first!.slice(1)]);
  });
});

describe('on a 112x16 panel', () => {
  it.each([
    [112, 16, { x: 0, y: 0, width: 112, height: 16 }],
    [11, 5, { x: 50, y: 5, width: 11, height: 5 }],
    [224, 32, { x: 0, y: 0, width: 112, height: 16 }],
    [64, 64, { x: 48, y: 0, width: 16, height: 16 }],
    [500, 37, { x: 0, y: 4, width: 112, height: 8 }],
    [4000, 1, { x: 0, y: 7, width: 112, height: 1 }],
  ])('a %ix%i picture is centred, and shrunk only if larger', async (width, height, box) => {
    const { screens, pictures } = await projectOf(greyPng(width, height, () => 255));
    expect(screens[0]!.elements).toMatchObject([box]);
    expect(pictures[0]!.frames[0]!.rows).toEqual(Array(box.height).fill('#'.repeat(box.width)));
  });
});

describe('adjustments', () => {
  const square = pngOf(['##..', '##..', '####', '####']);

  it('crop, and ignore a crop that misses the picture', async () => {
    expect(await convert(square, { width: 2, height: 2, crop: { x: 1, y: 1, width: 2, height: 2 } })).toEqual(
      ['#.', '##'],
    );
    expect(await convert(square, { width: 2, height: 2, crop: { x: 9, y: 9, width: 2, height: 2 } })).toEqual(
      ['#.', '##'],
    );
  });

  it.each([
    [{ fit: 'contain' }, ['.#..', '.##.']],
    [{ fit: 'cover' }, ['##..', '####']],
    [{ fit: 'stretch', width: 6 }, ['###...', '######']],
    [{ fit: 'contain', trueAspect: true, width: 8 }, ['..##....', '..####..']],
    [{ fit: 'cover', trueAspect: true, width: 2, height: 4 }, ['##', '##', '##', '##']],
    [{ fit: 'contain', invert: true }, ['..#.', '....']],
  ] as const)('fit %j', async (adjustments, rows) => {
    expect(await convert(square, { width: 4, height: 2, ...adjustments })).toEqual(rows);
  });

  it('light what is at least as bright as the threshold', async () => {
    const shades = greyPng(6, 1, (x) => [0, 59, 60, 127, 128, 255][x]!);
    expect(await convert(shades)).toEqual(['....##']);
    expect(await convert(shades, { threshold: 60 })).toEqual(['..####']);
    expect(await convert(shades, { threshold: 255 })).toEqual(['.....#']);
  });

  it('push shades apart or together with contrast', async () => {
    const share = async (contrast: number) =>
      litShare(
        await convert(
          greyPng(16, 16, () => 192),
          { dither: 'bayer', contrast },
        ),
      );
    expect(await share(0)).toBe(0.75);
    expect(await share(100)).toBe(1);
    expect(await share(-100)).toBeCloseTo(0.5, 1);
  });

  it.each([
    ['bayer', ['#.#.', '.#.#', '#.#.', '.#.#']],
    ['floyd-steinberg', ['#.#.', '.#.#', '#.#.', '.#.#']],
    // By hand: 128 lights and passes -15.9 to the next two, which pass on enough to light the fourth.
    ['atkinson', ['#..#']],
  ] as const)('dither mid grey as %s does', async (dither, rows) => {
    expect(
      await convert(
        greyPng(4, rows.length, () => 128),
        { dither },
      ),
    ).toEqual(rows);
  });

  it.each([40, 100, 200])('keep the light of shade %i under Floyd-Steinberg', async (shade) => {
    expect(
      litShare(
        await convert(
          greyPng(64, 64, () => shade),
          { dither: 'floyd-steinberg' },
        ),
      ),
    ).toBeCloseTo(shade / 255, 1);
  });
});
