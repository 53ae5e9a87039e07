import { useMemo } from 'react';
import type { SequenceStep } from '@shared/project/project';
import { stepView, type View } from '@shared/render/timeline';
import { currentModule, shownProject, studio, useStudio } from '../state/store';

/** What a step shows, in the editor's language. It is not drawn again when only sequences change. */
export function useStepView(show: SequenceStep['show'] | undefined): View | undefined {
  const module = useStudio(currentModule);
  const language = useStudio((state) => state.language);
  // An undo may change these from here.
  const screens = useStudio(({ project }) => project.screens);
  const pictures = useStudio(({ project }) => project.pictures);
  return useMemo(
    () =>
      show &&
      stepView(shownProject({ project: { ...studio().project, screens, pictures }, language }), module, {
        show,
      }),
    [show, module, language, screens, pictures],
  );
}
