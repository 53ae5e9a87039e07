import type { Appearance } from '@shared/behaviour/appearance';
import { Animator } from '@shared/compile/animator';
import { clockSettingOf } from '@shared/compile/clock';
import { Mirror } from '@shared/compile/mirror';
import { besideEffects } from '@shared/compile/scene';
import type { Settings } from '@shared/devices/settings';
import type { Project } from '@shared/project/project';
import type { Program, Step } from '@shared/protocol/program';
import type { OpenTransport } from '../services/devices/transport';
import { BadReply, restartedOrLost } from '../services/upload/faults';
import { within } from '../services/upload/line';
import type { Session } from '../services/upload/session';
import { withSession } from '../services/upload/upload';
import { confirm } from '../services/upload/verdict';
import { ASK, Repair } from './repair';
import { Timekeeper } from './timekeeper';

const RETRY_MS = 500;
/** With the slowest module's round on top, a glass is right again within ten seconds. */
const USUAL_REPAIR_MS = 5000;
export const LONGEST_REPAIR_MS = 86_400_000;
/** A timer cannot wait much longer than three weeks. */
const LONGEST_SLEEP_MS = 3_600_000;

/** What a feed sends, and who hears how that goes. */
export interface Source {
  /** The next thing to show, if the glass is behind. */
  take(): Appearance | undefined;
  /** How long until there may be more to take. */
  restMs(): number;
  /** All that was taken is on the glass, or else `fault` says why it cannot be drawn. */
  shown(fault?: unknown): void;
  /** The port is open and the module is in step, with a glass that may hold anything. */
  connected(warnings: readonly string[]): void;
  /** The port went away or would not open, or the module did not answer. */
  lost(error: unknown): void;
}

/** What follows the glass from one opening of the module to the next. */
interface Followers {
  mirror: Mirror;
  animator: Animator;
  repair: Repair;
  timekeeper: Timekeeper;
}

/** Keeps a module's glass up with a source, through restarts, unplugging and replugging, until it is stopped. */
export class Feed {
  private readonly ended: Promise<void>;
  private readonly stopping = new AbortController();
  private followers: Followers | undefined;
  /** Upkeep that is on its way, which stopping must not cut short. */
  private upkeep: Promise<unknown> = Promise.resolve();
  /** Sends what is left of a frame, so that a glass is not left torn. */
  private finishFrame: (() => Promise<void>) | undefined;
  private isEnding = false;
  private wake: () => void = () => undefined;
  private woken = Promise.resolve();

  constructor(
    private readonly project: Project,
    private readonly open: OpenTransport,
    private readonly settings: Settings,
    private readonly source: Source,
    private readonly repairMs = USUAL_REPAIR_MS,
  ) {
    this.ended = this.keepConnected();
  }

  /** There may be something new to take. Without a port, it tries for one at once. */
  nudge(): void {
    this.wake();
  }

  /** The next thing taken is sent whole. */
  reset(): void {
    this.followers = undefined;
  }

  /** Resolves once the port is released. */
  async stop(): Promise<void> {
    this.isEnding = true;
    await this.upkeep.then(this.finishFrame).catch(() => undefined);
    this.stopping.abort();
    this.wake();
    return this.ended;
  }

  private follow({ settings, confirmation }: Session): Followers {
    const { clock } = this.project.connection;
    const mirror = new Mirror(settings, () => clockSettingOf(clock));
    const answerShowsRestart = confirmation?.witness !== undefined;
    return {
      mirror,
      animator: new Animator(settings, mirror),
      repair: new Repair(settings, mirror, { periodMs: this.repairMs, answerShowsRestart }),
      timekeeper: new Timekeeper(settings.module.controls, clock),
    };
  }

  private listen(): void {
    this.woken = new Promise((resolve) => (this.wake = resolve));
  }

