import { useMemo } from 'react';
import { fitConnection, settingsOf, type Settings } from '@shared/devices/settings';
import { getModule, moduleOf } from '@shared/modules/registry';
import type { Connection, Project } from '@shared/project/project';
import { edit, studio, useStudio } from './store';

/** What the device calls take: the module and a connection that suits it. */
export function currentTarget(
  { module, connection }: Pick<Project, 'module' | 'connection'> = studio().project,
): {
  module: string;
  connection: Connection;
} {
  return { module, connection: fitConnection(getModule(module), connection) };
}

/** The project in the editor's language, with a connection that suits its module. */
export function connectedProject(): Project {
  const { project, language } = studio();
  return { ...project, ...currentTarget(project), startLanguage: language };
}

export function currentSettings(
  project: Pick<Project, 'module' | 'connection'> = studio().project,
): Settings {
  return settingsOf(moduleOf(project), currentTarget(project).connection);
}

export function useSettings(): Settings {
  const module = useStudio(({ project }) => project.module);
  const connection = useStudio(({ project }) => project.connection);
  return useMemo(() => currentSettings({ module, connection }), [module, connection]);
}

export function changeConnection(change: Partial<Connection>): void {
  const { module, connection } = studio().project;
  const changed = currentTarget({ module, connection: { ...connection, ...change } }).connection;
  if (JSON.stringify(changed) !== JSON.stringify(connection))
    edit('Change connection', (project) => (project.connection = changed));
}
