import { UserError } from '../base/errors';
import type { DisplayModule } from '../module-contract/display-module';
import type { Problem } from '../project/problem';
import type { Project, Sequence } from '../project/project';
import { waitOf, type Checkpoint, type Step } from '../protocol/program';
import type { Bitmap } from '../raster/bitmap';
import { expandSequence, fadeLevels, type Still, type View } from '../render/timeline';
import { besideEffects, changeBrightness, checkpointOf, redrawBeside, sceneOf, type Scene } from './scene';
import type { Target } from './target';
import { framesByLink, framesByStore, SHORTEST_FRAME_MS, type Passage } from './transition-frames';
import { compileUpdate } from './update';

/** A step of a sequence, with its times and its scene. */
export interface TimedScene extends Still {
  scene: Scene;
  /** It is a later frame of the step's motion. */
  continues?: boolean;
}

/** What is on the glass. `dots` and `brightness` are absent where an effect or a fade leaves them unknown. */
export interface GlassState {
  scene?: Scene;
  dots: Bitmap | undefined;
  brightness: number | undefined;
}

/** A transition that is sent frame by frame. */
export interface FramedTransition extends Passage {
  timed: TimedScene;
  frames: readonly Bitmap[];
  /** It is faster than the link, so its frames must come out of the module's store. */
  fromStore: boolean;
}

/** One moment at which the glass changes: `before`, then the dots, then `after`. */
export interface GlassEvent {
  /** When it should be complete, from the start of the play. */
  dueMs: number;
  /** How long an effect in `after` holds the module up beyond that. */
  tailMs?: number;
  before: Step[];
  change?: { from: Bitmap | undefined; to: Bitmap };
  after: Step[];
  /** Effects or a transition of the module's own lose the painter's settings: in `before`, and in `after`. */
  disturbs?: { before: boolean; after: boolean };
  scene?: Scene;
  checkpoint?: Checkpoint;
  /** The transition of which it is a frame, or the end. */
  partOf?: FramedTransition;
}

export function timedScenesOf(project: Project, module: DisplayModule, sequence: Sequence): TimedScene[] {
  if (!sequence.steps.length) {
    throw new UserError(`The sequence "${sequence.name}" has no steps.`, 'Add a screen or a frame to it.');
  }
  const byView = new Map<View, Scene>();
  return expandSequence(project, module, sequence).map((still) => {
    const scene = byView.get(still.view) ?? sceneOf(project, module, still.view);
    byView.set(still.view, scene);
    return { ...still, scene };
  });
}

export function warningsOf(scenes: readonly TimedScene[]): Problem[] {
  const all = scenes.flatMap(({ scene }) => scene.warnings);
  return [...new Map(all.map((warning) => [JSON.stringify(warning), warning])).values()];
}

/** A cut within one animation or one screen is an update, which no module needs help with. */
function isUpdate({ scene }: GlassState, timed: TimedScene): boolean {
  return (
    timed.step.transition.kind === 'cut' &&
    (!scene?.screen || !timed.scene.screen || scene.screen === timed.scene.screen)
  );
}

/** The events that bring a scene onto the glass. */
function arrivalEvents(
  target: Target,
  state: GlassState,
  timed: TimedScene,
  mayUseStore: boolean,
): GlassEvent[] {
  const { module, link } = target;
  const { scene, step, startMs, transitionMs } = timed;
  const dueMs = startMs + transitionMs;
  const tailMs = waitOf(scene.effects?.start ?? []);
  const checkpoint = {
    ...checkpointOf(scene, timed.brightness),
    arrival: timed.continues ? undefined : { step: step.id, plannedMs: dueMs + tailMs },
  };
  const light = changeBrightness(module, state.brightness, timed.brightness);
  // An effect that holds the module up has run its course by now, and plays again.
  const beside =
    state.scene && step.transition.kind === 'cut' && !tailMs && redrawBeside(target, state.scene, scene);
  if (beside)
    return [{ dueMs, before: besideEffects(scene, [...beside, ...light]), after: [], scene, checkpoint }];
  const running = state.scene?.effects;
  const known = running ? running.leaves : state.dots;
  // Dimming comes first and brightening last, so that neither picture flashes up brighter than it should be.
  const dims = timed.brightness < (state.brightness ?? 0) || transitionMs > 0;
  const before = [...(running?.stop ?? []), ...(dims ? light : [])];
  const after = [...(scene.effects?.start ?? []), ...(dims ? [] : besideEffects(scene, light))];
  const from = known ?? state.scene?.shown ?? scene.drawn;
  const paint = (start: Bitmap | undefined, end: Bitmap): Step[] => compileUpdate(module, link, start, end);
  const native =
    isUpdate(state, timed) || (!known && !transitionMs)
      ? undefined
      : module.controls.transition?.(step.transition, from, scene.drawn, paint);
  if (native) {
    const steps = [...before, ...(known ? [] : paint(undefined, from)), ...native];
    return [
      { dueMs, tailMs, before: steps, after, disturbs: { before: true, after: true }, scene, checkpoint },
    ];
  }
  // Where stopping the effects clears the glass, it is still the old picture that leaves.
  const leaving = running && known && !known.inkBounds() ? (state.scene?.drawn ?? from) : from;
  const passage = { transition: step.transition, from: leaving, to: scene.drawn };
  const byLink = framesByLink(target, passage);
  const byStore = mayUseStore ? framesByStore(target, passage, byLink) : undefined;
  const frames = byStore ?? byLink.frames;
  const partOf = transitionMs ? { ...passage, timed, frames, fromStore: Boolean(byStore) } : undefined;
  const frameMs = transitionMs / (frames.length + 1);
  return [...frames, scene.drawn].map((to, index) => {
    const last = index === frames.length;
    return {
      dueMs: last ? dueMs : startMs + frameMs * (index + 1),
      tailMs: last ? tailMs : 0,
      before: index ? [] : before,
      change: { from: frames[index - 1] ?? known, to },
      after: last ? after : [],
      disturbs: { before: Boolean(!index && running), after: Boolean(last && scene.effects) },
      scene: last ? scene : undefined,
      checkpoint: last ? checkpoint : { dots: to, moving: [] },
      partOf,
    };
  });
}

/** The events of one scene, from its transition to the end of its fade, and what they leave. */
export function eventsOf(
  target: Target,
  state: GlassState,
  timed: TimedScene,
  mayUseStore: boolean,
): { events: GlassEvent[]; leaves: GlassState } {
  const { controls, profile } = target.module;
  const { scene, brightness, fadeTo, step } = timed;
  const arrivedMs = timed.startMs + timed.transitionMs;
  const native = fadeTo === brightness ? undefined : controls.fade?.(brightness, fadeTo, step.durationMs);
  const fade: GlassEvent[] = native
    ? [{ dueMs: arrivedMs, before: native, after: [] }]
    : fadeLevels(profile, timed, SHORTEST_FRAME_MS).map((level, index, { length }) => ({
        dueMs: arrivedMs + (step.durationMs * (index + 1)) / (length + 1),
        before: besideEffects(scene, controls.brightness(level)),
        after: [],
      }));
  return {
    events: [...arrivalEvents(target, state, timed, mayUseStore), ...fade],
    leaves: { scene, dots: scene.drawn, brightness: native ? undefined : fadeTo },
  };
}
