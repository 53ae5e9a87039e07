import { equalBytes } from '../../base/bytes';
import { UserError } from '../../base/errors';
import { conditionsOf } from '../../project/components';
import { holds } from '../../project/conditions';
import { isEffect } from '../../project/elements';
import type { FieldValue, FieldValues } from '../../project/fields';
import { fieldsUsedBy } from '../../project/texts';
import { waitOf, type Step } from '../../protocol/program';
import { intersect, toBands, union, type Rect } from '../../raster/rect';
import { assetsOf } from '../../render/assets';
import { effectOf } from '../../render/screen';
import { EffectTrials, short } from './effect-trials';
import { boxParts } from './entries';
import { noise } from './lanes';
import { liveEffect, warn, type LiveEffect, type PlacedEffect, type Setting } from './live-effects';
import { word, type Part, type RomRecord } from './rom';
import { Script } from './script';

const [STOP_BLANKS, HOLDS_UP] = [1, 2];
const MOST_CASES = 4096;
const MOST_RUNGS = 20;
const NOWHERE = { x: 0, y: 0, width: 0, height: 0 };

/** The runtime sets the clock itself, once. */
const runsOn = (step: Step): boolean => !step.clock;

/** Every set of the effects that some values of the fields make visible, the largest first. */
function setsOf({ w, screen }: Setting, effects: readonly PlacedEffect[]): PlacedEffect[][] {
  const { fields } = w.values;
  const conditions = effects.flatMap(conditionsOf);
  let cases: FieldValues[] = [{}];
  for (const field of fields) {
    const own = conditions.filter((condition) => condition.field === field.id);
    if (!own.length) continue;
    const given = own.flatMap((condition) => ('value' in condition ? condition.value : []));
    const telling: FieldValue[] = {
      boolean: () => [false, true],
      choice: () => ('options' in field ? field.options.map((_, index) => index) : []),
      text: () => ['', '\0', ...given],
      number: () => [0, ...given.map(Number)].flatMap((value) => [value - 1, value, value + 1]),
    }[field.type]();
    const outcome = (value: FieldValue): string =>
      own.map((condition) => holds(condition, fields, { [field.id]: value })).join();
    const distinct = [...new Map(telling.map((value) => [outcome(value), value])).values()];
    cases = cases.flatMap((values) => distinct.map((value) => ({ ...values, [field.id]: value })));
    if (cases.length > MOST_CASES) {
      throw new UserError(
        `The module's own effects on "${screen.name}" show in too many combinations for exported code.`,
        'Let fewer of them depend on fields, or use text elements.',
      );
    }
  }
  const sets = cases.map((values) =>
    effects.filter((effect) => conditionsOf(effect).every((each) => holds(each, fields, values))),
  );
  return [...new Map(sets.map((set) => [set.map(({ id }) => id).join('\n'), set])).values()].sort(
    (a, b) => b.length - a.length,
  );
}

/** What an effect takes over, and whether it only shows the drawn dots there. One that merely lies over them takes nothing. */
function claimOf(
  trials: EffectTrials,
  { w }: Setting,
  effect: PlacedEffect,
): { area: Rect; mirrors: boolean } {
  const { ground } = trials;
  const { start, stop, leaves } = trials.compile({ drawn: ground.clone().fill() }, [effect]);
  const other = trials.compile({ drawn: noise(ground, 1) }, [effect]).start;
  const copies = start.some(({ bytes }, index) => !equalBytes(bytes, other[index]?.bytes ?? []));
  const cleared = leaves ? leaves.clone().invert().inkBounds() : ground.bounds;
  const own = effectOf(w.target.module, effect)?.wholeGlass ? ground.bounds : toBands(effect);
  const overlay = !copies && !cleared && !stop.some(({ layout }) => layout) && !('text' in effect);
  const area = cleared && leaves?.inkBounds() ? union(own, cleared) : own;
  return {
    area: (!overlay && intersect(area, ground.bounds)) || NOWHERE,
    mirrors: copies && effect.kind === 'blink',
  };
}

/** The lengths for which a text has a script of its own, because spaces after it would show, or would scroll by. */
function rungsOf(trials: EffectTrials): { live: LiveEffect; length: number }[] {
  const padsShow = (): boolean => !trials.picture(short(true)).equals(trials.picture(short(false)));
  const inPayload = (): boolean =>
    Boolean(
      trials
        .probe(undefined, false)
        ?.some(({ step, marked }) => step.bytes.length > 1 && !equalBytes(step.bytes, marked.bytes)),
    );
  const live =
    trials.live.find(({ element }) => element.kind === 'ticker') ??
    (trials.live.length && padsShow() && inPayload() ? trials.live[0] : undefined);
  if (!live) return [];
  const longest = Math.max(...live.lengths);
  const count = Math.min(longest, MOST_RUNGS);
  const lengths = Array.from({ length: count }, (_, rung) => Math.ceil((longest * (rung + 1)) / count));
  return [...(live.element.kind === 'ticker' ? [] : [0]), ...lengths]
    .map((length) => ({ live, length }))
    .filter((rung) => !trials.hasErrors({ rung }));
}

