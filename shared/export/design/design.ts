import { UserError } from '../../base/errors';
import { coreOf } from '../../behaviour/core';
import { withListsLowered } from '../../behaviour/settings';
import { settingsProblems } from '../../behaviour/settings/problems';
import type { Field } from '../../project/assets';
import { placedElements } from '../../project/components';
import { inLanguage, languageCodes } from '../../project/languages';
import type { Problem } from '../../project/problem';
import type { Project, Screen } from '../../project/project';
import type { RomRecord } from '../format/parts';
import type { DriverPlan } from '../routines';
import { fieldsOf } from './drawing/entries';
import type { Feature } from './features';
import { fontNotices, type FontNotice } from './font-notices';
import { positionFields } from './drawing/motion';
import { isCompilable, programsOf } from './scripts/programs';
import { repairSettings } from './scripts/repairs';
import type { Rom } from './rom';
import { Script } from './scripts/script';
import { linkSettings, type Settings } from './settings';
import { writeDrawn, type Roots } from './drawn';
import { createWriter, type Writer } from './writer';

/** A project as data that a runtime in any language can run. */
export interface Design extends Roots {
  rom: Rom;
  features: ReadonlySet<Feature>;
  settings: Settings;
  /** Texts can reach farther than 16 bits can count. */
  wide: boolean;
  fonts: FontNotice[];
  warnings: Problem[];
}

const FARTHEST_DOTS = 20_000;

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

/** The C's programs draw fields' present values. The Python's show the samples, so they serve only until a field is set. */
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
