import { unhandled } from '../base/errors';
import type { FirmwareEvent, Rule, RuleAction } from '../project/behaviour';
import type { WallTime } from '../project/calendar';
import { holds } from '../project/conditions';
import type { AnyValue, FieldValues } from '../project/fields';
import { languageCodes } from '../project/languages';
import { moversOn } from '../project/motion';
import { withinItsList } from '../project/lists';
import type { Project, SequenceStep } from '../project/project';
import type { Appearance, Subject } from './appearance';
import { stepped } from './field-store';
import { idlingAfter } from './idle';
import { MotionClocks } from './motion-clocks';
import { LiveValues } from './live-values';
import { positionAt, startPlaying, type Playing } from './playing';

/** How many screens "back" remembers. */
export const BACK_DEPTH = 8;
/** How often a transition or a fade is worth drawing. */
const FRAME_MS = 40;

/**
 * A design at work: its screen, fields, language, rules and idle rules. The window, the review page and the host library
 * run this, and the exported code is tested against it. It knows the time only from `advance`. Things go by their ids,
 * and an id that names nothing is passed over.
 */
export class Run {
  screen: string;
  values: FieldValues = {};
  language: string;
  /** Once set, it stands in for every screen's own. A sequence step with a brightness of its own keeps that. */
  brightness: number | undefined;
  /** Off, the glass is blank and the design runs on. */
  power = true;
  /** How often a field has been set, as against moved on by the clock. */
  settings = 0;
  readonly live: LiveValues;

  private readonly trail: string[] = [];
  private readonly raised: FirmwareEvent[] = [];
  /** One that the firmware started stays on its last step; one that a rule started gives way to the screen. */
  private playing: (Playing & { stays: boolean; from: Subject }) | undefined;
  /** Fields set since a sequence ended, which its last step's values no longer cover. */
  private readonly uncovered = new Set<string>();
  /** Timeouts count from an input or a change of screen. Those up to `timeoutsDoneMs` have had their one chance. */
  private timeoutsFromMs: number;
  private timeoutsDoneMs = 0;
  /** Idle rules count from an input, or from when the firmware last showed or played something. */
  private idleFromMs: number;
  /** None for a design in which nothing moves. */
  private readonly motion: MotionClocks | undefined;

  constructor(
    readonly project: Project,
    public nowMs = 0,
  ) {
    const codes = languageCodes(project);
    this.screen = project.screens[0]?.id ?? '';
    this.language = codes.find((code) => code === project.startLanguage) ?? project.sourceLanguage;
    this.timeoutsFromMs = this.idleFromMs = nowMs;
    this.live = new LiveValues(project);
    if (project.screens.some((screen) => moversOn(project, screen).length))
      this.motion = new MotionClocks(project);
  }

  show(screen: string): void {
    this.wake();
    this.goTo(screen);
  }

  /** `plays` of 0 is endless. Once it is over, the screen of its last step is the current one. */
  play(sequence: string, plays?: number): void {
    const from = this.appearance().show;
    this.wake();
    this.start(sequence, from, true, plays);
  }

  set(fieldId: string, value: AnyValue): void {
    const field = this.project.fields.find(({ id }) => id === fieldId);
    if (!field) return;
    this.values = this.live.set(this.values, field, value, this.nowMs);
    this.settings++;
    if (!this.isPlaying) this.uncovered.add(fieldId);
  }

  /** The clock runs from here on. Without a time, it does so from its fields' samples. */
  setClock(time?: WallTime): void {
    const { live, values, nowMs } = this;
    this.values = time ? live.setClock(values, time, nowMs) : live.startClock(values, nowMs);
  }

  /**
   * A press, or a knob's detents, negative to the left. Each ends any sequence and fires one rule at most: the first
   * that fits among the screen's own, or else among those for any screen. On a glass that idling has blanked, it only wakes.
   */
  input(input: string, steps = 1): void {
    const kind = this.project.inputs.find(({ id }) => id === input)?.kind;
    if (!kind || !steps) return;
    if (this.idling.blank) return this.wake();
    const turn = kind === 'knob' && steps < 0 ? 'left' : 'right';
    for (let left = Math.abs(steps); left > 0; left--) {
      this.wake();
      const rule = this.firstRule(
        ({ when }) =>
          when.kind === 'input' &&
          when.input === input &&
          (kind !== 'knob' || when.turn === 'either' || when.turn === turn),
      );
      if (rule)
        this.fire(
          rule,
          rule.when.kind === 'input' && rule.when.turn === 'either' && turn === 'left' ? -1 : 1,
        );
    }
  }

