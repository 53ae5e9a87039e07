// Builds what can be built on this machine, and tests it as it is installed.
import { findElectron, installAndBuild } from './install.mjs';
import { findOnPath, run, runPlaywright, skip } from './shell.mjs';
import { installSystemPackages } from './system-packages.mjs';

installSystemPackages();
await installAndBuild();
const canPackage = findOnPath('dpkg-deb') && (await findElectron());
if (canPackage) run(process.execPath, ['scripts/package.mjs', '--deb', '--quick']);
else skip('the packaged app', 'Electron and dpkg-deb');
runPlaywright(['--project=package', ...(canPackage ? [] : ['npm.spec'])]);
