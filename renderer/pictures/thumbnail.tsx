import type { ReactElement } from 'react';
import { bitmapOf, type Rows } from '@shared/raster/bitmap';
import { PixelCanvas } from '../ui/pixel-canvas';

/** Wider pictures are shown reduced, where hard pixels would lose thin lines. */
const WIDEST_SHARP = 32;

export function Thumbnail({ rows }: { rows: Rows }): ReactElement {
  const { width, height, dots } = bitmapOf(rows);
  return (
    <PixelCanvas
      className={width > WIDEST_SHARP ? 'picture-thumbnail smooth' : 'picture-thumbnail'}
      image={{ width, height, values: dots }}
      brightest={1}
    />
  );
}
