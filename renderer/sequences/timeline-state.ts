import { create } from 'zustand';
import { hasSectors } from '@shared/module-contract/profile';
import type { Sequence } from '@shared/project/project';
import { stepStarts, transitionMsOf } from '@shared/project/sequence-times';
import { currentModule, studio, useStudio, type StudioState } from '../state/store';

interface TimelineState {
  stepId: string | undefined;
  playheadMs: number;
  playing: boolean;
  /** How many times wider than its panel the timeline is. */
  zoom: number;
  onionSkin: boolean;
  /** Power-up content is previewed as it plays from flash, unless this is set. */
  overLink: boolean;
}

const START = { stepId: undefined, playheadMs: 0, playing: false, zoom: 1 };

export const useTimeline = create<TimelineState>(() => ({ ...START, onionSkin: false, overLink: false }));
export const timeline = useTimeline.getState;

useStudio.subscribe((now, before) => {
  if (now.sequenceId !== before.sequenceId || now.generation !== before.generation)
    useTimeline.setState(START);
  const site = now.revealed !== before.revealed && now.revealed?.site;
  if (site && site.kind === 'sequence')
    selectStep(currentSequence(now)?.steps.findIndex(({ id }) => id === site.step) ?? -1);
});

export function currentSequence({ project, sequenceId }: StudioState = studio()): Sequence | undefined {
  return project.sequences.find(({ id }) => id === sequenceId);
}

export function showsAtPowerUp(state: StudioState = studio()): boolean {
  const { boot } = state.project;
  return (
    hasSectors(currentModule(state).profile) && boot?.kind === 'sequence' && boot.id === state.sequenceId
  );
}

/** -1 without a selected step. */
export function selectedIndex(): number {
  return currentSequence()?.steps.findIndex(({ id }) => id === timeline().stepId) ?? -1;
}

/** Selects a step, and puts the playhead where it has just arrived. */
export function selectStep(index: number): void {
  const steps = currentSequence()?.steps ?? [];
  const step = steps[index];
  if (!step) return;
  const playheadMs = (stepStarts(steps)[index] ?? 0) + transitionMsOf(step);
  useTimeline.setState({ stepId: step.id, playheadMs, playing: false });
}
