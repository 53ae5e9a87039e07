// Builds what can be built on this machine, and tests it as it is installed.
import { findElectron, findOnPath, installAndBuild, run, runPlaywright } from './shell.mjs';
import { installSystemPackages } from './system-packages.mjs';

installSystemPackages();
installAndBuild();
const canPackage = findOnPath('dpkg-deb') && findElectron();
if (canPackage) run(process.execPath, ['scripts/package.mjs', '--deb', '--quick']);
else console.log('The app and its .deb need Electron and dpkg-deb, so only the npm package is tested.');
runPlaywright(['--project=package', ...(canPackage ? [] : ['npm.spec'])]);
