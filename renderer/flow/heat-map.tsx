import { useLayoutEffect, useRef, useState, type PointerEvent, type ReactElement } from 'react';
import type { Profile } from '@shared/module-contract/profile';
import { clamp, type Point } from '@shared/raster/rect';
import type { Wear } from '@shared/render/wear';

/** From never lit to lit all day. Lightness rises steadily, so it reads without colour too. */
const SCALE = [
  [8, 10, 20],
  [62, 24, 112],
  [160, 44, 104],
  [236, 104, 48],
  [252, 232, 150],
] as const;
const DAY_HOURS = 24;

function colourOf(hours: number): number[] {
  // The root spreads the scale's dark end, where most dots are.
  const place = Math.sqrt(clamp(hours / DAY_HOURS, 0, 1)) * (SCALE.length - 1);
  const [from = SCALE[0], to = from] = SCALE.slice(Math.floor(place));
  return from.map((channel, at) => channel + ((to[at] ?? channel) - channel) * (place % 1));
}

export function spellHours(hours: number): string {
  return hours >= 1 ? `${hours.toFixed(1)} h` : `${Math.round(hours * 60)} min`;
}

export function HeatMap({ wear, profile }: { wear: Wear; profile: Profile }): ReactElement {
  const ref = useRef<HTMLCanvasElement>(null);
  const [pointed, setPointed] = useState<Point>();
  const { width, height, hours } = wear;
  useLayoutEffect(() => {
    const image = new ImageData(width, height);
    hours.forEach((each, at) => image.data.set([...colourOf(each), 255], at * 4));
    ref.current?.getContext('2d')?.putImageData(image, 0, 0);
  }, [width, height, hours]);
  const point = ({ clientX, clientY, currentTarget }: PointerEvent): void => {
    const box = currentTarget.getBoundingClientRect();
    const dot = (offset: number, pixels: number, dots: number): number =>
      clamp(Math.floor((offset / pixels) * dots), 0, dots - 1);
    setPointed({
      x: dot(clientX - box.left, box.width, width),
      y: dot(clientY - box.top, box.height, height),
    });
  };
  return (
    <>
      <div className="bezel">
        <canvas
          ref={ref}
          className="heat-map"
          role="img"
          aria-label="Heat map of how long each dot is lit"
          {...{ width, height }}
          style={{ aspectRatio: (width * profile.dotPitch.width) / (height * profile.dotPitch.height) }}
          onPointerMove={point}
          onPointerLeave={() => setPointed(undefined)}
        />
      </div>
      <div className="row muted">
        <div className="heat-scale">
          <div
            style={{
              background: `linear-gradient(to right, ${SCALE.map((colour) => `rgb(${colour.join(' ')})`).join(', ')})`,
            }}
          />
          {SCALE.map((_, at) => (
            <span key={at}>{DAY_HOURS * (at / (SCALE.length - 1)) ** 2} h</span>
          ))}
        </div>
        <span className="spacer" />
        {pointed &&
          `Dot ${pointed.x}, ${pointed.y}: ${spellHours(hours[pointed.y * width + pointed.x] ?? 0)} a day`}
      </div>
    </>
  );
}
