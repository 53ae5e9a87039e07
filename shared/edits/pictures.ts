// These change the project that they are given, which in the window is a draft.
import type { Picture } from '../project/assets';
import { checkFrames, sizeOfPicture, type Frame } from '../project/frames';
import { frameStep } from '../project/picture-sequence';
import type { Project, Sequence, SequenceStep } from '../project/project';
import { freshId } from '../project/values';
import { everyElement } from './everywhere';

/** Whether a sequence is just the picture's frames in order, as an imported animation is. */
export function playsPicture({ steps }: Sequence, { id, frames }: Picture): boolean {
  return (
    frames.length > 1 &&
    steps.length === frames.length &&
    steps.every(({ show }, index) => show.kind === 'frame' && show.picture === id && show.frame === index)
  );
}

/** How many elements and steps show this one frame, apart from sequences that play all of them. */
export function usersOfFrame(project: Project, picture: Picture, frame: number): number {
  const steps = project.sequences.flatMap((sequence) =>
    playsPicture(sequence, picture) ? [] : sequence.steps,
  );
  return [...everyElement(project), ...steps.map(({ show }) => show)].filter(
    (user) => 'frame' in user && user.picture === picture.id && user.frame === frame && !('field' in user),
  ).length;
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
