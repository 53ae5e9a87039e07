import { compileJob } from '../../../compile/compile';
import { prove } from '../../../compile/prove';
import { sceneOf } from '../../../compile/scene';
import { blankGlass } from '../../../compile/target';
import { byteTimeMs, wireTimeMs } from '../../../compile/timing';
import { placedElements } from '../../../project/components';
import { isEffect } from '../../../project/elements';
import { inLanguage, languageCodes } from '../../../project/languages';
import { moversOn } from '../../../project/motion';
import { isPopup } from '../../../project/popups';
import type { Sequence, Transition } from '../../../project/project';
import type { Program } from '../../../protocol/program';
import type { Bitmap } from '../../../raster/bitmap';
import { packArea } from '../../../raster/packing';
import { expandSequence, stepView, transitionFrame, type Still } from '../../../render/timeline';
import { ENTER, SEQUENCE, STEP, UNSET } from '../../format/behaviour';
import { bitsOf } from '../../format/notation';
import type { RomRecord } from '../../format/parts';
import { openingSteps } from '../scripts/controls';
import { fieldsOf } from '../drawing/entries';
import type { RowRangeTable } from '../scripts/row-ranges';
import { frameRecord } from '../drawing/screens';
import { byteGapMicroseconds, Script, wireMs } from '../scripts/script';
import type { Writer } from '../writer';

const FRAME_MS = 40;
/** Drawn frames of more than this are worth the compiler's search for something smaller. */
const LARGE_BYTES = 8192;

export interface Stage {
  w: Writer;
  ranges: RowRangeTable;
  screen(id: string): RomRecord;
}

/** About how long the runtime takes to send the change from one picture to another. */
function drawingMs({ w: { target }, ranges }: Stage, from: Bitmap, to: Bitmap): number {
  const changed = packArea(from.differences(to), to.bounds, 'bands');
  let [bytes, last] = [0, -Infinity];
  changed.forEach((byte, at) => {
    if (!byte) return;
    bytes += Math.min(at - last, ranges.bandHeader + 1);
    last = at;
  });
  return (
    bytes *
    ((wireMs(target) || byteTimeMs(target.link, target.baud)) + byteGapMicroseconds(target, false) / 1000)
  );
}

/** A slide sends the whole picture for each frame, so it has only as many as the link can carry. */
function frameMsOf(stage: Stage, from: Bitmap, { step: { transition }, view }: Still): number {
  if (transition.kind !== 'slide') return FRAME_MS;
  const [half, later] = [0.5, 0.6].map((progress) => transitionFrame(transition, from, view.drawn, progress));
  return Math.min(0xffff, Math.max(FRAME_MS, Math.ceil(drawingMs(stage, half ?? from, later ?? from))));
}

function enteringOf({ kind, direction, fromCentre }: Transition): number {
  const centred = kind === 'wipe' && fromCentre;
  return bitsOf(ENTER, {
    moves: true,
    upright: direction === 'up' || direction === 'down',
    backwards: !centred && (direction === 'left' || direction === 'up'),
    wipe: kind === 'wipe',
    fromCentre: centred,
  });
}

/** Whether a step shows the same dots whatever the fields and the language are. */
function isFixed(w: Writer, { step: { show }, view }: Still): boolean {
  const { screen } = view;
  if (show.kind === 'frame' || !screen) return true;
  if (moversOn(w.project, screen).length) return false;
  const covered = placedElements(w.project, screen).every(
    (element) =>
      element.hidden ||
      (!isEffect(element) &&
        element.kind !== 'trend' &&
        fieldsOf(element, w.values.fields).every(({ id }) => Object.hasOwn(show.values, id))),
  );
  return (
    covered &&
    languageCodes(w.project).every((code) =>
      stepView(inLanguage(w.project, code), w.target.module, { show })?.drawn.equals(view.drawn),
    )
  );
}

/**
 * Where nothing in a sequence can change, the compiler's program may do what drawing cannot: keep up on a slow link,
 * by scrolling or by recalling from the module's memory, or take far less room. The runtime then plays that.
 */
