import { useEffect, useMemo } from 'react';
import type { Run } from '@shared/behaviour/run';

const LONG_PRESS_MS = 700;

export interface Presses {
  down(input: string): void;
  up(input: string): void;
  /** Lets go of everything, without any input coming. */
  cancel(): void;
}

/** A button that has a long press comes when it is let go, unless it was held. Any other comes at once, and may repeat. */
export function usePresses(run: Run): Presses {
  const presses = useMemo((): Presses => {
    const { inputs } = run.project;
    const send = (input: string): void => run.input(input);
    const timers = new Map<string, number>();
    const release = (input: string): boolean => {
      run.hold(input, false);
      clearTimeout(timers.get(input));
      return timers.delete(input);
    };
    return {
      down(input) {
        const long = inputs.find(({ kind, button }) => kind === 'longPress' && button === input);
        if (!long) return run.hold(input, true);
        release(input);
        timers.set(
          input,
          window.setTimeout(() => release(input) && send(long.id), LONG_PRESS_MS),
        );
      },
      up: (input) => void (release(input) && send(input)),
      cancel: () => inputs.forEach(({ id }) => release(id)),
    };
  }, [run]);
  useEffect(() => presses.cancel, [presses]);
  return presses;
}
