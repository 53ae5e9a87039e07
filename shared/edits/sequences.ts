import { UserError } from '../base/errors';
import { LIMITS } from '../base/limits';
import type { Sequence, SequenceStep } from '../project/project';
import { freshIds } from '../project/values';

/** The sequence's steps with new ones, which get ids of their own, at `index`. */
export function withSteps(
  { steps }: Sequence,
  added: readonly SequenceStep[],
  index: number,
): SequenceStep[] {
  if (steps.length + added.length > LIMITS.sequenceSteps) {
    throw new UserError(`A sequence holds at most ${LIMITS.sequenceSteps} steps.`, 'Split it in two.');
  }
  const nextId = freshIds(steps);
  const fresh = added.map((step) => ({ ...step, id: nextId('step') }));
  return [...steps.slice(0, index), ...fresh, ...steps.slice(index)];
}
