import { UserError } from '../base/errors';
import type { DisplayModule } from '../module-contract/display-module';
import type { BootFrame, FlashContent } from '../module-contract/flash';
import { hasSectors } from '../module-contract/profile';
import { placedElements } from '../project/components';
import { isEffect } from '../project/elements';
import type { FieldValues } from '../project/fields';
import { inLanguage } from '../project/languages';
import type { Problem } from '../project/problem';
import { playsOnRequest, type Content, type Project, type Screen, type Sequence } from '../project/project';
import { waitOf } from '../protocol/program';
import { bitmapOf, type Bitmap } from '../raster/bitmap';
import { movingElements, standingStill } from '../render/motion';
import { fadeLevels, nearestLevel, screenView, transitionFrames } from '../render/timeline';
import { timeAfter, withClockSetOnce, type ClockSetting } from './clock';
import { findContent } from './content';
import { timedScenesOf, warningsOf } from './events';
import type { Compiled, Job } from './job';
import { macroFrames, printedInStead, withOwnEffects, withOwnSteps, type Staged } from './own-motion';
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

/** With `times`, the macro plays the screen at those ages: for ever, unless the last takes no time. */
function screenShow(
  { project, screen }: Staged,
  module: DisplayModule,
  times?: ReturnType<typeof macroFrames>,
): Show {
  const brightness = nearestLevel(module.profile, screen.brightness);
  const scenes = (times ?? [{ values: undefined, durationMs: 0 }]).map(({ values, durationMs }) => ({
    ...sceneOf(project, module, screenView(project, module, screen, values)),
    durationMs,
  }));
  return {
    frames: scenes.map(({ name, drawn, shown, effects, durationMs }, index) => ({
      key: index ? `${screen.id}/${index}` : screen.id,
      name: times ? `${name}, frame ${index + 1}` : name,
      ...{ dots: drawn, shown, effects, brightness, durationMs },
    })),
    plays: times?.at(-1)?.durationMs ? 0 : 1,
    warnings: [...(scenes[0]?.warnings ?? []), ...(times ? [] : motionWarnings(project, module, screen))],
  };
}

function motionWarnings(
  project: Project,
  { profile }: DisplayModule,
  screen: Screen,
  values?: FieldValues,
): Problem[] {
  const why = `The ${profile.name} cannot move it by itself there; a host or exported code can.`;
  return [
    ...standingStill(movingElements(project, screen, values), screen, 'at power-up', why),
    ...printedInStead(screen).map(({ name }): Problem => ({
      severity: 'warning',
      message: `"${name}" on "${screen.name}" will scroll in the module's own font at power-up. The ${profile.name} scrolls no other by itself.`,
    })),
  ];
}

/** The ways to show a screen or a sequence, from the one with the most of its motion to one with none. */
function showsOf(
  project: Project,
  module: DisplayModule,
  found: Screen | Sequence,
  onRequest: boolean,
): (() => Show)[] {
  if ('steps' in found) {
    const staged = withOwnSteps(project, module, found);
    return [...(staged ? [staged] : []), { project, sequence: found }].map(
      (each) => () => sequenceShow(each.project, module, each.sequence, onRequest),
    );
  }
  const plain = { project, screen: found };
  if (!movingElements(project, found).length) return [() => screenShow(plain, module)];
  const loops = hasSectors(module.profile) && !onRequest && !placedElements(project, found).some(isEffect);
  const times = loops ? macroFrames(plain, MACRO_FRAME_MS) : undefined;
  return [
    ...(times ? [() => screenShow(plain, module, times)] : []),
    () => screenShow(withOwnEffects(plain, module), module),
    () => screenShow(plain, module),
  ];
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
    warnings: [
      ...warningsOf(scenes),
      ...scenes.flatMap(({ view: { screen, values } }) =>
        screen ? motionWarnings(project, module, screen, values) : [],
      ),
    ],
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
  const shows = showsOf(project, module, found, onRequest);
  for (const make of shows.slice(0, -1)) {
    try {
      const show = { ...make(), onRequest };
      module.flash?.plan(contentOf(project, module, show));
      return show;
    } catch (error) {
      // The flash has no room for it.
      if (!(error instanceof UserError)) throw error;
    }
  }
  return { frames: [], plays: 1, warnings: [], ...shows.at(-1)?.(), onRequest };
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
  if (!module.flash && module.profile.flash) {
    throw new UserError(
      `Nothing can be stored over the ${target.link.id} link.`,
      'Store it over another link.',
    );
  }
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
      durationMs: Math.max(durationMs, waitOf(effects?.start ?? [])),
    })),
    uncarried: show.uncarried,
    warnings: [...show.warnings, ...messages.map((message): Problem => ({ severity: 'warning', message }))],
  };
}
