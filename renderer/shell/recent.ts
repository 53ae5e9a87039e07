import { baseName } from '@shared/base/file-name';
import { fillSubmenu, type Action } from '../state/actions';
import { call } from '../state/bridge';
import { useStudio } from '../state/store';
import { attempt } from '../ui/toasts';
import { open } from './project-files';

const SUBMENU = 'Open recent';

/** Files of one name are told apart by their whole paths. */
export function recentLabel(path: string, paths: readonly string[]): string {
  return paths.some((other) => other !== path && baseName(other) === baseName(path)) ? path : baseName(path);
}

function recentActions(paths: readonly string[]): Action[] {
  const place = { menu: 'File', section: 'open', submenu: SUBMENU, scope: 'anywhere' } as const;
  if (!paths.length)
    return [
      { ...place, id: 'file.recent', label: 'No recent projects', enabled: () => false, run: () => open() },
    ];
  return paths.map((path) => ({
    ...place,
    id: `file.recent ${path}`,
    label: recentLabel(path, paths),
    run: () => open(path),
  }));
}

/** Keeps File > Open recent in step with the files that are opened and saved. */
export function followRecent(): void {
  const refresh = (): void =>
    void attempt(async () => {
      fillSubmenu(SUBMENU, recentActions(await call('project.recent', {})));
      // The menus follow the studio's state.
      useStudio.setState({});
    });
  useStudio.subscribe(({ file }, before) => file && file.path !== before.file?.path && refresh());
  refresh();
}
