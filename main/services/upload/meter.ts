import type { Progress } from '@shared/devices/outcome';

const REPORT_EVERY_MS = 80;
/** Before this much of the plan is done, its pace says little about the rest. */
const SETTLED_MS = 1000;
/** A wait that is over this soon is not worth a word. */
const UNMENTIONED_MS = 1000;

/** Follows a job through its phases, and reports them without flooding the listener. */
export class Meter {
  phase = '';
  private reportedAtMs = -Infinity;
  private stage: Progress['stage'] = 'preparing';
  private plan = { totalMs: 0, doneMs: 0, startMs: 0 };

  constructor(private readonly onProgress: (progress: Progress) => void = () => undefined) {}

  prepare(phase: string, fraction = 0, remainingMs?: number): void {
    this.report({ stage: 'preparing', phase, fraction, remainingMs });
  }

  /** Counts down to `limitMs` for as long as `wait` lasts. */
  async during<T>(
    wait: Promise<T>,
    { limitMs, ...words }: Pick<Progress, 'phase' | 'notice'> & { limitMs: number },
  ): Promise<T> {
    const startMs = performance.now();
    const ticker = setInterval(() => {
      const waitedMs = Math.min(performance.now() - startMs, limitMs);
      if (waitedMs < UNMENTIONED_MS) return;
      this.report({
        stage: 'preparing',
        ...words,
        fraction: waitedMs / limitMs,
        remainingMs: Math.round(limitMs - waitedMs),
      });
    }, 2 * REPORT_EVERY_MS);
    return wait.finally(() => clearInterval(ticker));
  }

  start(totalMs: number): void {
    this.plan = { totalMs, doneMs: 0, startMs: performance.now() };
  }

  /** Reports the start of a piece that is planned to take `plannedMs`. */
  advance(stage: Progress['stage'], phase: string, plannedMs: number): void {
    const { totalMs, doneMs, startMs } = this.plan;
    const pace = doneMs > SETTLED_MS ? (performance.now() - startMs) / doneMs : 1;
    const remainingMs = Math.max(0, Math.round((totalMs - doneMs) * pace));
    this.report({ stage, phase, fraction: totalMs ? Math.min(1, doneMs / totalMs) : 1, remainingMs });
    this.plan.doneMs += plannedMs;
  }

  private report(progress: Progress): void {
    const changed = progress.phase !== this.phase || progress.stage !== this.stage;
    if (!changed && performance.now() - this.reportedAtMs < REPORT_EVERY_MS) return;
    ({ phase: this.phase, stage: this.stage } = progress);
    this.reportedAtMs = performance.now();
    this.onProgress(progress);
  }
}
