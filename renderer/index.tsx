import './ui/fonts.css';
import './ui/theme.css';
import './ui/controls.css';
import './ui/surfaces.css';
import './ui/overlays.css';
import { createRoot } from 'react-dom/client';
import { App } from './shell/app';
import { appActions } from './shell/app-actions';
import { startWindow } from './shell/lifecycle';
import { installNativeMenu } from './shell/native-menu';
import { registerActions } from './state/actions';
import { installAutosave } from './state/autosave';
import { IN_BROWSER } from './state/bridge';
import { installShortcuts } from './state/shortcuts';
import { attempt } from './ui/toasts';

installAutosave();
installShortcuts();
await attempt(startWindow);
registerActions(appActions(), { first: true });
if (!IN_BROWSER) installNativeMenu();

const root = document.getElementById('root');
if (root) createRoot(root).render(<App />);
