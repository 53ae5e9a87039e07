import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useLayoutEffect, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { hex } from '@shared/base/bytes';
import { describeCharacter, visibleCharacter } from '@shared/fonts/characters';
import type { Font } from '@shared/project/assets';
import { typefaceOf } from '@shared/project/typeface';
import { clamp } from '@shared/raster/rect';
import { GlyphPicture } from './glyph-picture';
import { showGlyph, usePlace } from './place';

const LEAST_TILE_WIDTH = 44;
const ROW_HEIGHT = 58;
const PICTURE_ROOM = 38;
const PAGE_ROWS = 6;

const stepsIn = (columns: number): Readonly<Record<string, number>> => ({
  ArrowLeft: -1,
  ArrowRight: 1,
  ArrowUp: -columns,
  ArrowDown: columns,
  PageUp: -PAGE_ROWS * columns,
  PageDown: PAGE_ROWS * columns,
  Home: -Infinity,
  End: Infinity,
});

const tileId = (code: number): string => `glyph-${code}`;

/** Only the rows in view exist. A code without a glyph shows as an empty place to draw in. */
export function GlyphGrid({ font, codes }: { font: Font; codes: readonly number[] }): ReactElement {
  const current = usePlace((place) => place.code);
  const scroller = useRef<HTMLDivElement>(null);
  const [measured, setColumns] = useState<number>();
  const columns = measured ?? 1;
  useLayoutEffect(() => {
    const box = scroller.current;
    if (!box) return;
    const measure = (): void => setColumns(Math.max(1, Math.floor(box.clientWidth / LEAST_TILE_WIDTH)));
    const observer = new ResizeObserver(measure);
    observer.observe(box);
    measure();
    return () => observer.disconnect();
  }, []);
  const rows = useVirtualizer({
    count: measured ? Math.ceil(codes.length / columns) : 0,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 2,
  });
  const index = codes.indexOf(current);
  useEffect(
    () => void rows.scrollToIndex(Math.max(0, Math.floor(index / columns))),
    [rows, index, columns, measured],
  );

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const step = stepsIn(columns)[event.key];
    const typed = event.key.length === 1 ? event.key.charCodeAt(0) : undefined;
    const code = step === undefined ? typed : codes[clamp(index + step, 0, codes.length - 1)];
    if (code === undefined) return;
    event.preventDefault();
    showGlyph(code);
  };

  const tiles = rows
    .getVirtualItems()
    .flatMap((row) =>
      codes
        .slice(row.index * columns, (row.index + 1) * columns)
        .map((code, column) => ({ code, column, row })),
    );
  return (
    <div
      ref={scroller}
      className="glyph-grid"
      role="listbox"
      aria-label="Glyphs"
      tabIndex={0}
      aria-activedescendant={tiles.some(({ code }) => code === current) ? tileId(current) : undefined}
      onKeyDown={onKeyDown}
    >
      <div style={{ height: rows.getTotalSize() }}>
        {tiles.map(({ code, column, row }) => {
          const glyph = typefaceOf(font).glyph(code);
          return (
            <div
              key={code}
              id={tileId(code)}
              role="option"
              className={glyph ? 'glyph-tile' : 'glyph-tile empty'}
              aria-label={describeCharacter(code) + (glyph ? '' : ', not drawn')}
              aria-selected={code === current}
              aria-setsize={codes.length}
              aria-posinset={row.index * columns + column + 1}
              style={{
                top: row.start,
                left: `${(100 * column) / columns}%`,
                width: `${100 / columns}%`,
                height: ROW_HEIGHT,
              }}
              onClick={() => showGlyph(code)}
            >
              <span>
                {glyph ? (
                  <GlyphPicture glyph={glyph} cell={font} room={PICTURE_ROOM} />
                ) : (
                  visibleCharacter(code)
                )}
              </span>
              <small>{hex(code)}</small>
            </div>
          );
        })}
      </div>
    </div>
  );
}
