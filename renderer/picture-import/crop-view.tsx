import { useRef, type PointerEvent, type ReactElement } from 'react';
import type { OpenedPicture } from '@shared/api/pictures';
import { clamp, type Point, type Rect, type Size } from '@shared/raster/rect';
import { PixelCanvas } from '../ui/pixel-canvas';

const HANDLES = ['nw', 'n', 'ne', 'e', 'se', 's', 'sw', 'w'] as const;
const VIEW = { width: 660, height: 140 };

interface Drag {
  /** A handle's compass point, `move` for the box itself, or `new` outside it. */
  grip: string;
  from: Point;
  crop: Rect;
}

function between(left: number, top: number, right: number, bottom: number, source: Size): Rect | undefined {
  const [x1, x2] = [clamp(left, 0, source.width), clamp(right, 0, source.width)];
  const [y1, y2] = [clamp(top, 0, source.height), clamp(bottom, 0, source.height)];
  if (x1 === x2 || y1 === y2) return undefined;
  return { x: Math.min(x1, x2), y: Math.min(y1, y2), width: Math.abs(x2 - x1), height: Math.abs(y2 - y1) };
}

function dragged({ grip, from, crop }: Drag, to: Point, source: Size): Rect | undefined {
  if (grip === 'new') return between(from.x, from.y, to.x, to.y, source);
  const [across, down] = [to.x - from.x, to.y - from.y];
  const { x, y, width, height } = crop;
  if (grip === 'move') {
    return {
      ...crop,
      x: clamp(x + across, 0, source.width - width),
      y: clamp(y + down, 0, source.height - height),
    };
  }
  const pull = (side: string, by: number) => (grip.includes(side) ? by : 0);
  return between(
    x + pull('w', across),
    y + pull('n', down),
    x + width + pull('e', across),
    y + height + pull('s', down),
    source,
  );
}

interface CropViewProps {
  picture: OpenedPicture;
  crop: Rect;
  onChange(crop: Rect): void;
}

/** The source with a box to drag. The crop's number fields do the same from the keyboard. */
export function CropView({ picture, crop, onChange }: CropViewProps): ReactElement {
  const drag = useRef<Drag>(undefined);
  const scale = Math.min(VIEW.width / picture.width, VIEW.height / picture.height);
  const whole = crop.width === picture.width && crop.height === picture.height;
  const box = {
    left: crop.x * scale,
    top: crop.y * scale,
    width: crop.width * scale,
    height: crop.height * scale,
  };
  const pixelAt = ({ currentTarget, clientX, clientY }: PointerEvent): Point => {
    const { left, top } = currentTarget.getBoundingClientRect();
    return { x: Math.round((clientX - left) / scale), y: Math.round((clientY - top) / scale) };
  };
  return (
    <div className="crop-view">
      <div
        role="img"
        aria-label="Source picture"
        style={{ width: picture.width * scale, height: picture.height * scale }}
        onPointerDown={(event) => {
          event.currentTarget.setPointerCapture(event.pointerId);
          drag.current = {
            grip: (event.target as HTMLElement).dataset.grip ?? 'new',
            from: pixelAt(event),
            crop,
          };
        }}
        onPointerMove={(event) => {
          const next = drag.current && dragged(drag.current, pixelAt(event), picture);
          if (next) onChange(next);
        }}
        onLostPointerCapture={() => (drag.current = undefined)}
      >
        <PixelCanvas
          image={picture.preview}
          className={picture.preview.width > picture.width * scale ? 'smooth' : ''}
        />
        <div className="crop-box" style={box} data-grip={whole ? undefined : 'move'}>
          {HANDLES.map((handle) => (
            <span key={handle} data-grip={handle} />
          ))}
        </div>
      </div>
    </div>
  );
}
