import type { Appearance } from '@shared/behaviour/appearance';
import { clockSettingOf } from '@shared/compile/clock';
import { Mirror } from '@shared/compile/mirror';
import type { Settings } from '@shared/devices/settings';
import type { Project } from '@shared/project/project';
import { drawAppearance } from '@shared/render/appearance';
import type { OpenTransport } from '../services/devices/transport';
import { within } from '../services/upload/line';
import { withSession } from '../services/upload/upload';
import { confirm } from '../services/upload/verdict';

const RETRY_MS = 500;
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
  connected(): void;
  /** The port went away or would not open, or the module did not answer. */
  lost(error: unknown): void;
}

/** Keeps a module's glass up with a source, through unplugging and replugging, until it is stopped. */
export class Feed {
  private readonly ended: Promise<void>;
  private readonly stopping = new AbortController();
  private mirror: Mirror;
  private wake: () => void = () => undefined;
  private woken = Promise.resolve();

  constructor(
    private readonly project: Project,
    private readonly open: OpenTransport,
    private readonly settings: Settings,
    private readonly source: Source,
  ) {
    this.mirror = this.newMirror();
    this.ended = this.keepConnected();
  }

  /** There may be something new to take. Without a port, it tries for one at once. */
  nudge(): void {
    this.wake();
  }

  /** The next thing taken is sent whole. */
  reset(): void {
    this.mirror = this.newMirror();
  }

  /** Resolves once the port is released. */
  stop(): Promise<void> {
    this.stopping.abort();
    this.wake();
    return this.ended;
  }

  private newMirror(): Mirror {
    return new Mirror(this.settings, () => clockSettingOf(this.project.connection.clock));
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
    const { open, settings, source, project } = this;
    return withSession({ open, settings, signal: this.stopping.signal }, async (session, meter, visit) => {
      await visit.begin();
      meter.prepare('Drawing');
      this.reset();
      source.connected();
      for (;;) {
        this.listen();
        const appearance = source.take();
        let steps;
        try {
          steps = appearance
            ? this.mirror.showMoment(drawAppearance(project, settings.module, appearance))
            : [];
        } catch (fault) {
          source.shown(fault);
          continue;
        }
        if (steps.length) {
          await session.play(steps);
          await confirm(session);
        }
        source.shown();
        const timer = setTimeout(this.wake, Math.min(source.restMs(), LONGEST_SLEEP_MS));
        await session.line.idleUntil(this.woken).finally(() => clearTimeout(timer));
      }
    });
  }
}
