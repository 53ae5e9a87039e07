import { memo, type ReactElement } from 'react';
import { frameOf } from '@shared/edits/fonts';
import type { Glyph } from '@shared/project/assets';
import { clamp, type Size } from '@shared/raster/rect';

/** An SVG path of a glyph's dots. */
export function outline({ left, top, rows }: Glyph): string {
  return rows
    .flatMap((row, y) =>
      Array.from(
        row.matchAll(/#+/g),
        ({ 0: run, index }) => `M${left + index} ${top + y}h${run.length}v1h-${run.length}z`,
      ),
    )
    .join('');
}

interface GlyphPictureProps {
  glyph: Glyph;
  cell: Size;
  /** The side of the square that it must fit, in pixels. */
  room: number;
  /** Shades the cell, so that dots outside it stand out. */
  showCell?: boolean;
}

export const GlyphPicture = memo(function GlyphPicture({
  glyph,
  cell,
  room,
  showCell,
}: GlyphPictureProps): ReactElement {
  const shownWidth = showCell ? cell.width : clamp(glyph.advance, 1, cell.width);
  const { x, y, width, height } = frameOf({ width: shownWidth, height: cell.height }, glyph);
  const fit = room / Math.max(width, height, cell.width);
  const scale = fit < 1 ? fit : Math.floor(fit);
  return (
    <svg
      className="glyph-picture"
      aria-hidden
      viewBox={`${x} ${y} ${width} ${height}`}
      width={width * scale}
      height={height * scale}
      shapeRendering={fit < 1 ? 'auto' : 'crispEdges'}
    >
      {showCell && <rect width={cell.width} height={cell.height} />}
      <path d={outline(glyph)} />
    </svg>
  );
});
