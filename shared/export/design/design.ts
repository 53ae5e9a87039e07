import { UserError } from '../../base/errors';
import { coreOf } from '../../behaviour/core';
import { withListsLowered } from '../../behaviour/settings';
import { settingsProblems } from '../../behaviour/settings/problems';
import { BACK_DEPTH } from '../../behaviour/stage';
import { frameWriteBytes } from '../../compile/timing';
import type { Target } from '../../compile/target';
import { breakTable } from '../../fonts/break-classes';
import { heldCharacters } from '../../fonts/field-characters';
import { isWorded } from '../../project/fields';
import type { Field } from '../../project/assets';
import { codeNamesOf } from '../../project/code-names';
import { placedElements } from '../../project/components';
import { inLanguage, languageCodes } from '../../project/languages';
import { homeOf, isPopup } from '../../project/popups';
import type { Problem } from '../../project/problem';
import type { Project, Screen } from '../../project/project';
import { bandsIn } from '../../raster/rect';
import { word, type RomRecord } from '../format/parts';
import type { DriverPlan, Routine } from '../routines';
import { Alphabet } from './alphabet';
import { runningClockSettings } from './clock';
import {
  brightnessLevels,
  clockRecords,
  macroSettings,
  openingScripts,
  pageSettings,
  powerSettings,
} from './controls';
import { fieldsOf } from './entries';
import type { Feature } from './features';
import { fontNotices, type FontNotice } from './font-notices';
import { listSettings } from './lists';
import { isPosition, positionFields } from './motion';
import { isCompilable, programsOf } from './programs';
import { repairSettings } from './repairs';
import { RomWriter, type Rom } from './rom';
import { rowRangesOf } from './row-ranges';
import { writeBehaviour } from './behaviour';
import { bareScreen, scenesOf } from './screens';
import { Script } from './script';
import { sequenceRecord } from './sequences';
import { idleSettings, linkSettings, type Settings } from './settings';
import { seriesSettings } from './spectra';
import { Values } from './values';
import type { Writer } from './writer';

/** A project as data that a runtime in any language can run. */
export interface Design {
  rom: Rom;
  features: ReadonlySet<Feature>;
  settings: Settings;
  /** A screen's or a sequence's record; or, where nothing is drawn, links to the scripts of a first and a later play. */
  routines: Map<Routine, RomRecord>;
  /** Where blocking calls redraw: what the compiler has made of each routine. */
  programs: Map<Routine, RomRecord>;
  /** The rules of each input, in the project's order. */
  inputs: RomRecord[];
  /** The fields that the exported content uses. */
  fields: Map<string, RomRecord>;
  /** Texts can reach farther than 16 bits can count. */
  wide: boolean;
  fonts: FontNotice[];
  warnings: Problem[];
}

const EVENT_QUEUE = 16;
const FARTHEST_DOTS = 20_000;

type Roots = Pick<Design, 'routines' | 'programs' | 'inputs' | 'fields'>;
type Runtime = 'c' | 'python';

function screensOf(project: Project, { routines }: DriverPlan): Screen[] {
  const steps = routines.flatMap(({ sequence }) => sequence?.steps ?? []);
  const ids = new Set([
    ...routines.map(({ screen }) => screen?.id),
    ...steps.map(({ show }) => show.kind === 'screen' && show.screen),
  ]);
  return project.screens.filter(({ id }) => ids.has(id));
}

function fieldsShown(project: Project, screens: readonly Screen[]): Field[] {
  const ids = screens.map(({ id }) => id);
  const used = languageCodes(project).flatMap((code) => {
    const shown = inLanguage(project, code);
    const elements = shown.screens
      .filter(({ id }) => ids.includes(id))
      .flatMap((screen) => placedElements(shown, screen));
    return elements.flatMap((element) => fieldsOf(element, project.fields));
  });
  return project.fields.filter((field) => used.includes(field));
}

function createWriter(
  project: Project,
  target: Target,
  fields: readonly Field[],
): Writer & { complete(): void } {
  const alphabet = new Alphabet(
    fields.map((field) => (isWorded(field) ? heldCharacters(project, field) : '')).join(''),
  );
  const [rom, features, made] = [new RomWriter(), new Set<Feature>(), new Map<string, unknown>()];
  const pending: (() => void)[] = [];
  return {
    project,
    target,
    rom,
    alphabet,
    values: new Values(fields, alphabet, rom, (feature) => features.add(feature), project),
    warnings: [],
    longest: { symbols: 1, dots: 0 },
    features,
    uses: (...used) => used.forEach((feature) => features.add(feature)),
    once<Thing>(key: string, make: () => Thing): Thing {
      if (!made.has(key)) made.set(key, make());
      return made.get(key) as Thing;
    },
    late(hint, parts) {
      const record = rom.draft(hint);
      pending.push(() => (record.parts = parts()));
      return record;
    },
    complete: () => pending.forEach((fill) => fill()),
  };
}

