import { chmodSync, cpSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from './shell.mjs';

const APP = 'usr/lib/glowdot';
const FILES = {
  'packaging/linux/glowdot': 'usr/bin/glowdot',
  'packaging/linux/glowdot.desktop': 'usr/share/applications/glowdot.desktop',
  'packaging/linux/glowdot.xml': 'usr/share/mime/packages/glowdot.xml',
  'packaging/linux/70-glowdot.rules': 'usr/lib/udev/rules.d/70-glowdot.rules',
  'packaging/linux/apparmor-profile': 'usr/share/glowdot/apparmor-profile',
  'packaging/linux/postinst': 'DEBIAN/postinst',
  'packaging/linux/postrm': 'DEBIAN/postrm',
  'out/icon.png': 'usr/share/icons/hicolor/512x512/apps/glowdot.png',
  LICENSE: 'usr/share/doc/glowdot/copyright',
};
const DEPENDS = 'libgtk-3-0, libnss3, libgbm1, libasound2t64 | libasound2, libudev1, libusb-1.0-0';

/**
 * Makes a Debian package of the unpacked app. electron-builder's own target downloads its tools, and has no
 * place for the command or the udev rule.
 * @param {string} unpacked
 * @param {{ quick: boolean }} options
 */
export function buildDeb(unpacked, { quick }) {
  const { version, description, author } = JSON.parse(readFileSync('package.json', 'utf8'));
  const architecture = process.arch === 'x64' ? 'amd64' : process.arch;
  const tree = 'release/deb';
  rmSync(tree, { recursive: true, force: true });
  for (const [from, to] of Object.entries({ [unpacked]: APP, ...FILES }))
    cpSync(from, join(tree, to), { recursive: true });

  let bytes = 0;
  for (const name of ['.', ...readdirSync(tree, { recursive: true, encoding: 'utf8' })]) {
    const { mode, size } = statSync(join(tree, name));
    chmodSync(join(tree, name), mode & 0o100 ? 0o755 : 0o644);
    bytes += size;
  }
  // Chromium's sandbox needs this where the kernel gives users no namespaces.
  chmodSync(join(tree, APP, 'chrome-sandbox'), 0o4755);

  const control = {
    Package: 'glowdot',
    Version: version,
    Architecture: architecture,
    Maintainer: author,
    'Installed-Size': Math.ceil(bytes / 1024),
    Depends: DEPENDS,
    Recommends: 'udev',
    Section: 'electronics',
    Priority: 'optional',
    Description: description,
  };
  writeFileSync(
    join(tree, 'DEBIAN/control'),
    Object.entries(control)
      .map(([key, value]) => `${key}: ${value}\n`)
      .join(''),
  );
  const compression = quick ? ['-Zgzip', '-z1'] : ['-Zxz'];
  run('dpkg-deb', [
    '--root-owner-group',
    ...compression,
    '--build',
    tree,
    `release/glowdot_${version}_${architecture}.deb`,
  ]);
  rmSync(tree, { recursive: true });
}
