import { useCallback } from 'react';
import type { FlashLayout } from '@shared/api/devices';
import { packProject } from '@shared/devices/packed-project';
import type { Project } from '@shared/project/project';
import { useLatest, type Latest } from '../ui/use-latest';
import { call } from './bridge';
import { currentTarget } from './connection';

/** What the project puts in flash, or why that does not fit. */
export function useFlashLayout(project: Project): Latest<FlashLayout | undefined> {
  return useLatest(
    useCallback(
      () => call('device.flashLayout', { project: packProject({ ...project, ...currentTarget(project) }) }),
      [project],
    ),
  );
}
