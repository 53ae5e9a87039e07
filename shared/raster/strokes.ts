import type { Bitmap } from './bitmap';
import { linePoints, modulo } from './draw';
import { contains, spanning, type Point, type Rect } from './rect';
import { ellipse, fillSilhouette, type Silhouette } from './shapes';
import { flatten, move, select, selectionOf, type Sheet } from './sheet';
import { floodFilled } from './transform';

export type Tool =
  'pencil' | 'eraser' | 'line' | 'rectangle' | 'box' | 'ellipse' | 'disc' | 'fill' | 'select';

/** One use of a tool, from press to release. */
export interface Stroke {
  tool: Tool;
  /** It unlights instead of lighting. */
  erasing: boolean;
  path: readonly [Point, ...Point[]];
  /** The width of its lines, in dots; 1 unless given. Outlines thicken inwards. */
  brush?: number;
}

const SMALLEST_ROUND_BRUSH = 4;

const rectangle: Silhouette = () => 0;

function pathPoints(path: readonly Point[]): Point[] {
  return path.flatMap((point, index) => linePoints(path[index - 1] ?? point, point));
}

function litPoints({ dots, width }: Bitmap, { x, y }: Point): Point[] {
  const points: Point[] = [];
  dots.forEach((lit, at) => lit && points.push({ x: x + (at % width), y: y + Math.floor(at / width) }));
  return points;
}

/** Filled, unless it has a `thickness`. */
function shapePoints(shape: Silhouette, box: Rect, thickness?: number): Point[] {
  const area = { ...box, x: 0, y: 0 };
  const dots = fillSilhouette(shape, box, area);
  if (thickness) dots.blit(fillSilhouette(shape, box, area, thickness), 0, 0, 'clear');
  return litPoints(dots, box);
}

/** What a brush covers when it stands on a dot. */
export function brushBox({ x, y }: Point, brush: number): Rect {
  const reach = (brush - 1) >> 1;
  return { x: x - reach, y: y - reach, width: brush, height: brush };
}

function brushed(path: readonly Point[], brush: number): Point[] {
  const tip = shapePoints(
    brush < SMALLEST_ROUND_BRUSH ? rectangle : ellipse,
    brushBox({ x: 0, y: 0 }, brush),
  );
  return pathPoints(path).flatMap(({ x, y }) => tip.map((dot) => ({ x: x + dot.x, y: y + dot.y })));
}

function strokePoints(tool: Exclude<Tool, 'select' | 'fill'>, path: Stroke['path'], brush: number): Point[] {
  const [start, end] = [path[0], path.at(-1) ?? path[0]];
  switch (tool) {
    case 'pencil':
    case 'eraser':
      return brushed(path, brush);
    case 'line':
      return brushed([start, end], brush);
    case 'rectangle':
      return shapePoints(rectangle, spanning(start, end), brush);
    case 'box':
      return shapePoints(rectangle, spanning(start, end));
    case 'ellipse':
      return shapePoints(ellipse, spanning(start, end), brush);
    case 'disc':
      return shapePoints(ellipse, spanning(start, end));
  }
}

function plotted(bitmap: Bitmap, points: readonly Point[], lit: boolean, wrap: boolean): Bitmap {
  const result = bitmap.clone();
  for (const { x, y } of points) {
    result.set(wrap ? modulo(x, bitmap.width) : x, wrap ? modulo(y, bitmap.height) : y, lit);
  }
  return result;
}

/** With `wrap`, what is drawn past one edge comes in at the opposite one. */
export function applyStroke(sheet: Sheet, { tool, erasing, path, brush = 1 }: Stroke, wrap = false): Sheet {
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
  return { under: plotted(flatten(sheet), strokePoints(tool, path, brush), lit, wrap) };
}
