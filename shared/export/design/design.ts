import { BACK_DEPTH } from '../../behaviour/run';
import type { Target } from '../../compile/target';
import { heldCharacters } from '../../fonts/field-characters';
import { codeNamesOf } from '../../project/code-names';
import { placedElements } from '../../project/components';
import type { Field } from '../../project/assets';
import { inLanguage, languageCodes } from '../../project/languages';
import type { Problem } from '../../project/problem';
import type { Project, Screen } from '../../project/project';
import { BAND } from '../../raster/rect';
import type { DriverPlan, Routine } from '../routines';
import { Alphabet } from './alphabet';
import { brightnessLevels, clockRecords, openingScripts } from './controls';
import { fieldsOf } from './entries';
import type { Feature } from './features';
import { lanesOf } from './lanes';
import { RomWriter, type Rom, type RomRecord } from './rom';
import { rulesRecord } from './rules';
import { scenesOf, screenParts } from './screens';
import { byteGapMicroseconds, Script, wireMs } from './script';
import { sequenceRecord } from './sequences';
import { Values } from './values';
import type { Writer } from './writer';

/** What the runtimes know by name: numbers, and the records that they start from. */
export type Settings = Record<string, number | RomRecord>;

/** A project as data that a runtime in any language can run. */
export interface Design {
  rom: Rom;
  features: ReadonlySet<Feature>;
  settings: Settings;
  /** A screen's or a sequence's record; or, where nothing is drawn, links to the scripts of a first and a later play. */
  routines: Map<Routine, RomRecord>;
  /** The fields that the exported content uses. */
  fields: Map<string, RomRecord>;
  /** Texts can reach farther than 16 bits can count. */
  wide: boolean;
  warnings: Problem[];
}

const EVENT_QUEUE = 16;
const ANSWER_US = 1_000_000;
const FARTHEST_DOTS = 20_000;

function linkSettings(w: Writer, storing: boolean): Settings {
  const { link, module } = w.target;
  const { packet, doubled, nibbles, registerSelect } = link.signalling ?? {};
  if (packet) w.uses('PACKETS');
  if (registerSelect) w.uses('REGISTER_SELECT');
  if (nibbles) w.uses('NIBBLES', 'REWORKS');
  if (doubled !== undefined) w.uses('DOUBLES', 'REWORKS');
  if (link.bus === 'uart' && module.profile.serial.alwaysPaced) w.uses('ALWAYS_PACED');
  // Header, length, sum and footer.
  const packetBytes = packet && packet.longest + 4;
  return {
    OUT_BYTES: 64,
    TILE_BYTES: nibbles || doubled !== undefined ? 32 : 64,
    // An Arduino's I2C buffer holds no more.
    WRITE_BYTES: packetBytes ?? 32,
    BYTE_US: Math.floor(wireMs(w.target) * 1000),
    BYTE_GAP_US: byteGapMicroseconds(w.target, storing),
    BURST: link.bus === 'parallel' ? 1 : Math.max(1, module.profile.receiveBuffer >> 1),
    DOUBLED: doubled ?? 0,
    PACKET_BYTES: packetBytes ?? 0,
    PACKET_HEADER: packet?.header ?? 0,
    PACKET_FOOTER: packet?.footer ?? 0,
    ACCEPTED: packet?.accepted ?? 0,
    REFUSED: packet?.refused ?? 0,
    ANSWER_US,
  };
}

function idleSettings(w: Writer): Settings {
  const { dim, shift, blank } = w.project.idle;
  if (dim) w.uses('TIMED', 'IDLES', 'DIMS');
  if (blank) w.uses('TIMED', 'IDLES', 'BLANKS');
  if (shift) w.uses('TIMED', 'SHIFTS');
  return {
    DIM_MS: dim?.afterMs ?? 0,
    DIM_PERCENT: Math.round(dim?.percent ?? 100),
    BLANK_MS: blank?.afterMs ?? 0,
    SHIFT_MS: shift?.everyMs ?? 0,
    MARGIN: Number(Boolean(shift) || w.features.has('AVOIDS_BYTE')),
  };
}

