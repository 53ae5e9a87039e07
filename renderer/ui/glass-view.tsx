import { useLayoutEffect, useRef, type ReactElement } from 'react';
import type { Bitmap } from '@shared/raster/bitmap';
import { dotAspect, paintGlass, type DotGeometry, type GlassLook } from './glass-painter';

interface GlassViewProps extends GlassLook {
  profile: DotGeometry;
  dots: Bitmap;
  /** What it shows, for screen readers. Without it the view is decoration. */
  label?: string;
  /** Gives the dots as rows of text in `data-rows`, for tests and tools that cannot read a canvas. */
  readable?: boolean;
  className?: string;
}

/** Dots as glass, as wide as the box that CSS gives it; by default, its parent's width. */
export function GlassView({
  profile,
  dots,
  label,
  readable,
  className = '',
  brightness,
  filter,
  flat,
}: GlassViewProps): ReactElement {
  const ref = useRef<HTMLCanvasElement>(null);
  const aspect = flat ? 1 : dotAspect(profile);
  useLayoutEffect(() => {
    const canvas = ref.current;
    const context = canvas?.getContext('2d');
    if (!canvas || !context) return;
    const paint = ([entry]: ResizeObserverEntry[]): void => {
      // Safari does not tell.
      const exact = (entry?.devicePixelContentBoxSize as readonly ResizeObserverSize[] | undefined)?.[0];
      // Pixel for pixel, since any scaling by the browser would beat against the gaps.
      canvas.width = Math.max(1, exact?.inlineSize ?? Math.round(canvas.clientWidth * devicePixelRatio));
      canvas.height = Math.max(1, exact?.blockSize ?? Math.round(canvas.clientHeight * devicePixelRatio));
      paintGlass(context, dots, profile, canvas.width, canvas.height, { brightness, filter, flat });
    };
    // It is called once on observing, before the first frame is shown.
    const observer = new ResizeObserver(paint);
    observer.observe(canvas);
    return () => observer.disconnect();
  }, [dots, profile, aspect, brightness, filter, flat]);
  return (
    <span className={`glass-view ${className}`}>
      <canvas
        ref={ref}
        role={label && 'img'}
        aria-label={label}
        data-rows={readable ? dots.toRows().join('\n') : undefined}
        style={{ aspectRatio: dots.width / (dots.height * aspect) }}
      />
    </span>
  );
}
