import type { SequenceStep } from './project';

export function transitionMsOf({ transition }: SequenceStep): number {
  return transition.kind === 'cut' ? 0 : transition.durationMs;
}

/** When each step's transition starts, and last of all when the play ends. */
export function stepStarts(steps: readonly SequenceStep[]): number[] {
  const starts = [0];
  for (const step of steps) starts.push((starts.at(-1) ?? 0) + transitionMsOf(step) + step.durationMs);
  return starts;
}
