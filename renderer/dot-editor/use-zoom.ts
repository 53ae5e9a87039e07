import { useEffect, useLayoutEffect, useRef, useState, type RefObject } from 'react';
import { clamp, type Point, type Size } from '@shared/raster/rect';

const STEPS = [1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48];
const WHEEL_PER_DOUBLING = 250;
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
  /** The point of the view that zooming holds still, and the share of the contents that lies before it. */
  const anchor = useRef({ at: { x: 0, y: 0 }, share: { x: 0, y: 0 } });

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
    const { at, share } = anchor.current;
    box?.scrollTo(share.x * box.scrollWidth - at.x, share.y * box.scrollHeight - at.y);
  }, [chosen]);

  function zoomTo(step: number, about?: Point): void {
    const box = viewport.current;
    if (!box) return;
    const at = about ?? { x: box.clientWidth / 2, y: box.clientHeight / 2 };
    anchor.current = {
      at,
      share: { x: (box.scrollLeft + at.x) / box.scrollWidth, y: (box.scrollTop + at.y) / box.scrollHeight },
    };
    setChosen(step);
  }

  const most = Math.min(
    (room.width - padding.width) / size.width,
    (room.height - padding.height) / (size.height * aspect),
  );
  const across = chosen ?? clamp(most, 0.1, LARGEST_FIT);
  const whole = across >= LEAST_WHOLE_PITCH;
  const width = whole ? Math.floor(across) : across;
  const closer = STEPS.find((step) => step > width * 1.1);
  const further = STEPS.filter((step) => step < width).at(-1);

  // React's own wheel listener is passive, so it could not keep the browser from zooming the page.
  useEffect(() => {
    const box = viewport.current;
    const onWheel = (event: WheelEvent): void => {
      if (!box || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      const { left, top } = box.getBoundingClientRect();
      const wanted = across * 2 ** (-event.deltaY / WHEEL_PER_DOUBLING);
      zoomTo(clamp(wanted, Math.min(1, most), Math.max(...STEPS)), {
        x: event.clientX - left,
        y: event.clientY - top,
      });
    };
    box?.addEventListener('wheel', onWheel, { passive: false });
    return () => box?.removeEventListener('wheel', onWheel);
  }, [across, most]);

  return {
    viewport,
    pitch: { width, height: whole ? Math.floor(width * aspect) : width * aspect },
    fitting: chosen === undefined,
    zoomIn: closer === undefined ? undefined : () => zoomTo(closer),
    zoomOut: further === undefined ? undefined : () => zoomTo(further),
    fit: () => setChosen(undefined),
  };
}
