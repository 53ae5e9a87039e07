import type { Picture } from './assets';
import { sequenceStepSchema, type Sequence, type SequenceStep } from './project';
import { freshId, freshName } from './values';

export function frameStep(id: string, picture: string, frame: number, durationMs: number): SequenceStep {
  return sequenceStepSchema.parse({ id, show: { kind: 'frame', picture, frame }, durationMs });
}

/** A sequence that plays a picture's frames, to stand beside `others`. */
export function sequenceOfPicture(picture: Picture, others: readonly Sequence[], plays = 0): Sequence {
  const steps = picture.frames.map(({ durationMs }, frame) =>
    frameStep(`step-${frame + 1}`, picture.id, frame, durationMs),
  );
  return { id: freshId('sequence', others), name: freshName(picture.name, others), plays, steps };
}
