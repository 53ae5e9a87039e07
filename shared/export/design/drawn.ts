import { BACK_DEPTH } from '../../behaviour/stage';
import { frameWriteBytes } from '../../compile/timing';
import { breakTable } from '../../fonts/break-classes';
import type { Field } from '../../project/assets';
import { codeNamesOf } from '../../project/code-names';
import { languageCodes } from '../../project/languages';
import { homeOf, isPopup } from '../../project/popups';
import type { Screen } from '../../project/project';
import { bandsIn } from '../../raster/rect';
import { word, type RomRecord } from '../format/parts';
import type { DriverPlan, Routine } from '../routines';
import { runningClockSettings } from './fields/clock';
import {
  brightnessLevels,
  clockRecords,
  macroSettings,
  openingScripts,
  pageSettings,
  powerSettings,
} from './scripts/controls';
import { listSettings } from './fields/lists';
import { isPosition } from './drawing/motion';
import { rowRangesOf } from './scripts/row-ranges';
import { writeBehaviour } from './behaviour/behaviour';
import { bareScreen, scenesOf } from './drawing/screens';
import { sequenceRecord } from './behaviour/sequences';
import { idleSettings, type Settings } from './settings';
import { seriesSettings } from './fields/spectra';
import type { Writer } from './writer';

/** The records that exported calls lead to. */
export interface Roots {
  /** A screen's or a sequence's record; or, where nothing is drawn, links to the scripts of a first and a later play. */
  routines: Map<Routine, RomRecord>;
  /** Where blocking calls redraw: what the compiler has made of each routine. */
  programs: Map<Routine, RomRecord>;
  /** The rules of each input, in the project's order. */
  inputs: RomRecord[];
  /** The fields that the exported content uses. */
  fields: Map<string, RomRecord>;
}

const EVENT_QUEUE = 16;

/** Writes the records of a design that the runtime draws, and gives the settings that go with them. */
export function writeDrawn(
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
