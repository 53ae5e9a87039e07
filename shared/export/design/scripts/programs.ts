import { compileBatch } from '../../../compile/batch';
import { withoutClockSetting } from '../../../compile/clock';
import { prove } from '../../../compile/prove';
import { FULL_BRIGHTNESS, projectCharacters, sceneOf, type Scene } from '../../../compile/scene';
import { blankGlass } from '../../../compile/target';
import type { Field } from '../../../project/assets';
import { codeNamesOf } from '../../../project/code-names';
import { isEffect, type PlacedElement } from '../../../project/elements';
import { inLanguage, languageCodes } from '../../../project/languages';
import type { Screen, Sequence } from '../../../project/project';
import { checked, type Step } from '../../../protocol/program';
import type { Bitmap } from '../../../raster/bitmap';
import { intersect } from '../../../raster/rect';
import { expandSequence, nearestLevel, screenView, type Still } from '../../../render/timeline';
import { counted } from '../../format/notation';
import type { Part, RomRecord } from '../../format/parts';
import { ENDING, PROGRAM, UPDATE } from '../../format/scripts';
import type { DriverPlan, Routine } from '../../routines';
import { boxWrites, writeDots } from './box-writes';
import { openingSteps } from './controls';
import { effectSets } from '../effects/effects';
import { fieldsOf, sceneRecord } from '../drawing/entries';
import type { Feature } from '../features';
import { drawnEntries, settingOf } from '../drawing/screens';
import { Script } from './script';
import type { Writer } from '../writer';

// Blocking calls that redraw need not compare pictures, so what they send is compiled at export.

const POLLED_ONLY: readonly Feature[] = [
  'AVOIDS_SEQUENCE',
  'GUARDS',
  'POPUPS',
  'MOTION',
  'LISTS',
  'PEAKS',
  'RUNS_CLOCK',
  'STILLS',
  'POWERS',
  'MACRO',
  'SAVERS',
];

/** Whether the design asks for that, and has nothing that only the polled runtime can do. */
export function isCompilable(w: Writer, { project, whole }: DriverPlan): boolean {
  const { rules, inputs, idle, firmware } = project;
  return (
    firmware.blocking === 'redraw' &&
    !(whole && rules.length + inputs.length) &&
    !Object.values(idle).some(Boolean) &&
    languageCodes(project).length === 1 &&
    !POLLED_ONLY.some((feature) => w.features.has(feature))
  );
}

interface Contents {
  percent: number;
  script: Script;
  again?: Script;
  scene?: RomRecord;
  ending?: RomRecord;
  updates?: Part[][];
}

function programRecord(
  w: Writer,
  hint: string,
  { percent, script, again, scene, ending, updates = [] }: Contents,
): RomRecord {
  const { profile, controls } = w.target.module;
  const level = ending ? FULL_BRIGHTNESS : nearestLevel(profile, percent);
  const head = PROGRAM.pack({
    percent: Math.round(percent),
    level:
      level === FULL_BRIGHTNESS ? null : new Script(w).steps(controls.brightness(level)).record('brightness'),
    script: script.record(`${hint}_script`),
    again: again?.record(`${hint}_again`) ?? null,
    scene: scene ?? null,
    ending: ending ?? null,
  });
  // Screens that look alike keep a program each, since that says which of them is showing.
  return w.rom.draft(`${hint}_program`, [...head, ...counted(updates)]);
}

/** The steps that put dots on a blank glass, tried on the emulator. */
function paintSteps(w: Writer, dots: Bitmap): Step[] {
  const { module, link, baud } = w.target;
  const characters = projectCharacters(w.project, module);
  const updates = compileBatch(w.target, [{ from: blankGlass(module), to: dots, times: 1 }], {
    characters,
    spare: true,
  });
  const steps = updates.flatMap(({ prepare, show }) => [...prepare, ...show]);
  const program = checked([...openingSteps(w), ...steps], { dots, moving: [] });
  prove({ module, link, job: { content: { kind: 'screen', id: '' }, baud }, program, warnings: [] });
  return steps;
}

const effectSteps = ({ effects }: Scene): Step[] => withoutClockSetting(effects?.start ?? []);

/** A picture with its fields as they are in it. */
function stillProgram(w: Writer, hint: string, scene: Scene, percent: number): RomRecord {
  const script = new Script(w).steps([...paintSteps(w, scene.drawn), ...effectSteps(scene)]);
  return programRecord(w, hint, { percent, script });
}

