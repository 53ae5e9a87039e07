// Installs what the tests need, builds, and runs them all.
import { findElectron, installAndBuild, run, runPlaywright } from './shell.mjs';
import { installSystemPackages } from './system-packages.mjs';

installSystemPackages();
installAndBuild();
const electron = findElectron();

run(process.execPath, ['node_modules/vitest/vitest.mjs', 'run']);

if (electron) {
  console.log(
    'End-to-end tests run in Electron, and those marked @both-shells in Chromium against glowdot serve too.',
  );
  runPlaywright(['--project=electron', '--project=web-too']);
} else {
  console.log('There is no Electron binary, so end-to-end tests run in Chromium against glowdot serve.');
  runPlaywright(['--project=web']);
}
