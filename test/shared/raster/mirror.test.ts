import { expect, it } from 'vitest';
import { Bitmap } from '@shared/raster/bitmap';
import { applyMirrored, type MirrorLines } from '@shared/raster/mirror';
import type { Tool } from '@shared/raster/strokes';

function drawn(rows: string, tool: Tool, lines: MirrorLines, ...points: [number, number][]) {
  const [start, ...rest] = points.map(([x, y]) => ({ x, y }));
  const sheet = { under: Bitmap.fromRows(rows.split(' ')) };
  return applyMirrored(sheet, { tool, erasing: false, path: [start!, ...rest] }, lines)
    .under.toRows()
    .join(' ');
}

it('mirrors a stroke through a dot, between dots and both ways', () => {
  expect(drawn('..... ..... .....', 'line', { x: 5 }, [0, 0], [1, 2])).toBe('#...# .#.#. .#.#.');
  expect(drawn('..... .....', 'pencil', { x: 4 }, [0, 1])).toBe('..... #..#.');
  expect(drawn('... ... ...', 'pencil', { x: 3, y: 3 }, [0, 0])).toBe('#.# ... #.#');
});

it('mirrors only the stroke, and all of it', () => {
  expect(drawn('##.. ....', 'pencil', { x: 4 }, [0, 0])).toBe('##.# ....');
  expect(drawn('#### ####', 'eraser', { x: 4 }, [0, 1])).toBe('#### .##.');
  expect(drawn('.#.#. .#.#.', 'fill', { x: 5 }, [0, 0])).toBe('##.## ##.##');
  expect(drawn('....', 'pencil', { x: 2 }, [3, 0])).toBe('...#');
});
