import type { UserCharacter } from '../module-contract/controls';
import type { Project, Sequence } from '../project/project';
import { checked } from '../protocol/program';
import type { Bitmap } from '../raster/bitmap';
import { cuesOf, shotsOf, warningsOf, type Cue, type Shot, type Stage } from './cues';
import type { Compiled } from './job';
import { attribute, defineCharacters, FULL_BRIGHTNESS, projectCharacters } from './scene';
import { Scheduler, type Beat } from './schedule';
import type { Change, Update } from './search/planner';
import { blankGlass, type Target } from './target';
import { wireTimeMs } from './timing';
import { compileUpdates } from './updates';

/** An endless sequence is optimised as if it played this often. */
const ENDLESS_PLAYS = 20;

interface Script {
  shots: readonly Shot[];
  /** What the glass shows beforehand, if it is not opened afresh. */
  from: Bitmap | undefined;
  characters: readonly UserCharacter[];
  loops: boolean;
  /** How many plays to optimise for. */
  plays: number;
}

/** Only the first shot's beats differ between the first play (`opening`) and later ones (`loopBack`). */
type Sections = Record<'opening' | 'body' | 'loopBack', Beat[]>;

function changesOf(cues: readonly Cue[], times: number): (Change & { cue: Cue })[] {
  let undisturbed = false;
  return cues.flatMap((cue) => {
    const follows = undisturbed && !cue.disturbs;
    undisturbed = !cue.disturbs && (undisturbed || Boolean(cue.change));
    return cue.change ? { ...cue.change, times, follows, cue } : [];
  });
}

function beatOf({ dueMs, tailMs = 0, before, after, scene, checkpoint }: Cue, update?: Update): Beat {
  const drawing = [...before, ...(update?.show ?? [])];
  const steps = [...(scene ? attribute(drawing, scene) : drawing), ...after];
  const show = checkpoint ? checked(steps, checkpoint) : steps;
  return { dueMs, tailMs, soft: !checkpoint?.arrival, prepare: update?.prepare ?? [], show };
}

/** The slides of `unaided` shots keep to what the link can carry; the others may count on the module's store. */
function compose(target: Target, script: Script, unaided: ReadonlySet<Shot>): Sections {
  const { shots, from, characters, loops, plays } = script;
  let stage: Stage = { dots: from ?? blankGlass(target.module), brightness: FULL_BRIGHTNESS };
  const [opening = [], ...rest] = [...shots, ...shots.slice(0, Number(loops))].map((shot) => {
    const { cues, leaves } = cuesOf(target, stage, shot, !unaided.has(shot));
    stage = leaves;
    return cues;
  });
  const loopBack = loops ? (rest.pop() ?? []) : [];
  const body = rest.flat();

  const changes = [...changesOf(opening, 1), ...changesOf(body, plays), ...changesOf(loopBack, plays - 1)];
  const effects = shots.flatMap(({ scene }) => scene.effects?.start ?? []);
  const updates = compileUpdates(target, changes, { characters, spare: !from, effects });
  const updateOf = new Map(changes.map(({ cue }, index) => [cue, updates[index]]));

  const tooSlow = [...updateOf].flatMap(([{ aided }, update]) =>
    aided && wireTimeMs(update?.show ?? [], target.link, target.baud) > aided.frameMs ? aided.shot : [],
  );
  if (tooSlow.length) {
    // A second failure means that the store is too small to be worth sharing out any further.
    return compose(target, script, new Set(unaided.size ? shots : tooSlow));
  }
  const beats = (cues: Cue[]): Beat[] => cues.map((cue) => beatOf(cue, updateOf.get(cue)));
  return { opening: beats(opening), body: beats(body), loopBack: beats(loopBack) };
}

export function compileSequence(
  project: Project,
  target: Target,
  sequence: Sequence,
  { from, selfTimed = false }: { from?: Bitmap; selfTimed?: boolean },
): Pick<Compiled, 'program' | 'repeat' | 'warnings'> {
  const { module, link } = target;
  const shots = shotsOf(project, module, sequence);
  const characters = from ? [] : projectCharacters(project, module);
  const repeats = sequence.plays === 0 ? Infinity : sequence.plays - 1;
  // A bare stream holds an endless sequence once, so nothing in it may count on later plays to pay off.
  const plays = sequence.plays || (selfTimed ? 1 : ENDLESS_PLAYS);
  const { opening, body, loopBack } = compose(
    target,
    { shots, from, characters, loops: repeats > 0, plays },
    new Set(),
  );

  const lengthMs = shots.reduce((total, { transitionMs, step }) => total + transitionMs + step.durationMs, 0);
  const scheduler = new Scheduler(target, selfTimed);
  const again = [...loopBack, ...body].map((beat) => ({ ...beat, prepare: [] }));
  const next = loopBack[0] && { ...loopBack[0], prepare: loopBack.flatMap(({ prepare }) => prepare) };
  const program = [
    ...(from ? [] : module.controls.open(link)),
    ...defineCharacters(module, characters),
    ...scheduler.play([...opening, ...body], lengthMs, next),
  ];
  const repeat = repeats ? { program: scheduler.play(again, lengthMs, again[0]), times: repeats } : undefined;
  return { program, repeat, warnings: [...warningsOf(shots), ...scheduler.warnings()] };
}
