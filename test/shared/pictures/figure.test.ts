import fc from 'fast-check';
import { encode as encodeJpeg } from 'jpeg-js';
import { describe, expect, it } from 'vitest';
import { colourPixels, colourPng, greyPng, svgOf } from '../../support/pictures';
import { notesOf, rowsOf } from '../../support/read-picture';

const [BLACK, WHITE, CLEAR] = [
  [0, 0, 0],
  [255, 255, 255],
  [0, 0, 0, 0],
];
const [ORANGE, NAVY, RED] = [
  [245, 166, 35],
  [20, 30, 90],
  [220, 0, 0],
];

function painted(rows: string[], colours: Record<string, number[]>, zoom = 1) {
  const [width, height] = [Math.round(rows[0]!.length * zoom), Math.round(rows.length * zoom)];
  const at = (place: number, own: number, side: number) => Math.floor(((place + 0.5) * own) / side);
  return [
    width,
    height,
    (x: number, y: number) =>
      colours[rows[at(y, rows.length, height)]?.[at(x, rows[0]!.length, width)] ?? '.']!,
  ] as const;
}
const lit = (rows: string[], which: string) =>
  rows.map((row) => row.replace(/./g, (part) => (which.includes(part) ? '#' : '.')));

const LOGO = [
  '..............',
  '.aaa.b..b.bbb.',
  '.aaa.b..b..b..',
  '.aaa.bbbb..b..',
  '.aaa.b..b..b..',
  '.....b..b.bbb.',
  '..............',
];
const BADGE = ['.........', '..aaaaa..', '.aabbbaa.', '.aababaa.', '.aabbbaa.', '..aaaaa..', '.........'];

