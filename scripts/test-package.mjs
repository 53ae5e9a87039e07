// Builds what can be built on this machine, and tests it as it is installed.
import { findElectron, findOnPath, installAndBuild, run, runPlaywright, skip } from './shell.mjs';
import { installSystemPackages } from './system-packages.mjs';

installSystemPackages();
installAndBuild();
const canPackage = findOnPath('dpkg-deb') && findElectron();
if (canPackage) run(process.execPath, ['scripts/package.mjs', '--deb', '--quick']);
else skip('the packaged app', 'Electron and dpkg-deb');
runPlaywright(['--project=package', ...(canPackage ? [] : ['npm.spec'])]);
