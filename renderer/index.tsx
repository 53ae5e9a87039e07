import './ui/theme.css';
import './ui/controls.css';
import './ui/surfaces.css';
import { createRoot } from 'react-dom/client';
import { registerActions } from './app/actions';
import { App } from './app/app';
import { appActions } from './app/app-actions';
import { installAutosave } from './app/autosave';
import { IN_BROWSER } from './app/bridge';
import { startWindow } from './app/lifecycle';
import { installNativeMenu } from './app/native-menu';
import { installShortcuts } from './app/shortcuts';
import { attempt } from './ui/toasts';

installAutosave();
installShortcuts();
await attempt(startWindow);
registerActions(appActions(), { first: true });
if (!IN_BROWSER) installNativeMenu();

const root = document.getElementById('root');
if (root) createRoot(root).render(<App />);