/** The fixed dots, then the boxes of the elements that follow fields, then the module's own effects. */
function liveProgram(w: Writer, hint: string, screen: Screen): RomRecord {
  const { module } = w.target;
  const setting = settingOf(w, hint, screen);
  const { project, elements } = setting;
  const fieldsIn = (element: PlacedElement): Field[] => fieldsOf(element, w.values.fields);
  const live = elements.filter((element) => !isEffect(element) && fieldsIn(element).length);
  const writes = boxWrites(w, live);
  const written = writes.reduce((dots, { area }) => (area ? dots.fill(area) : dots), blankGlass(module));
  const scene = sceneOf(project, module, screenView(project, module, setting.screen));
  const upsetsEffects = (steps: readonly Step[]): boolean =>
    steps.some(({ area }) => area && scene.effectAreas.some((other) => intersect(area, other)));
  const effectsVary =
    upsetsEffects(writes) || elements.some((each) => isEffect(each) && fieldsIn(each).length);
  if (effectsVary) w.uses('COMPILED_EFFECTS');
  const updates = [...new Set(live.flatMap(fieldsIn))].map((field) => {
    const own = boxWrites(
      w,
      live.filter((element) => fieldsIn(element).includes(field)),
    );
    const mayUpset =
      upsetsEffects(own) ||
      (effectsVary &&
        (scene.restart.length > 0 || elements.some((each) => isEffect(each) && each.visibleWhen)));
    return UPDATE.pack({
      spans: w.values.spans([field], true),
      script: mayUpset
        ? null
        : writeDots(w, new Script(w), own).steps(scene.restart).record(`${hint}_update`),
    });
  });
  const fixed = scene.drawn.clone().blit(written.clone().invert(), 0, 0, 'and');
  const script = writeDots(w, new Script(w).steps(paintSteps(w, fixed)), writes);
  // An effect may copy any of the drawn dots, and a write of the last row may need the top one.
  const needed = module.painter.wrapsToTop?.(w.target.link)
    ? written.clone().fill({ ...written.bounds, height: 1 })
    : written;
  const entries = drawnEntries(setting, effectsVary ? undefined : needed);
  return programRecord(w, hint, {
    percent: screen.brightness,
    script: effectsVary ? script : script.steps(effectSteps(scene)),
    scene: sceneRecord(w, `${hint}_boxes`, entries, effectsVary ? effectSets(setting) : null),
    updates,
  });
}

/** A program for each routine; and if there are sequences, links to the programs of the frames that they end on. */
export function programsOf(
  w: Writer,
  routines: readonly Routine[],
  followsFields: boolean,
): { opening: RomRecord; programs: Map<Routine, RomRecord>; lastFrames: RomRecord | 0 } {
  const { module } = w.target;
  const project = inLanguage(w.project);
  const lastFrames: RomRecord[] = [];
  const screenProgram = (screen: Screen): RomRecord =>
    w.once(`program ${screen.id}`, () => {
      const hint = `show_${codeNamesOf(w.project).of('screen', screen.id)}`;
      if (followsFields) return liveProgram(w, hint, screen);
      return stillProgram(
        w,
        hint,
        sceneOf(project, module, screenView(project, module, screen)),
        screen.brightness,
      );
    });
  const endingOf = (hint: string, { step: { show }, view, fadeTo }: Still): Part[] => {
    const screen = show.kind === 'screen' && w.project.screens.find(({ id }) => id === show.screen);
    if (!screen) {
      const frame =
        lastFrames.push(stillProgram(w, `${hint}_last`, sceneOf(project, module, view), fadeTo)) - 1;
      return ENDING.pack({ screen: null, covers: null, frame });
    }
    const covers = w.rom.add(`${hint}_values`, w.values.covers(show.values));
    return ENDING.pack({ screen: screenProgram(screen), covers, frame: 0 });
  };
  const sequenceProgram = (hint: string, routine: Routine, sequence: Sequence): RomRecord => {
    const { program, repeat, warnings } = routine.compiled();
    const last = expandSequence(project, module, sequence).at(-1);
    w.warnings.push(...warnings);
    return programRecord(w, hint, {
      percent: last?.fadeTo ?? FULL_BRIGHTNESS,
      script: new Script(w).steps(withoutClockSetting(program.slice(openingSteps(w).length))),
      again: repeat && new Script(w).steps(repeat.program),
      ending: last && w.rom.add(`${hint}_ending`, endingOf(hint, last)),
    });
  };
  const programs = new Map<Routine, RomRecord>();
  for (const routine of routines) {
    const { identifier, screen, sequence } = routine;
    if (screen) programs.set(routine, screenProgram(screen));
    if (sequence) programs.set(routine, sequenceProgram(identifier, routine, sequence));
  }
  w.uses('COMPILED');
  const opening = new Script(w).steps(openingSteps(w)).record('open');
  return { opening, programs, lastFrames: lastFrames.length ? w.rom.add('last_frames', lastFrames) : 0 };
}
