import { compileUpdate } from '../../../compile/update';
import type { DisplayModule } from '../../../module-contract/display-module';
import type { Painter } from '../../../module-contract/painter';
import type { Step } from '../../../protocol/program';
import { Bitmap } from '../../../raster/bitmap';
import { BAND, type Rect } from '../../../raster/rect';

export const lengthOf = (steps: readonly Step[]): number =>
  steps.reduce((total, { bytes }) => total + bytes.length, 0);

const moved = (dots: Bitmap, down: number): Bitmap => new Bitmap(dots.width, dots.height).blit(dots, 0, down);

/** A painter that draws everything some rows lower than it is asked to. */
function lowered(painter: Painter, rows: number): Painter {
  const { shapes } = painter;
  const lower = (area: Rect): Rect => ({ ...area, y: area.y + rows });
  const draw = Object.entries(shapes?.draw ?? {}).map(([shape, steps]) => [
    shape,
    (area: Rect) => steps(lower(area)),
  ]);
  return {
    ...painter,
    write: (target, area) =>
      painter.write(new Bitmap(target.width, target.height + rows).blit(target, 0, rows), lower(area)),
    shapes: shapes && { ...shapes, draw: Object.fromEntries(draw) },
  };
}

/** The stretches of rows that blank rows keep apart, from the top. */
function slicesOf(dots: Bitmap): Rect[] {
  const slices: Rect[] = [];
  for (let y = 0; y < dots.height; y++) {
    const row = { ...dots.bounds, y, height: 1 };
    if (!dots.crop(row).inkBounds()) continue;
    const last = slices.at(-1);
    if (last && last.y + last.height === y) last.height++;
    else slices.push(row);
  }
  return slices;
}

/**
 * Draws on a blank glass in few bytes, for a macro has room for few. Lines of text seldom lie on the bands, so each
 * slice of the picture is also tried with strips that start on its own top row.
 */
export function shortDrawing(module: DisplayModule, dots: Bitmap): Step[] {
  const [link] = module.links;
  const blank = new Bitmap(dots.width, dots.height);
  let done = blank;
  const sliced = slicesOf(dots).flatMap((slice) => {
    const before = done;
    done = before.clone().blit(dots, 0, 0, 'copy', slice);
    const rows = slice.y % BAND;
    const own = moved(blank.clone().blit(dots, 0, 0, 'copy', slice), -rows);
    const steps = compileUpdate({ ...module, painter: lowered(module.painter, rows) }, link, blank, own);
    const staysInside = steps.every(
      ({ area }) => !area || (area.y >= slice.y && area.y + area.height <= dots.height),
    );
    return staysInside ? steps : compileUpdate(module, link, before, done);
  });
  const whole = compileUpdate(module, link, blank, dots);
  return lengthOf(sliced) < lengthOf(whole) ? sliced : whole;
}
