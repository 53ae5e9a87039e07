import type { Appearance } from '@shared/behaviour/appearance';
import { changesOf } from '@shared/devices/project-changes';
import type { Settings } from '@shared/devices/settings';
import type { Project } from '@shared/project/project';
import type { PortJobs } from '../devices/port-jobs';
import type { OpenTransport } from '../devices/transport';
import { inThisThread, type Caller } from '../worker';
import { createCompiler, type Compiler } from './compiler';
import { Cancelled } from './line';
import { sendPart, type Followed } from './motion';
import { warningsOf, withSession, type Route } from './upload';
import { confirm } from './verdict';

/** A screen as it is designed, or a moment of the running design. */
type Wanted = { id: string } | Appearance;

const AT_REST: Followed = { steps: [], restMs: Infinity };

interface Waiter {
  resolve(warnings: string[]): void;
  reject(error: unknown): void;
}

/** Keeps a port open and its glass on the latest screen. Screens that come while one is being sent overtake each other. */
class LiveMirror {
  private next: { project: Project; screen: Wanted } | undefined;
  private latest: LiveMirror['next'];
  private waiting: Waiter[] = [];
  private wake: () => void = () => undefined;
  /** What the compiler holds, and whether it has begun to follow this port's glass. */
  private compiled: Project | undefined;
  private started = false;
  private warnings: string[] = [];

  constructor(private readonly compiler: Caller<Compiler>) {}

  /** Resolves once this screen, or one that overtook it, is on the glass, with any warnings about the connection. */
  show(project: Project, screen: Wanted): Promise<string[]> {
    this.next = this.latest = { project, screen };
    this.wake();
    return new Promise((resolve, reject) => this.waiting.push({ resolve, reject }));
  }

  /** Runs until it is stopped or fails; both reject. Call `end` with the reason. */
  run(route: Route): Promise<never> {
    return withSession(route, async (session, meter, visit) => {
      await visit.begin();
      this.warnings = warningsOf(session, route);
      session.onRestart = () => {
        this.next = this.latest;
        this.wake();
      };
      meter.prepare('Mirroring');
      for (let dueMs = Infinity; ;) {
        if (!this.next) {
          const woken = new Promise<void>((resolve) => (this.wake = resolve));
          const timer = dueMs < Infinity ? setTimeout(this.wake, dueMs - performance.now()) : undefined;
          await session.line
            .idleUntil(woken)
            .catch((error: unknown) => {
              visit.end({ ownBytes: error instanceof Cancelled });
              throw error;
            })
            .finally(() => clearTimeout(timer));
        }
        if (!this.next) {
          const part = await this.compiler.call('moveOn').catch(() => AT_REST);
          dueMs = await sendPart(session, part);
          continue;
        }
        if (session.takeRestart()) this.started = false;
        const { length: served } = this.waiting;
        let change: Followed;
        try {
          change = await this.compileNext(session.settings);
        } catch (error) {
          // A screen that does not compile costs only itself: the port stays open for the edit that mends it.
          for (const waiter of this.waiting.splice(0, served)) waiter.reject(error);
          continue;
        }
        dueMs = performance.now() + change.restMs;
        if (change.steps.length) {
          await session.play(change.steps);
          await confirm(session);
        }
        for (const waiter of this.waiting.splice(0, served)) waiter.resolve(this.warnings);
      }
    });
  }

  /** Answers everyone who still waits: with `error`, or else as if they had been overtaken. */
  end(error?: unknown): void {
    for (const { resolve, reject } of this.waiting.splice(0)) {
      if (error) reject(error);
      else resolve([]);
    }
  }

  private async compileNext({ link, baud, flowControl }: Settings): Promise<Followed> {
    const { next, compiled } = this;
    if (!next) return AT_REST;
    const { project, screen } = next;
    // After a failure it is not known what the compiler took.
    this.next = this.compiled = undefined;
    const start = this.started ? undefined : { link: link.id, baud, flowControl };
    const change = await this.compiler.call(
      'mirror',
      changesOf(compiled, project),
      'id' in screen ? screen.id : screen,
      start,
    );
    [this.compiled, this.started] = [project, true];
    return change;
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
    private readonly options: Pick<Route, 'records' | 'inWindow'> & { compiler?: Caller<Compiler> } = {},
  ) {}

  show(project: Project, screen: Wanted, settings: Settings): Promise<string[]> {
    const key = JSON.stringify([project.module, project.connection]);
    if (this.running?.key === key) return this.running.mirror.show(project, screen);
    void this.stop();
    const { compiler = inThisThread(createCompiler), ...route } = this.options;
    const job: MirrorJob = (this.current = { mirror: new LiveMirror(compiler), key, port: settings.port });
    this.jobs
      .run(
        job.port,
        ({ signal }) =>
          job.mirror.run({ ...route, open: this.open, settings, signal: (job.signal = signal) }),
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
