import {
  useLayoutEffect,
  useRef,
  useState,
  type KeyboardEvent,
  type PointerEvent,
  type ReactElement,
} from 'react';
import { clamp } from '@shared/raster/rect';
import { followDrag } from './follow-drag';

interface SplitterProps {
  /** The panel's name. */
  label: string;
  /** The edge of its parent that it lies on. */
  edge: 'left' | 'right' | 'top';
  least: number;
  /** `undefined` gives the panel its usual size back, as a double click does. */
  onResize(pixels: number | undefined): void;
}

const KEY_PIXELS = 16;
/** Of the window, so that no panel can push the rest out of it. */
const MOST_SHARE = { width: 0.45, height: 0.7 };

/** Resizes its parent, by dragging or with the arrow keys. */
export function Splitter({ label, edge, least, onResize }: SplitterProps): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState(least);
  const side = edge === 'top' ? 'height' : 'width';
  const most = Math.round(MOST_SHARE[side] * (side === 'width' ? innerWidth : innerHeight));
  useLayoutEffect(() => {
    const panel = ref.current?.parentElement;
    if (!panel) return undefined;
    const observer = new ResizeObserver(() => setSize(Math.round(panel.getBoundingClientRect()[side])));
    observer.observe(panel);
    return () => observer.disconnect();
  }, [side]);
  const growBy = (pixels: number): void =>
    onResize(clamp(Math.round(size + (edge === 'right' ? pixels : -pixels)), least, most));
  const startDrag = (press: PointerEvent): void => {
    if (press.button !== 0) return;
    followDrag(press, {
      move: ({ clientX, clientY }) =>
        growBy(edge === 'top' ? clientY - press.clientY : clientX - press.clientX),
      end: (released) => released || growBy(0),
    });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const keys: Record<string, number> =
      edge === 'top' ? { ArrowUp: -1, ArrowDown: 1 } : { ArrowLeft: -1, ArrowRight: 1 };
    const direction = keys[event.key];
    if (!direction) return;
    event.preventDefault();
    growBy(direction * KEY_PIXELS);
  };
  return (
    <div
      ref={ref}
      className={`splitter ${edge}`}
      role="separator"
      tabIndex={0}
      aria-label="Resize the panel"
      title={label}
      aria-orientation={edge === 'top' ? 'horizontal' : 'vertical'}
      aria-valuenow={size}
      aria-valuemin={least}
      aria-valuemax={most}
      onPointerDown={startDrag}
      onDoubleClick={() => onResize(undefined)}
      onKeyDown={onKeyDown}
    />
  );
}
