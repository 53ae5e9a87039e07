import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { findOnPath, IS_ROOT_USER, run, skip } from './shell.mjs';

/** Where macOS and Windows keep browsers, which is not on the path. */
const BROWSERS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
  `${process.env.ProgramFiles}/Google/Chrome/Application/chrome.exe`,
  `${process.env['ProgramFiles(x86)']}/Microsoft/Edge/Application/msedge.exe`,
];

export function findChromium() {
  return (
    process.env.GLOWDOT_CHROMIUM ??
    findOnPath('google-chrome', 'chromium', 'chromium-browser') ??
    BROWSERS.find((path) => existsSync(path))
  );
}

export const findPyflakes = () => findOnPath('pyflakes3', 'pyflakes');

/** @param {string} name */
const hasLibrary = (name) =>
  readdirSync('/usr/lib').some((folder) => existsSync(`/usr/lib/${folder}/${name}`));

/**
 * What the tests use, by Debian package, and how to tell that it is here.
 * @type {Record<string, () => unknown>}
 */
const NEEDED = {
  chromium: findChromium,
  socat: () => findOnPath('socat'),
  xvfb: () => findOnPath('xvfb-run'),
  xauth: () => findOnPath('xauth'),
  'libusb-1.0-0': () => hasLibrary('libusb-1.0.so.0'),
  'g++': () => findOnPath('g++'),
  'python3-serial': () => existsSync('/usr/lib/python3/dist-packages/serial'),
  cmake: () => findOnPath('cmake'),
  make: () => findOnPath('make'),
  pyflakes3: findPyflakes,
  'gcc-avr': () => findOnPath('avr-gcc'),
  'gcc-arm-none-eabi': () => findOnPath('arm-none-eabi-gcc'),
  'gcc-riscv64-unknown-elf': () => findOnPath('riscv64-unknown-elf-gcc'),
  'avr-libc': () => existsSync('/usr/lib/avr/include'),
  'arduino-core-avr': () => existsSync('/usr/share/arduino/hardware/arduino/avr'),
  'libsimavr-dev': () => existsSync('/usr/include/simavr'),
  'libelf-dev': () => existsSync('/usr/include/libelf.h'),
  'xfonts-base': () => existsSync('/usr/share/fonts/X11/misc/6x13.pcf.gz'),
  'xfonts-terminus': () => existsSync('/usr/share/fonts/X11/misc/ter-u16n_unicode.pcf.gz'),
};

/** Installs what is missing where apt may be used without a password; otherwise prints the command, and the tests skip. */
export function installSystemPackages(wanted = Object.keys(NEEDED)) {
  if (process.platform !== 'linux') return;
  const missing = wanted.filter((name) => !NEEDED[name]?.());
  if (!missing.length) return;
  const install = ['apt-get', 'install', '-y', '-qq', '--no-install-recommends', ...missing];
  if (!findOnPath('apt-get') || !(IS_ROOT_USER || spawnSync('sudo', ['-n', 'true']).status === 0)) {
    console.warn(`To run every test, install these or their like:\n  sudo ${install.join(' ')}`);
    return skip('some tests', missing.join(', '));
  }
  console.log(`Installing ${missing.join(', ')}.`);
  for (const command of [['apt-get', 'update', '-qq'], install]) {
    const args = ['DEBIAN_FRONTEND=noninteractive', ...command];
    if (IS_ROOT_USER) run('env', args);
    else run('sudo', ['-n', 'env', ...args]);
  }
}
