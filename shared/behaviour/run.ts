import type { WallTime } from '../project/calendar';
import type { AnyValue } from '../project/fields';
import { withId } from '../project/references';
import { Actions } from './actions';
import type { Appearance } from './appearance';
import { CHAIN_DEPTH, type CoreRule, type CoreTrigger } from './core-rules';
import { readKept } from './kept';
import { HELD, repeatingInputs } from './settings/pace';

/**
 * A design at work. The window, the review page and the host library run this, and the exported code is tested against
 * it. It knows the time only from `advance`. Things go by their ids, and an id that names nothing is passed over.
 * It starts when it is first shown, played, given an input or looked at, so values can be set before.
 */
export class Run extends Actions {
  /** How far the rules that are firing are from the call that set them off, and how far they may be. */
  protected depth = 0;
  protected mostDepth = CHAIN_DEPTH;

  /** Whether each watching rule's conditions held when they were last looked at. */
  private readonly held = new Map(
    this.core.rules.flatMap((rule) =>
      rule.when.kind === 'becomes' ? [[rule, rule.when.held] as const] : [],
    ),
  );
  private readonly plays = this.core.rules.some(({ actions }) => actions.some(({ kind }) => kind === 'play'));
  private started = false;
  /** The screen whose rules for entering have had their turn. */
  private entered: string | undefined;

  get language(): string {
    return this.spoken;
  }

  set language(code: string) {
    this.settling(() => (this.spoken = code), false);
  }

  /** A pop-up comes up over the screen that is there. */
  show(screen: string): void {
    this.settling(() => {
      this.wake();
      this.goTo(screen);
      this.fire({ actions: this.core.openings.get(screen) ?? [] });
    });
  }

  /** `plays` of 0 is endless. Once it is over, the screen of its last step is the current one. */
  play(sequence: string, plays?: number): void {
    const from = this.seen();
    this.settling(() => {
      this.wake();
      this.start(sequence, from, true, plays);
    });
  }

  set(fieldId: string, value: AnyValue): void {
    this.setAll([[fieldId, value]]);
  }

  /** Rules that watch these fields see them change together. */
  setAll(settings: Iterable<readonly [id: string, value: AnyValue]>, language = this.spoken): void {
    this.settling(() => {
      this.spoken = language;
      for (const [id, value] of settings) {
        const field = this.field(id);
        if (field) this.store(field, value);
      }
    }, false);
  }

  /** Takes in what `saveKept` gave. False, changing nothing, if the bytes are damaged or another design's. */
  restore(bytes: Uint8Array): boolean {
    const kept = readKept(this.project, bytes);
    if (!kept) return false;
    this.brightness = kept.brightness;
    this.setAll(kept.values, kept.language);
    return true;
  }

  /** The clock runs from here on. Without a time, it does so from its fields' samples. */
  setClock(time?: WallTime): void {
    const { live, values, nowMs } = this;
    const set = time ? live.setClock(values, time, nowMs) : live.startClock(values, nowMs);
    this.settling(() => (this.values = set), false);
  }

  /**
   * A press, or a knob's detents, negative to the left. Each ends any sequence, and fires the first rule that fits.
   * On a glass that idling has blanked, it only wakes.
   */
  input(input: string, steps = 1): void {
    const kind = withId(this.project.inputs, input)?.kind;
    if (!kind || !steps) return;
    this.begin();
    if (this.idling.blank) return this.wake();
    const turn = kind === 'knob' && steps < 0 ? 'left' : 'right';
    const fits = (when: CoreTrigger): boolean =>
      when.kind === 'input' &&
      when.input === input &&
      (kind !== 'knob' || ['either', turn].includes(when.turn));
    for (let left = Math.abs(steps); left > 0; left--) {
      this.wake();
      this.settling(() => this.fireFirst(fits, turn));
    }
  }

  /** A button goes down, which is a press, or comes up. The project's up and down buttons repeat in between. */
  hold(input: string, isDown: boolean): void {
    if (isDown) this.input(input);
    const number = this.project.inputs.findIndex(({ id }) => id === input) + 1;
    if (isDown ? repeatingInputs(this.project).includes(input) : this.values[HELD.id] === number)
      this.set(HELD.id, isDown ? number : 0);
  }

