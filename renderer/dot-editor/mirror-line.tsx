import type { KeyboardEvent, PointerEvent, ReactElement } from 'react';
import type { Axis } from '@shared/raster/mirror';
import { clamp } from '@shared/raster/rect';
import { followDrag } from '../ui/follow-drag';
import { DIRECTIONS } from './commands';

interface MirrorLineProps {
  axis: Axis;
  /** In half dots. */
  at: number;
  /** The dots along the axis, and the screen pixels from one to the next. */
  dots: number;
  pitch: number;
  onMove(at: number): void;
}

/** Its handle stands outside the dots, so that the line is never in the pencil's way. */
export function MirrorLine({ axis, at, dots, pitch, onMove }: MirrorLineProps): ReactElement {
  const moveBy = (halves: number): void => onMove(clamp(at + Math.round(halves), 1, 2 * dots - 1));
  const onPointerDown = (press: PointerEvent): void => {
    press.stopPropagation();
    const client = axis === 'x' ? 'clientX' : 'clientY';
    followDrag(press, {
      move: (event) => moveBy((2 * (event[client] - press[client])) / pitch),
      end: (released) => !released && onMove(at),
    });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = DIRECTIONS.find(({ key }) => key === event.key)?.step;
    if (!step) return;
    event.preventDefault();
    event.stopPropagation();
    moveBy(step.x + step.y);
  };
  return (
    <div className={`dot-mirror ${axis}`} style={{ [axis === 'x' ? 'left' : 'top']: (at * pitch) / 2 }}>
      <span
        role="slider"
        tabIndex={0}
        title="Drag to move the mirror line"
        aria-label={axis === 'x' ? 'Upright mirror line' : 'Level mirror line'}
        aria-valuemin={0.5}
        aria-valuemax={dots - 0.5}
        aria-valuenow={at / 2}
        {...{ onPointerDown, onKeyDown }}
      />
    </div>
  );
}
