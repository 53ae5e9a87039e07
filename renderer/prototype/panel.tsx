import { RotateCcw, RotateCw } from 'lucide-react';
import {
  useCallback,
  useEffect,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
} from 'react';
import type { Run } from '@shared/behaviour/run';
import type { Input } from '@shared/project/behaviour';
import { keysOf, spellKey } from './keys';
import { usePresses } from './use-presses';

const DETENT_DEGREES = 24;
/** A mouse wheel's notch is more than this, and a touchpad's stroke many times it. */
const WHEEL_PIXELS = 40;

/** The product's face: the glass in `children`, and under it a control for each input. Keys and the wheel work on all of it. */
export function Panel({
  run,
  autoFocus,
  children,
}: {
  run: Run;
  autoFocus?: boolean;
  children: ReactNode;
}): ReactElement {
  const { inputs } = run.project;
  const ref = useRef<HTMLDivElement>(null);
  const [turned, setTurned] = useState<Record<string, number>>({});
  const keys = useMemo(() => keysOf(inputs), [inputs]);
  const presses = usePresses(run);
  const turn = useCallback(
    (knob: string, steps: number): void => {
      run.input(knob, steps);
      setTurned((all) => ({ ...all, [knob]: (all[knob] ?? 0) + steps }));
    },
    [run],
  );
  useEffect(() => {
    // After the press that brought the panel up, which would take the focus back to its tab.
    const timer = setTimeout(() => autoFocus && ref.current?.focus({ preventScroll: true }));
    return () => clearTimeout(timer);
  }, [autoFocus, run]);
  useEffect(() => {
    const listening = new AbortController();
    let rolled = 0;
    const onWheel = (event: WheelEvent): void => {
      const under = event.target instanceof Element ? event.target.closest<HTMLElement>('[data-knob]') : null;
      const knob = under?.dataset.knob ?? inputs.find(({ kind }) => kind === 'knob')?.id;
      if (knob === undefined || event.ctrlKey) return;
      event.preventDefault();
      rolled +=
        event.deltaMode === WheelEvent.DOM_DELTA_PIXEL
          ? event.deltaY
          : Math.sign(event.deltaY) * WHEEL_PIXELS;
      if (Math.abs(rolled) < WHEEL_PIXELS) return;
      turn(knob, Math.sign(rolled));
      rolled = 0;
    };
    // React's own wheel listener is passive, and could not keep the page from scrolling.
    ref.current?.addEventListener('wheel', onWheel, { passive: false, signal: listening.signal });
    return () => listening.abort();
  }, [inputs, turn]);

  const onKey = (event: KeyboardEvent): void => {
    const placeOf = ({ id }: Input): number =>
      keys.get(id)?.findIndex((key) => key.toLowerCase() === event.key.toLowerCase()) ?? -1;
    const input = inputs.find((candidate) => placeOf(candidate) >= 0);
    // Enter and the space bar press a control that was reached with Tab.
    const isControls = event.target !== ref.current && /^(Enter| )$/.test(event.key);
    if (!input || isControls || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    if (event.type === 'keyup') presses.up(input.id);
    else if (input.kind === 'knob') turn(input.id, placeOf(input) ? 1 : -1);
    else if (!event.repeat) presses.down(input.id);
  };

  const hint = ({ id, button }: Input): string => {
    const held = inputs.find((input) => input.id === button);
    return keys.get(id)?.map(spellKey).join(' ') || (held ? `hold ${held.name}` : '');
  };
  const control = (input: Input): ReactElement => {
    const { id, name, kind } = input;
    if (kind === 'knob') {
      return (
        <div className="panel-knob" data-knob={id}>
          <button type="button" aria-label={`${name} left`} onClick={() => turn(id, -1)}>
            <RotateCcw size={16} aria-hidden />
          </button>
          <span className="panel-dial" style={{ rotate: `${(turned[id] ?? 0) * DETENT_DEGREES}deg` }} />
          <button type="button" aria-label={`${name} right`} onClick={() => turn(id, 1)}>
            <RotateCw size={16} aria-hidden />
          </button>
        </div>
      );
    }
    return (
      <button
        type="button"
        className={`panel-button ${kind}`}
        onPointerDown={({ button }) => button === 0 && presses.down(id)}
        onPointerUp={() => presses.up(id)}
        onPointerLeave={presses.cancel}
        // A click that no pointer made.
        onClick={({ detail }) => detail === 0 && run.input(id)}
      >
        {name}
      </button>
    );
  };

  return (
    <div
      ref={ref}
      className="panel"
      role="group"
      aria-label="Panel"
      tabIndex={0}
      onKeyDown={onKey}
      onKeyUp={onKey}
      onBlur={presses.cancel}
      // The focus stays on the panel, so that its keys go on working after a click.
      onMouseDown={(event) => {
        event.preventDefault();
        ref.current?.focus({ preventScroll: true });
      }}
    >
      {children}
      {inputs.length > 0 && (
        <div className="panel-controls">
          {inputs.map((input) => (
            <div key={input.id} className="panel-control">
              {control(input)}
              <kbd>{input.kind === 'knob' ? `${input.name} · ${hint(input)} wheel` : hint(input)}</kbd>
            </div>
          ))}
        </div>
      )}
    </div>
  );
}