  /** Moves the clock on. What moves on a screen starts at the very moment that it appears. */
  advance(toMs: number): void {
    while (this.motion && this.nowMs < toMs) {
      this.appearance();
      this.passTo(Math.min(toMs, Math.max(this.nextChangeMs(), this.nowMs + 1)));
    }
    this.passTo(toMs);
  }

  /** Goes through every timeout and end of a sequence on the way. */
  private passTo(toMs: number): void {
    for (;;) {
      const afterMs = this.nextTimeout();
      const endMs = this.isPlaying ? (this.playing?.endMs ?? Infinity) : Infinity;
      const dueMs = Math.min(endMs, this.timeoutsFromMs + afterMs, this.live.clock.dueMs);
      if (dueMs > toMs) break;
      this.nowMs = dueMs;
      if (dueMs === this.live.clock.dueMs) {
        this.values = this.live.clock.tick(this.values);
        continue;
      }
      if (dueMs === endMs) {
        this.finish();
        continue;
      }
      this.timeoutsDoneMs = afterMs;
      const rule = this.firstRule(({ when }) => when.kind === 'timeout' && when.afterMs === afterMs);
      if (rule) this.fire(rule, 1);
    }
    this.nowMs = Math.max(this.nowMs, toMs);
  }

  /** When the glass may next change with no input; `Infinity` if it is at rest. */
  nextChangeMs(): number {
    const position = this.playing && positionAt(this.playing, this.nowMs);
    const moving = this.isPlaying && position && (position.entered < 1 || position.step.fadeTo !== undefined);
    return Math.min(
      this.timeoutsFromMs + this.nextTimeout(),
      this.nowMs + this.idling.lastsMs,
      position?.untilMs ?? Infinity,
      this.live.clock.dueMs,
      this.live.peaks.at(this.values, this.nowMs).nextMs,
      moving ? this.nowMs + FRAME_MS : Infinity,
    );
  }

  get isPlaying(): boolean {
    return this.playing !== undefined && this.nowMs < this.playing.endMs;
  }

  /** A sequence is playing, and is not endless. */
  get willEnd(): boolean {
    return this.isPlaying && this.playing?.endMs !== Infinity;
  }

  /** When the step that is playing gives way to the next; `Infinity` if none is. */
  stepEndMs(): number {
    return (this.playing && positionAt(this.playing, this.nowMs))?.untilMs ?? Infinity;
  }

  /** The events raised since the last call, oldest first. */
  takeEvents(): FirmwareEvent[] {
    return this.raised.splice(0);
  }

  appearance(): Appearance {
    const { playing, language, idling } = this;
    const position = playing && positionAt(playing, this.nowMs);
    const show = position ? this.subjectOf(position.step) : this.currentScreen();
    const own =
      show.kind === 'screen'
        ? this.project.screens.find(({ id }) => id === show.screen)?.brightness
        : undefined;
    const from = position?.step.brightness ?? this.brightness ?? own ?? 100;
    const faded = from + ((position?.step.fadeTo ?? from) - from) * (position?.held ?? 0);
    const level = this.isPlaying ? faded : (this.brightness ?? faded);
    const still = { language, brightness: Math.min(level, idling.brightness), shift: idling.shift };
    const off = (idling.blank && this.project.idle.blank?.powerOff) || (!this.power && this.project.powerOff);
    const seen: Subject = idling.blank || !this.power ? { kind: 'blank' } : show;
    const aged = this.motion?.aged(seen, language, this.nowMs) ?? seen;
    if (seen.kind === 'blank') return { ...still, show: seen, ...(off && { off }) };
    if (!position || position.entered === 1) return { ...still, show: aged };
    const { previous, step, entered: progress } = position;
    const left = previous && this.subjectOf(previous);
    const ages = this.motion?.leftAt;
    const before = ages && left?.kind === 'screen' ? { ...left, ages } : (left ?? playing.from);
    return { ...still, show, entering: { from: before, transition: step.transition, progress } };
  }