/** link to the gauge of one text's length, or none; then each: word of the most length, link to a script. The last is 65,535. */
function ladderOf(trials: EffectTrials, { w, hint }: Setting, followsGround: boolean): RomRecord | undefined {
  const rungs = rungsOf(trials);
  const parts: Part[] = [rungs[0]?.live.gauge ?? null];
  for (const rung of rungs.length ? rungs : [undefined]) {
    const probed = trials.probe(rung, followsGround)?.filter(({ step }) => runsOn(step));
    const script = probed && trials.script(`${hint}_effects`, probed, rung, false);
    if (!script) return undefined;
    parts.push(...word(rung && rung !== rungs.at(-1) ? rung.length : 0xffff), script);
  }
  if (rungs.length) w.uses('LADDERS');
  return w.rom.add(`${hint}_start`, parts);
}

/** The steps that bring one running effect up to date in place, if there are such. */
function resendOf(
  trials: EffectTrials,
  { hint }: Setting,
  effect: PlacedEffect,
  mirrors: boolean,
  followsGround: boolean,
): RomRecord | null {
  const live = trials.live.find(({ element }) => element.id === effect.id);
  const own = (step: Step): boolean => Boolean(step.sources?.includes(effect.id));
  const withoutClearing = (step: Step): boolean => own(step) && !step.command.startsWith('clear');
  let keeps: typeof own | undefined;
  // A ticker may scroll from the memory that the copy passes through.
  if (mirrors && followsGround)
    keeps = trials.effects.some(({ kind }) => kind === 'ticker') ? undefined : own;
  else if (
    live &&
    effect.kind !== 'ticker' &&
    trials.picture(short(true)).equals(trials.picture(short(false)))
  )
    keeps = [withoutClearing, own].find((candidate) => trials.overwrites(live, candidate));
  const probed = keeps && trials.probe(undefined, followsGround)?.filter(({ step }) => keeps(step));
  return (probed && trials.script(`${hint}_again`, probed, undefined, true)) ?? null;
}

/**
 * byte of flags, links to the script that stops them and to the ladder that starts them, word count; each effect: the box
 * that it takes, byte 1 if it mirrors the dots there, links to the spans of its fields and to a script that sends it again.
 */
function effectsRecord(setting: Setting, visible: readonly PlacedEffect[]): RomRecord | null {
  const { w, project, hint } = setting;
  const errors = w.target.module.effects
    .check(visible, assetsOf(project))
    .filter(({ severity }) => severity === 'error');
  const effects = visible.filter((effect) => {
    const error = errors.find(({ element }) => element === effect.id);
    if (error) warn(setting, effect, `is left out for some values of the fields: ${error.message}`);
    return !error;
  });
  if (!effects.length) return null;
  let trials = new EffectTrials(
    setting,
    effects,
    effects.flatMap((effect) => liveEffect(setting, effect) ?? []),
  );
  let followsGround = trials.groundMoves;
  let ladder = ladderOf(trials, setting, followsGround);
  if (!ladder && followsGround) {
    ladder = ladderOf(trials, setting, (followsGround = false));
    for (const effect of effects.slice(0, 1))
      warn(
        setting,
        effect,
        'shares rows of dots with something that changes, and may disturb it. Move them apart.',
      );
  }
  if (!ladder) {
    for (const { element } of trials.live)
      warn(
        setting,
        element,
        "keeps its field's sample in exported code. Use a text element for a value that changes.",
      );
    trials = new EffectTrials(setting, effects, []);
    ladder = ladderOf(trials, setting, false);
  }
  const { start, stop, leaves } = trials.compile({ drawn: trials.ground.clone().fill() });
  const entries = effects.flatMap<Part>((effect) => {
    const { area, mirrors } = claimOf(trials, setting, effect);
    const live = trials.live.some(({ element }) => element.id === effect.id);
    const fields = live ? fieldsUsedBy({ ...effect, visibleWhen: undefined }, w.values.fields) : [];
    return [
      ...boxParts(area),
      Number(mirrors),
      w.rom.add(`${hint}_fields`, w.values.spans(fields)),
      resendOf(trials, setting, effect, mirrors, followsGround),
    ];
  });
  w.uses('EFFECTS');
  return w.rom.add(`${hint}_running`, [
    (leaves && !leaves.inkBounds() ? STOP_BLANKS : 0) + (waitOf(start) ? HOLDS_UP : 0),
    // The runtime draws again what lay under them, as it is by then.
    new Script(w).steps(stop.filter(({ layout }) => !layout)).record(`${hint}_stop`),
    ladder ?? null,
    ...word(effects.length),
    ...entries,
  ]);
}

/** Each: conditions, link to the effects that then run, or none. The first that holds counts, and the last always does. */
export function effectSets(setting: Setting): RomRecord | null {
  const { w, hint, elements } = setting;
  const effects = elements.filter(isEffect).filter((effect) => effectOf(w.target.module, effect));
  if (!effects.length) return null;
  const sets = setsOf(setting, effects).flatMap((set) => [
    ...w.values.conditions(set.flatMap(conditionsOf)),
    effectsRecord(setting, set),
  ]);
  return w.rom.add(`${hint}_effect_sets`, [...sets, ...w.values.conditions([]), null]);
}
