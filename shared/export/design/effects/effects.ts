import { UserError } from '../../../base/errors';
import { tellingValues } from '../../../behaviour/shadows';
import { conditionsOf } from '../../../project/components';
import { holds, isSimple, type Condition } from '../../../project/conditions';
import { isEffect } from '../../../project/elements';
import type { AnyValue, FieldValues } from '../../../project/fields';
import { fieldsUsedBy } from '../../../project/texts';
import { waitOf, type Step } from '../../../protocol/program';
import { intersect, toBands, union, type Rect } from '../../../raster/rect';
import { assetsOf } from '../../../render/assets';
import { effectOf } from '../../../render/screen';
import { bitsOf } from '../../format/notation';
import type { Part, RomRecord } from '../../format/parts';
import { EFFECT, EFFECT_SET, RUNNING, RUNNING_FLAG, START, VARIANT } from '../../format/scripts';
import { effectScript } from './effect-scripts';
import { EffectSet, type Ground, type LengthLimit } from './effect-set';
import { edgesOf, fieldsOf } from '../drawing/entries';
import { isStill, warn, type PlacedEffect, type Setting } from './live-effects';
import { noteRepair } from '../scripts/repairs';
import { Script } from '../scripts/script';

const MOST_CASES = 4096;
const MOST_LIMITS = 20;
/** The C has a bit for each effect that it is to send again. */
const MOST_RESENT = 8;
const NOWHERE = { x: 0, y: 0, width: 0, height: 0 };

/** Every set of the effects that some values of the fields make visible, the largest first. */
function setsOf({ w, screen }: Setting, effects: readonly PlacedEffect[]): PlacedEffect[][] {
  const { fields } = w.values;
  const conditions = effects.flatMap(conditionsOf);
  let cases: FieldValues[] = [{}];
  const branch = (key: string, choices: readonly FieldValues[string][]): void => {
    if (Object.hasOwn(cases[0] ?? {}, key)) return;
    cases = cases.flatMap((values) => choices.map((value) => ({ ...values, [key]: value })));
    if (cases.length > MOST_CASES) {
      throw new UserError(
        `The module's own effects on "${screen.name}" show in too many combinations for exported code.`,
        'Let fewer of them depend on fields, or use text elements.',
      );
    }
  };
  for (const field of fields) {
    const own = conditions.filter((condition) => isSimple(condition) && condition.field === field.id);
    if (!own.length) continue;
    const telling = tellingValues(field, own);
    const outcome = (value: AnyValue): string =>
      own.map((condition) => holds(condition, fields, { [field.id]: value })).join();
    const distinct = [...new Map(telling.map((value) => [outcome(value), value])).values()];
    branch(field.id, distinct);
  }
  // A comparison of two fields is taken to go either way, whatever the other conditions do.
  for (const condition of conditions)
    if ('other' in condition) branch(JSON.stringify(condition), [false, true]);
  const meets = (values: FieldValues) => (each: Condition) =>
    'other' in each ? values[JSON.stringify(each)] : holds(each, fields, values);
  const sets = cases.map((values) => effects.filter((effect) => conditionsOf(effect).every(meets(values))));
  return [...new Map(sets.map((set) => [set.map(({ id }) => id).join('\n'), set])).values()].sort(
    (a, b) => b.length - a.length,
  );
}

/** Whether the drawn dots in the effects' bands can change, and every dot that any values could light. */
function groundOf(setting: Setting, effects: readonly PlacedEffect[]): Ground {
  const { w, project, drawn, elements } = setting;
  const live = elements.filter(
    (element) =>
      (!isEffect(element) || isStill(setting, element)) && fieldsOf(element, w.values.fields).length,
  );
  const lit = live.reduce((dots, element) => dots.fill(element), drawn.clone());
  const { shift } = project.idle;
  if (shift) lit.blit(lit.clone(), 1, 0, 'or').blit(lit.clone(), 0, 1, 'or');
  const changes = effects
    .map(toBands)
    .some((box) => live.some((element) => intersect(element, box)) || (shift && lit.crop(box).inkBounds()));
  return { lit, changes };
}

/** The dots that the runtime may not write while an effect runs. */
function claimOf({ w, drawn }: Setting, element: PlacedEffect): Rect {
  const effect = effectOf(w.target.module, element);
  if (effect?.overlays) return NOWHERE;
  const own = effect?.wholeGlass || effect?.restarts ? drawn.bounds : toBands(element);
  return intersect(union(own, effect?.erases?.(element) ?? own), drawn.bounds) ?? NOWHERE;
}

/**
 * A command's length is fixed at export, so a shorter text is filled up with spaces. Where those would show or scroll
 * by, the text has a script for each of these limits.
 */
