import { BrowserWindow, ipcMain, Menu, nativeTheme } from 'electron';
import type { Emit } from '@shared/api';
import { CALL_CHANNEL, EVENT_CHANNEL } from '@shared/api/channels';
import type { MenuItem } from '@shared/api/window';
import { toFailure } from '@shared/base/errors';
import { builtPath } from '../services/installation';
import { createStudio } from '../services/studio';
import { NativeFiles } from './files';
import { offerCommand } from './mac-command';
import { showManual } from './manual';
import { menuTemplate, TEXT_BOX_MENU } from './menu';
import { APP_URL, WEB_PREFERENCES } from './security';

export interface StudioWindow {
  /** Brings it to the front, with a project if the system named one. */
  present(path: string | undefined): void;
  /** It is gone and its ports are released. */
  closed: Promise<void>;
}

export function openStudioWindow(launchPath: string | undefined): StudioWindow {
  nativeTheme.themeSource = 'dark';
  const window = new BrowserWindow({
    width: 1440,
    height: 900,
    minWidth: 1024,
    minHeight: 640,
    backgroundColor: '#0d1013',
    icon: builtPath('icon.png'),
    webPreferences: WEB_PREFERENCES,
  });
  const contents = window.webContents;
  const emit: Emit = (name, payload) => {
    if (!contents.isDestroyed()) contents.send(EVENT_CHANNEL, name, payload);
  };
  const showMenu = (items: readonly MenuItem[]): void => {
    const template = menuTemplate(process.platform, items, {
      run: (id) => {
        // The menu also stands over the manual, where its keys must not change the design unseen.
        if ((BrowserWindow.getFocusedWindow() ?? window) === window) emit('window.action', { id });
        else window.focus();
      },
      installCommand: () => void offerCommand(window),
    });
    Menu.setApplicationMenu(Menu.buildFromTemplate(template));
  };
  const files = new NativeFiles(window);
  let pendingPath = launchPath && files.grant(launchPath);
  let ready = false;
  let dirty = false;

  const studio = createStudio({
    emit,
    chooser: files,
    mayTouch: (path) => files.mayTouch(path),
    deliver: (delivered) => files.deliver(delivered),
    window: {
      'window.ready': () => {
        const path = pendingPath;
        [ready, pendingPath] = [true, undefined];
        return { path };
      },
      'window.menu': ({ items }) => void showMenu(items),
      'window.dirty': (state) => {
        dirty = state.dirty;
        window.setDocumentEdited(dirty);
      },
      'window.edit': ({ edit }) => void contents[edit](),
      'window.manual': ({ topic }) => void showManual(topic),
      'window.close': () => void setImmediate(() => window.destroy()),
    },
  });

  ipcMain.handle(CALL_CHANNEL, (event, name: unknown, request: unknown) => {
    if (event.sender !== contents || event.senderFrame?.url !== APP_URL) throw new Error('Unknown sender');
    return studio.answer(name, request);
  });
  process.on('uncaughtException', (error) => emit('main.failed', toFailure(error)));
  window.on('close', (event) => {
    if (!dirty) return;
    event.preventDefault();
    emit('window.closing', undefined);
  });
  contents.on('render-process-gone', (_event, { reason }) => {
    // The reloaded window offers what was autosaved.
    const reload = ready && reason !== 'clean-exit';
    ready = dirty = false;
    if (reload) contents.reload();
  });
  contents.on('context-menu', (_event, { isEditable }) => {
    if (isEditable) Menu.buildFromTemplate(TEXT_BOX_MENU).popup({ window });
  });
  showMenu([]);
  void window.loadURL(APP_URL);

  return {
    closed: new Promise<void>((resolve) => window.once('closed', () => resolve())).then(() => studio.close()),
    present(path) {
      if (window.isDestroyed()) return;
      if (window.isMinimized()) window.restore();
      window.focus();
      if (!path) return;
      if (ready) emit('project.requested', { path: files.grant(path) });
      else pendingPath = files.grant(path);
    },
  };
}