  private async keepConnected(): Promise<void> {
    const { signal } = this.stopping;
    while (!signal.aborted) {
      try {
        await this.serve();
      } catch (error) {
        if (signal.aborted) return;
        this.listen();
        this.source.lost(error);
        await within(RETRY_MS, this.woken);
      }
    }
  }

  private serve(): Promise<never> {
    const { open, settings, source } = this;
    return withSession({ open, settings, signal: this.stopping.signal }, async (session, meter, visit) => {
      await visit.begin();
      meter.prepare('Drawing');
      session.onRestart = () => this.wake();
      this.reset();
      source.connected(session.warnings);
      this.finishFrame = async () => {
        while (this.followers?.animator.isMidFrame) await this.moveOn(session, this.followers);
      };
      for (let moved = false; ;) {
        this.listen();
        session.failIfRestarted();
        const followers = (this.followers ??= this.follow(session));
        await this.update(session, followers);
        const { animator, repair, timekeeper } = followers;
        const untilUpkeepMs = (): number => Math.min(repair.restMs(), timekeeper.restMs());
        const untilMotionMs = (): number =>
          this.isEnding ? Infinity : Math.max(session.untilFreeMs, animator.restMs(performance.now()));
        // Motion and upkeep take turns, so that an update waits for only one piece of either.
        const moves = !animator.restMs(performance.now());
        if (!this.isEnding && !(moves && session.untilFreeMs)) {
          moved = moves && !(moved && untilUpkeepMs() <= 0);
          await (this.upkeep = moved ? this.moveOn(session, followers) : keepUp(session, followers));
        }
        // The next piece waits until the last has left, so that no queue builds up ahead of an update.
        const upkeepMs = Math.max(session.backlogMs, untilUpkeepMs());
        const timer = setTimeout(
          this.wake,
          Math.min(source.restMs(), upkeepMs, untilMotionMs(), LONGEST_SLEEP_MS),
        );
        await session.line.idleUntil(this.woken).finally(() => clearTimeout(timer));
      }
    });
  }

  private async update(session: Session, { mirror, animator, repair, timekeeper }: Followers): Promise<void> {
    const { source, project } = this;
    const appearance = source.take();
    let steps: Step[];
    try {
      steps = appearance ? animator.show(project, appearance, performance.now()) : [];
    } catch (fault) {
      return source.shown(fault);
    }
    if (steps.length) {
      await session.play(steps);
      await ask(session, mirror);
    }
    repair.updated(steps);
    timekeeper.sent(steps);
    source.shown();
  }

  /** Sends one part of a frame. Nobody waits for it, so the module is seldom asked. */
  private async moveOn(session: Session, { mirror, animator, timekeeper }: Followers): Promise<void> {
    if (session.isOverdue) return ask(session, mirror);
    let steps: Step[];
    try {
      steps = animator.moveOn(performance.now());
    } catch (fault) {
      return this.source.shown(fault);
    }
    await session.play(steps);
    timekeeper.sent(steps);
  }
}

/** Sends steps of our own while the screen's effects run. */
function playBeside(session: Session, { shown }: Mirror, steps: Program): Promise<void> {
  return session.play(shown ? besideEffects(shown.scene, steps) : steps);
}

/** Waits until the module has caught up, and leaves the witness by which the next answer shows a restart. */
async function ask(session: Session, mirror: Mirror): Promise<void> {
  await confirm(session).catch((error: unknown) => {
    throw error instanceof BadReply ? restartedOrLost(error) : error;
  });
  const witness = session.confirmation?.witness;
  if (witness) await playBeside(session, mirror, [witness]);
}

/** Sends the time if it is due, and one piece of repair. */
async function keepUp(session: Session, { mirror, repair, timekeeper }: Followers): Promise<void> {
  await playBeside(session, mirror, timekeeper.take());
  const piece = repair.take();
  if (piece !== ASK) return playBeside(session, mirror, piece ?? []);
  if (session.confirmation) await ask(session, mirror);
  timekeeper.doubt();
}
