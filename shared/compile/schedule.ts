import type { Problem } from '../project/problem';
import { hold, waitOf, type Program, type Step } from '../protocol/program';
import type { Update } from './search/planner';
import type { Target } from './target';
import { byteTimeMs, processingMs, wireTimeMs } from './timing';

/** Being off by less than this is not worth a warning. */
const NOTICEABLE_MS = 100;

/** Steps that should be complete at a moment of a play. */
export interface Beat extends Update {
  dueMs: number;
  /** It may come early to make room for the next: a level of a fade, or a frame of a transition. */
  soft: boolean;
  /** Its steps end in an effect that holds the module up this long, after it is due. */
  tailMs: number;
}

/** Spaces beats out in time, by the host's holds or, with `selfTimed`, by the module's own waits. */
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

  /** One play. `next` is the beat that follows it, if it repeats; its `prepare` is sent within this play. */
  play(beats: readonly Beat[], lengthMs: number, next: Beat | undefined): Step[] {
    const earlyMs = next ? Math.max(0, this.leadMs(next.show) - next.tailMs - next.dueMs) : 0;
    const end = { prepare: next?.prepare ?? [], show: [], dueMs: lengthMs - earlyMs, soft: false, tailMs: 0 };
    this.owedMs = 0;
    let freeMs = 0;
    let started = false;
    return this.withRoomMade([...beats, end]).flatMap(({ prepare, show, dueMs, tailMs, soft }, index) => {
      const spareMs = dueMs - freeMs - (this.leadMs([...prepare, ...show]) - tailMs);
      // The plan starts when the first picture is up, and an effect may outlast its step.
      if (started && index < beats.length && dueMs > freeMs)
        this.worstLateMs = Math.max(this.worstLateMs, -spareMs);
      freeMs = dueMs + tailMs;
      started ||= !soft;
      return [...prepare, ...this.pass(Math.max(0, spareMs)), ...show];
    });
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
   * From the end backwards: loading that does not fit before its beat moves to the one before, at last to ahead
   * of the first picture, and soft beats come early enough for what follows them.
   */
  private withRoomMade(beats: readonly Beat[]): Beat[] {
    const moved = beats.map((beat) => ({ ...beat }));
    let firmMs = 0;
    const earliest = beats.map(({ soft, dueMs }) => (firmMs = soft ? firmMs : dueMs));
    for (let index = moved.length - 1; index > 0; index--) {
      const [before, beat] = [moved[index - 1], moved[index]];
      if (!before || !beat) continue;
      const latestMs = beat.dueMs - (this.leadMs(beat.show) - beat.tailMs) - before.tailMs;
      if (before.soft) before.dueMs = Math.max(earliest[index - 1] ?? 0, Math.min(before.dueMs, latestMs));
      let roomMs = latestMs - before.dueMs;
      let kept = beat.prepare.length;
      while (kept > 0 && (roomMs -= this.sendingMs(beat.prepare.slice(kept - 1, kept))) >= 0) kept--;
      before.prepare = [...before.prepare, ...beat.prepare.slice(0, kept)];
      beat.prepare = beat.prepare.slice(kept);
    }
    return moved;
  }

  private sendingMs(steps: Program): number {
    const { module, link, baud } = this.target;
    return wireTimeMs(steps, link, baud, module.profile.receiveBuffer);
  }

  /** How long before their end steps must start. What fits the receive buffer arrives during a module's wait. */
  private leadMs(steps: Program): number {
    if (!this.wait) return this.sendingMs(steps);
    const { module, link, baud } = this.target;
    const bufferedMs = module.profile.receiveBuffer * byteTimeMs(link, baud);
    const workMs = steps.reduce((total, step) => total + processingMs(step), waitOf(steps));
    return Math.max(this.sendingMs(steps) - bufferedMs, workMs);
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
