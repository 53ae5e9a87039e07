import { app, protocol, session, type WebPreferences } from 'electron';
import { builtPath } from '../services/installation';
import { readWindowAsset } from '../services/window-assets';

const SCHEME = 'app';
export const APP_URL = `${SCHEME}://glowdot/`;

export const WEB_PREFERENCES: WebPreferences = {
  preload: builtPath('preload', 'index.cjs'),
  contextIsolation: true,
  sandbox: true,
  nodeIntegration: false,
  webviewTag: false,
  // The spelling checker would download dictionaries.
  spellcheck: false,
};

export function registerAppScheme(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
}

/** The window loads our own files and nothing else, goes nowhere, and opens no other window. */
export function secureSession(): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const asset = url.startsWith(APP_URL) ? await readWindowAsset(new URL(url).pathname.slice(1)) : undefined;
    return asset ? new Response(asset.body, { headers: asset.headers }) : new Response(null, { status: 404 });
  });
  const { defaultSession } = session;
  defaultSession.setSpellCheckerLanguages([]);
  defaultSession.setPermissionRequestHandler((_contents, permission, grant) =>
    grant(permission.startsWith('clipboard')),
  );
  defaultSession.webRequest.onBeforeRequest(({ url }, decide) =>
    decide({ cancel: !url.startsWith(APP_URL) && !/^(blob|devtools):/.test(url) }),
  );
  app.on('web-contents-created', (_event, contents) => {
    contents.on('will-navigate', (event) => event.preventDefault());
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  });
}
