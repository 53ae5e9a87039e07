import type { Problem } from '../project/problem';
import type { Project, Sequence } from '../project/project';
import type { Bitmap } from '../raster/bitmap';
import { cuesOf, shotsOf, warningsOf, type Cue, type Stage } from './cues';
import type { Compiled } from './job';
import { checked, hold, type Step } from './program';
import { attribute, defineCharacters, FULL_BRIGHTNESS, projectCharacters } from './scene';
import { blankGlass, type Target } from './target';
import { byteTimeMs, processingMs, wireTimeMs } from './timing';
import { compileUpdates, type Change, type Update } from './updates';

/** An endless sequence is optimised as if it played this often. */
const ENDLESS_PLAYS = 20;

/** A cue with its steps. */
interface Beat extends Update {
  dueMs: number;
}

/** Lets time pass, given how much is left once the steps that follow are allowed for. */
interface Timer {
  /** How long before they are due the steps must start. */
  leadMs(steps: Step[]): number;
  pass(ms: number): Step[];
}

function hostTimer({ link, baud }: Target): Timer {
  return {
    leadMs: (steps) => wireTimeMs(steps, link, baud),
    pass: (ms) => (ms >= 0.5 ? [hold(Math.round(ms))] : []),
  };
}

/** Keeps time by the module's waits, carrying what their coarse unit leaves over into the next. */
function moduleTimer({ module, link, baud }: Target, wait: (ms: number) => Step[]): Timer {
  const bufferedMs = module.profile.receiveBuffer * byteTimeMs(link, baud);
  let owedMs = 0;
  return {
    // What fits the receive buffer arrives during the wait.
    leadMs: (steps) =>
      Math.max(
        wireTimeMs(steps, link, baud) - bufferedMs,
        steps.reduce((total, step) => total + processingMs(step) + step.waitMs, 0),
      ),
    pass(ms) {
      owedMs += Math.max(0, ms);
      const steps = owedMs > 0 ? wait(owedMs) : [];
      for (const step of steps) owedMs -= step.waitMs;
      return steps;
    },
  };
}

/**
 * Spaces beats so that each is complete when it is due. What a beat needs loaded is sent as early as possible,
 * while the picture before it stands. `next` is the beat that follows the play, if it repeats.
 */
function schedule(beats: readonly Beat[], lengthMs: number, next: Beat | undefined, timer: Timer): Step[] {
  const end = { prepare: next?.prepare ?? [], show: [], dueMs: lengthMs };
  const nextEarlyMs = next ? Math.max(0, timer.leadMs(next.show) - next.dueMs) : 0;
  let nowMs = 0;
  return [...beats, { ...end, dueMs: lengthMs - nextEarlyMs }].flatMap(({ prepare, show, dueMs }) => {
    const spareMs = dueMs - nowMs - timer.leadMs([...prepare, ...show]);
    nowMs = dueMs;
    return [...prepare, ...timer.pass(spareMs), ...show];
  });
}

function beatOf({ dueMs, before, after, scene, checkpoint }: Cue, update?: Update): Beat {
  const drawing = [...before, ...(update?.show ?? [])];
  const steps = [...(scene ? attribute(drawing, scene) : drawing), ...after];
  return { dueMs, prepare: update?.prepare ?? [], show: checkpoint ? checked(steps, checkpoint) : steps };
}

function changesOf(cues: readonly Cue[], times: number): (Change & { cue: Cue })[] {
  let undisturbed = false;
  return cues.flatMap((cue) => {
    const follows = undisturbed && !cue.disturbs;
    undisturbed = !cue.disturbs && (undisturbed || Boolean(cue.change));
    return cue.change ? { ...cue.change, times, follows, cue } : [];
  });
}

function untimedWarning({ module }: Target): Problem {
  return {
    severity: 'warning',
    message: `The ${module.profile.name} has no wait command, so a bare byte stream plays as fast as it is sent. Program the module from Glowdot, or export code, to keep the timing.`,
  };
}

export function compileSequence(
  project: Project,
  target: Target,
  sequence: Sequence,
  { from, selfTimed }: { from?: Bitmap; selfTimed?: boolean },
): Pick<Compiled, 'program' | 'repeat' | 'warnings'> {
  const { module, link } = target;
  const shots = shotsOf(project, module, sequence);
  const repeats = sequence.plays === 0 ? Infinity : sequence.plays - 1;
  // A bare stream holds an endless sequence once, so nothing in it may count on later plays to pay off.
  const plays = sequence.plays || (selfTimed ? 1 : ENDLESS_PLAYS);

  let stage: Stage = { dots: from ?? blankGlass(module), brightness: FULL_BRIGHTNESS };
  // Only the first shot's cues differ between the first play and later ones.
  const [opening = [], ...rest] = [...shots, ...shots.slice(0, repeats ? 1 : 0)].map((shot) => {
    const { cues, leaves } = cuesOf(target, stage, shot);
    stage = leaves;
    return cues;
  });
  const loopBack = repeats ? (rest.pop() ?? []) : [];
  const body = rest.flat();

  const changes = [...changesOf(opening, 1), ...changesOf(body, plays), ...changesOf(loopBack, plays - 1)];
  const effects = shots.flatMap(({ scene }) => scene.effects?.start ?? []);
  const characters = from ? [] : projectCharacters(project, module);
  const updates = compileUpdates(target, changes, { characters, spare: !from, effects });
  const updateOf = new Map(changes.map(({ cue }, index) => [cue, updates[index]]));
  const beats = (cues: Cue[]): Beat[] => cues.map((cue) => beatOf(cue, updateOf.get(cue)));

  const lengthMs = shots.reduce((total, { transitionMs, step }) => total + transitionMs + step.durationMs, 0);
  const wait = selfTimed ? module.controls.wait?.bind(module.controls) : undefined;
  const timer = (): Timer => (wait ? moduleTimer(target, wait) : hostTimer(target));
  const [bodyBeats, loopBeats] = [beats(body), beats(loopBack)];
  const again = [...loopBeats, ...bodyBeats].map((beat) => ({ ...beat, prepare: [] }));
  const next = loopBeats[0] && { ...loopBeats[0], prepare: loopBeats.flatMap(({ prepare }) => prepare) };
  return {
    program: [
      ...(from ? [] : module.controls.open(link)),
      ...defineCharacters(module, characters),
      ...schedule([...beats(opening), ...bodyBeats], lengthMs, next, timer()),
    ],
    repeat: repeats ? { program: schedule(again, lengthMs, again[0], timer()), times: repeats } : undefined,
    warnings: [
      ...warningsOf(shots),
      ...(selfTimed && !wait && shots.length > 1 ? [untimedWarning(target)] : []),
    ],
  };
}
