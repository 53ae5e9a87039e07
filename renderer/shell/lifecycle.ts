import { baseName } from '@shared/base/file-name';
import { LIMITS } from '@shared/base/limits';
import { PROJECT_EXTENSION } from '@shared/project/file';
import { discardAutosave, findAbandonedWork } from '../state/autosave';
import { call, IN_BROWSER, listen } from '../state/bridge';
import { isDirty, studio, useStudio } from '../state/store';
import { download, readFile } from '../ui/files';
import { attempt, notify } from '../ui/toasts';
import { mayLeaveProject, open, openProjectBytes } from './project-files';
import { followRecent } from './recent';
import { offerRecovery } from './recovery';

function followDirtyMark(): void {
  useStudio.subscribe((state, before) => {
    const name = state.file ? baseName(state.file.path) : (state.fileName ?? state.project.name);
    const title = state.started ? `${isDirty(state) ? '• ' : ''}${name} – Glowdot` : 'Glowdot';
    if (document.title !== title) document.title = title;
    if (!IN_BROWSER && isDirty(state) !== isDirty(before))
      void call('window.dirty', { dirty: isDirty(state) });
  });
}

function guardClosing(): void {
  let asking = false;
  listen('window.closing', async () => {
    if (asking) return;
    asking = true;
    if (await attempt(mayLeaveProject)) {
      await discardAutosave();
      await call('window.close', {});
    }
    asking = false;
  });
  if (!IN_BROWSER) return;
  window.addEventListener('beforeunload', (event) => {
    if (isDirty()) event.preventDefault();
  });
}

/** A dropped project opens. No other stray drop may make the browser leave the page. */
function acceptDroppedProjects(): void {
  window.addEventListener('dragover', (event) => event.preventDefault());
  window.addEventListener('drop', (event) => event.preventDefault());
  const openIfProject = (event: DragEvent): void => {
    const file = event.dataTransfer?.files[0];
    if (!file?.name.toLowerCase().endsWith(PROJECT_EXTENSION)) return;
    event.preventDefault();
    event.stopPropagation();
    void attempt(async () => openProjectBytes(await readFile(file, LIMITS.projectBytes)));
  };
  window.addEventListener('drop', openIfProject, true);
}

/** Joins the window to its shell, and opens the project that Glowdot was started with. */
export async function startWindow(): Promise<void> {
  followDirtyMark();
  followRecent();
  guardClosing();
  acceptDroppedProjects();
  listen('files.download', download);
  listen('project.requested', ({ path }) => void attempt(() => open(path)));
  listen('main.failed', ({ reason, remedy }) => notify(reason, { kind: 'error', detail: remedy }));

  const { path } = await call('window.ready', {});
  if (path) await attempt(() => open(path));
  // The welcome screen lists abandoned work; with a project open already, only that project's is offered.
  const own = studio().started && (await findAbandonedWork()).find(({ file }) => file?.path === path);
  if (own) void attempt(() => offerRecovery(own));
}
