import { resolve } from 'node:path';
import { app } from 'electron';
import { PROJECT_EXTENSION } from '@shared/project/file';
import { registerAppScheme, secureSession } from './security';
import { openStudioWindow, type StudioWindow } from './window';

function projectIn(argv: readonly string[], folder: string): string | undefined {
  const path = argv.slice(1).find((argument) => argument.toLowerCase().endsWith(PROJECT_EXTENSION));
  return path && resolve(folder, path);
}

async function start(): Promise<void> {
  let studioWindow: StudioWindow | undefined = undefined;
  let launchPath = projectIn(process.argv, process.cwd());
  const open = (path: string | undefined): void => {
    if (studioWindow) studioWindow.present(path);
    else launchPath = path ?? launchPath;
  };
  app.on('second-instance', (_event, argv, folder) => open(projectIn(argv, folder)));
  app.on('open-file', (event, path) => {
    event.preventDefault();
    open(path);
  });
  // Quitting waits below until the ports are released.
  app.on('window-all-closed', () => undefined);

  registerAppScheme();
  await app.whenReady();
  secureSession();
  studioWindow = openStudioWindow(launchPath);
  await studioWindow.closed;
  app.quit();
}

// A second launch hands its project to the running instance.
if (app.requestSingleInstanceLock()) void start();
else app.quit();
