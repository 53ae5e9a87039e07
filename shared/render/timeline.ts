import { UserError } from '../base/errors';
import type { Subject } from '../behaviour/appearance';
import type { DisplayModule } from '../module-contract/display-module';
import type { Profile } from '../module-contract/profile';
import { placedElements } from '../project/components';
import { isEffect } from '../project/elements';
import type { FieldValues } from '../project/fields';
import type { Project, Screen, Sequence, SequenceStep, Transition } from '../project/project';
import { transitionMsOf } from '../project/sequence-times';
import { Bitmap, bitmapOf } from '../raster/bitmap';
import { renderDrawn, renderScreen } from './screen';

/** What a screen with some field values, or a picture's frame, looks like. */
export interface View {
  name: string;
  /** Absent for a picture's frame. */
  screen?: Screen;
  values?: FieldValues;
  /** Without the module's effects. */
  drawn: Bitmap;
  /** With each effect as its still picture. */
  shown: Bitmap;
}

/** One step of a sequence, resolved. Steps that show the same thing share one `view`. */
export interface Still {
  step: SequenceStep;
  view: View;
  /** Among the profile's levels. */
  brightness: number;
  fadeTo: number;
  /** When its transition starts, from the start of a play, and how long that takes. */
  startMs: number;
  transitionMs: number;
}

export function nearestLevel({ brightnessLevels }: Profile, percent: number): number {
  return brightnessLevels.reduce((best, level) =>
    Math.abs(level - percent) <= Math.abs(best - percent) ? level : best,
  );
}

export function screenView(
  project: Project,
  module: DisplayModule,
  screen: Screen,
  values?: FieldValues,
): View {
  const drawn = renderDrawn(project, module, screen, values);
  const shown = placedElements(project, screen).some(isEffect)
    ? renderScreen(project, module, screen, values)
    : drawn;
  return { name: screen.name, screen, values, drawn, shown };
}

/** What a step shows; `undefined` if its screen or picture frame is gone. */
export function stepView(
  project: Project,
  module: DisplayModule,
  { show }: { show: Exclude<Subject, { kind: 'blank' }> },
): View | undefined {
  if (show.kind === 'screen') {
    const screen = project.screens.find(({ id }) => id === show.screen);
    return (
      screen &&
      screenView(project, module, screen, show.ages ? { ...show.values, ...show.ages } : show.values)
    );
  }
  const picture = project.pictures.find(({ id }) => id === show.picture);
  const frame = picture?.frames[show.frame];
  if (!picture || !frame) return undefined;
  const { width, height } = module.profile;
  const dots = bitmapOf(frame.rows);
  const drawn = new Bitmap(width, height).blit(
    dots,
    Math.floor((width - dots.width) / 2),
    Math.floor((height - dots.height) / 2),
  );
  return { name: `${picture.name}, frame ${show.frame + 1}`, drawn, shown: drawn };
}

/** One play of a sequence. */
export function expandSequence(project: Project, module: DisplayModule, sequence: Sequence): Still[] {
  const { profile } = module;
  const views = new Map<string, View>();
  let nowMs = 0;
  return sequence.steps.map((step, index) => {
    const key = JSON.stringify(step.show);
    const view = views.get(key) ?? stepView(project, module, step);
    if (!view) {
      const what = step.show.kind === 'screen' ? 'screen' : 'picture frame';
      throw new UserError(
        `Step ${index + 1} of "${sequence.name}" shows a ${what} that the project no longer has.`,
        'Choose another for it or delete the step.',
      );
    }
    views.set(key, view);
    const brightness = nearestLevel(profile, step.brightness ?? view.screen?.brightness ?? 100);
    const fadeTo = nearestLevel(profile, step.fadeTo ?? brightness);
    const transitionMs = transitionMsOf(step);
    const startMs = nowMs;
    nowMs += transitionMs + step.durationMs;
    return { step, view, brightness, fadeTo, startMs, transitionMs };
  });
}

/** The glass part of the way (0 to 1) through a slide or wipe. Its direction is the way that things move. */
export function transitionFrame(
  { kind, direction, fromCentre }: Transition,
  from: Bitmap,
  to: Bitmap,
  progress: number,
): Bitmap {
  const { width, height } = to;
  const [unitX, unitY] = ({ left: [-1, 0], right: [1, 0], up: [0, -1], down: [0, 1] } as const)[direction];
  const moved = { x: unitX * Math.round(width * progress), y: unitY * Math.round(height * progress) };
  const incoming = { x: moved.x - unitX * width, y: moved.y - unitY * height, width, height };
  if (kind === 'wipe' && fromCentre) {
    const open = { width: unitX ? Math.abs(moved.x) : width, height: unitY ? Math.abs(moved.y) : height };
    const opening = { ...open, x: (width - open.width) >> 1, y: (height - open.height) >> 1 };
    return from.clone().blit(to, 0, 0, 'copy', opening);
  }
  if (kind === 'wipe') return from.clone().blit(to, 0, 0, 'copy', incoming);
  return new Bitmap(width, height).blit(from, moved.x, moved.y).blit(to, incoming.x, incoming.y);
}

/**
 * The pictures between `from` and `to`, evenly spaced at least `frameMs` apart, each a dot or more on from the
 * last. There are none in a cut.
 */
export function transitionFrames(
  transition: Transition,
  from: Bitmap,
  to: Bitmap,
  frameMs: number,
): Bitmap[] {
  if (transition.kind === 'cut') return [];
  const travel = transition.direction === 'left' || transition.direction === 'right' ? to.width : to.height;
  const intervals = Math.min(travel, Math.floor(transition.durationMs / frameMs));
  return Array.from({ length: Math.max(0, intervals - 1) }, (_, index) =>
    transitionFrame(transition, from, to, (index + 1) / intervals),
  );
}

/** The levels that a still's fade goes through after its first. All share its duration, at least `frameMs` each. */
export function fadeLevels({ brightnessLevels }: Profile, still: Still, frameMs: number): number[] {
  const first = brightnessLevels.indexOf(still.brightness);
  const span = brightnessLevels.indexOf(still.fadeTo) - first;
  const count = Math.min(Math.abs(span), Math.max(1, Math.floor(still.step.durationMs / frameMs) - 1));
  return Array.from(
    { length: count },
    (_, index) => brightnessLevels[first + Math.round((span * (index + 1)) / count)] ?? still.fadeTo,
  );
}
