import type { Host } from '../../../module-contract/machine';
import { FADE_LEVEL_MS } from '../commands/timing';
import { Progress } from './progress';

const FULL = 7;

/** The brightness level and its auto fade. */
export class Dimmer {
  private from = FULL;
  private fading: { direction: number; progress: Progress } | undefined;

  constructor(private readonly host: Host) {}

  /** From 0 to 1. */
  get brightness(): number {
    return this.level / FULL;
  }

  get endsAtMs(): number {
    return this.fading?.progress.endsAtMs ?? 0;
  }

  set(level: number): void {
    this.from = level;
    this.fading = undefined;
  }

  fade(level: number, speed: number): void {
    this.set(this.level);
    const change = level - this.from;
    const progress = new Progress(Math.abs(change), 1000 / (FADE_LEVEL_MS[speed] ?? 1), this.host.nowMs);
    this.fading = { direction: Math.sign(change), progress };
  }

  private get level(): number {
    const { fading } = this;
    return this.from + (fading ? fading.direction * fading.progress.stepsAt(this.host.nowMs) : 0);
  }
}
