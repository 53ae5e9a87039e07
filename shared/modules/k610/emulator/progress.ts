/** Keeps rounding from landing a run just short of a step at the very time the step is due. */
const EPSILON = 1e-6;

/** Whole steps taken at a rate that may change. It is a function of time, so nothing has to tick. */
export class Progress {
  private stepsBefore = 0;

  constructor(
    private readonly total: number,
    private perSecond: number,
    private sinceMs: number,
  ) {}

  /** `Infinity` if it is endless or halted. */
  get endsAtMs(): number {
    const remaining = this.total - this.stepsBefore;
    return remaining > 0 ? this.sinceMs + (remaining * 1000) / this.perSecond : this.sinceMs;
  }

  stepsAt(nowMs: number): number {
    const since = Math.floor(((nowMs - this.sinceMs) * this.perSecond) / 1000 + EPSILON);
    return Math.min(this.total, this.stepsBefore + since);
  }

  setRate(perSecond: number, nowMs: number): void {
    this.stepsBefore = this.stepsAt(nowMs);
    this.sinceMs = nowMs;
    this.perSecond = perSecond;
  }
}
