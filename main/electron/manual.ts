import { BrowserWindow } from 'electron';
import { MANUAL_PAGE } from '@shared/api/window';
import { builtPath } from '../services/installation';
import { APP_URL, WEB_PREFERENCES } from './security';

let manual: BrowserWindow | undefined;

/** The manual has a window of its own, so that it can be read beside the work. */
export function showManual(topic: string): void {
  if (!manual || manual.isDestroyed()) {
    manual = new BrowserWindow({
      width: 1120,
      height: 820,
      backgroundColor: '#0d1013',
      autoHideMenuBar: true,
      icon: builtPath('icon.png'),
      webPreferences: { ...WEB_PREFERENCES, preload: undefined },
    });
  }
  // A load that a newer one overtakes is no fault.
  manual.loadURL(`${APP_URL}${MANUAL_PAGE}#${topic}`).catch(() => undefined);
  manual.show();
}
