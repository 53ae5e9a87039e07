import {
  useLayoutEffect,
  useMemo,
  useRef,
  type CSSProperties,
  type PointerEvent,
  type ReactElement,
  type ReactNode,
} from 'react';
import type { Bitmap } from '@shared/raster/bitmap';
import type { Tones } from '@shared/raster/dither';
import { tiled } from '@shared/raster/draw';
import { clamp, type Point, type Rect, type Size } from '@shared/raster/rect';
import { brushBox, type Tool } from '@shared/raster/strokes';
import { PixelCanvas, SHADES } from '../ui/pixel-canvas';
import { handleDrawingKey } from './keys';
import { useToolbox } from './tools';
import type { Editing } from './use-editing';

/** A line along the left edge of column `x`, or along the top edge of row `y`. */
export type Guide = { label: string } & ({ x: number } | { y: number });

interface SurfaceProps {
  label: string;
  describedBy: string;
  editing: Editing;
  /** Screen pixels from dot to dot. */
  pitch: Size;
  /** Dots of the neighbouring tiles shown on each side. */
  margin: number;
  guides: readonly Guide[];
  underlay: Bitmap | undefined;
  cursor: Point;
  onCursor(cursor: Point): void;
  children: ReactNode;
}

const LEAST_PITCH_WITH_GRID = 5;
/** Past this many dots, a copy of them as text would slow every stroke. */
const MOST_READABLE_DOTS = 256 * 64;
const SECONDARY_BUTTON = 2;
const BRUSHED_TOOLS: readonly Tool[] = ['pencil', 'eraser', 'line'];

function shadesOf(dots: Bitmap, underlay: Bitmap | undefined, margin: number): Tones {
  const area = { x: -margin, y: -margin, width: dots.width + 2 * margin, height: dots.height + 2 * margin };
  const values = (margin ? tiled(dots, area) : dots).dots.map((lit, at) => {
    const [x, y] = [(at % area.width) - margin, Math.floor(at / area.width) - margin];
    if (dots.get(x, y)) return SHADES.lit;
    return lit || underlay?.get(x, y) ? SHADES.faint : SHADES.unlit;
  });
  return { ...area, values };
}

export function Surface({
  label,
  describedBy,
  editing,
  pitch,
  margin,
  guides,
  underlay,
  cursor,
  onCursor,
  children,
}: SurfaceProps): ReactElement {
  const { dots, selection, stroke } = editing;
  const tool = useToolbox((toolbox) => toolbox.tool);
  const brush = useToolbox((toolbox) => (BRUSHED_TOOLS.includes(toolbox.tool) ? toolbox.brush : 1));
  const image = useMemo(() => shadesOf(dots, underlay, margin), [dots, underlay, margin]);
  const text = useMemo(
    () => (dots.dots.length <= MOST_READABLE_DOTS ? dots.toRows().join('\n') : undefined),
    [dots],
  );
  const cursorRef = useRef<HTMLDivElement>(null);
  const movedByKey = useRef(false);
  useLayoutEffect(() => {
    if (movedByKey.current) cursorRef.current?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    movedByKey.current = false;
  }, [cursor]);

  const place = ({ x, y, width, height }: Rect): CSSProperties => ({
    left: x * pitch.width,
    top: y * pitch.height,
    width: width * pitch.width,
    height: height * pitch.height,
  });
  const dotUnder = ({ currentTarget, clientX, clientY }: PointerEvent): Point => {
    const { left, top } = currentTarget.getBoundingClientRect();
    return { x: Math.floor((clientX - left) / pitch.width), y: Math.floor((clientY - top) / pitch.height) };
  };
  const follow = (event: PointerEvent): void => {
    const dot = dotUnder(event);
    const next = { x: clamp(dot.x, 0, dots.width - 1), y: clamp(dot.y, 0, dots.height - 1) };
    if (next.x !== cursor.x || next.y !== cursor.y) onCursor(next);
    if (stroke) editing.extend(dot);
  };

  return (
    <div
      className={`dot-surface with-${tool} ${margin ? 'tile' : ''}`}
      role="application"
      aria-label={label}
      aria-describedby={describedBy}
      tabIndex={0}
      data-rows={text}
      style={{
        width: dots.width * pitch.width,
        height: dots.height * pitch.height,
        margin: `${margin * pitch.height}px ${margin * pitch.width}px`,
      }}
      onPointerDown={(event) => {
        if (event.button !== 0 && event.button !== SECONDARY_BUTTON) return;
        event.currentTarget.setPointerCapture(event.pointerId);
        follow(event);
        editing.begin({ tool, erasing: event.button === SECONDARY_BUTTON, path: [dotUnder(event)] });
      }}
      onPointerMove={follow}
      // The last move may not have been rendered yet, so the release says where the stroke ends.
      onPointerUp={(event) => editing.finish(dotUnder(event))}
      onPointerCancel={editing.cancel}
      onContextMenu={(event) => event.preventDefault()}
      onKeyDown={(event) => {
        const next = handleDrawingKey(event, editing, cursor);
        if (!next) return;
        event.preventDefault();
        movedByKey.current = true;
        onCursor(next);
      }}
    >
      <PixelCanvas
        image={image}
        style={place({ x: -margin, y: -margin, width: image.width, height: image.height })}
      />
      {pitch.width >= LEAST_PITCH_WITH_GRID && (
        <div
          className="dot-grid"
          style={{
            inset: `${-margin * pitch.height}px ${-margin * pitch.width}px`,
            backgroundSize: `${pitch.width}px ${pitch.height}px`,
          }}
        />
      )}
      <div className="dot-frame" />
      {children}
      {guides.map((guide) => (
        <div
          key={guide.label}
          className={'x' in guide ? 'dot-guide upright' : 'dot-guide level'}
          style={'x' in guide ? { left: guide.x * pitch.width } : { top: guide.y * pitch.height }}
        >
          <span>{guide.label}</span>
        </div>
      ))}
      {selection && <div className="dot-selection" style={place(selection)} />}
      <div ref={cursorRef} className="dot-cursor" style={place(brushBox(cursor, brush))} />
    </div>
  );
}
