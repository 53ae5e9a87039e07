import { UserError } from '../base/errors';
import type { DisplayModule } from '../module-contract/display-module';
import type { Problem } from '../project/problem';
import type { Project, Sequence } from '../project/project';
import { waitOf, type Checkpoint, type Step } from '../protocol/program';
import type { Bitmap } from '../raster/bitmap';
import { expandSequence, fadeLevels, transitionFrames, type Still, type View } from '../render/timeline';
import { changeBrightness, checkpointOf, redrawBeside, sceneOf, type Scene } from './scene';
import type { Target } from './target';
import { wireTimeMs } from './timing';
import { compileUpdate } from './update';

/** Faster frames than these look no smoother on a tube, and only cost bytes. */
const SHORTEST_FRAME_MS = 40;

export interface Shot extends Still {
  scene: Scene;
}

/** What is on the glass. `dots` and `brightness` are absent where an effect or a fade leaves them unknown. */
export interface Stage {
  scene?: Scene;
  dots: Bitmap | undefined;
  brightness: number | undefined;
}

/** One moment at which the glass changes: `before`, then the dots, then `after`. */
export interface Cue {
  /** When it should be complete, from the start of the play. */
  dueMs: number;
  /** How long an effect in `after` holds the module up beyond that. */
  tailMs?: number;
  before: Step[];
  change?: { from: Bitmap | undefined; to: Bitmap };
  after: Step[];
  /** It starts or stops effects, or is a transition of the module's own, so the painter's settings are lost. */
  disturbs?: boolean;
  scene?: Scene;
  checkpoint?: Checkpoint;
  /** A frame of a slide that is faster than the link: it must come out of the module's store in `frameMs`. */
  aided?: { shot: Shot; frameMs: number };
}

export function shotsOf(project: Project, module: DisplayModule, sequence: Sequence): Shot[] {
  if (!sequence.steps.length) {
    throw new UserError(`The sequence "${sequence.name}" has no steps.`, 'Add a screen or a frame to it.');
  }
  const scenes = new Map<View, Scene>();
  return expandSequence(project, module, sequence).map((still) => {
    const scene = scenes.get(still.view) ?? sceneOf(project, module, still.view);
    scenes.set(still.view, scene);
    return { ...still, scene };
  });
}

export function warningsOf(shots: readonly Shot[]): Problem[] {
  const all = shots.flatMap(({ scene }) => scene.warnings);
  return [...new Map(all.map((warning) => [JSON.stringify(warning), warning])).values()];
}

/** A cut within one animation or one screen is an update, which no module needs help with. */
function isUpdate({ scene }: Stage, shot: Shot): boolean {
  return (
    shot.step.transition.kind === 'cut' &&
    (!scene?.screen || !shot.scene.screen || scene.screen === shot.scene.screen)
  );
}

/** The frames of a transition, as many as the link can carry in its time. */
function framesFor(
  { module, link, baud }: Target,
  { step: { transition } }: Shot,
  from: Bitmap,
  to: Bitmap,
): Bitmap[] {
  let frameMs = SHORTEST_FRAME_MS;
  for (;;) {
    const frames = transitionFrames(transition, from, to, frameMs);
    if (!frames.length) return frames;
    let totalMs = 0;
    const overrunAt = [...frames, to].findIndex((frame, index) => {
      totalMs += wireTimeMs(compileUpdate(module, link, frames[index - 1] ?? from, frame), link, baud);
      return totalMs > transition.durationMs;
    });
    if (overrunAt < 0) return frames;
    frameMs = Math.max(transition.durationMs / (frames.length + 0.5), totalMs / (overrunAt + 1));
  }
}

/** A sideways slide at the full rate, where the link alone would make it jerky and the module has a store. */
function aidedFrames(
  { module }: Target,
  { step }: Shot,
  from: Bitmap,
  to: Bitmap,
  unaided: number,
): Bitmap[] | undefined {
  const { kind, direction } = step.transition;
  if (!module.painter.store || kind !== 'slide' || direction === 'up' || direction === 'down')
    return undefined;
  const frames = transitionFrames(step.transition, from, to, SHORTEST_FRAME_MS);
  return frames.length > 2 * unaided ? frames : undefined;
}

