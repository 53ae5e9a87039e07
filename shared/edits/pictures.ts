// These change the project that they are given, which in the window is a draft.
import type { Pattern, Picture } from '../project/assets';
import { ownerOf, placedElements } from '../project/components';
import { elementName } from '../project/element-names';
import { DEFAULT_PATTERN, type Element } from '../project/elements';
import { checkFrames, sizeOfPicture, type Frame } from '../project/frames';
import { frameStep } from '../project/picture-sequence';
import type { Project, Sequence, SequenceStep } from '../project/project';
import { freshId } from '../project/values';
import { everyElement, withoutActions } from './everywhere';
import { removeElements } from './layers';

function showsPicture(element: Element, id: string): boolean {
  return (
    'picture' in element &&
    element.picture === id &&
    (element.kind !== 'ticker' || element.content === 'picture')
  );
}

function showsPattern(element: Element, id: string): boolean {
  return (
    'pattern' in element && element.pattern === id && (!('fill' in element) || element.fill === 'pattern')
  );
}

const showsFrameOf = ({ show }: SequenceStep, id: string) => show.kind === 'frame' && show.picture === id;

/** A place where a picture or pattern is shown. */
export type Use = { label: string } & ({ screenId: string; elementId: string } | { sequenceId: string });

function elementUses(project: Project, shows: (element: Element) => boolean): Use[] {
  return project.screens.flatMap((screen) =>
    placedElements(project, screen)
      .filter(shows)
      .map((element) => ({
        label: `${elementName(element)} on ${screen.name}`,
        screenId: screen.id,
        elementId: ownerOf(element),
      })),
  );
}

export function usesOfPicture(project: Project, id: string): Use[] {
  const sequences = project.sequences.filter(({ steps }) => steps.some((step) => showsFrameOf(step, id)));
  return [
    ...elementUses(project, (element) => showsPicture(element, id)),
    ...sequences.map((sequence) => ({ label: `Sequence ${sequence.name}`, sequenceId: sequence.id })),
  ];
}

export function usesOfPattern(project: Project, id: string): Use[] {
  return elementUses(project, (element) => showsPattern(element, id));
}

/** Elements and steps that show it go too, and so does a sequence that showed nothing else. */
export function removePicture(project: Project, { id }: Picture): void {
  project.pictures = project.pictures.filter((picture) => picture.id !== id);
  for (const element of everyElement(project)) {
    if (element.kind === 'ticker' && element.picture === id && element.content !== 'picture')
      delete element.picture;
  }
  for (const holder of [...project.screens, ...project.components]) {
    const showing = holder.elements.filter((element) => showsPicture(element, id));
    if (showing.length)
      Object.assign(holder, removeElements(holder, new Set(showing.map((element) => element.id))));
  }
  project.sequences = project.sequences.filter((sequence) => {
    const steps = sequence.steps.filter((step) => !showsFrameOf(step, id));
    if (steps.length === sequence.steps.length) return true;
    sequence.steps = steps;
    if (steps.length === 0 && project.boot?.kind === 'sequence' && project.boot.id === sequence.id)
      delete project.boot;
    return steps.length > 0;
  });
  project.rules = withoutActions(
    project.rules,
    (action) =>
      action.kind === 'play' && !project.sequences.some((sequence) => sequence.id === action.sequence),
  );
}

/** Whatever it filled takes the default pattern. */
export function removePattern(project: Project, { id }: Pattern): void {
  project.patterns = project.patterns.filter((pattern) => pattern.id !== id);
  for (const element of everyElement(project)) {
    if ('pattern' in element && element.pattern === id) element.pattern = DEFAULT_PATTERN;
  }
}

/** Whether a sequence is just the picture's frames in order, as an imported animation is. */
export function playsPicture({ steps }: Sequence, { id, frames }: Picture): boolean {
  return (
    frames.length > 1 &&
    steps.length === frames.length &&
    steps.every(({ show }, index) => show.kind === 'frame' && show.picture === id && show.frame === index)
  );
}

/** A frame, with the number that it had before unless it is new. */
export interface PlacedFrame extends Frame {
  was?: number;
}

export function placedFrames({ frames }: Picture): PlacedFrame[] {
  return frames.map((frame, was) => ({ ...frame, was }));
}

function followingSteps(
  { steps }: Sequence,
  before: Picture,
  frames: readonly PlacedFrame[],
): SequenceStep[] {
  const taken = [...steps];
  return frames.map(({ was = -1, durationMs }, frame) => {
    const old = steps[was];
    const step = frameStep(old?.id ?? freshId('step', taken), before.id, frame, durationMs);
    if (!old) taken.push(step);
    // A duration set in the sequence stands until the frame's own is changed.
    return old
      ? {
          ...old,
          show: step.show,
          durationMs: before.frames[was]?.durationMs === durationMs ? old.durationMs : durationMs,
        }
      : step;
  });
}

/**
 * Gives a picture other frames. What showed a frame goes on showing it, a sequence that plays the picture
 * follows it, and an image that had the picture's size takes the new one.
 */
export function setFrames(project: Project, before: Picture, frames: readonly PlacedFrame[]): void {
  const size = sizeOfPicture({ frames });
  checkFrames(size, frames.length);
  const places = new Map(frames.map(({ was }, index) => [was, index]));
  const renumber = (frame: number) => places.get(frame) ?? Math.min(frame, frames.length - 1);
  const old = sizeOfPicture(before);

  for (const element of everyElement(project)) {
    if (element.kind !== 'image' || element.picture !== before.id) continue;
    element.frame = renumber(element.frame);
    if (element.width === old.width && element.height === old.height) Object.assign(element, size);
  }
  for (const sequence of project.sequences) {
    if (playsPicture(sequence, before)) sequence.steps = followingSteps(sequence, before, frames);
    else
      for (const { show } of sequence.steps)
        if (show.kind === 'frame' && show.picture === before.id) show.frame = renumber(show.frame);
  }
  const picture = project.pictures.find(({ id }) => id === before.id);
  if (picture) picture.frames = frames.map(({ durationMs, rows }) => ({ durationMs, rows }));
}
