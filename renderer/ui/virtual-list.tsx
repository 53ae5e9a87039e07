import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useRef, useState, type PointerEvent, type ReactElement, type ReactNode } from 'react';
import { clamp } from '@shared/raster/rect';
import { followDrag } from './follow-drag';
import './virtual-list.css';

/** Before or after a row. */
export interface DropPlace {
  index: number;
  after: boolean;
}

interface VirtualListProps {
  label: string;

  count: number;
  /** Rows may turn out higher. */
  rowHeight: number;
  /** The row to keep in view. */
  reveal?: number;
  /** Brings that row to the top, instead of scrolling as little as it can. */
  revealAtTop?: boolean;
  /** Its rows hold no control, so the list itself takes the focus to be scrolled. */
  focusable?: boolean;
  /** Lets rows be dragged by any part marked `data-grip`. */
  onReorder?(from: number, to: DropPlace): void;
  children(index: number): ReactNode;
}

const SCROLL_EDGE_PIXELS = 16;

/** A list that renders only the rows in view. */
export function VirtualList({
  label,
  count,
  rowHeight,
  reveal,
  revealAtTop,
  focusable,
  onReorder,
  children,
}: VirtualListProps): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  const rows = useVirtualizer({
    count,
    getScrollElement: () => ref.current,
    estimateSize: () => rowHeight,
    overscan: 3,
    useFlushSync: false,
  });
  const [drop, setDrop] = useState<DropPlace>();
  useEffect(() => {
    if (reveal !== undefined && reveal >= 0)
      rows.scrollToIndex(reveal, { align: revealAtTop ? 'start' : 'auto' });
  }, [rows, reveal, revealAtTop]);

  const startDrag = (event: PointerEvent, from: number): void => {
    const list = ref.current;
    const isGrip = event.target instanceof Element && event.target.closest('[data-grip]');
    if (!list || !onReorder || !isGrip || event.button !== 0) return;
    const { top } = list.getBoundingClientRect();
    let place: DropPlace | undefined;
    followDrag(event, {
      move({ clientY }) {
        const y = clientY - top;
        list.scrollTop += y - clamp(y, SCROLL_EDGE_PIXELS, list.clientHeight - SCROLL_EDGE_PIXELS);
        const offset = list.scrollTop + y;
        const row = rows.getVirtualItemForOffset(clamp(offset, 0, rows.getTotalSize()));
        setDrop((place = row && { index: row.index, after: offset > row.start + row.size / 2 }));
      },
      end(released) {
        setDrop(undefined);
        if (released && place && place.index !== from) onReorder(from, place);
      },
    });
  };

  return (
    <div ref={ref} className="virtual-list" tabIndex={focusable ? 0 : undefined}>
      <div role="list" aria-label={label} style={{ height: rows.getTotalSize() }}>
        {rows.getVirtualItems().map(({ index, start }) => (
          <div
            key={index}
            ref={rows.measureElement}
            role="listitem"
            aria-posinset={index + 1}
            aria-setsize={count}
            data-index={index}
            data-drop={drop?.index === index ? (drop.after ? 'after' : 'before') : undefined}
            style={{ top: start }}
            onPointerDown={(event) => startDrag(event, index)}
          >
            {children(index)}
          </div>
        ))}
      </div>
    </div>
  );
}
