import { expect } from 'vitest';
import type { Appearance } from '@shared/behaviour/appearance';
import { coreOf } from '@shared/behaviour/core';
import { Run } from '@shared/behaviour/run';
import { moduleOf } from '@shared/modules/registry';
import { isEffect } from '@shared/project/elements';
import { inLanguage } from '@shared/project/languages';
import { moversOn } from '@shared/project/motion';
import type { Project } from '@shared/project/project';
import { Bitmap } from '@shared/raster/bitmap';
import { drawAppearance } from '@shared/render/appearance';
import { assetsOf } from '@shared/render/assets';
import { positionOf } from '@shared/render/motion';
import { effectOf, visibleElements } from '@shared/render/screen';
import { replay } from '../exported';
import type { Action } from './calls';
import type { Bench } from './rigs';

/** A runtime looks at its clock this often, so a change that is nearer than this may be on the glass or not. */
const FRAME_MS = 41;
/** At 38400 baud, which is the slowest link that these runs use for transitions. */
const BYTE_MS = 0.3;

const draw = (project: Project, appearance: Appearance) =>
  drawAppearance(project, moduleOf(project), appearance);
const textOf = (dots: Bitmap) => dots.toRows().join('\n');

/** The glass and the editor's picture, both without what the module moves by itself. */
function stillParts(design: Project, appearance: Appearance, rows: string[]) {
  const module = moduleOf(design);
  const { view, project } = draw(design, appearance);
  const both = [Bitmap.fromRows(rows), view.shown.clone()];
  const elements = view.screen && !module.plain ? visibleElements(project, view.screen, view.values) : [];
  for (const element of elements.filter(isEffect)) {
    const effect = effectOf(module, element);
    if (effect?.animated(element))
      for (const dots of both) dots.fill(effect.wholeGlass ? dots.bounds : element, 0);
  }
  return both.map(textOf) as [string, string];
}

/** A mover starts, and is drawn, as much later than the editor's as a picture or two take to send. */
const MOVER_LAGS_MS = [0, 200, 400];

/** A moment, and those in which some of its movers are still a position behind. */
function recentMoments(design: Project, appearance: Appearance): Appearance[] {
  const { show, language } = appearance;
  if (show.kind !== 'screen' || !show.ages) return [appearance];
  const project = inLanguage(coreOf(design).project, language);
  const screen = project.screens.find(({ id }) => id === show.screen)!;
  let cases = [{}];
  for (const mover of moversOn(project, screen)) {
    const ages = MOVER_LAGS_MS.map((lagMs) => ({ [mover.key]: Math.max(0, show.ages![mover.key]! - lagMs) }));
    const at = (age: object) => positionOf(mover, assetsOf(project, { ...show.values, ...age })).at;
    const distinct = [...new Map(ages.map((age) => [at(age), age])).values()];
    cases = cases.flatMap((others) => distinct.map((age) => ({ ...others, ...age })));
  }
  return cases.map((ages) => ({ ...appearance, show: { ...show, ages } }));
}

/** A call that blocks returns with the peaks where they were when it began to draw. */
function withEarlierPeaks(run: Run, appearance: Appearance): Appearance[] {
  const { show } = appearance;
  const then = (lagMs: number) => run.live.peaks.at(run.values, run.nowMs - lagMs);
  const peaksIn = (values: object) =>
    Object.fromEntries(Object.entries(values).filter(([key]) => key.includes('\npeaks')));
  const isFalling = show.kind === 'screen' && then(MOVER_LAGS_MS.at(-1)!).nextMs < run.nowMs;
  return (isFalling ? MOVER_LAGS_MS : []).map((lagMs) => ({
    ...appearance,
    show: { ...show, values: { ...('values' in show && show.values), ...peaksIn(then(lagMs).values) } },
  }));
}

/** The editor's frames of a transition, from now back to as long ago as a whole glass takes to send. */
function* recentFrames(project: Project, appearance: Appearance) {
  const { width, height } = moduleOf(project).profile;
  const entering = appearance.entering!;
  const { direction, durationMs } = entering.transition;
  const dot = 1 / (direction === 'left' || direction === 'right' ? width : height);
  const lag = (2 * FRAME_MS + (width * height * BYTE_MS) / 8) / durationMs + dot;
  for (let back = 0; back < lag + dot; back += dot) {
    const progress = Math.max(0, entering.progress - back);
    yield textOf(draw(project, { ...appearance, entering: { ...entering, progress } }).view.shown);
  }
}

