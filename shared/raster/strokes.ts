import type { Bitmap } from './bitmap';
import { linePoints, modulo } from './draw';
import { contains, spanning, type Point, type Rect } from './rect';
import { flatten, move, select, selectionOf, type Sheet } from './sheet';
import { floodFilled } from './transform';

export type Tool = 'pencil' | 'eraser' | 'line' | 'rectangle' | 'box' | 'fill' | 'select';

/** One use of a tool, from press to release. */
export interface Stroke {
  tool: Tool;
  /** It unlights instead of lighting. */
  erasing: boolean;
  path: readonly [Point, ...Point[]];
}

function pathPoints(path: readonly Point[]): Point[] {
  return path.flatMap((point, index) => linePoints(path[index - 1] ?? point, point));
}

function rectPoints({ x, y, width, height }: Rect, filled: boolean): Point[] {
  const [right, bottom] = [x + width - 1, y + height - 1];
  if (!filled)
    return pathPoints([
      { x, y },
      { x: right, y },
      { x: right, y: bottom },
      { x, y: bottom },
      { x, y },
    ]);
  return Array.from({ length: width * height }, (_, at) => ({
    x: x + (at % width),
    y: y + Math.floor(at / width),
  }));
}

function plotted(bitmap: Bitmap, points: readonly Point[], lit: boolean, wrap: boolean): Bitmap {
  const result = bitmap.clone();
  for (const { x, y } of points) {
    result.set(wrap ? modulo(x, bitmap.width) : x, wrap ? modulo(y, bitmap.height) : y, lit);
  }
  return result;
}

/** With `wrap`, what is drawn past one edge comes in at the opposite one. */
export function applyStroke(sheet: Sheet, { tool, erasing, path }: Stroke, wrap = false): Sheet {
  const [start] = path;
  const end = path.at(-1) ?? start;
  if (tool === 'select') {
    const selection = selectionOf(sheet);
    if (selection && contains(selection, spanning(start, start)))
      return move(sheet, { x: end.x - start.x, y: end.y - start.y });
    return select(sheet, path.length > 1 ? spanning(start, end) : undefined);
  }
  const lit = !erasing && tool !== 'eraser';
  if (tool === 'fill') return { under: floodFilled(flatten(sheet), start, lit, wrap) };
  const points =
    tool === 'rectangle' || tool === 'box'
      ? rectPoints(spanning(start, end), tool === 'box')
      : pathPoints(tool === 'line' ? [start, end] : path);
  return { under: plotted(flatten(sheet), points, lit, wrap) };
}
