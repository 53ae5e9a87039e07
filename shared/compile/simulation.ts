import { toFailure, type Failure } from '../base/errors';
import type { Appearance } from '../behaviour/appearance';
import { Pacer } from '../behaviour/pacer';
import { Run } from '../behaviour/run';
import { Emulator } from '../emulate/emulator';
import type { Glass } from '../module-contract/machine';
import type { Project } from '../project/project';
import { drawAppearance } from '../render/appearance';
import { asFirmwareDraws } from '../render/firmware-text';
import { Mirror } from './mirror';
import type { Target } from './target';
import { linkBaud, sendProgram } from './timing';

/** A running design on the emulator, over a link at its real speed, with only the characters that its firmware has. */
export class Simulation {
  readonly run: Run;
  /** What was last sent. It is a new object at each change. */
  sent: Appearance | undefined;
  /** Why that could not be compiled, if it could not. The glass keeps what it had. */
  failure: Failure | undefined;

  private readonly mirror: Mirror;
  private readonly emulator: Emulator;
  private readonly originMs: number;
  private readonly pacer: Pacer;

  constructor(
    private readonly project: Project,
    private readonly target: Target,
  ) {
    const { module, link, baud } = target;
    this.run = new Run(project);
    this.run.setClock();
    this.pacer = new Pacer(this.run, module.controls.power?.intervalMs);
    this.mirror = new Mirror(target);
    this.emulator = new Emulator(module, { link, baud: linkBaud(link, baud) });
    this.originMs = this.emulator.nowMs;
  }

  /** Moves the clock on, and gives the glass. */
  advance(nowMs: number): Glass {
    this.pacer.advance(nowMs);
    if (this.emulator.runTo(this.originMs + nowMs).drained) this.sendChange();
    return this.emulator.glass();
  }

  private sendChange(): void {
    const wanted = this.pacer.take();
    if (!wanted) return;
    const appearance = asFirmwareDraws(this.project, wanted);
    [this.sent, this.failure] = [appearance, undefined];
    const { module, link } = this.target;
    try {
      sendProgram(
        this.emulator,
        link,
        this.mirror.showMoment(drawAppearance(this.project, module, appearance)),
      );
    } catch (error) {
      this.failure = toFailure(error);
    }
  }
}
