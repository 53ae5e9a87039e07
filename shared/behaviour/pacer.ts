import type { Appearance } from './appearance';
import type { Run } from './run';

/** Whoever takes an appearance moves its ages on by itself, so they make no change. */
const keyOf = (appearance: Appearance): string =>
  JSON.stringify(appearance, (key, value: unknown) => (key === 'ages' ? undefined : value));

/**
 * Runs a design's clock for a link that takes time. Changes that come while it is busy add up to one, but a sequence
 * skips no step: on a slow link it runs late instead.
 */
export class Pacer {
  private lagMs = 0;
  /** The end of the sequence step that was last taken. */
  private limitMs = 0;
  private takenKey = '';
  private realMs = 0;
  private isOff = false;
  /** When the tube may next be switched, in real time. */
  private switchableMs = -Infinity;

  /** `powerIntervalMs` is the least time that the module needs from one switching of its tube to the next. */
  constructor(
    readonly run: Run,
    private readonly powerIntervalMs = 0,
  ) {}

  /** The design has woken, and the tube may not be switched on yet. */
  get isWaking(): boolean {
    return this.isOff && this.switchingInMs() < Infinity && this.realMs < this.switchableMs;
  }

  /** The design wants something other than what was last taken. */
  get hasChange(): boolean {
    return keyOf(this.wanted()) !== this.takenKey;
  }

  /** How long until the tube can be brought to what the design wants; `Infinity` if it is so already. */
  switchingInMs(): number {
    return Boolean(this.run.appearance().off) === this.isOff
      ? Infinity
      : Math.max(0, this.switchableMs - this.realMs);
  }

  advance(realMs: number): void {
    const { run } = this;
    this.realMs = realMs;
    const wantedMs = realMs - this.lagMs;
    run.advance(run.isPlaying ? Math.min(wantedMs, Math.max(run.nowMs, this.limitMs)) : wantedMs);
    this.lagMs = realMs - run.nowMs;
  }

  /** What to send, now that the link is free; nothing if the glass has it already. */
  take(): Appearance | undefined {
    if (this.isWaking) return undefined;
    if (this.switchingInMs() === 0)
      [this.isOff, this.switchableMs] = [!this.isOff, this.realMs + this.powerIntervalMs];
    const appearance = this.wanted();
    const [before, key] = [this.takenKey, keyOf(appearance)];
    this.takenKey = key;
    this.limitMs = this.run.isPlaying ? this.run.stepEndMs() : 0;
    return key === before ? undefined : appearance;
  }

  /** The glass has lost what was taken. */
  forget(): void {
    this.takenKey = '';
  }

  /** Until the tube may go off, the glass is only blank. */
  private wanted(): Appearance {
    return { ...this.run.appearance(), off: this.isOff || undefined };
  }
}
