/** Lets a lower floor tell a higher one that something happened, without knowing who listens. */
export function signal(): { raise(): void; listen(listener: () => void): void } {
  const listeners: (() => void)[] = [];
  return {
    raise: () => listeners.forEach((listener) => listener()),
    listen: (listener) => void listeners.push(listener),
  };
}

/** The user is done with a control that changes continuously, so the next change is another undo step. */
export const changeFinished = signal();
