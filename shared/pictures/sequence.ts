import type { Picture } from '../project/assets';
import { sequenceSchema, type Sequence } from '../project/project';
import { freshId, freshName } from '../project/values';

export function frameSteps(picture: Picture): Sequence['steps'] {
  return sequenceSchema.shape.steps.parse(
    picture.frames.map(({ durationMs }, frame) => ({
      id: `step-${frame + 1}`,
      show: { kind: 'frame', picture: picture.id, frame },
      durationMs,
    })),
  );
}

/** A sequence that plays a picture's frames, to stand beside `others`. */
export function sequenceOfPicture(picture: Picture, others: readonly Sequence[], plays = 0): Sequence {
  return {
    id: freshId('sequence', others),
    name: freshName(picture.name, others),
    plays,
    steps: frameSteps(picture),
  };
}
