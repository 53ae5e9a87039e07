import type { KonvaEventObject } from 'konva/lib/Node';
import type { ReactNode } from 'react';
import { Circle, Rect } from 'react-konva';
import type { Edge } from '@shared/edits/arrange';
import { pathPoints } from '@shared/edits/geometry';
import type { Element } from '@shared/project/elements';
import type { Point, Rect as Box } from '@shared/raster/rect';
import { editor, focusCanvas, setEditor } from '../editor';
import { beginGesture, isGestureActive, pointerOf, type Gesture, type Pointer } from '../gestures/gesture';
import { pathPointGesture, type Path } from '../gestures/path-point';
import { resizeGesture, type Handle } from '../gestures/resize';
import { toPixel, toPixelRect, type View } from '../view';
import { COLOURS } from './colours';

const CORNER_PIXELS = 7;
/** How far an edge can be grabbed outside the box; inside it is one pixel, so small boxes can still be moved. */
const EDGE_PIXELS = 6;

const HANDLES: readonly (Handle & { cursor: string })[] = [
  { x: 'middle', y: 'start', cursor: 'ns-resize' },
  { x: 'middle', y: 'end', cursor: 'ns-resize' },
  { x: 'start', y: 'middle', cursor: 'ew-resize' },
  { x: 'end', y: 'middle', cursor: 'ew-resize' },
  { x: 'start', y: 'start', cursor: 'nwse-resize' },
  { x: 'end', y: 'end', cursor: 'nwse-resize' },
  { x: 'end', y: 'start', cursor: 'nesw-resize' },
  { x: 'start', y: 'end', cursor: 'nesw-resize' },
];

type PointerHandler = (event: KonvaEventObject<PointerEvent>) => void;

/** What makes a Konva shape a handle. */
function grip(cursor: string, gestureFrom: (start: Pointer) => Gesture): Record<string, PointerHandler> {
  return {
    onPointerMove() {
      if (editor().handleCursor !== cursor) setEditor({ handleCursor: cursor });
    },
    onPointerLeave() {
      if (!isGestureActive()) setEditor({ handleCursor: undefined });
    },
    onPointerDown({ evt }) {
      if (evt.button !== 0 || isGestureActive()) return;
      focusCanvas();
      const start = pointerOf(evt);
      beginGesture(start, gestureFrom(start));
    },
  };
}

function span(edge: Edge, start: number, length: number, isCorner: boolean): [start: number, length: number] {
  if (edge === 'middle') return [start, length];
  if (isCorner) return [Math.round(start + (edge === 'end' ? length : 0)) - CORNER_PIXELS / 2, CORNER_PIXELS];
  return [edge === 'end' ? start + length - 1 : start - EDGE_PIXELS, EDGE_PIXELS + 1];
}

export function BoxHandles({
  elements,
  box,
  view,
}: {
  elements: readonly Element[];
  box: Box;
  view: View;
}): ReactNode {
  const pixels = toPixelRect(box, view);
  return HANDLES.map((handle) => {
    const isCorner = handle.x !== 'middle' && handle.y !== 'middle';
    const [x, width] = span(handle.x, pixels.x, pixels.width, isCorner);
    const [y, height] = span(handle.y, pixels.y, pixels.height, isCorner);
    return (
      <Rect
        key={handle.x + handle.y}
        {...{ x, y, width, height }}
        {...(isCorner && {
          fill: COLOURS.handle,
          stroke: COLOURS.selection,
          strokeWidth: 1,
          hitStrokeWidth: 3,
        })}
        {...grip(handle.cursor, (start) => resizeGesture(start, elements, box, handle))}
      />
    );
  });
}

/** A handle on each point and, on a polyline, a smaller one between points that adds another. */
export function PointHandles({ path, view }: { path: Path; view: View }): ReactNode {
  const points = pathPoints(path);
  const handle = ({ x, y }: Point, index: number, isNew: boolean): ReactNode => (
    <Circle
      key={`${index} ${isNew}`}
      {...toPixel({ x: x + 0.5, y: y + 0.5 }, view)}
      radius={isNew ? 3 : 4.5}
      fill={isNew ? COLOURS.selection : COLOURS.handle}
      stroke={COLOURS.selection}
      strokeWidth={1}
      hitStrokeWidth={5}
      {...grip(isNew ? 'copy' : 'move', () => pathPointGesture(path, index, isNew))}
    />
  );
  const between = points.map((from, index) => {
    const to = path.kind === 'polyline' && (points[index + 1] ?? (path.closed && points[0]));
    return to && handle({ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 }, index + 1, true);
  });
  return [...between, ...points.map((point, index) => handle(point, index, false))];
}
