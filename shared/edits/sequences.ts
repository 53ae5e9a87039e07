import { UserError } from '../base/errors';
import { LIMITS } from '../base/limits';
import type { Sequence, SequenceStep } from '../project/project';

/** The sequence's steps with new ones, which get ids of their own, at `index`. */
export function withSteps(
  { steps }: Sequence,
  added: readonly SequenceStep[],
  index: number,
): SequenceStep[] {
  if (steps.length + added.length > LIMITS.sequenceSteps) {
    throw new UserError(`A sequence holds at most ${LIMITS.sequenceSteps} steps.`, 'Split it in two.');
  }
  const taken = new Set(steps.map(({ id }) => id));
  let number = 0;
  const fresh = added.map((step) => {
    while (taken.has(`step-${++number}`)) continue;
    return { ...step, id: `step-${number}` };
  });
  return [...steps.slice(0, index), ...fresh, ...steps.slice(index)];
}
