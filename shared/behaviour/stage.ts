import type { Field } from '../project/assets';
import type { AnyValue, FieldValues } from '../project/fields';
import { startLanguageOf } from '../project/languages';
import { moversOn } from '../project/motion';
import { homeOf } from '../project/popups';
import type { Project, SequenceStep } from '../project/project';
import type { Appearance, Subject } from './appearance';
import { coreOf, type Core } from './core';
import { idlingAfter } from './idle';
import { LiveValues } from './live-values';
import { MotionClocks } from './motion-clocks';
import { positionAt, startPlaying, type Playing } from './playing';

/** How many screens "back" remembers. */
export const BACK_DEPTH = 8;
/** How often a transition or a fade is worth drawing. */
const FRAME_MS = 40;

/** What a running design shows: its screen, fields, language, sequence and idling. `Run` adds the rules that change it. */
export class Stage {
  screen: string;
  values: FieldValues = {};
  /** Once set, it stands in for every screen's own. A sequence step with a brightness of its own keeps that. */
  brightness: number | undefined;
  /** Off, the glass is blank and the design runs on. */
  power = true;
  readonly live: LiveValues;

  protected readonly core: Core;
  protected spoken: string;
  protected readonly trail: string[] = [];
  /** One that the firmware started stays on its last step; one that a rule started gives way to the screen. */
  protected playing: (Playing & { stays: boolean; from: Subject }) | undefined;
  /** Timeouts count from an input or a change of screen. Those up to `timeoutsDoneMs` have had their one chance. */
  protected timeoutsFromMs: number;
  protected timeoutsDoneMs = 0;
  /** Idle rules count from an input, or from when the firmware last showed or played something. */
  protected idleFromMs: number;
  /** None for a design in which nothing moves. */
  protected readonly motion: MotionClocks | undefined;
  /** Fields set since a sequence ended, which its last step's values no longer cover. */
  private readonly uncovered = new Set<string>();

  constructor(
    readonly project: Project,
    public nowMs = 0,
  ) {
    this.core = coreOf(project);
    const lowered = this.core.project;
    this.screen = homeOf(project)?.id ?? '';
    this.spoken = startLanguageOf(project);
    this.timeoutsFromMs = this.idleFromMs = nowMs;
    this.live = new LiveValues(lowered);
    if (lowered.screens.some((screen) => moversOn(lowered, screen).length))
      this.motion = new MotionClocks(lowered);
  }

  /** When the glass may next change by itself; `Infinity` if it is at rest. */
  nextChangeMs(): number {
    const position = this.playing && positionAt(this.playing, this.nowMs);
    const moving = this.isPlaying && position && (position.entered < 1 || position.step.fadeTo !== undefined);
    return Math.min(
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

  appearance(): Appearance {
    const { playing, spoken: language, idling } = this;
    const position = playing && positionAt(playing, this.nowMs);
    const show = this.subject();
    const own =
      show.kind === 'screen'
        ? this.project.screens.find(({ id }) => id === show.screen)?.brightness
        : undefined;
    const from = position?.step.brightness ?? this.brightness ?? own ?? 100;
    const faded = from + ((position?.step.fadeTo ?? from) - from) * (position?.held ?? 0);
    const level = this.isPlaying ? faded : (this.brightness ?? faded);
    const still = { language, brightness: Math.min(level, idling.brightness), shift: idling.shift };
    const off = (idling.blank && this.project.idle.blank?.powerOff) || (!this.power && this.project.powerOff);
    const seen = this.seen(show);
    const aged = this.motion?.aged(seen, language, this.nowMs) ?? seen;
    if (seen.kind === 'blank') return { ...still, show: seen, ...(off && { off }) };
    if (!position || position.entered === 1) return { ...still, show: aged };
    const { previous, step, entered: progress } = position;
    const left = previous ? this.subjectOf(previous) : playing.from;
    const ages = this.motion?.leftAt;
    const before = ages && left.kind === 'screen' ? { ...left, ages } : left;
    return { ...still, show, entering: { from: before, transition: step.transition, progress } };
  }

  /** What is on the glass. Unlike `appearance`, it starts no motion, so it may be asked in the middle of a turn. */
  protected seen(show = this.subject()): Subject {
    return this.idling.blank || !this.power ? { kind: 'blank' } : show;
  }

  private subject(): Subject {
    const position = this.playing && positionAt(this.playing, this.nowMs);
    return position ? this.subjectOf(position.step) : this.currentScreen();
  }

  protected get idling(): ReturnType<typeof idlingAfter> {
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

  protected wake(): void {
    this.playing = undefined;
    this.idleFromMs = this.nowMs;
    this.restartTimeouts();
  }

  private restartTimeouts(): void {
    this.timeoutsFromMs = this.nowMs;
    this.timeoutsDoneMs = 0;
  }

  protected goTo(screen: string | undefined, remember = true): void {
    if (
      screen === undefined ||
      screen === this.screen ||
      this.core.openings.has(screen) ||
      !this.project.screens.some(({ id }) => id === screen)
    )
      return;
    if (remember && this.trail.push(this.screen) > BACK_DEPTH) this.trail.shift();
    this.screen = screen;
    this.restartTimeouts();
  }

  protected start(id: string, from: Subject, stays: boolean, plays?: number): void {
    const sequence = this.project.sequences.find((candidate) => candidate.id === id);
    if (!sequence?.steps.length) return;
    this.playing = { ...startPlaying(sequence, plays ?? sequence.plays, this.nowMs), stays, from };
    this.uncovered.clear();
    if (!this.isPlaying) this.finish();
  }

  protected finish(): void {
    const last = this.playing?.sequence.steps.at(-1)?.show;
    if (!this.playing?.stays) this.playing = undefined;
    else if (last?.kind === 'screen') this.goTo(last.screen);
  }

  protected store(field: Field, value: AnyValue): void {
    this.values = this.live.set(this.values, field, value, this.nowMs);
    if (!this.isPlaying) this.uncovered.add(field.id);
  }
}