  /** Moves the clock on. What moves on a screen starts at the very moment that it appears. */
  advance(toMs: number): void {
    this.begin();
    while (this.motion && this.nowMs < toMs) {
      this.appearance();
      this.passTo(Math.min(toMs, Math.max(this.nextChangeMs(), this.nowMs + 1)));
    }
    this.passTo(toMs);
  }

  override nextChangeMs(): number {
    return Math.min(super.nextChangeMs(), this.timeoutsFromMs + this.nextTimeout(), ...this.timers.values());
  }

  override appearance(): Appearance {
    this.begin();
    return super.appearance();
  }

  private begin(): void {
    if (!this.started) this.settling(() => undefined);
  }

  /** Goes through every timeout, timer and end of a sequence on the way. */
  private passTo(toMs: number): void {
    for (;;) {
      const afterMs = this.nextTimeout();
      const timeoutMs = this.timeoutsFromMs + afterMs;
      const endMs = this.isPlaying ? (this.playing?.endMs ?? Infinity) : Infinity;
      const dueMs = Math.min(endMs, timeoutMs, this.live.clock.dueMs, ...this.timers.values());
      if (dueMs > toMs) break;
      this.nowMs = dueMs;
      this.settling(() => {
        if (dueMs === this.live.clock.dueMs) return void (this.values = this.live.clock.tick(this.values));
        if (dueMs === endMs) return this.finish();
        if (dueMs === timeoutMs) {
          this.timeoutsDoneMs = afterMs;
          return this.fireFirst((when) => when.kind === 'timeout' && when.afterMs === afterMs);
        }
        const timer = Math.min(
          ...[...this.timers].flatMap(([number, atMs]) => (atMs === dueMs ? number : [])),
        );
        this.timers.delete(timer);
        this.fireFirst((when) => when.kind === 'timer' && when.timer === timer);
      });
    }
    this.nowMs = Math.max(this.nowMs, toMs);
  }

  /** Does some work, and then fires the rules that it sets off, and those that they set off, up to the depth. */
  protected settling(work: () => void, starts = true): void {
    if (this.started && this.plays) this.from = this.seen();
    work();
    if (!this.started && !starts) return;
    if (!this.started) {
      this.started = true;
      this.fireFirst(({ kind }) => kind === 'start');
    }
    for (this.depth = 1; ; this.depth++) {
      const enters = this.entered !== this.screen;
      const due = [...this.held].flatMap(([rule, held]) => {
        const now = rule.when.kind === 'becomes' && this.allHold(rule.when.watched);
        this.held.set(rule, now);
        return now && !held ? rule.when : [];
      });
      this.entered = this.screen;
      if ((!enters && !due.length) || this.depth > this.mostDepth) return;
      if (enters) this.fireFirst(({ kind }) => kind === 'enter');
      for (const trigger of due) this.fireFirst((when) => when === trigger);
    }
  }

  protected press(input: string): void {
    this.wake();
    this.fireFirst((when) => when.kind === 'input' && when.input === input);
  }

  protected applies({ screen = this.screen, conditions }: CoreRule): boolean {
    return screen === this.screen && this.allHold(conditions);
  }

  /** Turning left reverses the steps of a rule that takes both ways. */
  private fireFirst(fits: (when: CoreTrigger) => boolean, turn: 'left' | 'right' = 'right'): void {
    for (const rule of this.core.rules) {
      const { when } = rule;
      if (!fits(when) || !this.applies(rule)) continue;
      this.fire(rule, when.kind === 'input' && when.turn === 'either' && turn === 'left' ? -1 : 1);
      if (!rule.passes) return;
    }
  }

  /** The shortest timeout of this screen that is still to come. */
  private nextTimeout(): number {
    return this.core.rules.reduce(
      (least, { when, screen = this.screen }) =>
        when.kind === 'timeout' && screen === this.screen && when.afterMs > this.timeoutsDoneMs
          ? Math.min(least, when.afterMs)
          : least,
      Infinity,
    );
  }
}
