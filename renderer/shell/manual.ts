import { MANUAL_PAGE } from '@shared/api/window';
import { call, IN_BROWSER } from '../state/bridge';
import { studio } from '../state/store';
import { WORKSPACES } from './workspaces';

/** Opens the manual, which is part of the app, at the page of the current workspace. */
export async function openManual(): Promise<void> {
  const { started, workspace } = studio();
  const topic = (started && WORKSPACES.find(({ id }) => id === workspace)?.topic) || '';
  if (IN_BROWSER) window.open(`${MANUAL_PAGE}#${topic}`, 'glowdot-manual');
  else await call('window.manual', { topic });
}
