import { useLayoutEffect, useRef, type ComponentProps, type ReactElement } from 'react';
import type { Tones } from '@shared/raster/dither';
import './pixel-canvas.css';

type Colour = readonly [red: number, green: number, blue: number];

const LIT_COLOUR: Colour = [110, 255, 222];
const UNLIT_COLOUR: Colour = [12, 24, 24];

export const SHADES = { unlit: 0, faint: 64, lit: 255 } as const;

interface PixelCanvasProps extends ComponentProps<'canvas'> {
  image: Tones;
  /** The value that is fully lit. */
  brightest?: number;
}

/** One canvas pixel for each value, in the phosphor's colour. CSS gives it its size, so zooming costs nothing. */
export function PixelCanvas({
  image: { width, height, values },
  brightest = SHADES.lit,
  className = '',
  ...rest
}: PixelCanvasProps): ReactElement {
  const ref = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    if (!width || !height) return;
    const palette = Int32Array.from({ length: brightest + 1 }, (_, shade) =>
      UNLIT_COLOUR.reduce((word, unlit, channel) => {
        const level = unlit + (((LIT_COLOUR[channel] ?? 0) - unlit) * shade) / brightest;
        return word | (level << (channel * 8));
      }, 0xff << 24),
    );
    const image = new ImageData(width, height);
    const pixels = new Int32Array(image.data.buffer);
    for (let at = 0; at < pixels.length; at++) pixels[at] = palette[values[at] ?? 0] ?? 0;
    ref.current?.getContext('2d')?.putImageData(image, 0, 0);
  }, [width, height, values, brightest]);
  return <canvas ref={ref} className={`pixel-canvas ${className}`} width={width} height={height} {...rest} />;
}