function recordingOf(stage: Stage, sequence: Sequence, stills: readonly Still[]): Program[] | undefined {
  const { project, target } = stage.w;
  const { module, link, baud } = target;
  const light = ({ step, brightness, fadeTo }: Still): string =>
    [step.brightness, step.fadeTo, brightness, fadeTo].join();
  const [first] = stills;
  const lengthMs = stills.reduce(
    (total, { step, transitionMs }) => total + step.durationMs + transitionMs,
    0,
  );
  if (!first || lengthMs >= 2 ** 31 || project.idle.shift) return undefined;
  if (
    !stills.every(
      (still) =>
        light(still) === light(first) && still.fadeTo === still.brightness && isFixed(stage.w, still),
    )
  )
    return undefined;
  const later = stills
    .slice(1)
    .map((still, index) => ({ still, from: stills[index]?.view.drawn ?? still.view.drawn }));
  const lateMs = later.reduce(
    (total, { still, from }) =>
      total +
      Math.max(0, drawingMs(stage, from, still.view.drawn) - still.step.durationMs - still.transitionMs),
    0,
  );
  const jerky = later.some(
    ({ still, from }) => still.transitionMs && frameMsOf(stage, from, still) > 2 * FRAME_MS,
  );
  const frames = new Set(stills.flatMap(({ view }) => (view.screen ? [] : view)));
  const frameBytes = [...frames].reduce(
    (total, { drawn }) => total + packArea(drawn, drawn.bounds, 'bands').filter(Boolean).length,
    0,
  );
  if (!jerky && lateMs < lengthMs / 10 && frameBytes < LARGE_BYTES) return undefined;

  const steps = sequence.steps.map((step) => ({ ...step, brightness: 100, fadeTo: undefined }));
  const job = { content: { kind: 'sequence', id: sequence.id } as const, link: link.id, baud };
  const compiled = compileJob({ ...project, sequences: [{ ...sequence, steps }] }, module, job);
  prove(compiled);
  const { program, repeat, warnings } = compiled;
  const bytes = [...program, ...(repeat?.program ?? [])].reduce(
    (total, step) => total + step.bytes.length,
    0,
  );
  const quicker = wireTimeMs(program, link, baud) < 0.8 * (lengthMs + lateMs);
  if (!jerky && !quicker && bytes > frameBytes / 2) return undefined;
  stage.w.warnings.push(...warnings);
  // The runtime opens the module itself, and keeps the time after the last picture.
  return [program.slice(openingSteps(stage.w).length), ...(repeat ? [repeat.program] : [])].map((play) =>
    play.map((step, index) => (index === play.length - 1 ? { ...step, holdMs: 0 } : step)),
  );
}

export function sequenceRecord(stage: Stage, hint: string, sequence: Sequence): RomRecord {
  const { w } = stage;
  const { module } = w.target;
  const project = inLanguage(w.project);
  const stills = expandSequence(project, module, sequence);
  for (const view of new Set(stills.map((still) => still.view)))
    w.warnings.push(...sceneOf(project, module, view).warnings);
  const lengthOf = ({ step, transitionMs }: Still): number => step.durationMs + transitionMs;
  const lengthMs = stills.reduce((total, still) => total + lengthOf(still), 0);
  const plays = recordingOf(stage, sequence, stills);
  const scripts = plays?.map((program) => new Script(w).recording(program).record(`${hint}_play`));
  w.uses('TIMED', 'PLAYS', 'SEQUENCES');
  if (plays) w.uses('RECORDINGS');
  const first = (plays ? stills.slice(-1) : stills).reduceRight<RomRecord | null>((next, still, index) => {
    const { show, transition, brightness, fadeTo } = still.step;
    const transitionMs = plays ? 0 : still.transitionMs;
    const from = stills.at(index - 1)?.view.drawn ?? blankGlass(module);
    if (transitionMs) w.uses('TRANSITIONS', 'ANIMATES');
    if (fadeTo !== undefined) w.uses('FADES', 'ANIMATES');
    const shown =
      show.kind === 'screen'
        ? stage.screen(show.screen)
        : w.once(`frame ${show.picture} ${show.frame}`, () =>
            frameRecord(w, `${hint}_frame`, still.view.drawn),
          );
    const step = STEP.pack({
      lengthMs: plays ? lengthMs : lengthOf(still),
      transitionMs,
      frameMs: transitionMs ? frameMsOf(stage, from, still) : FRAME_MS,
      entering: enteringOf(transition),
      percent: Math.round(brightness ?? UNSET.percent),
      fadeTo: Math.round(fadeTo ?? UNSET.percent),
      isScreen: show.kind === 'screen' && !isPopup(w.project, show.screen),
      screen: shown,
      covers: w.rom.add(`${hint}_values`, w.values.covers(show.kind === 'screen' ? show.values : {})),
      next,
    });
    return w.rom.add(`${hint}_step`, step);
  }, null);
  const [firstPlay = null, laterPlay = null] = scripts ?? [];
  return w.rom.draft(hint, SEQUENCE.pack({ firstStep: first, firstPlay, laterPlay, loops: lengthMs > 0 }));
}
