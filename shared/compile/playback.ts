import type { Emulator } from '../emulate/emulator';
import type { Glass } from '../module-contract/machine';
import type { Frame } from '../protocol/link';
import type { Program } from '../protocol/program';
import type { Compiled } from './job';
import { emulatorFor } from './prove';
import { targetOf } from './target';
import { holdAfter, withPauses } from './timing';

/** When a sequence step was wholly on the glass. Times are on the playback's clock. */
export interface Arrival {
  /** The step's id. */
  step: string;
  /** From 0. */
  play: number;
  plannedMs: number;
  realMs: number;
}

/** Frames that the host sends without a break. */
interface Burst {
  atMs: number;
  frames: Frame[];
}

function send(emulator: Emulator, frames: readonly Frame[]): Emulator {
  for (const { bytes, rsLow } of frames) emulator.write(bytes, rsLow);
  return emulator;
}

/** A compiled job on the emulator at a baud rate, which can be looked at any moment, in any order. */
export class Playback {
  /** Each play's plan starts when its first step has arrived, so that lateness is what builds up from there. */
  readonly arrivals: Arrival[] = [];
  /** When each play ends. */
  readonly playEndsMs: number[] = [];

  private readonly bursts: Burst[] = [];
  private readonly baud: number | undefined;
  private readonly originMs: number;
  private emulator: Emulator;
  private nextBurst = 0;

  /** Plays `plays` times (once unless given), or as often as the job does if that is fewer. */
  constructor(
    private readonly compiled: Compiled,
    { baud = compiled.job.baud, plays = 1 }: { baud?: number; plays?: number } = {},
  ) {
    this.baud = baud;
    this.emulator = emulatorFor(compiled, baud);
    this.originMs = this.emulator.nowMs;
    const { program, repeat } = compiled;
    const rehearsal = emulatorFor(compiled, baud);
    this.rehearse(rehearsal, program);
    while (repeat && this.playEndsMs.length < Math.min(plays, repeat.times + 1)) {
      this.rehearse(rehearsal, repeat.program);
    }
  }

  get durationMs(): number {
    return this.playEndsMs.at(-1) ?? 0;
  }

  /** Going forwards costs only the time between; going back replays from the start. */
  glassAt(ms: number): Glass {
    const untilMs = this.originMs + Math.max(0, ms);
    if (untilMs < this.emulator.nowMs) {
      this.emulator = emulatorFor(this.compiled, this.baud);
      this.nextBurst = 0;
    }
    for (let burst; (burst = this.bursts[this.nextBurst]) && burst.atMs <= untilMs; this.nextBurst++) {
      send(this.emulator.runTo(burst.atMs), burst.frames);
    }
    return this.emulator.runTo(untilMs).glass();
  }

  private rehearse(emulator: Emulator, program: Program): void {
    const play = this.playEndsMs.length;
    const { module, link, job } = this.compiled;
    const frames = link.frame(withPauses(program, targetOf(module, { ...job, baud: this.baud })));
    let planStartMs: number | undefined;
    let burst: Burst = { atMs: emulator.nowMs, frames: [] };
    for (const frame of frames) {
      burst.frames.push(frame);
      const arrivals = frame.completes.flatMap(({ checkpoint }) => checkpoint?.arrival ?? []);
      const holdMs = holdAfter(frame);
      if (!arrivals.length && !holdMs && frame !== frames.at(-1)) continue;
      this.bursts.push(burst);
      const realMs = send(emulator, burst.frames).drain().nowMs - this.originMs;
      for (const { step, plannedMs } of arrivals) {
        planStartMs ??= realMs - plannedMs;
        this.arrivals.push({ step, play, plannedMs: planStartMs + plannedMs, realMs });
      }
      burst = { atMs: emulator.runTo(emulator.nowMs + holdMs).nowMs, frames: [] };
    }
    this.playEndsMs.push(emulator.nowMs - this.originMs);
  }
}
