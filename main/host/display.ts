import { EventEmitter } from 'node:events';
import { UserError } from '@shared/base/errors';
import type { Appearance } from '@shared/behaviour/appearance';
import { Pacer } from '@shared/behaviour/pacer';
import { Run } from '@shared/behaviour/run';
import { withPowerRule } from '@shared/compile/scene';
import type { Settings } from '@shared/devices/settings';
import { wallTimeOf } from '@shared/project/calendar';
import type { Project } from '@shared/project/project';
import { shownValue } from '@shared/project/shown-values';
import type { OpenTransport } from '../services/devices/transport';
import type { Display, DisplayEvents, DisplayState, Items, Value } from './api';
import { Checks } from './checks';
import { Feed, type Source } from './feed';
import type { SettingsFile } from './settings-file';

interface Waiter {
  /** Whether the design has come to where it waits for. */
  isDue(): boolean;
  /** What it waits for is on its way to the glass. */
  taken: boolean;
  settle(fault?: unknown): void;
}

const asError = (fault: unknown): Error => (fault instanceof Error ? fault : new Error(String(fault)));

export class HostDisplay extends EventEmitter implements Display<Value | Items> {
  /** Settles with the first attempt to reach the module. */
  readonly opened: Promise<void>;
  readonly checks: Checks;
  connected = false;

  private readonly run: Run;
  private readonly pacer: Pacer;
  private readonly feed: Feed;
  private waiters: Waiter[] = [];
  /** The design's clock starts at the first call. */
  private startMs: number | undefined;
  /** Why the glass is behind, while there is no port. */
  private outage: Error | undefined;
  private closing: Promise<void> | undefined;
  private plays = 0;
  /** Failures of the port since anything last reached the glass. */
  private losses = 0;
  /** Those of the present connection. They are told from the first call on, when there can be listeners. */
  private warnings: readonly string[] = [];
  private readonly toldWarnings = new Set<string>();

  constructor(
    private readonly project: Project,
    open: OpenTransport,
    settings: Settings,
    repairMs?: number,
    private readonly file?: SettingsFile,
  ) {
    super();
    this.checks = new Checks(project);
    this.run = new Run(withPowerRule(project, settings.module));
    file?.restore(this.run);
    this.pacer = new Pacer(this.run, settings.module.controls.power?.intervalMs);
    let opening: { resolve(): void; reject(error: unknown): void } | undefined;
    this.opened = new Promise((resolve, reject) => (opening = { resolve, reject }));
    const source: Source = {
      take: () => this.take(),
      restMs: () => this.restMs(),
      shown: (fault) => this.answer(fault),
      connected: (warnings) => {
        this.warnings = [...(file?.warning ? [file.warning] : []), ...warnings];
        this.pacer.forget();
        [this.connected, this.outage] = [true, undefined];
        if (opening) opening.resolve();
        else this.tell('connect');
        opening = undefined;
      },
      lost: (error) => {
        if (opening) void this.feed.stop().then(() => opening?.reject(error));
        else this.lose(asError(error));
      },
    };
    this.feed = new Feed(project, open, settings, source, repairMs);
  }

  get state(): DisplayState<Value | Items> {
    const { screen, language, values } = this.run;
    const { screens, fields } = this.project;
    return {
      screen: screens.find(({ id }) => id === screen)?.name ?? '',
      language,
      values: Object.fromEntries(fields.map((field) => [field.name, shownValue(field, values)])),
    };
  }

  show(screen: string): Promise<void> {
    return this.change(() => this.run.show(this.checks.show(screen)));
  }

  set(values: Readonly<Record<string, Value | Items | Date>>): Promise<void> {
    return this.change(() => this.run.setAll(this.checks.set(values)));
  }

  play(sequence: string): Promise<void> {
    let play = 0;
    const start = (): void => {
      this.run.play(this.checks.play(sequence));
      play = ++this.plays;
    };
    return this.change(start, () => play !== this.plays || !this.run.willEnd);
  }

  input(name: string, steps = 1): Promise<void> {
    return this.change(() => this.run.input(this.checks.input(name, steps), steps));
  }

  hold(name: string, down: boolean): Promise<void> {
    return this.change(() => this.run.hold(this.checks.hold(name, down), down));
  }

