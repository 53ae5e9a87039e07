import type { Sequence, SequenceStep } from '../project/project';
import { stepStarts, transitionMsOf } from '../project/sequence-times';

/** A sequence that was started. */
export interface Playing {
  sequence: Sequence;
  startMs: number;
  /** `Infinity` for an endless one. */
  endMs: number;
  /** When each step starts within a play, and last of all the play's length. */
  starts: number[];
}

/** `plays` of 0 is endless. */
export function startPlaying(sequence: Sequence, plays: number, startMs: number): Playing {
  const starts = stepStarts(sequence.steps);
  const lengthMs = starts.at(-1) ?? 0;
  return { sequence, startMs, starts, endMs: startMs + (lengthMs && lengthMs * (plays || Infinity)) };
}

export interface Position {
  step: SequenceStep;
  /** The step that was on the glass before; none at the very start. */
  previous: SequenceStep | undefined;
  /** How far its transition has come, and then its duration; each from 0 to 1. */
  entered: number;
  held: number;
  /** When the next step starts. */
  untilMs: number;
}

/** Past its end, a sequence stands at the end of its last step. */
export function positionAt(
  { sequence: { steps }, startMs, endMs, starts }: Playing,
  nowMs: number,
): Position | undefined {
  const last = steps.at(-1);
  if (!last || nowMs >= endMs)
    return last && { step: last, previous: undefined, entered: 1, held: 1, untilMs: Infinity };
  const lengthMs = starts.at(-1) ?? 0;
  const inPlayMs = (nowMs - startMs) % lengthMs;
  const index = starts.findIndex((atMs) => atMs > inPlayMs) - 1;
  const step = steps[index] ?? last;
  const inStepMs = inPlayMs - (starts[index] ?? 0);
  const transitionMs = transitionMsOf(step);
  const entering = inStepMs < transitionMs;
  return {
    step,
    previous: steps[index - 1] ?? (nowMs - startMs >= lengthMs ? last : undefined),
    entered: entering ? inStepMs / transitionMs : 1,
    held: entering ? 0 : (inStepMs - transitionMs) / step.durationMs,
    untilMs: nowMs - inStepMs + transitionMs + step.durationMs,
  };
}
