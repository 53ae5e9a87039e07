import type { Problem } from '../project/problem';
import { hold, waitOf, type Program, type Step } from '../protocol/program';
import type { Update } from './search/planner';
import type { Target } from './target';
import { byteTimeMs, processingMs, sendingMs } from './timing';

/** Being off by less than this is not worth a warning. */
const NOTICEABLE_MS = 100;

/** Steps that should be complete at a moment of a play. */
export interface TimedUpdate extends Update {
  dueMs: number;
  /** It may come early to make room for the next: a level of a fade, or a frame of a transition. */
  movable: boolean;
  /** Its steps end in an effect that holds the module up this long, after it is due. */
  tailMs: number;
}

/** Spaces updates out in time, by the host's holds or, with `selfTimed`, by the module's own waits. */
export class Scheduler {
  private readonly wait: ((ms: number) => Step[]) | undefined;
  /** What the coarse unit of the module's waits has left over, to go into the next. */
  private owedMs = 0;
  private worstRoundingMs = 0;
  private worstLateMs = 0;
  private holds = false;

  constructor(
    private readonly target: Target,
    private readonly selfTimed: boolean,
  ) {
    const { controls } = target.module;
    this.wait = selfTimed ? controls.wait?.bind(controls) : undefined;
  }

  /** One play. `next` is the update that follows it, if it repeats; its `prepare` is sent within this play. */
  play(updates: readonly TimedUpdate[], lengthMs: number, next: TimedUpdate | undefined): Step[] {
    const earlyMs = next ? Math.max(0, this.leadMs(next.show) - next.tailMs - next.dueMs) : 0;
    const end = {
      prepare: next?.prepare ?? [],
      show: [],
      dueMs: lengthMs - earlyMs,
      movable: false,
      tailMs: 0,
    };
    this.owedMs = 0;
    let freeMs = 0;
    let started = false;
    return this.withRoomMade([...updates, end]).flatMap(
      ({ prepare, show, dueMs, tailMs, movable }, index) => {
        const spareMs = dueMs - freeMs - (this.leadMs([...prepare, ...show]) - tailMs);
        // The plan starts when the first picture is up, and an effect may outlast its step.
        if (started && (index < updates.length ? dueMs : next ? lengthMs : 0) > freeMs)
          this.worstLateMs = Math.max(this.worstLateMs, -spareMs);
        freeMs = dueMs + tailMs;
        started ||= !movable;
        return [...prepare, ...this.pass(Math.max(0, spareMs)), ...show];
      },
    );
  }

  /** Where the plays so far will not keep their time. */
  warnings(): Problem[] {
    const { module, link, baud } = this.target;
    const { name } = module.profile;
    const elsewhere = 'Program the module from Glowdot, or export code, to keep the timing.';
    const rate = link.bus === 'hid' ? 'Over USB' : `At ${baud} baud`;
    return [
      this.selfTimed &&
        !this.wait &&
        this.holds &&
        `The ${name} has no wait command, so a bare byte stream plays as fast as it is sent. ${elsewhere}`,
      this.worstRoundingMs > NOTICEABLE_MS &&
        `The ${name}'s waits are coarse, so in a bare byte stream steps are up to ${Math.round(this.worstRoundingMs)} ms off. ${elsewhere}`,
      this.worstLateMs > NOTICEABLE_MS &&
        `${rate}, a step takes up to ${Math.round(this.worstLateMs)} ms longer to send than the sequence allows. Use a faster link or longer steps.`,
    ].flatMap((message) => (message ? { severity: 'warning', message } : []));
  }

  /**
   * From the end backwards: loading that does not fit before its update moves to the one before, at last to ahead
   * of the first picture, and movable updates come early enough for what follows them.
   */
  private withRoomMade(updates: readonly TimedUpdate[]): TimedUpdate[] {
    const moved = updates.map((update) => ({ ...update }));
    let fixedMs = 0;
    const earliest = updates.map(({ movable, dueMs }) => (fixedMs = movable ? fixedMs : dueMs));
    for (let index = moved.length - 1; index > 0; index--) {
      const [before, update] = [moved[index - 1], moved[index]];
      if (!before || !update) continue;
      const latestMs = update.dueMs - (this.leadMs(update.show) - update.tailMs) - before.tailMs;
      if (before.movable) before.dueMs = Math.max(earliest[index - 1] ?? 0, Math.min(before.dueMs, latestMs));
      let roomMs = latestMs - before.dueMs;
      let kept = update.prepare.length;
      while (kept > 0 && (roomMs -= sendingMs(update.prepare.slice(kept - 1, kept), this.target)) >= 0)
        kept--;
      while (update.prepare[kept - 1]?.boundToNext) kept++;
      before.prepare = [...before.prepare, ...update.prepare.slice(0, kept)];
      update.prepare = update.prepare.slice(kept);
    }
    return moved;
  }

  /** How long before their end steps must start. What fits the receive buffer arrives during a module's wait. */
  private leadMs(steps: Program): number {
    if (!this.wait) return sendingMs(steps, this.target);
    const { module, link, baud } = this.target;
    const bufferedMs = module.profile.receiveBuffer * byteTimeMs(link, baud);
    const workMs = steps.reduce((total, step) => total + processingMs(step), waitOf(steps));
    return Math.max(sendingMs(steps, this.target) - bufferedMs, workMs);
  }

  private pass(ms: number): Step[] {
    if (!this.wait) {
      const holdMs = Math.round(ms);
      this.holds ||= holdMs > 0;
      return holdMs ? [hold(holdMs)] : [];
    }
    this.owedMs += ms;
    const steps = this.owedMs > 0 ? this.wait(this.owedMs) : [];
    this.owedMs -= waitOf(steps);
    this.worstRoundingMs = Math.max(this.worstRoundingMs, Math.abs(this.owedMs));
    return steps;
  }
}