/** The cues that bring a shot onto the glass. */
function entrance(target: Target, stage: Stage, shot: Shot, mayUseStore: boolean): Cue[] {
  const { module, link } = target;
  const { scene, step, startMs, transitionMs } = shot;
  const dueMs = startMs + transitionMs;
  const tailMs = waitOf(scene.effects?.start ?? []);
  const checkpoint = {
    ...checkpointOf(scene, shot.brightness),
    arrival: { step: step.id, plannedMs: dueMs + tailMs },
  };
  const light = changeBrightness(module, stage.brightness, shot.brightness);
  // An effect that holds the module up has run its course by now, and plays again.
  const beside =
    stage.scene && step.transition.kind === 'cut' && !tailMs && redrawBeside(target, stage.scene, scene);
  if (beside) return [{ dueMs, before: [...beside, ...light], after: [], scene, checkpoint }];
  const running = stage.scene?.effects;
  const known = running ? running.leaves : stage.dots;
  // Dimming comes first and brightening last, so that neither picture flashes up brighter than it should be.
  const dims = shot.brightness < (stage.brightness ?? 0) || transitionMs > 0;
  const before = [...(running?.stop ?? []), ...(dims ? light : [])];
  const after = [...(scene.effects?.start ?? []), ...(dims ? [] : light)];
  const from = known ?? stage.scene?.shown ?? scene.drawn;
  const paint = (start: Bitmap | undefined, end: Bitmap): Step[] => compileUpdate(module, link, start, end);
  const native =
    isUpdate(stage, shot) || (!known && !transitionMs)
      ? undefined
      : module.controls.transition?.(step.transition, from, scene.drawn, paint);
  if (native) {
    const steps = [...before, ...(known ? [] : paint(undefined, from)), ...native];
    return [{ dueMs, tailMs, before: steps, after, disturbs: true, scene, checkpoint }];
  }
  const carried = framesFor(target, shot, from, scene.drawn);
  const smooth = mayUseStore ? aidedFrames(target, shot, from, scene.drawn, carried.length) : undefined;
  const frames = smooth ?? carried;
  const frameMs = transitionMs / (frames.length + 1);
  return [...frames, scene.drawn].map((to, index) => {
    const last = index === frames.length;
    return {
      dueMs: last ? dueMs : startMs + frameMs * (index + 1),
      tailMs: last ? tailMs : 0,
      before: index ? [] : before,
      change: { from: frames[index - 1] ?? known, to },
      after: last ? after : [],
      disturbs: Boolean((!index && running) || (last && scene.effects)),
      scene: last ? scene : undefined,
      checkpoint: last ? checkpoint : { dots: to, moving: [] },
      aided: smooth && index && !last ? { shot, frameMs } : undefined,
    };
  });
}

/** The cues of one shot, from its transition to the end of its fade, and what they leave. */
export function cuesOf(
  target: Target,
  stage: Stage,
  shot: Shot,
  mayUseStore: boolean,
): { cues: Cue[]; leaves: Stage } {
  const { controls, profile } = target.module;
  const { scene, brightness, fadeTo, step } = shot;
  const arrivedMs = shot.startMs + shot.transitionMs;
  const native = fadeTo === brightness ? undefined : controls.fade?.(brightness, fadeTo, step.durationMs);
  const fade: Cue[] = native
    ? [{ dueMs: arrivedMs, before: native, after: [] }]
    : fadeLevels(profile, shot, SHORTEST_FRAME_MS).map((level, index, { length }) => ({
        dueMs: arrivedMs + (step.durationMs * (index + 1)) / (length + 1),
        before: controls.brightness(level),
        after: [],
      }));
  return {
    cues: [...entrance(target, stage, shot, mayUseStore), ...fade],
    leaves: { scene, dots: scene.drawn, brightness: native ? undefined : fadeTo },
  };
}
