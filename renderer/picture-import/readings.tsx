import { useMemo, type ReactElement } from 'react';
import type { OpenedPicture } from '@shared/api/pictures';
import { ARRAY_VALUE_NAMES } from '@shared/pictures/arrays/options';
import { dotsInValue } from '@shared/pictures/arrays/packing';
import type { Adjustments, ArrayLayout } from '@shared/project/assets';
import { bitmapOf, type Rows } from '@shared/raster/bitmap';
import { PixelCanvas } from '../ui/pixel-canvas';
import type { ConversionState } from './use-conversion';

/** What a reading settles. The size stays the user's, and so does the crop unless it belongs to a grid. */
const READING_KEYS = [
  'lit',
  'invert',
  'dither',
  'threshold',
  'contrast',
  'keepStrokes',
  'trueAspect',
  'pixelSize',
] as const;
const LAYOUT_KEYS = ['name', 'width', 'height', 'order', 'firstBit', 'holds'] as const;

interface TileProps {
  label: string;
  rows: Rows;
  /** A dot's height over its width. */
  aspect: number;
  chosen: boolean;
  onChoose(): void;
}

function Tile({ label, rows, aspect, chosen, onChoose }: TileProps): ReactElement {
  const image = useMemo(() => {
    const { width, height, dots } = bitmapOf(rows);
    return { width, height, values: dots };
  }, [rows]);
  const shape = image.width / (image.height * aspect);
  return (
    <button type="button" className="picture-reading" aria-pressed={chosen} onClick={onChoose}>
      <span>
        <PixelCanvas
          image={image}
          brightest={1}
          aria-hidden
          style={{ aspectRatio: shape, width: `min(100%, ${shape} * 48px)` }}
        />
      </span>
      {label}
    </button>
  );
}

function nameOf(layout: ArrayLayout): string {
  const { width, height, order, firstBit, holds = '8-dots' } = layout;
  return `${width}×${height}, ${dotsInValue(layout) ? `${order}, ${firstBit === 'high' ? 'MSB' : 'LSB'}` : ARRAY_VALUE_NAMES[holds]}`;
}

interface ReadingsProps {
  state: ConversionState;
  /** Those found when the file was first read, since a chosen layout has no rivals. */
  layouts: OpenedPicture['layouts'];
  aspect: number;
}

/** The few sensible readings of a file, side by side. */
export function Readings({ state, layouts, aspect }: ReadingsProps): ReactElement {
  const { picture, adjustments } = state;
  const current = picture.array?.layout;
  const take = (reading: Adjustments): void =>
    state.adjust({
      ...Object.fromEntries(READING_KEYS.map((key) => [key, reading[key]])),
      ...(reading.pixelSize !== adjustments.pixelSize && { crop: reading.crop }),
    });
  const rivals = layouts.filter(({ layout }) => layout.name === current?.name);
  return (
    <div className="picture-readings" role="group" aria-label="Readings">
      {rivals.length > 1
        ? rivals.map(({ layout, rows }) => (
            <Tile
              key={nameOf(layout)}
              label={nameOf(layout)}
              {...{ rows, aspect }}
              chosen={LAYOUT_KEYS.every((key) => layout[key] === current?.[key])}
              onChoose={() => state.choose({ layout: { ...layout, frames: current?.frames } })}
            />
          ))
        : picture.readings.map(({ label, rows, adjustments: reading }) => (
            <Tile
              key={label}
              {...{ label, rows, aspect }}
              chosen={READING_KEYS.every((key) => reading[key] === adjustments[key])}
              onChoose={() => take(reading)}
            />
          ))}
    </div>
  );
}