function writeDrawn(
  w: Writer,
  plan: DriverPlan,
  screens: readonly Screen[],
  { routines, inputs, fields }: Roots,
): Settings {
  const { project, rom, values, alphabet } = w;
  const { profile, painter } = w.target.module;
  const names = codeNamesOf(plan.project);
  if (painter.pages) w.uses('PAGES');
  const ranges = rowRangesOf(w);
  const controls = { ...openingScripts(w), ...brightnessLevels(w), ...clockRecords(w, screens) };
  const hintOf = (screen: Screen): string => `screen_${names.of('screen', screen.id)}`;
  const screenRecords = new Map(screens.map((screen) => [screen.id, rom.draft(hintOf(screen))]));
  const sequenceRecords = new Map<string, RomRecord>();
  const fieldRecord = (field: Field): RomRecord =>
    w.once(`field ${field.id}`, () =>
      w.late(`field_${names.of('field', field.id)}`, () => values.fieldParts(field)),
    );
  const movers = values.fields.filter(isPosition).length;
  if (movers) w.uses('MOTION', 'TIMED');
  for (const field of values.fields) if (!isPosition(field)) fields.set(field.id, fieldRecord(field));
  // A pop-up is drawn as part of the other screens, unless a sequence shows it by itself.
  const played = project.sequences.flatMap(({ steps }) =>
    steps.flatMap(({ show }) => (show.kind === 'screen' ? show.screen : [])),
  );
  const scenes = screens.map((screen) =>
    plan.whole && isPopup(project, screen.id) && !played.includes(screen.id)
      ? []
      : scenesOf(w, hintOf(screen), screen),
  );
  const stage = { w, ranges, screen: (id: string) => screenRecords.get(id) ?? rom.draft('no_screen') };
  for (const routine of plan.routines) {
    const { screen, sequence } = routine;
    if (screen) routines.set(routine, stage.screen(screen.id));
    if (!sequence) continue;
    const record = sequenceRecord(stage, `sequence_${names.of('sequence', sequence.id)}`, sequence);
    sequenceRecords.set(sequence.id, record);
    routines.set(routine, record);
  }

  const behaviour = writeBehaviour(w, plan, screens, {
    screen: (id) => screenRecords.get(id),
    sequence: (id) => sequenceRecords.get(id),
    field: fieldRecord,
  });
  inputs.push(...behaviour.inputs);
  screens.forEach(
    ({ id }, at) => (stage.screen(id).parts = [...(behaviour.heads[at] ?? []), ...(scenes[at] ?? [])]),
  );
  w.uses('DRAWS');
  const ofValues = {
    ...listSettings(w, fieldRecord),
    ...seriesSettings(w),
    ...runningClockSettings(w, fieldRecord),
  };
  if (project.firmware.blocking === 'redraw') w.uses('REDRAWS');
  if (plan.whole && project.events.length) w.uses('EVENTS');
  if (values.fields.some(({ type }) => type === 'text')) w.uses('TEXT_FIELDS');
  if (alphabet.compositions.size) w.uses('COMPOSES');
  if (plan.constants().length || project.boot) w.uses('SHARES_GLASS');
  const codes = languageCodes(project);
  return {
    ...controls,
    ...behaviour.settings,
    ...ofValues,
    ...idleSettings(w),
    ...powerSettings(w),
    ...pageSettings(w),
    ...macroSettings(w),
    WIDTH: profile.width,
    HEIGHT: profile.height,
    BANDS: bandsIn(profile.height),
    ROW_RANGES: ranges.record,
    RANGE_COUNT: ranges.count,
    ...(ranges.avoided && { AVOIDED: ranges.avoided, AVOIDED_BYTES: painter.template.avoided?.length ?? 0 }),
    BAND_HEADER: ranges.bandHeader,
    COLUMN_HEADER: ranges.columnHeader,
    FORBIDDEN: painter.forbiddenByte ?? 0,
    // A sequence of frames alone has no screen to start on.
    FIRST_SCREEN: screenRecords.get(homeOf({ screens })?.id ?? '') ?? bareScreen(w, 'blank', null),
    HAS_SET_UP: Number(controls.SET_UP !== 0),
    HAS_CLEAR: Number(controls.CLEAR !== 0),
    LANGUAGE_COUNT: codes.length,
    START_LANGUAGE: Math.max(0, codes.indexOf(project.startLanguage ?? '')),
    STARTS_CLOCK: Number(plan.main.job.clock !== 'keep'),
    BACK_DEPTH,
    EVENT_QUEUE,
    ...(movers && {
      MOVERS: movers,
      FRAME_WRITE_BYTES: frameWriteBytes(w.target),
      DEFERRED: Math.ceil(profile.width / 8),
    }),
    LANGUAGE_AT: values.languageOffset ?? 0,
    SAMPLES: rom.add('samples', [...values.samples, 0]),
    VALUE_BYTES: Math.max(1, values.samples.length),
    UNCOVERED_BYTES: (values.fields.length >> 3) + 1,
    HELD_BYTES: alphabet.heldBytes,
    ALPHABET: w.features.has('TEXT_FIELDS') ? w.late('alphabet', () => alphabet.runs()) : 0,
    COMPOSITIONS: w.features.has('COMPOSES') ? rom.add('compositions', alphabet.compositionParts()) : 0,
    ZERO_WIDTH_COUNT: alphabet.zeroWidthCount,
    BREAK_TABLE: w.features.has('WRAPS') ? rom.add('break_table', breakTable().flatMap(word)) : 0,
    LONGEST_TEXT: w.longest.symbols,
  };
}

