import { useMemo } from 'react';
import { getModule } from '@shared/modules/registry';
import type { SequenceStep } from '@shared/project/project';
import { stepView, type View } from '@shared/render/timeline';
import { studio, useStudio } from '../state/store';

/** What a step shows. Only sequences change in this workspace, so it is drawn again only if the step or module does. */
export function useStepView(show: SequenceStep['show'] | undefined): View | undefined {
  const module = useStudio(({ project }) => project.module);
  return useMemo(() => show && stepView(studio().project, getModule(module), { show }), [show, module]);
}
