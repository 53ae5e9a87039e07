// Installs what the tests need, builds, and runs them all.
import { findElectron, findOnPath, installAndBuild, run } from './shell.mjs';
import { installSystemPackages } from './system-packages.mjs';

installSystemPackages();
installAndBuild();
const electron = findElectron();

run(process.execPath, ['node_modules/vitest/vitest.mjs', 'run']);

const playwright = ['node_modules/@playwright/test/cli.js', 'test'];
if (electron) {
  console.log(
    'End-to-end tests run in Electron, and those marked @both-shells in Chromium against glowdot serve too.',
  );
  const args = [...playwright, '--project=electron', '--project=web-too'];
  if (findOnPath('xvfb-run'))
    run('xvfb-run', ['-a', '-s', '-screen 0 1600x1000x24', process.execPath, ...args]);
  else run(process.execPath, args);
} else {
  console.log('There is no Electron binary, so end-to-end tests run in Chromium against glowdot serve.');
  run(process.execPath, [...playwright, '--project=web']);
}
