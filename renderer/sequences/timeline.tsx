import {
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type PointerEvent,
  type ReactElement,
} from 'react';
import type { Sequence } from '@shared/project/project';
import { stepStarts } from '@shared/project/sequence-times';
import { clamp } from '@shared/raster/rect';
import { ActionContextMenu } from '../state/action-controls';
import { cancelGesture, endGesture } from '../state/store';
import { moveStep, setDuration } from './commands';
import { followDrag } from './drag';
import { seconds, StepBlock } from './step-block';
import { selectStep, timeline, useTimeline } from './timeline-state';

const STEP_ACTIONS = ['step.duplicate', 'step.earlier', 'step.later', 'step.delete'];
/** Beyond the last step, so that it can be lengthened. */
const SPARE_PIXELS = 72;
/** A sequence of very many steps scrolls rather than shrinking them below this, on average. */
const LEAST_STEP_PIXELS = 14;
const MOST_PIXELS = 8_000_000;
const LEAST_TICK_PIXELS = 70;
const DRAG_PIXELS = 4;
const DURATION_GRID_MS = 10;

function tickMs(pixelsPerMs: number): number {
  const least = LEAST_TICK_PIXELS / pixelsPerMs;
  const decade = 10 ** Math.floor(Math.log10(least));
  return Math.max(10, decade * ([1, 2, 5].find((factor) => factor * decade >= least) ?? 10));
}

function Playhead({ pixelsPerMs }: { pixelsPerMs: number }): ReactElement {
  const left = useTimeline(({ playheadMs }) => playheadMs * pixelsPerMs);
  const ref = useRef<HTMLDivElement>(null);
  useEffect(() => void ref.current?.scrollIntoView({ block: 'nearest', inline: 'nearest' }), [left]);
  return <div ref={ref} className="playhead" style={{ left }} />;
}

export function Timeline({ sequence: { steps } }: { sequence: Sequence }): ReactElement {
  const scroller = useRef<HTMLDivElement>(null);
  const track = useRef<HTMLDivElement>(null);
  const [view, setView] = useState({ left: 0, width: 0 });
  /** The scale stays while a duration is dragged, or the edge would run from the pointer. */
  const [heldScale, holdScale] = useState<number>();
  const [dropAt, setDropAt] = useState<number>();
  const zoom = useTimeline((state) => state.zoom);
  const stepId = useTimeline((state) => state.stepId);
  const starts = useMemo(() => stepStarts(steps), [steps]);
  const lengthMs = Math.max(1, starts.at(-1) ?? 0);
  const fitted = Math.max(view.width - SPARE_PIXELS, steps.length * LEAST_STEP_PIXELS);
  const pixelsPerMs = heldScale ?? Math.min(MOST_PIXELS, fitted * zoom) / lengthMs;
  const xOf = (index: number): number => (starts[index] ?? lengthMs) * pixelsPerMs;

  const measure = (): void =>
    setView({ left: scroller.current?.scrollLeft ?? 0, width: scroller.current?.clientWidth ?? 0 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(measure);
    if (scroller.current) observer.observe(scroller.current);
    return () => observer.disconnect();
  }, []);

  const scrub = (press: PointerEvent): void =>
    followDrag(press, track.current, {
      move: (x) => useTimeline.setState({ playheadMs: clamp(x / pixelsPerMs, 0, lengthMs), playing: false }),
    });

  function reorder(press: PointerEvent, index: number): void {
    selectStep(index);
    let gap: number | undefined;
    followDrag(press, track.current, {
      move(x, travelled) {
        if (gap === undefined && Math.abs(travelled) < DRAG_PIXELS) return;
        setDropAt((gap = steps.filter((_, at) => xOf(at) + xOf(at + 1) < 2 * x).length));
      },
      end(cancelled) {
        setDropAt(undefined);
        if (gap !== undefined && !cancelled) moveStep(gap > index ? gap - 1 : gap);
      },
    });
  }

  function resize(press: PointerEvent, index: number): void {
    if (press.button !== 0) return;
    press.stopPropagation();
    endGesture();
    selectStep(index);
    holdScale(pixelsPerMs);
    const fromMs = steps[index]?.durationMs ?? 0;
    followDrag(press, track.current, {
      move(_x, travelled) {
        const ms = Math.round((fromMs + travelled / pixelsPerMs) / DURATION_GRID_MS) * DURATION_GRID_MS;
        if (travelled) setDuration(ms, 'step-edge');
      },
      end(cancelled) {
        (cancelled ? cancelGesture : endGesture)();
        holdScale(undefined);
      },
    });
  }

  const tick = tickMs(pixelsPerMs);
  const firstTick = Math.floor(view.left / pixelsPerMs / tick);
  const ticks = Array.from(
    { length: Math.ceil(view.width / pixelsPerMs / tick) + 1 },
    (_, at) => (firstTick + at) * tick,
  );
  const isShown = (index: number): boolean =>
    xOf(index + 1) >= view.left && xOf(index) <= view.left + view.width;
  const selected = steps.find(({ id }) => id === timeline().stepId);

  return (
    <div ref={scroller} className="timeline" onScroll={measure}>
      <div
        ref={track}
        className="timeline-track"
        style={{ width: lengthMs * pixelsPerMs + SPARE_PIXELS / 2 }}
      >
        <div className="ruler" aria-hidden onPointerDown={scrub}>
          {ticks.map((ms) => (
            <span key={ms} style={{ left: ms * pixelsPerMs }}>
              {seconds(ms)}
            </span>
          ))}
        </div>
        <ActionContextMenu ids={STEP_ACTIONS}>
          <div
            className="steps"
            role="listbox"
            aria-label="Steps"
            aria-orientation="horizontal"
            aria-activedescendant={selected && `timeline-${selected.id}`}
            tabIndex={0}
          >
            {steps.map(
              (step, index) =>
                (isShown(index) || step.id === stepId) && (
                  <StepBlock
                    key={step.id}
                    {...{ step, index, pixelsPerMs }}
                    count={steps.length}
                    left={xOf(index)}
                    selected={step.id === stepId}
                    onPress={(event) => reorder(event, index)}
                    onPressEdge={(event) => resize(event, index)}
                  />
                ),
            )}
          </div>
        </ActionContextMenu>
        {dropAt !== undefined && <div className="drop-mark" style={{ left: xOf(dropAt) }} />}
        <Playhead pixelsPerMs={pixelsPerMs} />
      </div>
    </div>
  );
}
