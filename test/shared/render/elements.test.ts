import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { moduleOf } from '@shared/modules/registry';
import type { DrawnElement } from '@shared/project/elements';
import { ICONS, searchIcons } from '@shared/raster/icons';
import { assetsOf } from '@shared/render/assets';
import { renderElement } from '@shared/render/element';
import { createRedrawer } from '@shared/render/redraw';
import { spriteOf } from '@shared/render/screen';
import { art, design } from '../../support/design';
import { createElement, renderDrawn } from '../../support/with-module';

type Sketch = Parameters<typeof design>[0][number];

/** The elements, each in a box as large as the picture unless it says otherwise, draw just that picture. */
function expectDots(sketches: Sketch | Sketch[], picture: string, parts?: Parameters<typeof design>[1]) {
  const rows = art(picture);
  const size = { width: rows[0]!.length, height: rows.length };
  const { project, screen } = design(
    [sketches].flat().map((sketch) => ({ ...size, ...sketch })),
    parts,
  );
  const glass = renderDrawn(project, screen);
  expect(glass.crop({ x: 0, y: 0, ...size }).toRows()).toEqual(rows);
  expect(glass.fill({ x: 0, y: 0, ...size }, 0).inkBounds()).toBeUndefined();
}

describe('text', () => {
  const text = { kind: 'text', font: 'tiny' } as const;

  it('aligns each line without counting the gap after its last letter', () => {
    expectDots(
      { ...text, text: 'LT\nT', align: 'right', verticalAlign: 'bottom', lineSpacing: 0 },
      `........
       .#...###
       .#....#.
       .###..#.
       .....###
       ......#.
       ......#.`,
    );
    expectDots({ ...text, text: 'T', align: 'center' }, '..###... ...#.... ...#....');
  });

  it('wraps at spaces, and inside a word that is too long', () => {
    expectDots(
      { ...text, text: 'L TTL', wrap: true, lineSpacing: 0 },
      `#......
       #......
       ###....
       ###.###
       .#...#.
       .#...#.
       #......
       #......
       ###....`,
    );
  });

  it('scales glyphs and spacing, and stops at its box', () => {
    expectDots(
      { ...text, text: 'LT', scale: 2, letterSpacing: -1 },
      `##....####
       ##....####
       ##......##
       ##......##
       ######..##`,
    );
  });

  it('shows a field, and a hollow box for a missing glyph', () => {
    expectDots({ ...text, text: '{n}?' }, '.#..###.### .#....#.#.# .#....#.###', {
      fields: [{ id: 'f', name: 'n', type: 'number', sample: 17 }],
    });
  });
});

describe('shapes', () => {
  it('draws lines corner to corner', () => {
    expectDots({ kind: 'line', rising: true }, '..# .#. #..');
    expectDots({ kind: 'line', stroke: 2 }, '##.. ###. .### ..##');
  });

  it('closes a polyline', () => {
    const points: [number, number][] = [
      [0, 0],
      [3, 0],
      [3, 3],
    ];
    expectDots({ kind: 'polyline', points, closed: true }, '#### .#.# ..## ...#');
  });

  it('rounds rectangles and thickens them inwards', () => {
    expectDots({ kind: 'rectangle', radius: 1 }, '.####. #....# #....# .####.');
    expectDots({ kind: 'rectangle', stroke: 2 }, '###### ###### ##..## ###### ######');
  });

  it('draws round circles', () => {
    expectDots({ kind: 'ellipse' }, '.###. #...# #...# #...# .###.');
    expectDots({ kind: 'ellipse', fill: 'solid' }, '..###.. .#####. ####### ####### ####### .#####. ..###..');
  });

  it("tiles patterns from the glass's origin", () => {
    const patterns = [{ id: 'p', name: 'P', rows: ['#..'] }];
    expectDots({ kind: 'pattern', pattern: 'p', x: 1, width: 6 }, '...#..#', { patterns });
    expectDots({ kind: 'rectangle', fill: 'pattern', pattern: 'p' }, '###### #..#.# ######', { patterns });
  });

  it('stretches a picture over its box', () => {
    const pictures = [{ id: 'p', name: 'P', frames: [{ rows: ['..'] }, { rows: ['#.', '.#'] }] }];
    expectDots({ kind: 'image', picture: 'p', frame: 1 }, '###... ...###', { pictures });
  });
});

