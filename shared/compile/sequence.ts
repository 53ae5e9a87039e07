import type { UserCharacter } from '../module-contract/controls';
import type { Problem } from '../project/problem';
import type { Project, Sequence } from '../project/project';
import { checked } from '../protocol/program';
import type { Bitmap } from '../raster/bitmap';
import { visibleElements } from '../render/screen';
import {
  eventsOf,
  timedScenesOf,
  warningsOf,
  type FramedTransition,
  type GlassEvent,
  type TimedScene,
  type GlassState,
} from './events';
import type { Compiled } from './job';
import { attribute, charactersFor, defineCharacters, FULL_BRIGHTNESS, openingSteps } from './scene';
import { Scheduler, type TimedUpdate } from './schedule';
import type { Change, Update } from './search/planner';
import { withStepMotion } from './step-motion';
import { blankGlass, type Target } from './target';
import { sendingMs } from './timing';
import { LONGEST_FRAME_MS } from './transition-frames';
import { findUncarried, type Attempt } from './uncarried';
import { compileBatch } from './batch';

/** An endless sequence is optimised as if it played this often. */
const ENDLESS_PLAYS = 20;

/** A sequence, ready to be compiled. */
interface Script {
  scenes: readonly TimedScene[];
  /** What the glass shows beforehand, if it is not opened afresh. */
  from: Bitmap | undefined;
  characters: readonly UserCharacter[];
  loops: boolean;
  /** How many plays to optimise for. */
  plays: number;
}

/** Only the first scene's updates differ between the first play (`opening`) and later ones (`loopBack`). */
type Sections = Record<'opening' | 'body' | 'loopBack', TimedUpdate[]> & { attempts: Attempt[] };

function changesOf(events: readonly GlassEvent[], times: number): (Change & { event: GlassEvent })[] {
  let undisturbed = false;
  return events.flatMap((event) => {
    const { change, disturbs, partOf, scene } = event;
    const follows = undisturbed && !disturbs?.before;
    undisturbed = !disturbs?.after && (follows || Boolean(change));
    return change ? { ...change, times, follows, leadsOn: Boolean(partOf?.fromStore && !scene), event } : [];
  });
}

function timedUpdateOf(
  { dueMs, tailMs = 0, before, after, scene, checkpoint }: GlassEvent,
  update?: Update,
): TimedUpdate {
  const drawing = [...before, ...(update?.show ?? [])];
  const steps = [...(scene ? attribute(drawing, scene) : drawing), ...after];
  const show = checkpoint ? checked(steps, checkpoint) : steps;
  return { dueMs, tailMs, movable: !checkpoint?.arrival, prepare: update?.prepare ?? [], show };
}

/** Whether the frames of a slide came out of the store. Its first and last may also have to draw beside it. */
function keepsPace({ transition }: FramedTransition, times: readonly number[]): boolean {
  const frameMs = transition.durationMs / times.length;
  return times.slice(1, -1).every((ms) => ms <= frameMs) && Math.max(...times) <= LONGEST_FRAME_MS;
}

