import { UserError } from '../base/errors';
import type { DisplayModule } from '../module-contract/display-module';
import type { BootFrame, FlashContent } from '../module-contract/flash';
import { hasSectors } from '../module-contract/profile';
import { inLanguage } from '../project/languages';
import type { Problem } from '../project/problem';
import { playsOnRequest, type Content, type Project, type Screen, type Sequence } from '../project/project';
import { bitmapOf, type Bitmap } from '../raster/bitmap';
import { fadeLevels, nearestLevel, screenView, transitionFrames } from '../render/timeline';
import { timeAfter, withClockSetOnce, type ClockSetting } from './clock';
import { findContent } from './content';
import { timedScenesOf, warningsOf } from './events';
import type { Compiled, Job } from './job';
import { projectCharacters, sceneOf, type Scene } from './scene';
import { blankGlass, type Target } from './target';
import { sendingMs } from './timing';
import { findUncarriedAtPowerUp, type Uncarried } from './uncarried';

/** A macro waits in tenths of a second. */
const MACRO_FRAME_MS = 100;

interface Show {
  frames: (BootFrame & { shown: Bitmap })[];
  plays: number;
  onRequest?: boolean;
  uncarried?: Uncarried[];
  warnings: Problem[];
}

function screenShow(project: Project, module: DisplayModule, screen: Screen): Show {
  const { name, drawn, shown, effects, warnings } = sceneOf(
    project,
    module,
    screenView(project, module, screen),
  );
  const brightness = nearestLevel(module.profile, screen.brightness);
  return {
    frames: [{ key: screen.id, name, dots: drawn, shown, effects, brightness, durationMs: 0 }],
    plays: 1,
    warnings,
  };
}

/** Without what moves, since the still picture of a clock would show the design's time again. */
function leavingPicture({ shown, drawn, effects }: Scene): Bitmap {
  return (effects?.moving ?? []).reduce((dots, area) => dots.blit(drawn, 0, 0, 'copy', area), shown.clone());
}

function sequenceShow(project: Project, module: DisplayModule, sequence: Sequence, onRequest: boolean): Show {
  // A macro that plays on request has to end.
  const plays = sequence.plays || Number(onRequest);
  const scenes = timedScenesOf(project, module, sequence);
  // A macro has one body for all its plays, so in a loop even the first play comes in from the last picture.
  const loopsFrom = plays === 1 ? undefined : scenes.at(-1);
  const frames = scenes.flatMap((timed, index) => {
    const { step, scene, brightness, transitionMs } = timed;
    const { name, drawn, shown, effects } = scene;
    const previous = (scenes[index - 1] ?? loopsFrom)?.scene;
    const from = previous ? leavingPicture(previous) : blankGlass(module);
    const between = transitionFrames(step.transition, from, drawn, MACRO_FRAME_MS);
    const entrance = between.map((dots, frame) => ({
      key: `${step.id}/${frame}`,
      name: `${name}, ${step.transition.kind} ${frame + 1}`,
      dots,
      shown: dots,
      brightness,
      durationMs: transitionMs / between.length,
    }));
    const levels = [brightness, ...fadeLevels(module.profile, timed, MACRO_FRAME_MS)];
    const durationMs = (step.durationMs + (between.length ? 0 : transitionMs)) / levels.length;
    const still = { key: step.id, name, dots: drawn, shown, effects, durationMs };
    return [...entrance, ...levels.map((level) => ({ ...still, brightness: level }))];
  });
  return {
    frames,
    plays,
    warnings: warningsOf(scenes),
    uncarried: findUncarriedAtPowerUp(sequence, MACRO_FRAME_MS),
  };
}

function showOf(project: Project, module: DisplayModule, content: Content | undefined): Show {
  if (!content) return { frames: [], plays: 1, warnings: [] };
  const found = findContent(project, content);
  const onRequest = playsOnRequest(project, content);
  if (onRequest && !hasSectors(module.profile)) {
    throw new UserError(
      `The ${module.profile.name} cannot store a macro that plays on request.`,
      'Show it at power-up instead.',
    );
  }
  return {
    ...('steps' in found
      ? sequenceShow(project, module, found, onRequest)
      : screenShow(project, module, found)),
    onRequest,
  };
}

function contentOf(
  project: Project,
  module: DisplayModule,
  { frames, plays, onRequest }: Show,
): FlashContent {
  const pictures = project.pictures
    .filter(({ storeInFlash }) => storeInFlash)
    .flatMap(({ id, name, frames: all }) =>
      all.map(({ rows }, index) => ({
        key: `${id}/${index}`,
        name: all.length > 1 ? `${name}, frame ${index + 1}` : name,
        dots: bitmapOf(rows),
      })),
    );
  const { reservedSectors } = project;
  return {
    frames,
    plays,
    onRequest,
    pictures,
    characters: projectCharacters(project, module),
    reservedSectors,
  };
}

/** What a project puts in flash, with `content` (if any) shown at power-up. */
export function flashContent(
  project: Project,
  module: DisplayModule,
  content: Content | undefined,
): FlashContent {
  const shown = inLanguage(project);
  return contentOf(shown, module, showOf(shown, module, content));
}

/** The show with another time than the design's in its clocks, for a macro that starts `afterMs` from now. */
function withClock(show: Show, target: Target, setting: ClockSetting, afterMs: number): Show {
  let elapsedMs = afterMs;
  const frames = show.frames.map((frame) => {
    const { effects } = frame;
    const time = typeof setting === 'object' ? timeAfter(setting, elapsedMs) : setting;
    elapsedMs += frame.durationMs;
    return effects
      ? { ...frame, effects: { ...effects, start: withClockSetOnce(effects.start, target, time) } }
      : frame;
  });
  return { ...show, frames };
}

const UNSET_CLOCK = 'The clock is left alone, so after a power cut it stays blank until a host sets it.';

export function compileBoot(
  project: Project,
  target: Target,
  job: Job,
): Pick<Compiled, 'program' | 'flash' | 'powerUp' | 'warnings' | 'uncarried'> {
  const { module } = target;
  if (!module.flash) {
    throw new UserError(
      `The ${module.profile.name} has no flash for a macro, so it cannot show anything by itself at power-up.`,
      'Send the design from the host at each start, or use a module that keeps a macro, such as the GP1212A02A.',
    );
  }
  if (job.from) {
    throw new UserError(
      'Power-up content is stored whole, so it cannot start from a picture.',
      'Leave out one of the two.',
    );
  }
  const show = showOf(project, module, job.picturesOnly ? undefined : job.content);
  let flash = module.flash.plan(contentOf(project, module, show), target.link);
  const hasClock = show.frames.some(({ effects }) => effects?.start.some(({ clock }) => clock));
  if (hasClock && job.clock) {
    const uploadMs = sendingMs(flash.program(job.skipSectors), target);
    flash = module.flash.plan(
      contentOf(project, module, withClock(show, target, job.clock, uploadMs)),
      target.link,
    );
  }
  const messages = [...flash.warnings, ...(hasClock && job.clock === 'keep' ? [UNSET_CLOCK] : [])];
  return {
    program: flash.program(job.skipSectors),
    flash,
    powerUp: show.frames.map(({ name, shown, effects, brightness, durationMs }) => ({
      name,
      dots: shown,
      moving: effects?.moving ?? [],
      brightness,
      durationMs,
    })),
    uncarried: show.uncarried,
    warnings: [...show.warnings, ...messages.map((message): Problem => ({ severity: 'warning', message }))],
  };
}