describe('readings', () => {
  it.each([
    [-5, '..........'],
    [49, '####......'],
    [500, '##########'],
  ])('fills a bar for %i, rounding down', (value, picture) => {
    expectDots({ kind: 'progress', border: false, value }, picture);
  });

  it('keeps a bar clear of its border', () => {
    expectDots(
      { kind: 'progress', value: 50, direction: 'left' },
      '######## #......# #...##.# #......# ########',
    );
  });

  it('lights the segments of a meter from a field', () => {
    expectDots({ kind: 'meter', segments: 3, max: 3, field: 'f', direction: 'up' }, '. . . # # . # #', {
      fields: [{ id: 'f', name: 'n', type: 'number', sample: 2 }],
    });
  });

  it('draws a signed seven-segment number with its point', () => {
    expectDots(
      { kind: 'sevenSegment', value: -42, decimals: 1, stroke: 1 },
      `.............##.
       .....#..#......#
       .##...##.....##.
       ........#...#...
       ..........#..##.`,
    );
  });

  it('shows dashes for a number that does not fit', () => {
    expectDots(
      { kind: 'sevenSegment', value: 100, digits: 2, stroke: 1 },
      '....... ....... .#...#. ....... .......',
    );
  });

  it('scrolls a menu to its highlighted item', () => {
    expectDots(
      { kind: 'menu', font: 'tiny', items: ['1', 'L', 'T'], value: 2 },
      `......
       ..#...
       ..#...
       ..###.
       ######
       ##...#
       ###.##
       ###.##`,
    );
  });

  it('draws a QR code dark on a lit box, finder pattern first', () => {
    const { project, screen } = design([{ kind: 'qr', text: 'HELLO', width: 23, height: 23 }]);
    expect(renderDrawn(project, screen).crop({ x: 0, y: 0, width: 9, height: 9 }).toRows()).toEqual(
      art('######### #.......# #.#####.# #.#...#.# #.#...#.# #.#...#.# #.#####.# #.......# #########'),
    );
  });
});

describe('a screen', () => {
  it.each([
    ['set', '###.'],
    ['clear', '.#..'],
    ['invert', '.##.'],
    ['opaque', '#.#.'],
  ] as const)('blends with %s', (blend, picture) => {
    expectDots(
      [
        { kind: 'dots', rows: ['##..'] },
        { kind: 'dots', rows: ['#.#.'], blend },
      ],
      picture,
    );
  });

  it('shows elements by their fields, and never hidden ones', () => {
    const { project, screen } = design(
      [
        { kind: 'dots', rows: ['#'], visibleWhen: { field: 'f', is: true } },
        { kind: 'dots', rows: ['.#'], visibleWhen: { field: 'f', is: false } },
        { kind: 'dots', rows: ['..#'], hidden: true },
      ],
      { fields: [{ id: 'f', name: 'on', type: 'boolean' }] },
    );
    const row = (f?: boolean) => renderDrawn(project, screen, f === undefined ? f : { f }).toRows()[0]!;
    expect([row().slice(0, 3), row(false).slice(0, 3)]).toEqual(['#..', '.#.']);
  });

  it('renders only the part of a huge element that is on the glass, and only once', () => {
    const { project, elements } = design([{ kind: 'ellipse', x: -9, y: -9, width: 4096, height: 4096 }]);
    const glass = { width: 120, height: 32 };
    const sprite = () => spriteOf(elements[0] as DrawnElement, assetsOf(project), glass);
    expect(sprite()?.dots).toMatchObject(glass);
    expect(sprite()).toBe(sprite());
  });

  it('redraws a changing screen to the same dots as a fresh rendering', () => {
    const blends = ['set', 'clear', 'invert', 'opaque'] as const;
    const { project, screen, elements } = design(
      blends.flatMap((blend, index) =>
        [0, 7, 130].map((x) => ({ kind: 'ellipse' as const, blend, x: x + 3 * index, width: 14, height: 9 })),
      ),
    );
    const redraw = createRedrawer();
    fc.assert(
      fc.property(fc.oneof(fc.subarray(elements), fc.shuffledSubarray(elements)), (some) => {
        const changed = { ...screen, elements: some };
        expect(redraw(project, moduleOf(project), changed).toRows()).toEqual(
          renderDrawn(project, changed).toRows(),
        );
      }),
      { seed: 4 },
    );
  });

  it('gives the same dots for part of an element as for the whole', () => {
    const { project } = design([]);
    const kinds =
      'text line polyline rectangle ellipse dots icon pattern progress meter sevenSegment menu qr';
    const kind = fc.constantFrom(...(kinds.split(' ') as DrawnElement['kind'][]));
    const side = fc.integer({ min: 1, max: 40 });
    fc.assert(
      fc.property(kind, side, side, fc.nat(39), fc.nat(39), (kind, width, height, left, top) => {
        const element = createElement(project, kind, { width, height });
        const [x, y] = [left % width, top % height];
        const area = { x, y, width: width - x, height: height - y };
        const whole = renderElement(element, assetsOf(project));
        expect(renderElement(element, assetsOf(project), area).toRows()).toEqual(whole.crop(area).toRows());
      }),
      { seed: 4, numRuns: 300 },
    );
  });
});

describe('icons', () => {
  it('are at least forty, all different and one band high at most', () => {
    expect(ICONS.length).toBeGreaterThanOrEqual(40);
    expect(new Set(ICONS.map(({ dots }) => dots.toRows().join())).size).toBe(ICONS.length);
    expect(ICONS.filter(({ dots }) => dots.height > 8 || !dots.inkBounds())).toEqual([]);
  });

  it('are found by what people call them', () => {
    expect(searchIcons('Settings').map(({ id }) => id)).toEqual(['gear']);
    expect(searchIcons('battery low').map(({ id }) => id)).toEqual(['battery-low']);
  });

  it('grow by whole dots, centred in their box', () => {
    expectDots(
      { kind: 'icon', icon: 'minus' },
      `${'.'.repeat(14)} ${`.${'#'.repeat(12)}. `.repeat(4)} ${'.'.repeat(14)}`,
    );
  });
});
