// No Windows or macOS Electron is needed to see what those targets pack: a stand-in takes its place.
import { listPackage } from '@electron/asar';
import {
  chmodSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { builderSettings } from '../../scripts/builder-settings.mjs';
import { expect, test } from '../e2e/studio';
import { succeeds } from './main-job';

/** The mark that @electron/fuses looks for, then the wire's version, its length and its fuses. */
const FUSE_WIRE = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x0810110001';
const PLIST = '<?xml version="1.0" encoding="UTF-8"?><plist version="1.0"><dict></dict></plist>';
const FRAMEWORKS = 'Electron.app/Contents/Frameworks';
const MAC = {
  // Making an icon would download a converter.
  'icon.icns': '',
  'Electron.app/Contents/Info.plist': PLIST,
  'Electron.app/Contents/MacOS/Electron': '',
  'Electron.app/Contents/Resources/en.lproj/locale.pak': '',
  [`${FRAMEWORKS}/Electron Framework.framework/Electron Framework`]: FUSE_WIRE,
  [`${FRAMEWORKS}/Electron Framework.framework/Versions/A/Resources/en.lproj/locale.pak`]: '',
  [`${FRAMEWORKS}/Electron Helper.app/Contents/Info.plist`]: PLIST,
  [`${FRAMEWORKS}/Electron Helper.app/Contents/MacOS/Electron Helper`]: '',
};
const WINDOWS = { 'electron.exe': FUSE_WIRE, 'locales/en-US.pak': '', 'resources/default_app.asar': '' };

async function pack(
  file: (...names: string[]) => string,
  standIn: Record<string, string>,
  ...flags: string[]
) {
  for (const [name, text] of Object.entries(standIn)) {
    mkdirSync(dirname(file('electron', name)), { recursive: true });
    writeFileSync(file('electron', name), text);
  }
  const settings = [`-c.electronDist=${file('electron')}`, `-c.directories.output=${file('release')}`];
  await succeeds(process.execPath, [
    'node_modules/electron-builder/cli.js',
    '--publish=never',
    ...flags,
    ...settings,
  ]);
}

function expectPacked(resources: string, prebuilds: string[]) {
  const packed = listPackage(join(resources, 'app.asar'), { isPack: false });
  expect(packed.filter((path) => /^\/[^/]+$/.test(path)).sort()).toEqual([
    '/node_modules',
    '/out',
    '/package.json',
  ]);
  expect(packed).toEqual(expect.arrayContaining(['/out/main/cli.cjs', '/out/renderer/manual.html']));
  const native = readdirSync(join(resources, 'app.asar.unpacked'), { recursive: true, encoding: 'utf8' });
  expect(native.flatMap((path) => /([^/]+)\/[^/]+\.node$/.exec(path)?.[1] ?? []).sort()).toEqual(prebuilds);
}

test('the Windows target packs its own native files, and the command', async ({ studio: { file } }) => {
  await pack(
    file,
    WINDOWS,
    '--win',
    'dir',
    '--x64',
    '-c.win.signAndEditExecutable=false',
    '-c.disableAsarIntegrity=true',
  );
  const app = file('release', 'win-unpacked');
  expectPacked(join(app, 'resources'), ['HID-win32-x64', 'freetype2-win32-x64', 'win32-x64']);
  expect(readFileSync(join(app, 'bin/glowdot.cmd'), 'utf8')).toContain('..\\Glowdot.exe');
  expect(['Glowdot.exe', 'resources/path.ps1'].filter((name) => !existsSync(join(app, name)))).toEqual([]);
});

test('the macOS targets pack their own native files, and a command that works through a link', async ({
  studio: { file },
}) => {
  await pack(file, MAC, '--mac', 'dir', '--arm64', '--x64', `-c.mac.icon=${file('electron', 'icon.icns')}`);
  const contentsOf = (folder: string) => file('release', folder, 'Glowdot.app', 'Contents');
  for (const [folder, arch] of [
    ['mac-arm64', 'arm64'],
    ['mac', 'x64'],
  ] as const)
    expectPacked(join(contentsOf(folder), 'Resources'), [
      `HID-darwin-${arch}`,
      'darwin-x64+arm64',
      `freetype2-darwin-${arch}`,
    ]);

  const contents = file('My Apps', 'Glowdot.app', 'Contents');
  cpSync(contentsOf('mac'), contents, { recursive: true });
  writeFileSync(join(contents, 'MacOS/Glowdot'), '#!/bin/sh\nprintf "%s\\n" "$ELECTRON_RUN_AS_NODE" "$@"');
  chmodSync(join(contents, 'MacOS/Glowdot'), 0o755);
  symlinkSync(join(contents, 'Resources/bin/glowdot'), file('glowdot'));
  expect(await succeeds(file('glowdot'), ['check', 'my oven.glowdot'])).toBe(
    `1\n${contents}/Resources/app.asar/out/main/cli.cjs\ncheck\nmy oven.glowdot\n`,
  );
});

test('macOS is signed ad hoc, unless the build has a certificate', () => {
  expect(readFileSync('electron-builder.yml', 'utf8')).toContain("identity: '-'");
  expect(readFileSync('packaging/mac/entitlements.plist', 'utf8')).toMatch(
    /disable-library-validation<\/key>\s*<true/,
  );
  expect(builderSettings({}, '45.0.0').mac).toEqual({ notarize: false });
  expect(builderSettings({ CSC_LINK: 'certificate' }, '45.0.0').mac).toEqual({
    identity: 'Developer ID Application',
  });
});
