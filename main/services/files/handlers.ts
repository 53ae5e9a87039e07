import { readdir } from 'node:fs/promises';
import { basename, parse } from 'node:path';
import type { Handlers } from '@shared/api/call';
import type { fileCalls, SaveOutcome } from '@shared/api/files';
import { UserError } from '@shared/base/errors';
import { safeFileName } from '@shared/base/file-name';
import { LIMITS } from '@shared/base/limits';
import { PROJECT_EXTENSION, serializeProject } from '@shared/project/file';
import { isUntitled, type Project } from '@shared/project/project';
import { builtPath } from '../installation';
import type { Shell } from '../shell';
import { readUserFile } from './disk';
import { changedOnDisk, holdsUnreadableWork, openProject, saveProject } from './project-files';

async function readExamples(): Promise<Project[]> {
  const names = (await readdir(builtPath('examples')))
    .filter((name) => name.endsWith(PROJECT_EXTENSION))
    .sort();
  return Promise.all(names.map(async (name) => (await openProject(builtPath('examples', name))).project));
}

export function fileHandlers(shell: Shell): Handlers<typeof fileCalls> {
  const { chooser } = shell;
  /** A shell without a chooser keeps no list, but can go back to the file that it was started with. */
  const openedPaths = new Set<string>();

  async function saveTo(path: string, project: Project): Promise<Extract<SaveOutcome, { status: 'saved' }>> {
    const file = await saveProject(path, project);
    await chooser?.remember(path);
    return { status: 'saved', file };
  }

  async function saveAs(project: Project): Promise<SaveOutcome> {
    const name = safeFileName(project.name, PROJECT_EXTENSION);
    if (!chooser) {
      await shell.deliver([{ name, bytes: serializeProject(project) }]);
      return { status: 'downloaded' };
    }
    const path = await chooser.projectToSave(name);
    if (!path) return { status: 'cancelled' };
    if (await holdsUnreadableWork(path)) return { status: 'unreadable-on-disk' };
    if (!isUntitled(project)) return saveTo(path, project);
    const taken = parse(path).name.slice(0, LIMITS.nameLength);
    return { ...(await saveTo(path, { ...project, name: taken })), name: taken };
  }

  return {
    'project.recent': () => chooser?.recent() ?? [...openedPaths],
    'project.examples': readExamples,
    'project.open': async (request) => {
      const path = request.path ?? (await chooser?.projectToOpen());
      if (path === undefined) return undefined;
      if (!shell.mayTouch(path)) {
        throw new UserError(`${path} is not a file that you have named to Glowdot.`, 'Choose it with Open.');
      }
      const opened = await openProject(path);
      openedPaths.add(path);
      await chooser?.remember(path);
      return opened;
    },
    'project.save': async ({ project, file, overwrite }) => {
      if (!file || !shell.mayTouch(file.path)) return saveAs(project);
      if (await changedOnDisk(file)) {
        if (await holdsUnreadableWork(file.path)) return { status: 'unreadable-on-disk' };
        if (!overwrite) return { status: 'changed-on-disk' };
      }
      return saveTo(file.path, project);
    },
    'project.changed': (file) => shell.mayTouch(file.path) && changedOnDisk(file),
    'files.pick': async ({ extensions, limit }) => {
      const path = await chooser?.fileToImport(extensions);
      return path ? { name: basename(path), bytes: await readUserFile(path, limit) } : undefined;
    },
    'files.deliver': ({ files }) => shell.deliver(files),
  };
}