describe('figure and ground', () => {
  it.each([
    ['a mark and a dark name on transparency', { '.': CLEAR, a: ORANGE, b: NAVY }],
    ['a dark mark and a white name on black', { '.': BLACK, a: RED, b: WHITE }],
    ['orange on white', { '.': WHITE, a: ORANGE, b: ORANGE }],
    ['blue on red', { '.': RED, a: [0, 0, 255], b: [0, 0, 255] }],
    ['white on yellow', { '.': [255, 230, 0], a: WHITE, b: WHITE }],
  ])('light %s whole', async (_, colours) => {
    expect(await rowsOf(colourPng(...painted(LOGO, colours)))).toEqual(lit(LOGO, 'ab'));
  });

  it('are found through the noise of a JPEG', async () => {
    const large = LOGO.flatMap((row) => Array(2).fill(row.replace(/./g, '$&$&')));
    const jpeg = encodeJpeg(colourPixels(...painted(large, { '.': BLACK, a: RED, b: RED })), 80).data;
    expect(await rowsOf(jpeg)).toEqual(lit(large, 'ab'));
  });

  it.each([[CLEAR], [BLACK]])('cut letters out of a badge on %j', async (ground) => {
    expect(await rowsOf(colourPng(...painted(BADGE, { '.': ground, a: RED, b: WHITE })))).toEqual(
      lit(BADGE, 'a'),
    );
  });

  it('show the shape in any two colours', async () => {
    const colour = fc.array(fc.integer({ min: 0, max: 255 }), { minLength: 3, maxLength: 3 });
    const property = fc.asyncProperty(colour, colour, async (ground, ink) => {
      fc.pre(ground.join() !== ink.join());
      expect([lit(LOGO, 'ab'), lit(LOGO, '.')]).toContainEqual(
        await rowsOf(colourPng(...painted(LOGO, { '.': ground, a: ink, b: ink }))),
      );
    });
    await fc.assert(property, {
      seed: 14,
      numRuns: 150,
      examples: [
        [BLACK, [0, 0, 1]],
        [
          [127, 127, 127],
          [128, 128, 128],
        ],
      ],
    });
  });

  it('leave dark ink on white dark, and say so, until it is inverted', async () => {
    const file = colourPng(...painted(LOGO, { '.': WHITE, a: ORANGE, b: BLACK }));
    expect(await rowsOf(file)).toEqual(lit(LOGO, '.'));
    expect(await notesOf(file)).toContain('the background is what lights');
    expect(await rowsOf(file, { invert: true })).toEqual(lit(LOGO, 'ab'));
  });

  it('know ink on unevenly lit paper, and leave a glow to its shades', async () => {
    expect(
      await notesOf(greyPng(100, 16, (x, y) => (x % 9 === 4 && y > 2 && y < 13 ? 20 : 255 - x))),
    ).toContain('background');
    const glow = greyPng(64, 64, (x, y) => Math.min(255, 5.6 * Math.hypot(x - 32, y - 32)));
    expect(await rowsOf(glow)).toEqual(await rowsOf(glow, { lit: 'bright', keepStrokes: false }));
  });

  it('leave a photograph that is cut out to its shades', async () => {
    const shade = (x: number, y: number) => (x < 20 ? 50 : 190) + ((x * x + 7 * y) % 13);
    const rows = await rowsOf(colourPng(40, 16, (x, y) => (x < 8 ? CLEAR : Array(3).fill(shade(x, y)))));
    expect(rows).toEqual(Array(16).fill('.'.repeat(20) + '#'.repeat(20)));
  });

  it('give way to a threshold in a dark photograph, and to dithering in a pattern finer than the dots', async () => {
    expect(await rowsOf(greyPng(20, 3, (x) => 4 * x))).toEqual(
      Array(3).fill('.'.repeat(10) + '#'.repeat(10)),
    );
    expect((await rowsOf(greyPng(32, 32, (x, y) => ((x + y) & 1) * 255)))[4]).toMatch(/#\.#\./);
  });
});

describe('enlarged pixel art', () => {
  const ART = [
    '..###..#.#.#..#',
    '.#...#.#.#.##.#',
    '#.#.#.##..##.##',
    '#.....#.#.#...#',
    '#.###.#.##.#.#.',
    '.#...#..#...#..',
    '..###..###.#..#',
  ];
  const colours = { '.': NAVY, '#': ORANGE };

  it.each([3, 10, 4.5, 7.3])('comes back from %d times its size', async (zoom) => {
    expect(await rowsOf(colourPng(...painted(ART, colours, zoom)))).toEqual(ART);
  });

  it('comes back from a JPEG, and from a screenshot with margins', async () => {
    const [width, height, colour] = painted(ART, colours, 10);
    expect(await rowsOf(encodeJpeg(colourPixels(width, height, colour), 60).data)).toEqual(ART);
    expect(await rowsOf(colourPng(width + 7, height + 9, (x, y) => colour(x - 3, y - 6)))).toEqual(ART);
  });

  it('is left alone if it fits, and a plain box is not taken for it', async () => {
    expect(await rowsOf(colourPng(...painted(ART, colours, 2)))).toHaveLength(14);
    expect(
      await rowsOf(greyPng(200, 200, (x, y) => (Math.min(x, y) >= 40 && Math.max(x, y) < 160 ? 255 : 0))),
    ).toHaveLength(16);
  });
});

describe('thin strokes', () => {
  const isLine = (x: number, y: number) =>
    ((x === 25 || x === 134 || x === 80) && y >= 25 && y <= 134) ||
    ((y === 25 || y === 134) && x >= 25 && x <= 134);
  const WINDOW = Array.from({ length: 16 }, (_, y) =>
    y === 2 || y === 13 ? '..############..' : y > 2 && y < 13 ? '..#.....#....#..' : '.'.repeat(16),
  );

  it('survive shrinking by ten, light or dark', async () => {
    const whole = { pixelSize: 1 };
    expect(
      await rowsOf(
        greyPng(160, 160, (x, y) => (isLine(x, y) ? 255 : 0)),
        whole,
      ),
    ).toEqual(WINDOW);
    expect(
      await rowsOf(
        greyPng(160, 160, (x, y) => (isLine(x, y) ? 0 : 255)),
        { invert: true },
      ),
    ).toEqual(WINDOW);
  });

  it('leave a ring closed', async () => {
    const rows = await rowsOf(svgOf('<circle cx="100" cy="100" r="93" fill="none" stroke="red"/>', 200, 200));
    const reached = new Set<string>();
    const flood = (x: number, y: number): unknown =>
      rows[y]?.[x] === '.' &&
      !reached.has(`${x},${y}`) &&
      reached.add(`${x},${y}`) && [flood(x + 1, y), flood(x - 1, y), flood(x, y + 1), flood(x, y - 1)];
    flood(8, 8);
    expect([
      reached.has('0,0'),
      reached.has('15,15'),
      reached.has('0,15'),
      reached.has('15,0'),
      reached.size > 130,
    ]).toEqual([false, false, false, false, true]);
  });

  it('add nothing to solid shapes', async () => {
    const disc = greyPng(150, 150, (x, y) => (Math.hypot(x - 70, y - 77) < 61 ? 255 : 0));
    expect(await rowsOf(disc)).toEqual(await rowsOf(disc, { keepStrokes: false }));
  });
});
