import { vi } from 'vitest';

/** Runs `work` on fake timers, so that minutes of waiting cost nothing. */
export async function inFakeTime<T>(work: () => Promise<T>) {
  vi.useFakeTimers();
  try {
    let settled = false;
    const result = work().finally(() => (settled = true));
    result.catch(() => undefined);
    for (let waitedMs = 0; !settled; waitedMs += 500) {
      if (waitedMs > 3_600_000) throw new Error('It hangs');
      await vi.advanceTimersByTimeAsync(500);
    }
    return await result;
  } finally {
    vi.useRealTimers();
  }
}
