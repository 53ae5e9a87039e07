// Installs what the tests need, builds, and runs them all.
import { findElectron, installAndBuild } from './install.mjs';
import { run, runPlaywright, skip } from './shell.mjs';
import { findChromium, installSystemPackages } from './system-packages.mjs';

installSystemPackages();
await installAndBuild();
const shells = { electron: await findElectron(), web: findChromium() };
if (!shells.electron) skip('the end-to-end tests in Electron', 'its binary');
if (!shells.web) skip('the end-to-end tests against glowdot serve', 'Chromium, Chrome or Edge');

run(process.execPath, ['node_modules/vitest/vitest.mjs', 'run']);
const projects = Object.entries(shells).flatMap(([name, found]) => (found ? `--project=${name}` : []));
if (projects.length) runPlaywright(projects);
