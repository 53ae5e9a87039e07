import type { Appearance } from '@shared/behaviour/appearance';
import { Mirror } from '@shared/compile/mirror';
import type { Settings } from '@shared/devices/settings';
import type { DisplayModule } from '@shared/module-contract/display-module';
import type { Project, Screen } from '@shared/project/project';
import type { Step } from '@shared/protocol/program';
import { drawAppearance } from '@shared/render/appearance';
import type { PortJobs } from '../devices/port-jobs';
import type { OpenTransport } from '../devices/transport';
import { Cancelled } from './line';
import { bringInStep, withSession, type Route } from './upload';
import { confirm } from './verdict';

/** A screen as it is designed, or a moment of the running design. */
type Wanted = Screen | Appearance;

interface Waiter {
  resolve(): void;
  reject(error: unknown): void;
}

/** Keeps a port open and its glass on the latest screen. Screens that come while one is being sent overtake each other. */
class LiveMirror {
  private next: { project: Project; screen: Wanted } | undefined;
  private waiting: Waiter[] = [];
  private wake: () => void = () => undefined;

  /** Resolves once this screen, or one that overtook it, is on the glass. */
  show(project: Project, screen: Wanted): Promise<void> {
    this.next = { project, screen };
    this.wake();
    return new Promise((resolve, reject) => this.waiting.push({ resolve, reject }));
  }

  /** Runs until it is stopped or fails; both reject. Call `end` with the reason. */
  run(route: Route): Promise<never> {
    return withSession(route, async (session, meter) => {
      const mirror = new Mirror(route.settings);
      await bringInStep(session, meter);
      meter.prepare('Mirroring');
      for (;;) {
        if (!this.next) await session.line.idleUntil(new Promise<void>((resolve) => (this.wake = resolve)));
        const { length: served } = this.waiting;
        const steps = this.takeNext(mirror, route.settings.module);
        if (!steps) continue;
        if (steps.length) {
          await session.play(steps);
          await confirm(session);
        }
        for (const waiter of this.waiting.splice(0, served)) waiter.resolve();
      }
    });
  }

  /** Answers everyone who still waits: with `error`, or else as if they had been overtaken. */
  end(error?: unknown): void {
    for (const { resolve, reject } of this.waiting.splice(0)) {
      if (error) reject(error);
      else resolve();
    }
  }

  /** A screen that does not compile costs only itself: the port stays open for the edit that mends it. */
  private takeNext(mirror: Mirror, module: DisplayModule): Step[] | undefined {
    const { next } = this;
    this.next = undefined;
    try {
      if (!next) return undefined;
      const { project, screen } = next;
      return 'show' in screen
        ? mirror.showMoment(drawAppearance(project, module, screen))
        : mirror.show(project, screen);
    } catch (error) {
      this.end(error);
      return undefined;
    }
  }
}

interface MirrorJob {
  mirror: LiveMirror;
  /** The settings that it runs with. */
  key: string;
  port: string;
  signal?: AbortSignal;
}

/** A window's one mirror. It connects at the first screen, and again after a stop, a fault or a change of settings. */
export class MirrorJobs {
  private current: MirrorJob | undefined;

  constructor(
    private readonly open: OpenTransport,
    private readonly jobs: PortJobs,
  ) {}

  show(project: Project, screen: Wanted, settings: Settings): Promise<void> {
    const key = JSON.stringify([project.module, project.connection]);
    if (this.running?.key === key) return this.running.mirror.show(project, screen);
    void this.stop();
    const job: MirrorJob = (this.current = { mirror: new LiveMirror(), key, port: settings.port });
    this.jobs
      .run(
        job.port,
        ({ signal }) => job.mirror.run({ open: this.open, settings, signal: (job.signal = signal) }),
        {
          givesWay: true,
        },
      )
      .catch((error: unknown) => {
        if (this.current === job) this.current = undefined;
        job.mirror.end(error instanceof Cancelled ? undefined : error);
      });
    return job.mirror.show(project, screen);
  }

  async stop(): Promise<void> {
    if (this.running) await this.jobs.stop(this.running.port);
  }

  private get running(): MirrorJob | undefined {
    return this.current?.signal?.aborted ? undefined : this.current;
  }
}