/** The C's programs draw fields. The Python's are only for as long as nothing has been set. */
function writePrograms(w: Writer, plan: DriverPlan, runtime: Runtime, roots: Roots): Settings {
  const { opening, programs, lastFrames } = programsOf(
    { ...w, shortPauses: true },
    plan.routines,
    runtime === 'c',
  );
  roots.programs = programs;
  const ofScreens = [...programs].flatMap(([{ screen }, program]) => (screen ? program : []));
  return {
    PROGRAM_OPEN: opening,
    ...(runtime === 'c' && {
      FIRST_PROGRAM: [...programs.values()][0] ?? 0,
      LAST_FRAMES: lastFrames,
      SCREEN_PROGRAMS: plan.whole ? w.rom.add('screen_programs', ofScreens) : 0,
    }),
  };
}

export function designOf(plan: DriverPlan, runtime: Runtime): Design {
  const { target, whole, draws } = plan;
  const fault = whole && settingsProblems(plan.project).find(({ severity }) => severity === 'error');
  if (fault) throw new UserError('A settings list cannot be exported as it is.', fault.message);
  // Pop-ups need the rules, which only a whole design has.
  const project = (whole ? coreOf : withListsLowered)(plan.project).project;
  const screens = screensOf(project, plan);
  const w = createWriter(
    project,
    target,
    draws
      ? [...(whole ? project.fields : fieldsShown(project, screens)), ...positionFields(project, screens)]
      : [],
  );
  const roots: Roots = { routines: new Map(), programs: new Map(), inputs: [], fields: new Map() };
  const settings: Settings = {
    ...linkSettings(w, Boolean(plan.main.job.boot)),
    ...(draws && writeDrawn(w, plan, screens, roots)),
    ...(draws && isCompilable(w, plan) && writePrograms(w, plan, runtime, roots)),
    ...(runtime === 'c' && repairSettings(w)),
    CLEARS_BY_DEFAULT: Number(w.features.has('REDRAWS')),
  };
  if (!draws) w.uses('PLAYS');
  for (const routine of draws ? [] : plan.routines) {
    const { program, repeat, warnings } = routine.compiled();
    const scripts = [program, repeat?.program].map((steps) =>
      steps ? new Script(w).steps(steps).record('script') : null,
    );
    roots.routines.set(routine, w.rom.add('scripts', scripts));
    w.warnings.push(...warnings);
  }
  w.complete();
  const records = (): RomRecord[] =>
    [...Object.values(roots).flatMap((some) => [...some.values()]), ...Object.values(settings)].filter(
      (root) => typeof root === 'object',
    );
  const packing = runtime === 'c' && w.rom.pack(records());
  if (packing) w.uses('PACKED', ...(draws ? (['SLICES'] as const) : []));
  Object.assign(settings, packing);
  const rom = w.rom.finish(records(), w.alphabet.symbolBytes);
  if (rom.banks.length > 1) w.uses('BANKED');
  const { features, warnings, longest } = w;
  return {
    rom,
    features,
    settings,
    ...roots,
    wide: longest.dots > FARTHEST_DOTS,
    fonts: fontNotices(w, screens),
    warnings,
  };
}