/**
 * Holds a rig's log against the editor: the dots, the brightness and the events at each look, and no byte lost.
 * Gives the number of looks that were compared in mid-transition.
 */
export function expectAsDesigned({ project, job = {} }: Bench, actions: readonly Action[], log: string) {
  const { looks, warnings } = replay(log, project, job.link, job.baud);
  const calls = actions.filter((action) => typeof action === 'object' && 'call' in action);
  const run = new Run(project);
  const [raised, story]: [string[], string[]] = [[], []];
  let [stills, frames, callMs, callsUnseen, lastStill] = [0, 0, 0, 0, ''];

  /**
   * A runtime goes on from the picture that it has sent, and keeps the values that it started with. So a transition is
   * the editor's only if the glass was seen to have its first picture, and no call has come since, but one to start it.
   */
  function isUndisturbed({ entering, ...appearance }: Appearance) {
    const startMs = run.nowMs - entering!.progress * entering!.transition.durationMs;
    const from = textOf(draw(project, { ...appearance, show: entering!.from }).view.shown);
    const called = callsUnseen > Number(Math.abs(callMs - startMs) < 0.001);
    return !called && from === lastStill && !appearance.shift.x && !appearance.shift.y;
  }

  function compare(look: (typeof looks)[number], where: string) {
    expect(raised.splice(0), where).toEqual(run.takeEvents().map(({ id }) => id));
    const appearance = run.appearance();
    if (appearance.entering) {
      if (!isUndisturbed(appearance)) return;
      const glass = look.rows.join('\n');
      for (const frame of recentFrames(project, appearance)) if (frame === glass) return void frames++;
      expect(glass, `${where}, in a transition`).toBe(recentFrames(project, appearance).next().value);
    }
    const fading = run.isPlaying && run.nextChangeMs() - run.nowMs <= FRAME_MS;
    if ((fading ? run.stepEndMs() : run.nextChangeMs()) - run.nowMs <= FRAME_MS) return void (lastStill = '');
    const matches = (moment: Appearance) => new Set(stillParts(project, moment, look.rows)).size === 1;
    const moments = [appearance, ...withEarlierPeaks(run, appearance)].flatMap((each) =>
      recentMoments(project, each),
    );
    const [glass, wanted] = stillParts(
      project,
      (moments[1] && moments.find(matches)) ?? appearance,
      look.rows,
    );
    expect(glass, where).toBe(wanted);
    if (wanted.includes('#')) {
      const levels = moduleOf(project).profile.brightnessLevels;
      const level = levels.findIndex((percent) => Math.abs(percent - look.brightness * 100) < 1.5);
      const levelsOff = Math.abs(level - levels.indexOf(draw(project, appearance).brightness));
      expect(level, where).not.toBe(-1);
      expect(levelsOff, `${where}, levels of brightness off`).toBeLessThanOrEqual(Number(fading));
    }
    [stills, callsUnseen, lastStill] = [stills + 1, 0, wanted];
  }

  for (const line of log.match(/^(call|look|event) \d+/gm)!) {
    const [kind, value] = line.split(' ');
    if (kind === 'event') {
      raised.push(project.events[Number(value) - 1]!.id);
      continue;
    }
    // Moving the clock on would start the design before its first call does.
    if (story.length || Number(value)) run.advance(Number(value) / 1000 + 1e-6);
    const now = `${Math.round(run.nowMs)} ms`;
    if (kind === 'look') {
      compare(looks.shift()!, ['', ...story.slice(-8), now].join('\n'));
    } else {
      const call = calls.shift()!;
      call.mirror(run);
      story.push(`${now}: ${call.call}(${call.value ?? ''})`);
      [callMs, callsUnseen] = [run.nowMs, callsUnseen + 1];
    }
  }
  expect(warnings).toEqual([]);
  expect(calls).toEqual([]);
  expect(stills + frames).toBeGreaterThan(actions.filter((action) => action === 'look').length / 2);
  return frames;
}