/** The slides of scenes in `linkOnly` keep to what the link can carry; the others may count on the module's store. */
function compose(target: Target, script: Script, linkOnly: ReadonlySet<TimedScene>): Sections {
  const { scenes, from, characters, loops, plays } = script;
  let state: GlassState = { dots: from ?? blankGlass(target.module), brightness: FULL_BRIGHTNESS };
  const [opening = [], ...rest] = [...scenes, ...scenes.slice(0, Number(loops))].map((timed) => {
    const { events, leaves } = eventsOf(target, state, timed, !linkOnly.has(timed));
    state = leaves;
    return events;
  });
  const loopBack = loops ? (rest.pop() ?? []) : [];
  const body = rest.flat();

  const changes = [...changesOf(opening, 1), ...changesOf(body, plays), ...changesOf(loopBack, plays - 1)];
  const effects = [
    ...scenes.flatMap(({ scene }) => scene.effects?.start ?? []),
    // The module's own transitions may use the same memory as its store.
    ...[...opening, ...body, ...loopBack].flatMap(({ before }) => before),
  ];
  const updates = compileBatch(target, changes, { characters, spare: !from, effects });
  const updateOf = new Map(changes.map(({ event }, index) => [event, updates[index]]));

  const frameTimes = new Map<FramedTransition, number[]>();
  for (const [{ partOf }, update] of updateOf) {
    if (partOf)
      frameTimes.set(partOf, [...(frameTimes.get(partOf) ?? []), sendingMs(update?.show ?? [], target)]);
  }
  const tooSlow = [...frameTimes].flatMap(([framed, times]) =>
    framed.fromStore && !keepsPace(framed, times) ? framed.timed : [],
  );
  if (tooSlow.length) {
    // A second failure means that the store is too small to be worth sharing out any further.
    return compose(target, script, new Set(linkOnly.size ? scenes : tooSlow));
  }
  const attempts = [...frameTimes].map(([framed, times]) => ({
    ...framed,
    step: framed.timed.step.id,
    slowestMs: Math.max(...times),
  }));
  const schedulable = (events: GlassEvent[]): TimedUpdate[] =>
    events.map((event) => timedUpdateOf(event, updateOf.get(event)));
  return {
    opening: schedulable(opening),
    body: schedulable(body),
    loopBack: schedulable(loopBack),
    attempts,
  };
}

/** A bare stream keeps time by the module's wait command, and any command ends a screen saver. */
function saverWarnings(project: Project, scenes: readonly TimedScene[]): Problem[] {
  const screen = scenes
    .map(({ scene }) => scene)
    .find(
      ({ screen, values }) =>
        screen && visibleElements(project, screen, values).some(({ kind }) => kind === 'screenSaver'),
    )?.screen;
  if (!screen) return [];
  const message = `In a bare byte stream, the wait after "${screen.name}" ends its screen saver at once. Export C or Python instead.`;
  return [{ severity: 'warning', message, screen: screen.id }];
}

export function compileSequence(
  project: Project,
  target: Target,
  sequence: Sequence,
  { from, selfTimed = false }: { from?: Bitmap; selfTimed?: boolean },
): Pick<Compiled, 'program' | 'repeat' | 'warnings' | 'uncarried'> {
  const { module } = target;
  const { scenes, warnings } = withStepMotion(
    project,
    target,
    sequence,
    timedScenesOf(project, module, sequence),
    selfTimed,
  );
  const characters = charactersFor(
    project,
    module,
    scenes.map(({ scene }) => scene),
    Boolean(from),
  );
  const repeats = sequence.plays === 0 ? Infinity : sequence.plays - 1;
  // A bare stream holds an endless sequence once, so nothing in it may count on later plays to pay off.
  const plays = sequence.plays || (selfTimed ? 1 : ENDLESS_PLAYS);
  const { opening, body, loopBack, attempts } = compose(
    target,
    { scenes, from, characters, loops: repeats > 0, plays },
    new Set(),
  );

  const lengthMs = scenes.reduce(
    (total, { transitionMs, step }) => total + transitionMs + step.durationMs,
    0,
  );
  const scheduler = new Scheduler(target, selfTimed);
  const again = [...loopBack, ...body].map((update) => ({ ...update, prepare: [] }));
  const next = loopBack[0] && { ...loopBack[0], prepare: loopBack.flatMap(({ prepare }) => prepare) };
  const program = [
    ...(from ? [] : openingSteps(project, target)),
    ...defineCharacters(module, characters),
    ...scheduler.play([...opening, ...body], lengthMs, next),
  ];
  const repeat = repeats ? { program: scheduler.play(again, lengthMs, again[0]), times: repeats } : undefined;
  const uncarried = findUncarried(target, sequence, attempts);
  return {
    program,
    repeat,
    uncarried,
    warnings: [
      ...warningsOf(scenes),
      ...warnings,
      ...scheduler.warnings(),
      ...(selfTimed ? saverWarnings(project, scenes) : []),
    ],
  };
}
