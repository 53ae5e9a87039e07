// Motion in a compiled sequence: a step whose screen moves becomes as many scenes as the link has time for.
import { Run } from '../behaviour/run';
import type { PlacedElement } from '../project/elements';
import { moversOn } from '../project/motion';
import type { Problem } from '../project/problem';
import type { Project, Screen, Sequence } from '../project/project';
import { waitOf } from '../protocol/program';
import { movingElements, restMsOf, standingStill } from '../render/motion';
import { nearestLevel, screenView } from '../render/timeline';
import type { TimedScene } from './events';
import { sceneOf } from './scene';
import type { Target } from './target';
import { sendingMs } from './timing';
import { SHORTEST_FRAME_MS } from './transition-frames';
import { compileUpdate } from './update';

/** Each is compiled and proven before anything is sent. */
const MOST_FRAMES = 1500;
/** Frames differ in cost, and one that is late would hold the sequence up. */
const SPARE_TIME = 1.2;
const ELSEWHERE = 'Program the module from Glowdot, or export code, to play it.';

export function stillInStream(elements: readonly PlacedElement[], screen: Screen): Problem[] {
  return standingStill(elements, screen, 'in a bare byte stream', ELSEWHERE);
}

/** The scenes of one step. `run` is playing the sequence, and knows how far each mover has come. */
function framesOf(
  project: Project,
  target: Target,
  run: Run,
  timed: TimedScene,
  screen: Screen,
  room: { left: number },
): TimedScene[] {
  const { module, link } = target;
  const { step, startMs, transitionMs, brightness, fadeTo } = timed;
  const [arrivedMs, endMs] = [startMs + transitionMs, startMs + transitionMs + step.durationMs];
  const levelAt = (ms: number): number =>
    nearestLevel(module.profile, brightness + ((fadeTo - brightness) * (ms - arrivedMs)) / step.durationMs);
  const frames: TimedScene[] = [];
  for (let atMs = arrivedMs; atMs < endMs;) {
    run.advance(atMs);
    const { show } = run.appearance();
    const view = screenView(project, module, screen, {
      ...timed.view.values,
      ...(show.kind === 'screen' && show.ages),
    });
    const restMs = restMsOf(project, screen, view.values);
    const last = frames.at(-1)?.view ?? view;
    const frameMs = SPARE_TIME * sendingMs(compileUpdate(module, link, last.drawn, view.drawn), target);
    const aheadMs = Math.max(restMs, frameMs, SHORTEST_FRAME_MS);
    const untilMs = room.left-- > 0 && atMs + aheadMs + frameMs < endMs ? atMs + aheadMs : endMs;
    const transition = frames.length ? { ...step.transition, kind: 'cut' as const } : step.transition;
    frames.push({
      ...timed,
      ...(frames.length > 0 && { startMs: atMs, transitionMs: 0, continues: true }),
      step: { ...step, transition, durationMs: untilMs - atMs },
      view,
      scene: sceneOf(project, module, view),
      brightness: levelAt(atMs),
      fadeTo: levelAt(untilMs),
    });
    atMs = untilMs;
  }
  return frames;
}

/** A bare stream's waits are too coarse for motion, and an effect that holds the module up leaves no time for it. */
export function withStepMotion(
  project: Project,
  target: Target,
  sequence: Sequence,
  scenes: readonly TimedScene[],
  selfTimed: boolean,
): { scenes: readonly TimedScene[]; warnings: Problem[] } {
  if (!scenes.some(({ view: { screen } }) => screen && moversOn(project, screen).length))
    return { scenes, warnings: [] };
  const run = new Run({ ...project, sequences: [sequence], rules: [], idle: {} });
  run.play(sequence.id, 1);
  const room = { left: MOST_FRAMES };
  const warnings = new Map<string, Problem>();
  const framed = scenes.flatMap((timed) => {
    const { screen, values } = timed.view;
    const moving = screen && timed.step.durationMs ? movingElements(project, screen, values) : [];
    if (!screen || !moving.length) return timed;
    const stands = (problems: Problem[]): void =>
      problems.forEach((each) => warnings.set(each.message, each));
    const holdsUp = waitOf(timed.scene.effects?.start ?? []) > 0;
    if (selfTimed) stands(stillInStream(moving, screen));
    else if (holdsUp)
      stands(standingStill(moving, screen, 'in this sequence', 'An effect there holds the module up.'));
    const frames = selfTimed || holdsUp ? [timed] : framesOf(project, target, run, timed, screen, room);
    if (room.left < 0)
      stands(
        standingStill(
          moving,
          screen,
          `after ${MOST_FRAMES} frames of this sequence`,
          'Shorten its steps, or export code.',
        ),
      );
    return frames;
  });
  return { scenes: framed, warnings: [...warnings.values()] };
}
