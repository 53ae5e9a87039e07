import { Maximize, ZoomIn, ZoomOut } from 'lucide-react';
import { useId, useMemo, useState, type ClipboardEvent, type ReactElement, type ReactNode } from 'react';
import { bitmapOf, type Rows } from '@shared/raster/bitmap';
import type { MirrorLines } from '@shared/raster/mirror';
import { clamp, type Point } from '@shared/raster/rect';
import { IconButton } from '../ui/buttons';
import { handleClipboard, handleShortcut } from './keys';
import { MirrorLine } from './mirror-line';
import { useOpenEditor } from './open-editor';
import { Surface, type Guide } from './surface';
import { DotToolbar } from './toolbar';
import { MIRRORS, useToolbox } from './tools';
import { useEditing } from './use-editing';
import { useZoom } from './use-zoom';
import './dot-editor.css';

export interface DotEditorProps {
  /** Names the drawing area, such as "Glyph A". */
  label: string;
  /** They give the size, which the editor never changes. Give the editor a `key` for each thing edited. */
  rows: Rows;
  /** Called once for each gesture that changes a dot, with a name for the undo step. */
  onChange(rows: string[], label: string): void;
  guides?: readonly Guide[];
  /** The dots are a tile: its neighbours show, and what is drawn past one edge comes in at the other. */
  wrap?: boolean;
  /** Shown faintly under the dots. */
  underlay?: Rows;
  /** SVG content to trace, shown faintly over the dots and measured in them. */
  tracing?: ReactNode;
  /** Where the mirror lines first stand, if not in the middle. */
  middle?: MirrorLines;
  /** A dot's height over its width. */
  aspect?: number;
}

const WRAP_MARGIN = 3;
const PADDING = { width: 24, height: 24 };
const PADDING_WITH_GUIDES = { width: 132, height: 52 };

/** A controlled editor of dots. It fills a flex box. */
export function DotEditor({
  label,
  rows,
  onChange,
  guides = [],
  wrap = false,
  underlay,
  tracing,
  middle,
  aspect = 1,
}: DotEditorProps): ReactElement {
  const { width, height } = bitmapOf(rows);
  const mirroring = useToolbox((toolbox) => toolbox.mirrors);
  const [lines, setLines] = useState(middle ?? {});
  const mirrors = useMemo(
    () => ({
      x: mirroring.x ? clamp(lines.x ?? width, 1, 2 * width - 1) : undefined,
      y: mirroring.y ? clamp(lines.y ?? height, 1, 2 * height - 1) : undefined,
    }),
    [mirroring, lines, width, height],
  );
  const editing = useEditing(rows, onChange, wrap, mirrors);
  const [wanted, setCursor] = useState<Point>({ x: 0, y: 0 });
  const cursor = wanted.x < width && wanted.y < height ? wanted : { x: 0, y: 0 };
  const margin = wrap ? WRAP_MARGIN : 0;
  const padding = guides.length > 0 ? PADDING_WITH_GUIDES : PADDING;
  const zoom = useZoom({ width: width + 2 * margin, height: height + 2 * margin }, aspect, padding);
  const helpId = useId();
  const root = useOpenEditor(editing, cursor);
  const { selection } = editing;
  const onClipboard = (event: ClipboardEvent): void => handleClipboard(event, editing);

  return (
    <div
      ref={root}
      className="dot-editor"
      onKeyDown={(event) =>
        !event.defaultPrevented && handleShortcut(event, editing) && event.preventDefault()
      }
      onCut={onClipboard}
      onCopy={onClipboard}
      onPaste={onClipboard}
    >
      <DotToolbar onRun={editing.run} />
      <div ref={zoom.viewport} className="dot-viewport">
        <div style={{ padding: `${padding.height / 2}px ${padding.width / 2}px` }}>
          <Surface
            {...{ label, editing, margin, guides, cursor }}
            describedBy={helpId}
            pitch={zoom.pitch}
            underlay={underlay && bitmapOf(underlay)}
            onCursor={setCursor}
          >
            {tracing && (
              <svg
                className="dot-tracing"
                viewBox={`0 0 ${width} ${height}`}
                preserveAspectRatio="none"
                aria-hidden
              >
                {tracing}
              </svg>
            )}
            {MIRRORS.map(({ axis }) => {
              const [at, side] = [mirrors[axis], axis === 'x' ? 'width' : 'height'] as const;
              return (
                at !== undefined && (
                  <MirrorLine
                    key={axis}
                    {...{ axis, at }}
                    dots={editing.dots[side]}
                    pitch={zoom.pitch[side]}
                    onMove={(to) => setLines({ ...lines, [axis]: to })}
                  />
                )
              );
            })}
          </Surface>
        </div>
      </div>
      <div className="dot-status">
        <output className="mono" aria-label="Cursor" aria-live="off">
          {cursor.x}, {cursor.y}
          {selection && ` · ${selection.width}×${selection.height} selected`}
        </output>
        <span id={helpId} className="ellipsis spacer">
          {selection
            ? 'Drag or use the arrow keys to move it. Esc lets go.'
            : 'The right button erases. Arrow keys move and Space draws.'}
        </span>
        <IconButton icon={ZoomOut} label="Zoom out" disabled={!zoom.zoomOut} onClick={zoom.zoomOut} />
        <IconButton icon={ZoomIn} label="Zoom in" disabled={!zoom.zoomIn} onClick={zoom.zoomIn} />
        <IconButton icon={Maximize} label="Zoom to fit" disabled={zoom.fitting} onClick={zoom.fit} />
      </div>
    </div>
  );
}
