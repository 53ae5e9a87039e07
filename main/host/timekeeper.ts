import { clockSettingOf, timeAfter } from '@shared/compile/clock';
import type { Controls } from '@shared/module-contract/controls';
import type { Connection } from '@shared/project/project';
import type { ClockTime, Program, Step } from '@shared/protocol/program';

/** Timers do not notice that the computer's time has jumped, so it is looked at this often. */
const LOOK_MS = 1000;

const keyOf = ({ weekday, hour, minute }: ClockTime): string => `${weekday} ${hour} ${minute}`;

/** Sets a module's clock whenever the minute changes. The module takes no seconds, so that is the one exact moment. */
export class Timekeeper {
  /** The first setting, from which a design's own time runs on. */
  private first: { time: ClockTime; atMs: number } | undefined;
  private sentKey = '';

  constructor(
    private readonly controls: Controls,
    private readonly choice: Connection['clock'],
  ) {}

  /** Notes steps that have been sent. Until one has set the clock, it is left alone. */
  sent(steps: Program): void {
    const time = steps.find(({ clock }) => clock)?.clock;
    if (!time) return;
    this.first ??= { time, atMs: performance.now() };
    this.sentKey = keyOf(time);
  }

  /** The module may have lost the time. */
  doubt(): void {
    this.sentKey = '';
  }

  restMs(): number {
    return this.first ? LOOK_MS - (Date.now() % LOOK_MS) : Infinity;
  }

  /** The step that puts the clock right, if it needs one. */
  take(): Step[] {
    const { first, controls } = this;
    if (!first || !controls.setClock) return [];
    const setting = clockSettingOf(this.choice);
    const time =
      typeof setting === 'object' ? setting : timeAfter(first.time, performance.now() - first.atMs);
    if (keyOf(time) === this.sentKey) return [];
    this.sentKey = keyOf(time);
    return [controls.setClock(time)];
  }
}
