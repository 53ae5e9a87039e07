import type { OpenedProject } from '@shared/api/files';
import type { NamedBytes } from '@shared/base/bytes';
import { baseName, safeFileName } from '@shared/base/file-name';
import { LIMITS } from '@shared/base/limits';
import { readProject } from '@shared/modules/read-project';
import { PROJECT_EXTENSION, serializeProject } from '@shared/project/file';
import { isUntitled, type Project } from '@shared/project/project';
import { call, IN_BROWSER } from '../state/bridge';
import { pickFile } from '../state/pick-file';
import { isDirty, loadProject, studio, useStudio } from '../state/store';
import { ask } from '../ui/ask';
import { download } from '../ui/files';
import { notify } from '../ui/toasts';
import { askForName, takeName } from './naming';

/** Made in the window, so that the work can be kept even when the server is gone. */
async function saveToDownloads(as: boolean): Promise<boolean> {
  let { project } = studio();
  const known = as ? undefined : studio().fileName;
  if (isUntitled(project) && !known) {
    const name = await askForName();
    if (!name) return false;
    project = takeName(name, studio().project);
  }
  const fileName = known ?? safeFileName(project.name, PROJECT_EXTENSION);
  download({ name: fileName, bytes: serializeProject(project) });
  if (!studio().file) useStudio.setState({ saved: project, fileName });
  notify('Saved to your downloads.');
  return true;
}

/** Saves to the project's file, or asks where. Says whether the work is now safe. */
export async function save({ as = false, overwrite = false } = {}): Promise<boolean> {
  const { project, generation } = studio();
  const file = as ? undefined : studio().file;
  if (IN_BROWSER && !file) return saveToDownloads(as);
  const outcome = await call('project.save', { project, file, overwrite });
  switch (outcome.status) {
    case 'cancelled':
      return false;
    case 'saved':
    case 'downloaded':
      if (studio().generation === generation) {
        const { file: written, name } = outcome.status === 'saved' ? outcome : {};
        useStudio.setState({ saved: name ? takeName(name, project) : project, file: written });
      }
      return true;
    case 'changed-on-disk':
    case 'unreadable-on-disk': {
      const readable = outcome.status === 'changed-on-disk';
      const choice = await ask({
        title: readable ? 'The file changed on disk' : 'That file cannot be replaced',
        message: readable
          ? `Something else has changed ${baseName(file?.path ?? '')} since you opened it. Overwriting loses those changes.`
          : 'It is damaged, from a newer Glowdot or not a project, so it may hold work that would be lost. Save under another name.',
        choices: [
          ...(readable ? [{ id: 'overwrite', label: 'Overwrite', tone: 'danger' } as const] : []),
          { id: 'copy', label: 'Save as…', tone: 'primary' },
        ],
      });
      return choice !== undefined && save(choice === 'copy' ? { as: true } : { overwrite: true });
    }
  }
}

/** Whether the open project may be put away, after asking if it has unsaved changes. */
export async function mayLeaveProject(): Promise<boolean> {
  if (!isDirty()) return true;
  const choice = await ask({
    title: 'Save your changes?',
    message: `"${studio().project.name}" has changes that are not saved.`,
    choices: [
      { id: 'discard', label: "Don't save", tone: 'danger' },
      { id: 'save', label: 'Save', tone: 'primary' },
    ],
  });
  return choice === 'discard' || (choice === 'save' && (await save()));
}

const MOST_MENDS_TOLD = 10;

/** A project that had to be mended differs from its file, so it counts as unsaved. */
function load({
  project,
  mends = [],
  ...from
}: Partial<OpenedProject> & { project: Project; fileName?: string }): void {
  loadProject(project, { ...from, unsaved: mends.length > 0 });
  if (!mends.length) return;
  const more =
    mends.length > MOST_MENDS_TOLD ? `${mends.length - MOST_MENDS_TOLD} more were mended likewise. ` : '';
  const message = `${mends.slice(0, MOST_MENDS_TOLD).join(' ')} ${more}This comes of merging two copies. Save to keep the mended project.`;
  void ask({ title: 'The project was mended', message, choices: [] });
}

export async function openProjectBytes({ name, bytes }: NamedBytes): Promise<void> {
  const mends: string[] = [];
  const project = readProject(bytes, name, (note) => mends.push(note));
  if (await mayLeaveProject()) load({ project, mends, fileName: name });
}

/** Opens `path`, or asks the user for a file. */
export async function open(path?: string): Promise<void> {
  if (IN_BROWSER && path === undefined) {
    const picked = await pickFile({ accept: PROJECT_EXTENSION, limit: LIMITS.projectBytes });
    return picked && openProjectBytes(picked);
  }
  if (!(await mayLeaveProject())) return;
  const opened = await call('project.open', { path });
  if (opened) load(opened);
}

/** Gives up the open design for what its file now holds. */
export async function reloadFromDisk(): Promise<void> {
  const { file } = studio();
  const choices = [{ id: 'reload', label: 'Reload', tone: 'danger' }] as const;
  if (!file) return;
  if (
    isDirty() &&
    !(await ask({ title: 'Reload from disk?', message: 'Your unsaved changes will be lost.', choices }))
  )
    return;
  const opened = await call('project.open', { path: file.path });
  if (opened) load(opened);
}

/** Back to the welcome screen, to start or open another project. */
export async function closeProject(): Promise<void> {
  if (await mayLeaveProject())
    useStudio.setState(({ project }) => ({ started: false, saved: project, file: undefined }));
}
