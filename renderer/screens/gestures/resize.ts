import { SIDE_ALONG, type Axis, type Edge } from '@shared/edits/arrange';
import { stretched } from '@shared/edits/geometry';
import type { Element } from '@shared/project/elements';
import type { Point, Rect } from '@shared/raster/rect';
import { gridOf } from '../../placing/placement';
import { changeElements } from '../../state/screen-changes';
import { POINTER_GESTURE, takeBack, travel, type Gesture, type Pointer } from './gesture';
import { snapperFor } from './snapping';

/** The edge that a handle drags on each axis; `middle` drags neither. */
export type Handle = Readonly<Record<Axis, Edge>>;

const AXES = ['x', 'y'] as const;
const GROWTH = { start: -1, middle: 0, end: 1 } as const;

/** The box with its sides changed, held at the edges opposite the handle, or at its centre. */
function withSides(box: Rect, handle: Handle, sides: Point, fromCentre: boolean): Rect {
  const result = { ...box };
  for (const axis of AXES) {
    const slack = box[SIDE_ALONG[axis]] - sides[axis];
    const held = fromCentre ? 'middle' : handle[axis];
    result[axis] += { start: slack, middle: slack >> 1, end: 0 }[held];
    result[SIDE_ALONG[axis]] = sides[axis];
  }
  return result;
}

/** Shift keeps the proportions and Alt the centre. Effects grow by steps of their grid. */
export function resizeGesture(
  start: Pointer,
  elements: readonly Element[],
  box: Rect,
  handle: Handle,
): Gesture {
  const snap = snapperFor(elements);
  const grid = gridOf(elements);
  let last = box;
  const sidesAfter = (by: Point, { shift, alt }: Pointer): Point => {
    const side = (axis: Axis): number =>
      box[SIDE_ALONG[axis]] + GROWTH[handle[axis]] * by[axis] * (alt ? 2 : 1);
    const times = Math.max(
      ...AXES.filter((axis) => handle[axis] !== 'middle').map((axis) => side(axis) / box[SIDE_ALONG[axis]]),
    );
    const stepped = (axis: Axis): number => {
      const [from, step] = [box[SIDE_ALONG[axis]], grid[SIDE_ALONG[axis]]];
      const steps = Math.round(((shift ? from * times : side(axis)) - from) / step);
      return from + step * Math.max(steps, -Math.floor((from - 1) / step));
    };
    return { x: stepped('x'), y: stepped('y') };
  };
  const edgesOn = (axis: Axis, { shift }: Pointer): Edge[] =>
    handle[axis] === 'middle' || shift || grid[SIDE_ALONG[axis]] > 1 ? [] : [handle[axis]];
  return {
    move(pointer) {
      const boxAfter = (by: Point): Rect => withSides(box, handle, sidesAfter(by, pointer), pointer.alt);
      const by = travel(start, pointer);
      const shift = snap(boxAfter(by), { x: edgesOn('x', pointer), y: edgesOn('y', pointer) }, pointer);
      last = boxAfter({ x: by.x + shift.x, y: by.y + shift.y });
      changeElements('Resize', stretched(elements, box, last), POINTER_GESTURE);
    },
    release() {
      if (last.width === box.width && last.height === box.height) takeBack();
    },
  };
}
