import type { Appearance } from './appearance';
import type { Run } from './run';

/**
 * Runs a design's clock for a link that takes time. Changes that come while it is busy add up to one, but a sequence
 * skips no step: on a slow link it runs late instead.
 */
export class Pacer {
  private lagMs = 0;
  /** The end of the sequence step that was last taken. */
  private limitMs = 0;
  private takenKey = '';

  constructor(readonly run: Run) {}

  advance(realMs: number): void {
    const { run } = this;
    const wantedMs = realMs - this.lagMs;
    run.advance(run.isPlaying ? Math.min(wantedMs, Math.max(run.nowMs, this.limitMs)) : wantedMs);
    this.lagMs = realMs - run.nowMs;
  }

  /** What to send, now that the link is free; nothing if the glass has it already. */
  take(): Appearance | undefined {
    const appearance = this.run.appearance();
    const [before, key] = [this.takenKey, JSON.stringify(appearance)];
    this.takenKey = key;
    this.limitMs = this.run.isPlaying ? this.run.stepEndMs() : 0;
    return key === before ? undefined : appearance;
  }

  /** The glass has lost what was taken. */
  forget(): void {
    this.takenKey = '';
  }
}
