import { useLayoutEffect, useRef, useState, type RefObject } from 'react';
import { clamp, type Size } from '@shared/raster/rect';

const STEPS = [1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48];
const LARGEST_FIT = 44;
/** From here up, dots take whole pixels so that the grid is even. */
const LEAST_WHOLE_PITCH = 4;

export interface Zoom {
  /** For the scrolling box that the dots are to fit. */
  viewport: RefObject<HTMLDivElement | null>;
  pitch: Size;
  fitting: boolean;
  /** Each is absent at its end of the range. */
  zoomIn: (() => void) | undefined;
  zoomOut: (() => void) | undefined;
  fit(): void;
}

/** `padding` is the room to leave around `size` dots, both sides together. `aspect` is a dot's height over its width. */
export function useZoom(size: Size, aspect: number, padding: Size): Zoom {
  const viewport = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState<Size>({ width: 0, height: 0 });
  const [chosen, setChosen] = useState<number>();
  /** The share of the contents, across and down, to keep in the middle of the view. */
  const centre = useRef({ x: 0.5, y: 0.5 });

  useLayoutEffect(() => {
    const box = viewport.current;
    if (!box) return;
    const measure = (): void => setRoom({ width: box.offsetWidth, height: box.offsetHeight });
    const observer = new ResizeObserver(measure);
    observer.observe(box);
    measure();
    return () => observer.disconnect();
  }, []);

  useLayoutEffect(() => {
    const box = viewport.current;
    box?.scrollTo(
      centre.current.x * box.scrollWidth - box.clientWidth / 2,
      centre.current.y * box.scrollHeight - box.clientHeight / 2,
    );
  }, [chosen]);

  const zoomTo = (step: number | undefined) => {
    if (step === undefined) return undefined;
    return (): void => {
      const box = viewport.current;
      if (box) {
        centre.current = {
          x: (box.scrollLeft + box.clientWidth / 2) / box.scrollWidth,
          y: (box.scrollTop + box.clientHeight / 2) / box.scrollHeight,
        };
      }
      setChosen(step);
    };
  };

  const most = Math.min(
    (room.width - padding.width) / size.width,
    (room.height - padding.height) / (size.height * aspect),
  );
  const across = chosen ?? clamp(most, 0.1, LARGEST_FIT);
  const whole = across >= LEAST_WHOLE_PITCH;
  const width = whole ? Math.floor(across) : across;
  return {
    viewport,
    pitch: { width, height: whole ? Math.floor(width * aspect) : width * aspect },
    fitting: chosen === undefined,
    zoomIn: zoomTo(STEPS.find((step) => step > width * 1.1)),
    zoomOut: zoomTo(STEPS.filter((step) => step < width).at(-1)),
    fit: () => setChosen(undefined),
  };
}
