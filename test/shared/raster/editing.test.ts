import { describe, expect, it } from 'vitest';
import { Bitmap } from '@shared/raster/bitmap';
import { BUNDLED_PATTERNS } from '@shared/raster/patterns';
import { scaleBitmap } from '@shared/raster/scale';
import {
  copy,
  erase,
  flatten,
  move,
  paste,
  select,
  selectionOf,
  transform,
  type Sheet,
} from '@shared/raster/sheet';
import { applyStroke, type Tool } from '@shared/raster/strokes';
import { emboldened, flipped, floodFilled, rotated, shifted } from '@shared/raster/transform';

const dots = (text: string) => Bitmap.fromRows(text.split(' '));
const text = (bitmap: Bitmap) => bitmap.toRows().join(' ');
const shown = (sheet: Sheet) => text(flatten(sheet));

describe('transforms', () => {
  const hook = dots('#.# #..');
  it.each([
    ['shift', shifted(hook, { x: 1, y: 1 }), '... .#.'],
    ['shift around', shifted(hook, { x: 1, y: 1 }, true), '.#. ##.'],
    ['flip across', flipped(hook, 'horizontal'), '#.# ..#'],
    ['flip down', flipped(hook, 'vertical'), '#.. #.#'],
    ['rotate', rotated(hook), '## .. .#'],
    ['bold', emboldened(hook), '### ##.'],
    ['bold around', emboldened(dots('..#'), true), '#.#'],
    ['magnify', scaleBitmap(hook, { width: 6, height: 2 }), '##..## ##....'],
    ['shrink', scaleBitmap(dots('##..## ##..##'), { width: 3, height: 1 }), '#.#'],
    ['fill stops at a diagonal', floodFilled(dots('.#.. #...'), { x: 0, y: 0 }, true), '##.. #...'],
    ['fill around', floodFilled(dots('.#.#. .#.#.'), { x: 0, y: 0 }, true, true), '##.## ##.##'],
    ['unfill', floodFilled(dots('##.#'), { x: 1, y: 0 }, false), '...#'],
  ])('%s', (_, result, expected) => expect(text(result)).toBe(expected));
});

describe('a selection', () => {
  const selected = select({ under: dots('##.#.. #.....') }, { x: 0, y: 0, width: 2, height: 2 });

  it('passes over other dots and off the edge without spoiling anything', () => {
    expect(shown(selected)).toBe('##.#.. #.....');
    const away = move(move(selected, { x: 2, y: 0 }), { x: 3, y: 0 });
    expect(shown(away)).toBe('...#.# .....#');
    expect(shown(move(away, { x: -5, y: 0 }))).toBe('##.#.. #.....');
  });

  it('is all that a transform or erasing touches', () => {
    expect(shown(transform(selected, rotated))).toBe('##.#.. .#....');
    expect(shown(erase(selected))).toBe('...#.. ......');
  });

  it('is pasted over what is there, in view of a smaller sheet', () => {
    const pasted = paste({ under: dots('### ###') }, copy(move(selected, { x: 4, y: 0 })));
    expect(shown(pasted)).toBe('### ##.');
    expect(selectionOf(pasted)).toEqual({ x: 1, y: 0, width: 2, height: 2 });
  });
});

describe('a stroke', () => {
  const drawn = (
    tool: Tool,
    [first, ...rest]: number[][],
    { erasing = false, wrap = false, on = '.... .... ....' } = {},
  ) => {
    const point = ([x, y]: number[]) => ({ x: x!, y: y! });
    return shown(
      applyStroke({ under: dots(on) }, { tool, erasing, path: [point(first!), ...rest.map(point)] }, wrap),
    );
  };
  const corner = [
    [0, 0],
    [2, 0],
    [2, 2],
  ];

  it.each([
    ['pencil', '###. ..#. ..#.'],
    ['line', '#... .#.. ..#.'],
    ['rectangle', '###. #.#. ###.'],
    ['box', '###. ###. ###.'],
    ['fill', '#### #### ####'],
  ] as const)('of the %s', (tool, expected) => expect(drawn(tool, corner)).toBe(expected));

  it('erases with the eraser or the other button', () => {
    expect(drawn('eraser', corner, { on: '#### ####' })).toBe('...# ##.#');
    expect(drawn('line', corner, { on: '#### ####', erasing: true })).toBe('.### #.##');
  });

  it('comes round the edge only when wrapping', () => {
    expect(
      drawn('pencil', [
        [3, -1],
        [4, 0],
      ]),
    ).toBe('.... .... ....');
    expect(
      drawn(
        'pencil',
        [
          [3, -1],
          [4, 0],
        ],
        { wrap: true },
      ),
    ).toBe('#... .... ...#');
  });
});

it('turns a whole oblong sheet about its centre', () => {
  expect(shown(transform({ under: dots('..... .###. .....') }, rotated))).toBe('..#.. ..#.. ..#..');
});

it('bundles distinct 16x16 patterns', () => {
  expect(new Set(BUNDLED_PATTERNS.map(({ rows }) => rows.join())).size).toBe(BUNDLED_PATTERNS.length);
  for (const { rows } of BUNDLED_PATTERNS) expect(rows.map((row) => row.length)).toEqual(Array(16).fill(16));
});

describe('brushes and ellipses', () => {
  const drawn = (size: string, tool: Tool, brush: number, ...path: [number, number][]) => {
    const [width, height] = size.split('x').map(Number);
    const [first, ...rest] = path.map(([x, y]) => ({ x, y }));
    return shown(
      applyStroke(
        { under: new Bitmap(width!, height!) },
        { tool, brush, erasing: false, path: [first!, ...rest] },
      ),
    );
  };
  it.each([
    [drawn('5x5', 'ellipse', 1, [4, 4], [0, 0]), '.###. #...# #...# #...# .###.'],
    [drawn('5x5', 'disc', 1, [0, 0], [4, 4]), '.###. ##### ##### ##### .###.'],
    [drawn('3x1', 'ellipse', 1, [0, 0], [2, 0]), '###'],
    [drawn('5x4', 'pencil', 3, [1, 1], [2, 1]), '####. ####. ####. .....'],
    [drawn('4x4', 'pencil', 4, [1, 1]), '.##. #### #### .##.'],
    [drawn('4x3', 'line', 2, [0, 0], [1, 1], [2, 0]), '#### #### ....'],
    [drawn('5x5', 'rectangle', 2, [0, 0], [4, 4]), '##### ##### ##.## ##### #####'],
  ])('draws %#', (result, expected) => expect(result).toBe(expected));
});
