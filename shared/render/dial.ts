// The geometry of needle gauges and arcs.
import type { ElementOf } from '../project/elements';
import { Bitmap } from '../raster/bitmap';
import { clamp, type Point, type Rect } from '../raster/rect';
import { fillRects } from '../raster/shapes';

type Dial = ElementOf<'needle' | 'arc'>;
type Needle = ElementOf<'needle'>;

const MOST_STEPS = 255;
const RADIANS = Math.PI / 180;
/** Sines are not exact, and the two halves of a dial must round alike. */
const SLACK = 1e-9;

interface Ellipse {
  centre: Point;
  radius: Point;
}

/** The way from the centre to a share of the sweep, on a circle of radius 1. */
function heading({ sweep, rotation }: Dial, share: number): Point {
  const angle = (rotation + (share - 0.5) * sweep) * RADIANS;
  return { x: Math.sin(angle), y: -Math.cos(angle) };
}

/** How far along the sweep a heading lies: from 0 to 1 within it. */
function shareOf({ sweep, rotation }: Dial, { x, y }: Point): number {
  const turned = ((Math.atan2(x, -y) / RADIANS - rotation + 540) % 360) - 180;
  return turned / sweep + 0.5;
}

const isSwept = (share: number): boolean => share >= -SLACK && share <= 1 + SLACK;

/** The ellipse whose swept part, with its centre, just fills the box. */
function ellipseOf(dial: Dial): Ellipse {
  const axes = [1, -1].flatMap((way) => [
    { x: way, y: 0 },
    { x: 0, y: way },
  ]);
  const reached = [
    heading(dial, 0),
    heading(dial, 1),
    ...axes.filter((axis) => isSwept(shareOf(dial, axis))),
  ];
  const fit = (axis: keyof Point, length: number): [centre: number, radius: number] => {
    const ends = [0, ...reached.map((point) => point[axis])];
    const radius = Math.max(0.5, (length - 1) / (Math.max(...ends) - Math.min(...ends)));
    return [-Math.min(...ends) * radius, radius];
  };
  const [[x, across], [y, down]] = [fit('x', dial.width), fit('y', dial.height)];
  return { centre: { x, y }, radius: { x: across, y: down } };
}

/** How many positions past the first it has: about one for each dot of its rim. */
export function dialSteps(dial: Dial): number {
  const { radius } = ellipseOf(dial);
  // An even number, so that half way is a position.
  return 2 * clamp(Math.round((dial.sweep * RADIANS * Math.max(radius.x, radius.y)) / 2), 1, MOST_STEPS >> 1);
}

/** The dots from `inset` to `inset + depth` inside the rim, whose share of the sweep is wanted. */
function ring(
  dial: Dial,
  area: Rect,
  inset: number,
  depth: number,
  wanted?: (share: number) => boolean,
): Bitmap {
  const { centre, radius } = ellipseOf(dial);
  return Bitmap.from(area.width, area.height, (x, y) => {
    const [dx, dy] = [area.x + x - centre.x, area.y + y - centre.y];
    const isInside = (by: number): boolean => {
      const [across, down] = [radius.x + 0.5 - by, radius.y + 0.5 - by];
      return across > 0 && down > 0 && (dx / across) ** 2 + (dy / down) ** 2 <= 1 + SLACK;
    };
    if (!isInside(inset) || isInside(inset + depth)) return false;
    const share = shareOf(dial, { x: dx / radius.x, y: dy / radius.y });
    return isSwept(share) && (wanted?.(share) ?? true);
  });
}

/** The dot that lies `inset` dots inside the rim, at a share of the sweep. */
function pointAt(dial: Dial, share: number, inset: number): Point {
  const [{ centre, radius }, way, pivot] = [ellipseOf(dial), heading(dial, share), pivotOf(dial)];
  const along = (axis: keyof Point): number => {
    const offset = centre[axis] + way[axis] * Math.max(0, radius[axis] - inset) - pivot[axis];
    return pivot[axis] + Math.sign(offset) * Math.round(Math.abs(offset) + SLACK);
  };
  return { x: along('x'), y: along('y') };
}

export function pivotOf(dial: Dial): Point {
  const { centre } = ellipseOf(dial);
  return { x: Math.round(centre.x - SLACK), y: Math.round(centre.y - SLACK) };
}

/** Exported code draws needles by the same rule. */
function lineDots(from: Point, to: Point): Rect[] {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const length = Math.max(Math.abs(dx), Math.abs(dy));
  const moved = (by: number, step: number): number =>
    length && Math.sign(by) * Math.floor((2 * step * Math.abs(by) + length) / (2 * length));
  return Array.from({ length: length + 1 }, (_, step) => ({
    x: from.x + moved(dx, step),
    y: from.y + moved(dy, step),
    width: 1,
    height: 1,
  }));
}

function tickLength(needle: Needle): number {
  const { radius } = ellipseOf(needle);
  return clamp(Math.round(Math.min(radius.x, radius.y) / 8), 1, 6);
}

/** Where the needle ends at a level: among the marks of the scale, and clear of the rim. */
export function needleTip(needle: Needle, level: number): Point {
  return pointAt(needle, level / dialSteps(needle), needle.rim ? 2 : 0);
}

/** What does not move: the rim, and a needle's scale and hub. */
export function drawDialFace(dial: Dial, area: Rect): Bitmap {
  const face = dial.rim ? ring(dial, area, 0, 1) : new Bitmap(area.width, area.height);
  if (dial.kind === 'arc') return face;
  const { ticks, sweep } = dial;
  const gaps = sweep === 360 ? ticks : ticks - 1;
  const marks = Array.from({ length: ticks }, (_, tick) => (gaps ? tick / gaps : 0.5)).flatMap((share) =>
    lineDots(pointAt(dial, share, 0), pointAt(dial, share, tickLength(dial))),
  );
  const { x, y } = pivotOf(dial);
  return face.blit(fillRects([...marks, { x: x - 1, y: y - 1, width: 3, height: 3 }], area), 0, 0, 'or');
}

/** The dots that an arc gains between two levels. None of them is the rim's. */
export function drawArcPart(arc: ElementOf<'arc'>, from: number, to: number, area: Rect): Bitmap {
  const steps = dialSteps(arc);
  return ring(arc, area, Number(arc.rim), arc.stroke, (share) => {
    const step = clamp(Math.floor(share * steps + SLACK), 0, steps - 1);
    return step >= from && step < to;
  });
}

export function drawDial(dial: Dial, level: number, area: Rect): Bitmap {
  const moving =
    dial.kind === 'arc'
      ? drawArcPart(dial, 0, level, area)
      : fillRects(lineDots(pivotOf(dial), needleTip(dial, level)), area);
  return drawDialFace(dial, area).blit(moving, 0, 0, 'or');
}