  private get idling(): ReturnType<typeof idlingAfter> {
    return idlingAfter(this.project.idle, this.nowMs - this.idleFromMs);
  }

  private currentScreen(): Subject {
    return {
      kind: 'screen',
      screen: this.screen,
      values: this.live.peaks.at(this.values, this.nowMs).values,
    };
  }

  /** A step's own values cover the live ones. */
  private subjectOf({ show }: SequenceStep): Subject {
    if (show.kind === 'frame') return show;
    const { values } = this.live.peaks.at(this.values, this.nowMs);
    const covering = Object.entries(show.values).filter(([id]) => !this.uncovered.has(id));
    return {
      ...show,
      values: covering.length ? { ...values, ...Object.fromEntries(covering) } : values,
    };
  }

  private wake(): void {
    this.playing = undefined;
    this.idleFromMs = this.nowMs;
    this.restartTimeouts();
  }

  private restartTimeouts(): void {
    this.timeoutsFromMs = this.nowMs;
    this.timeoutsDoneMs = 0;
  }

  private goTo(screen: string | undefined, remember = true): void {
    if (
      screen === undefined ||
      screen === this.screen ||
      !this.project.screens.some(({ id }) => id === screen)
    )
      return;
    if (remember && this.trail.push(this.screen) > BACK_DEPTH) this.trail.shift();
    this.screen = screen;
    this.restartTimeouts();
  }

  private start(id: string, from: Subject, stays: boolean, plays?: number): void {
    const sequence = this.project.sequences.find((candidate) => candidate.id === id);
    if (!sequence?.steps.length) return;
    this.playing = { ...startPlaying(sequence, plays ?? sequence.plays, this.nowMs), stays, from };
    this.uncovered.clear();
    if (!this.isPlaying) this.finish();
  }

  private finish(): void {
    const last = this.playing?.sequence.steps.at(-1)?.show;
    if (!this.playing?.stays) this.playing = undefined;
    else if (last?.kind === 'screen') this.goTo(last.screen);
  }

  private rulesHere(): Rule[] {
    const { rules } = this.project;
    return [
      ...rules.filter(({ screen }) => screen === this.screen),
      ...rules.filter(({ screen }) => screen === undefined),
    ];
  }

  private firstRule(fits: (rule: Rule) => boolean): Rule | undefined {
    return this.rulesHere().find(
      (rule) =>
        fits(rule) &&
        rule.conditions.every((condition) => holds(condition, this.project.fields, this.values)),
    );
  }

  /** The shortest timeout of this screen that is still to come. */
  private nextTimeout(): number {
    return this.rulesHere().reduce(
      (least, { when }) =>
        when.kind === 'timeout' && when.afterMs > this.timeoutsDoneMs ? Math.min(least, when.afterMs) : least,
      Infinity,
    );
  }

  /** A sequence starts after the rule's other actions, so "play, then go to" ends on that screen. */
  private fire({ actions }: Rule, direction: 1 | -1): void {
    const from = this.appearance().show;
    for (const action of actions) this.act(action, direction);
    for (const action of actions) if (action.kind === 'play') this.start(action.sequence, from, false);
  }

  private act(action: RuleAction, direction: 1 | -1): void {
    const { fields, events } = this.project;
    switch (action.kind) {
      case 'goTo':
        this.playing = undefined;
        return this.goTo(action.screen);
      case 'back':
        this.playing = undefined;
        return this.goTo(this.trail.pop(), false);
      case 'set':
        return this.set(action.field, action.value);
      case 'step': {
        const field = fields.find(({ id }) => id === action.field);
        return (
          field &&
          this.set(
            field.id,
            stepped(
              withinItsList(field, fields, this.values),
              this.values,
              action.by * direction,
              action.wrap,
            ),
          )
        );
      }
      case 'brightness':
        this.brightness = action.percent;
        return;
      case 'language': {
        const codes = languageCodes(this.project);
        const wanted = action.language ?? codes[(codes.indexOf(this.language) + 1) % codes.length];
        this.language = codes.find((code) => code === wanted) ?? this.language;
        return;
      }
      case 'event':
        this.raised.push(...events.filter(({ id }) => id === action.event));
        return;
      case 'play':
        return;
      default:
        return unhandled(action);
    }
  }
}
