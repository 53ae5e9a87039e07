import { Bitmap } from './bitmap';
import type { Point } from './rect';
import { flatten, type Sheet } from './sheet';
import { applyStroke, type Stroke } from './strokes';

export type Axis = 'x' | 'y';

/** Where the mirror lines stand, in half dots from the left and top edges: 5 runs through the middle of the third dot. */
export type MirrorLines = Partial<Record<Axis, number>>;

/** A dot, and its images in the mirrors. */
function images({ x, y }: Point, lines: MirrorLines): Point[] {
  const along = (at: number, line?: number): number[] => (line === undefined ? [at] : [at, line - 1 - at]);
  return along(x, lines.x).flatMap((column) => along(y, lines.y).map((row) => ({ x: column, y: row })));
}

/** The stroke's dots are mirrored rather than its path, since a slanted line need not round alike in both directions. */
export function applyMirrored(sheet: Sheet, stroke: Stroke, lines: MirrorLines, wrap = false): Sheet {
  const { tool, erasing, path } = stroke;
  if (tool === 'select' || (lines.x ?? lines.y) === undefined) return applyStroke(sheet, stroke, wrap);
  if (tool === 'fill')
    return images(path[0], lines).reduce(
      (filled, at) => applyStroke(filled, { ...stroke, path: [at] }, wrap),
      sheet,
    );
  const under = flatten(sheet).clone();
  const pen: Stroke = { ...stroke, tool: tool === 'eraser' ? 'pencil' : tool, erasing: false };
  const touched = applyStroke({ under: new Bitmap(under.width, under.height) }, pen, wrap).under;
  touched.dots.forEach((isTouched, at) => {
    if (!isTouched) return;
    for (const { x, y } of images({ x: at % under.width, y: Math.floor(at / under.width) }, lines))
      under.set(x, y, !erasing && tool !== 'eraser');
  });
  return { under };
}