function screensOf({ project, routines }: DriverPlan): Screen[] {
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
    fields.map((field) => (field.type === 'text' ? heldCharacters(project, field) : '')).join(''),
  );
  const [rom, features, made] = [new RomWriter(), new Set<Feature>(), new Map<string, unknown>()];
  const pending: (() => void)[] = [];
  return {
    project,
    target,
    rom,
    alphabet,
    values: new Values(fields, alphabet),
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
  { routines, fields }: Pick<Design, 'routines' | 'fields'>,
): Settings {
  const { project, rom, values, alphabet } = w;
  const { profile, painter } = w.target.module;
  const names = codeNamesOf(project);
  const lanes = lanesOf(w);
  const controls = { ...openingScripts(w), ...brightnessLevels(w), ...clockRecords(w, screens) };
  const hintOf = (screen: Screen): string => `screen_${names.of('screen', screen.id)}`;
  const screenRecords = new Map(screens.map((screen) => [screen.id, rom.draft(hintOf(screen))]));
  const sequenceRecords = new Map<string, RomRecord>();
  const fieldRecord = (field: Field): RomRecord =>
    w.once(`field ${field.id}`, () =>
      w.late(`field_${names.of('field', field.id)}`, () => values.fieldParts(field)),
    );
  for (const field of values.fields) fields.set(field.id, fieldRecord(field));
  const scenes = screens.map((screen) => scenesOf(w, hintOf(screen), screen));
  const stage = { w, lanes, screen: (id: string) => screenRecords.get(id) ?? rom.draft('no_screen') };
  for (const routine of plan.routines) {
    const { screen, sequence } = routine;
    if (screen) routines.set(routine, stage.screen(screen.id));
    if (!sequence) continue;
    const record = sequenceRecord(stage, `sequence_${names.of('sequence', sequence.id)}`, sequence);
    sequenceRecords.set(sequence.id, record);
    routines.set(routine, record);
  }

  const goals = {
    screen: (id: string) => screenRecords.get(id),
    sequence: (id: string) => sequenceRecords.get(id),
    field: fieldRecord,
  };
  const behaves = plan.whole && project.rules.length + project.inputs.length > 0;
  const rulesOf = (hint: string, id?: string): RomRecord | null =>
    behaves
      ? rulesRecord(
          w,
          goals,
          hint,
          project.rules.filter(({ screen }) => screen === id),
        )
      : null;
  screens.forEach((screen, index) => {
    stage.screen(screen.id).parts = screenParts(
      screen.brightness,
      rulesOf(hintOf(screen), screen.id),
      scenes[index] ?? [],
    );
  });
  w.uses('DRAWS');
  if (behaves) w.uses('RULES');
  if (plan.whole && project.events.length) w.uses('EVENTS');
  if (values.fields.some(({ type }) => type === 'text')) w.uses('TEXT_FIELDS');
  if (plan.constants().length || project.boot) w.uses('SHARES_GLASS');
  const codes = languageCodes(project);
  return {
    ...controls,
    ...idleSettings(w),
    WIDTH: profile.width,
    HEIGHT: profile.height,
    BANDS: profile.height / BAND,
    LANES: lanes.record,
    LANE_COUNT: lanes.count,
    BAND_HEADER: lanes.bandHeader,
    COLUMN_HEADER: lanes.columnHeader,
    FORBIDDEN: painter.forbiddenByte ?? 0,
    // A sequence of frames alone has no screen to start on.
    FIRST_SCREEN:
      [...screenRecords.values()][0] ??
      rom.add('blank', screenParts(100, null, []).concat(codes.map(() => null))),
    GLOBAL_RULES: rulesOf('any_screen') ?? 0,
    LANGUAGE_COUNT: codes.length,
    START_LANGUAGE: Math.max(0, codes.indexOf(project.startLanguage ?? '')),
    STARTS_CLOCK: Number(plan.main.job.clock !== 'keep'),
    BACK_DEPTH,
    EVENT_QUEUE,
    SAMPLES: rom.add('samples', [...values.samples, 0]),
    VALUE_BYTES: Math.max(1, values.samples.length),
    FIELD_FLAGS: (values.fields.length >> 3) + 1,
    HELD_BYTES: alphabet.heldBytes,
    ALPHABET: w.features.has('TEXT_FIELDS') ? w.late('alphabet', () => alphabet.runs()) : 0,
    TEXT_LENGTH: w.longest.symbols,
  };
}

export function designOf(plan: DriverPlan): Design {
  const { project, target, whole, draws } = plan;
  const screens = screensOf(plan);
  const w = createWriter(
    project,
    target,
    !draws ? [] : whole ? project.fields : fieldsShown(project, screens),
  );
  const [routines, fields]: [Design['routines'], Design['fields']] = [new Map(), new Map()];
  const settings = {
    ...linkSettings(w, Boolean(plan.main.job.boot)),
    ...(draws && writeDrawn(w, plan, screens, { routines, fields })),
  };
  for (const routine of draws ? [] : plan.routines) {
    const { program, repeat, warnings } = routine.compiled();
    const scripts = [program, repeat?.program].map((steps) =>
      steps ? new Script(w).steps(steps).record('script') : null,
    );
    routines.set(routine, w.rom.add('scripts', scripts));
    w.warnings.push(...warnings);
  }
  w.complete();
  const roots = [...routines.values(), ...fields.values(), ...Object.values(settings)];
  const rom = w.rom.finish(
    roots.filter((root) => typeof root === 'object'),
    w.alphabet.symbolBytes,
  );
  if (rom.banks.length > 1) w.uses('BANKED');
  const { features, warnings, longest } = w;
  return {
    rom,
    features,
    settings: { ...settings, LINK_BYTES: rom.linkBytes },
    routines,
    fields,
    wide: longest.dots > FARTHEST_DOTS,
    warnings,
  };
}
