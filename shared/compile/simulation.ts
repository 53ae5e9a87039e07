import { toFailure, type Failure } from '../base/errors';
import type { Appearance } from '../behaviour/appearance';
import { Pacer } from '../behaviour/pacer';
import { Run } from '../behaviour/run';
import type { Glass } from '../module-contract/machine';
import type { Project } from '../project/project';
import { asFirmwareDraws } from '../render/firmware-text';
import { MovingGlass } from './moving-glass';
import { withPowerRule } from './scene';
import type { Target } from './target';

/** A running design on the emulator, over a link at its real speed, with only the characters that its firmware has. */
export class Simulation {
  readonly run: Run;
  /** What was last sent. It is a new object at each change. */
  sent: Appearance | undefined;
  /** Why that could not be compiled, if it could not. The glass keeps what it had. */
  failure: Failure | undefined;

  private readonly glass: MovingGlass;
  private readonly pacer: Pacer;

  constructor(
    private readonly project: Project,
    target: Target,
  ) {
    this.run = new Run(withPowerRule(project, target.module));
    this.run.setClock();
    this.pacer = new Pacer(this.run, target.module.controls.power?.intervalMs);
    this.glass = new MovingGlass(target);
  }

  /** Moves the clock on, and gives the glass. */
  advance(nowMs: number): Glass {
    const { glass, pacer } = this;
    pacer.advance(nowMs);
    try {
      if (glass.runTo(nowMs, pacer.hasChange)) this.sendChange(nowMs);
    } catch (error) {
      this.failure = toFailure(error);
    }
    return glass.now();
  }

  /** A part of a frame follows each change, so that motion goes on however many come. */
  private sendChange(nowMs: number): void {
    const { glass, project } = this;
    const wanted = this.pacer.take();
    if (wanted) {
      [this.sent, this.failure] = [asFirmwareDraws(project, wanted), undefined];
      glass.send(glass.animator.show(project, this.sent, nowMs));
    }
    glass.send(glass.animator.moveOn(nowMs));
  }
}
