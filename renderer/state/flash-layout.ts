import { useCallback } from 'react';
import type { FlashLayout } from '@shared/api/devices';
import type { Project } from '@shared/project/project';
import { useLatest, type Latest } from '../ui/use-latest';
import { call } from './bridge';
import { currentTarget } from './connection';
import { packProject } from './project-text';

/** What the project puts in flash, or why that does not fit. */
export function useFlashLayout(project: Project): Latest<FlashLayout | undefined> {
  return useLatest(
    useCallback(
      async () =>
        call('device.flashLayout', { project: await packProject({ ...project, ...currentTarget(project) }) }),
      [project],
    ),
  );
}
