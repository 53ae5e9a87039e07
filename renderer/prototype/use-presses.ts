import { useEffect, useMemo } from 'react';
import type { Input } from '@shared/project/behaviour';

const LONG_PRESS_MS = 700;

export interface Presses {
  down(input: string): void;
  up(input: string): void;
  /** Lets go of everything, without any input coming. */
  cancel(): void;
}

/** A button that has a long press comes when it is let go, unless it was held. Any other comes at once. */
export function usePresses(inputs: readonly Input[], send: (input: string) => void): Presses {
  const presses = useMemo((): Presses => {
    const timers = new Map<string, number>();
    const release = (input: string): boolean => {
      clearTimeout(timers.get(input));
      return timers.delete(input);
    };
    return {
      down(input) {
        const long = inputs.find(({ kind, button }) => kind === 'longPress' && button === input);
        if (!long) return send(input);
        release(input);
        timers.set(
          input,
          window.setTimeout(() => release(input) && send(long.id), LONG_PRESS_MS),
        );
      },
      up: (input) => void (release(input) && send(input)),
      cancel: () => [...timers.keys()].forEach(release),
    };
  }, [inputs, send]);
  useEffect(() => presses.cancel, [presses]);
  return presses;
}
