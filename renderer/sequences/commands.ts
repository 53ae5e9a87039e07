import type { NamedBytes } from '@shared/base/bytes';
import { LIMITS } from '@shared/base/limits';
import { withSteps } from '@shared/edits/sequences';
import type { Picture } from '@shared/project/assets';
import { sequenceOfPicture } from '@shared/project/picture-sequence';
import {
  sequenceSchema,
  sequenceStepSchema,
  type Sequence,
  type SequenceStep,
} from '@shared/project/project';
import { freshId, freshName } from '@shared/project/values';
import { clamp } from '@shared/raster/rect';
import { importPicture } from '../picture-import/import';
import { pickFile } from '../state/pick-file';
import { edit, goTo, studio } from '../state/store';
import { currentSequence, selectedIndex, selectStep } from './timeline-state';

export const DURATION_MS = { min: 10, max: 3_600_000 };

export function changeSequence(label: string, recipe: (sequence: Sequence) => void, gesture?: string): void {
  const { sequenceId } = studio();
  edit(label, ({ sequences }) => sequences.filter(({ id }) => id === sequenceId).forEach(recipe), gesture);
}

export function changeStep(label: string, recipe: (step: SequenceStep) => void, gesture?: string): void {
  const index = selectedIndex();
  changeSequence(label, ({ steps }) => steps[index] && recipe(steps[index]), gesture);
}

/** A new sequence, or a copy of `model`. */
export function addSequence(model?: Sequence): void {
  const { sequences } = studio().project;
  const name = freshName(model?.name ?? `Sequence ${sequences.length + 1}`, sequences);
  const sequence = sequenceSchema.parse({
    ...model,
    id: freshId('sequence', sequences),
    name,
    codeName: undefined,
  });
  edit(model ? 'Duplicate sequence' : 'Add sequence', (project) => project.sequences.push(sequence));
  goTo({ sequenceId: sequence.id });
}

/** After the selected step, or else at the end. */
export function insertSteps(label: string, added: readonly SequenceStep[]): void {
  if (!currentSequence()) addSequence();
  const sequence = currentSequence();
  if (!sequence) return;
  const index = selectedIndex() + 1 || sequence.steps.length;
  const steps = withSteps(sequence, added, index);
  changeSequence(label, (draft) => (draft.steps = steps));
  selectStep(index + added.length - 1);
}

export function addScreenStep(screen: string): void {
  insertSteps('Add step', [sequenceStepSchema.parse({ id: 'new', show: { kind: 'screen', screen } })]);
}

export function addFrameSteps(picture: Picture): void {
  insertSteps('Add frames', sequenceOfPicture(picture, []).steps);
}

export function deleteStep(): void {
  const index = selectedIndex();
  changeSequence('Delete step', ({ steps }) => steps.splice(index, 1));
  selectStep(Math.min(index, (currentSequence()?.steps.length ?? 0) - 1));
}

export function moveStep(to: number): void {
  const from = selectedIndex();
  const index = clamp(to, 0, (currentSequence()?.steps.length ?? 1) - 1);
  if (index === from) return;
  changeSequence('Move step', ({ steps }) => steps.splice(index, 0, ...steps.splice(from, 1)));
  selectStep(index);
}

export function setDuration(ms: number, gesture?: string): void {
  changeStep(
    'Change duration',
    (step) => (step.durationMs = clamp(ms, DURATION_MS.min, DURATION_MS.max)),
    gesture,
  );
}

/** An animation brings a sequence of its own; a still picture becomes a step. */
export async function addPictureFile(file: NamedBytes): Promise<void> {
  const known = studio().project.sequences.length;
  const id = await importPicture(file);
  const { pictures, sequences } = studio().project;
  const picture = pictures.find((candidate) => candidate.id === id);
  if (sequences.length > known) goTo({ sequenceId: sequences.at(-1)?.id });
  else if (picture) addFrameSteps(picture);
}

export async function importAnimation(): Promise<void> {
  const file = await pickFile({ limit: LIMITS.pictureBytes });
  if (file) await addPictureFile(file);
}
