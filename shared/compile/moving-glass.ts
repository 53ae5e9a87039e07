import { Emulator } from '../emulate/emulator';
import type { Glass } from '../module-contract/machine';
import type { Program } from '../protocol/program';
import { Animator } from './animator';
import { Mirror } from './mirror';
import type { Target } from './target';
import { linkBaud, sendProgram } from './timing';

/** How finely the link is watched, and how far back, for the moment at which it comes free. */
const [WATCH_MS, CATCH_UP_MS] = [2, 100];

/** An emulator at the end of a link at its real speed, and an animator that feeds it. Its clock starts at 0. */
export class MovingGlass {
  readonly animator: Animator;
  private readonly emulator: Emulator;
  private readonly originMs: number;

  constructor(private readonly target: Target) {
    const { module, link, baud } = target;
    this.animator = new Animator(target, new Mirror(target));
    this.emulator = new Emulator(module, { link, baud: linkBaud(link, baud) });
    this.originMs = this.emulator.nowMs;
  }

  send(steps: Program): void {
    sendProgram(this.emulator, this.target.link, steps);
  }

  /**
   * Moves the clock on, and says whether the link is free. Motion goes on meanwhile, as a host would not wait for the
   * window to paint; but not while `givesWay`, since a change is waiting.
   */
  runTo(nowMs: number, givesWay = false): boolean {
    const { emulator, animator, originMs } = this;
    const fromMs = Math.max(emulator.nowMs - originMs, nowMs - CATCH_UP_MS);
    for (let atMs = fromMs; !givesWay && atMs < nowMs; atMs += WATCH_MS) {
      if (!animator.restMs(atMs) && emulator.runTo(originMs + atMs).drained) this.send(animator.moveOn(atMs));
    }
    return emulator.runTo(originMs + nowMs).drained;
  }

  now(): Glass {
    return this.emulator.glass();
  }
}
