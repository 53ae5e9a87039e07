import type { Project, Sequence } from '../project/project';
import type { Bitmap } from '../raster/bitmap';
import { expandSequence, fadeLevels, transitionFrames, type Still, type View } from '../render/timeline';
import { UserError } from '../errors';
import type { DisplayModule } from '../modules/display-module';
import type { Problem } from '../project/problem';
import type { Checkpoint, Step } from './program';
import { changeBrightness, checkpointOf, sceneOf, type Scene } from './scene';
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
  before: Step[];
  change?: { from: Bitmap | undefined; to: Bitmap };
  after: Step[];
  /** It starts or stops effects, or is a transition of the module's own, so the painter's settings are lost. */
  disturbs?: boolean;
  scene?: Scene;
  checkpoint?: Checkpoint;
}

export function shotsOf(project: Project, module: DisplayModule, sequence: Sequence): Shot[] {
  if (!sequence.steps.length) {
    throw new UserError(`The sequence "${sequence.name}" has no steps.`, 'Add a screen or a frame to it.');
  }
  const scenes = new Map<View, Scene>();
  return expandSequence(project, sequence).map((still) => {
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
function framesFor({ module, link, baud }: Target, { step }: Shot, from: Bitmap, to: Bitmap): Bitmap[] {
  let frameMs = SHORTEST_FRAME_MS;
  for (;;) {
    const frames = transitionFrames(step.transition, from, to, frameMs);
    const middle = frames.length >> 1;
    const sample = frames[middle];
    if (!sample) return frames;
    const neededMs = wireTimeMs(compileUpdate(module, link, frames[middle - 1] ?? from, sample), link, baud);
    if (neededMs <= step.transition.durationMs / (frames.length + 1)) return frames;
    frameMs = Math.max(frameMs * 1.25, neededMs);
  }
}

/** The cues that bring a shot onto the glass. */
function entrance(target: Target, stage: Stage, shot: Shot): Cue[] {
  const { module, link } = target;
  const { scene, step, startMs, transitionMs } = shot;
  const dueMs = startMs + transitionMs;
  const checkpoint = {
    ...checkpointOf(scene, shot.brightness),
    arrival: { step: step.id, plannedMs: dueMs },
  };
  const light = changeBrightness(module, stage.brightness, shot.brightness);
  if (stage.scene === scene && step.transition.kind === 'cut') {
    return [{ dueMs, before: light, after: [], checkpoint }];
  }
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
    return [{ dueMs, before: steps, after, disturbs: true, scene, checkpoint }];
  }
  const frames = framesFor(target, shot, from, scene.drawn);
  return [...frames, scene.drawn].map((to, index) => {
    const last = index === frames.length;
    return {
      dueMs: startMs + (transitionMs * (index + 1)) / (frames.length + 1),
      before: index ? [] : before,
      change: { from: frames[index - 1] ?? known, to },
      after: last ? after : [],
      disturbs: Boolean((!index && running) || (last && scene.effects)),
      scene: last ? scene : undefined,
      checkpoint: last ? checkpoint : { dots: to, moving: [] },
    };
  });
}

/** The cues of one shot, from its transition to the end of its fade, and what they leave. */
export function cuesOf(target: Target, stage: Stage, shot: Shot): { cues: Cue[]; leaves: Stage } {
  const { controls, profile } = target.module;
  const { scene, brightness, fadeTo, step } = shot;
  const arrivedMs = shot.startMs + shot.transitionMs;
  const native = fadeTo === brightness ? undefined : controls.fade?.(brightness, fadeTo, step.durationMs);
  const fade: Cue[] = native
    ? [{ dueMs: arrivedMs, before: native, after: [] }]
    : fadeLevels(profile, shot, SHORTEST_FRAME_MS).map((level, index, { length }) => ({
        dueMs: arrivedMs + (step.durationMs * (index + 1)) / length,
        before: controls.brightness(level),
        after: [],
      }));
  return {
    cues: [...entrance(target, stage, shot), ...fade],
    leaves: { scene, dots: scene.drawn, brightness: native ? undefined : fadeTo },
  };
}