function limitsOf(set: EffectSet): LengthLimit[] {
  const ticker = set.live.find(({ element }) => element.kind === 'ticker');
  const live = ticker ?? (set.spacesShow() ? set.live.find((each) => set.printsInPayload(each)) : undefined);
  if (!live) return [];
  const longest = Math.max(...live.lengths);
  const count = Math.min(longest, MOST_LIMITS);
  const lengths = Array.from({ length: count }, (_, index) => Math.ceil((longest * (index + 1)) / count));
  return [...(ticker ? [] : [0]), ...lengths]
    .map((length) => ({ live, length }))
    .filter((limit) => set.fits(limit));
}

function startsRecord({ w, hint }: Setting, set: EffectSet, limits: readonly LengthLimit[]): RomRecord {
  if (limits.length) w.uses('VARIANTS');
  const starts = (limits.length ? limits : [undefined]).flatMap((limit) =>
    VARIANT.pack({
      longest: limit && limit !== limits.at(-1) ? limit.length : 0xffff,
      script: effectScript(w, `${hint}_effects`, set, set.compile(limit).start, false),
    }),
  );
  return w.rom.add(`${hint}_start`, [...START.pack({ length: limits[0]?.live.measure ?? null }), ...starts]);
}

function entryParts(setting: Setting, set: EffectSet, start: readonly Step[], element: PlacedEffect): Part[] {
  const { w, hint } = setting;
  const own = start.filter(({ sources }) => sources?.includes(element.id));
  const restarts = effectOf(w.target.module, element)?.restarts;
  const copies =
    restarts ||
    own.some(({ variables = {} }) =>
      Object.values(variables).some((variable) => variable.kind === 'dots' && variable.of === 'glass'),
    );
  const isLive = set.live.some((live) => live.element.id === element.id);
  const updates = copies ? set.ground.changes : isLive && !set.spacesShow();
  const update = restarts
    ? own
    : updates && effectOf(w.target.module, element)?.update?.(own, element, set.effects);
  const followed = set.live.filter((live) => restarts || live.element.id === element.id);
  const fields = [
    ...new Set(
      followed.flatMap((live) => fieldsUsedBy({ ...live.element, visibleWhen: undefined }, w.values.fields)),
    ),
  ];
  return EFFECT.pack({
    box: edgesOf(claimOf(setting, element)),
    mirrors: copies,
    spans: w.values.spans(fields),
    resend: update ? effectScript(w, `${hint}_update`, set, update, true) : null,
  });
}

function effectsRecord(setting: Setting, visible: readonly PlacedEffect[]): RomRecord | null {
  const { w, project, hint, drawn } = setting;
  const { module } = w.target;
  const errors = module.effects
    .check(visible, assetsOf(project))
    .filter(({ severity }) => severity === 'error');
  const effects = visible.filter((effect) => {
    const error = errors.find(({ element }) => element === effect.id);
    if (error) warn(setting, effect, `is left out for some values of the fields: ${error.message}`);
    return !error;
  });
  if (!effects.length) return null;
  const set = new EffectSet(setting, effects, groundOf(setting, effects));
  const { start } = set.compile();
  // The steps that stop them must work whatever is drawn by then, so they are compiled over a fully lit glass.
  const { stop, leaves } = set.compile(undefined, drawn.clone().fill());
  // Entries are sent again in their order, so those that restart stand last, as their steps do.
  const rank = (effect: PlacedEffect): number =>
    effectOf(module, effect)?.restarts ? start.findIndex(({ sources }) => sources?.includes(effect.id)) : -1;
  const entries = [...effects].sort((a, b) => rank(a) - rank(b));
  const saves = entries.length <= MOST_RESENT && entries.at(-1)?.kind === 'screenSaver';
  w.uses('EFFECTS');
  if (saves) w.uses('SAVERS');
  const stopBlanks = leaves && !leaves.inkBounds();
  const limits = limitsOf(set);
  const running = w.rom.add(`${hint}_running`, [
    ...RUNNING.pack({
      flags: bitsOf(RUNNING_FLAG, {
        stopBlanks,
        holdsUp: waitOf(start) > 0,
        saves,
      }),
      // The runtime draws again what lay under them.
      stop: new Script(w).steps(stop.filter(({ layout }) => !layout)).record(`${hint}_stop`),
      start: startsRecord(setting, set, limits),
      count: effects.length,
    }),
    ...entries.flatMap((effect) => entryParts(setting, set, start, effect)),
  ]);
  noteRepair(w, running, set, { start, stop, stopBlanks }, limits[0]?.live.element);
  return running;
}

export function effectSets(setting: Setting): RomRecord | null {
  const { w, hint, elements } = setting;
  const effects = elements
    .filter(isEffect)
    .filter((effect) => effectOf(w.target.module, effect) && !isStill(setting, effect));
  if (!effects.length) return null;
  const sets = setsOf(setting, effects).flatMap((set) =>
    EFFECT_SET.pack({
      conditions: w.values.conditions(set.flatMap(conditionsOf)),
      running: effectsRecord(setting, set),
    }),
  );
  return w.rom.add(`${hint}_effect_sets`, [...sets, ...EFFECT_SET.pack({ conditions: null, running: null })]);
}