  language(code: string): Promise<void> {
    return this.change(() => (this.run.language = this.checks.language(code)));
  }

  brightness(percent: number): Promise<void> {
    return this.change(() => (this.run.brightness = this.checks.brightness(percent)));
  }

  power(on: boolean): Promise<void> {
    return this.change(() => (this.run.power = this.checks.power(on)));
  }

  repaint(): Promise<void> {
    return this.change(() => {
      this.pacer.forget();
      this.feed.reset();
    });
  }

  close(): Promise<void> {
    return (this.closing ??= this.finish());
  }

  private async finish(): Promise<void> {
    if (this.startMs !== undefined) await this.wait(() => !this.run.willEnd).catch(() => undefined);
    await this.feed.stop();
    this.connected = false;
    for (const { settle } of this.waiters.splice(0)) settle();
    await this.file?.close();
    if (this.outage && this.startMs !== undefined) throw this.outage;
  }

  private async change(act: () => void, isDue = (): boolean => true): Promise<void> {
    if (this.closing) throw new UserError('The display has been closed.', 'Open it again.');
    this.catchUp();
    this.byRules(act);
    this.startMs ??= performance.now();
    await this.wait(isDue);
  }

  private wait(isDue: () => boolean): Promise<void> {
    this.feed.nudge();
    return new Promise((resolve, reject) => {
      this.waiters.push({ isDue, taken: false, settle: (fault) => (fault ? reject(fault) : resolve()) });
    });
  }

  private catchUp(): void {
    const { startMs } = this;
    this.byRules(() => {
      if (startMs !== undefined) this.pacer.advance(performance.now() - startMs);
      this.keepTime();
    });
  }

  /** The design's clock follows the computer's, unless the project or a setting of its fields says otherwise. */
  private keepTime(): void {
    const { run } = this;
    if (run.live.isClockSetByField) return;
    if ((this.project.connection.clock ?? 'computer') !== 'design') run.setClock(wallTimeOf(new Date()));
    else if (run.live.clock.dueMs === Infinity) run.setClock();
  }

  /** Tells the listeners what the design's rules did during `work`, and saves what is kept. */
  private byRules(work: () => void): void {
    const { run } = this;
    const { changes } = run;
    work();
    if (run.changes !== changes) this.tell('change', this.state);
    for (const { name } of run.takeReports('changed')) this.tell('edit', name, this.state);
    for (const { name } of run.takeReports('confirmed')) this.tell('confirm', name, this.state);
    for (const { name } of run.takeEvents()) this.tell('event', name, this.state);
    this.file?.keep(run, (error) => this.tell('problem', asError(error)));
  }

  /** Listeners run once the call is over, so that they may make calls of their own, and may throw. */
  private tell<Name extends keyof DisplayEvents>(
    name: Name,
    ...args: DisplayEvents<Value | Items>[Name]
  ): void {
    queueMicrotask(() => this.emit(name, ...args));
  }

  private take(): Appearance | undefined {
    if (this.startMs === undefined) return undefined;
    for (const warning of this.warnings) {
      if (!this.toldWarnings.has(warning)) this.tell('warning', warning);
      this.toldWarnings.add(warning);
    }
    this.catchUp();
    for (const waiter of this.waiters) waiter.taken = waiter.isDue() && !this.pacer.isWaking;
    return this.pacer.take();
  }

  private restMs(): number {
    const { run } = this;
    if (this.startMs === undefined) return Infinity;
    const nextMs = run.nextChangeMs();
    this.catchUp();
    return Math.min(Math.max(0, nextMs - run.nowMs), this.pacer.switchingInMs());
  }

  private answer(fault?: unknown): void {
    this.losses = 0;
    const answered = this.waiters.filter(({ taken }) => taken || fault);
    this.waiters = this.waiters.filter(({ taken }) => !taken && !fault);
    for (const { settle } of answered) settle(fault);
    if (fault && !answered.length) this.tell('problem', asError(fault));
  }

  /** Calls that were under way get one attempt to reconnect. Meanwhile the design runs on unseen. */
  private lose(error: Error): void {
    if (!this.outage) this.tell('disconnect', error);
    const failedAgain = ++this.losses > 1;
    [this.connected, this.outage] = [false, error];
    this.take();
    if (failedAgain) for (const { settle } of this.waiters.splice(0)) settle();
  }
}
