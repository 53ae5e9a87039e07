import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { VERSION } from '@shared/base/version';
import { serializeProject } from '@shared/project/file';
import { createProject, type Project } from '@shared/project/project';
import { DevicePage } from '../e2e/device';
import { Screens } from '../e2e/screens';
import { expect, test } from '../e2e/studio';
import { startGlowdot } from '../support/cli';
import { parsePlainPbm } from '../support/dots';
import { UNIFONT_PATH } from '../support/fonts';
import { MODULES } from '../support/modules';
import { svgOf } from '../support/pictures';
import { ptyPair } from '../support/pty';
import { expectMainJob, succeeds } from './main-job';

const released = (pattern: RegExp) =>
  resolve(
    'release',
    readdirSync('release').find((name) => pattern.test(name))!,
  );
const unpacked = (...names: string[]) => join(released(/^linux.*unpacked$/), ...names);
const isRoot = process.getuid?.() === 0;

test('the unpacked app designs, imports, saves and programs over a pty', async ({ studio }) => {
  const { near, far, unplug } = await ptyPair();
  const module = startGlowdot(
    'virtual',
    '--module',
    'gp1212a02a',
    '--port',
    far,
    '--snapshot',
    studio.file('far.pbm'),
  );
  try {
    writeFileSync(studio.file('project.glowdot'), serializeProject(createProject('gp1212a02a')));
    const page = await studio.launch(studio.file('project.glowdot'), unpacked('glowdot-studio'));
    const [screens, device] = [new Screens(page), new DevicePage(page)];
    await screens.dragFromPalette('Text', [30, 12]);
    writeFileSync(studio.file('logo.svg'), svgOf('<rect width="3" height="2"/>'));
    await studio.drop(studio.file('logo.svg'), screens.canvas);
    await page.getByRole('button', { name: 'Import', exact: true }).click();
    await expect(screens.layers.getByRole('listitem')).toHaveCount(2);
    expect((await studio.saved()).pictures).toHaveLength(1);

    await module.printed(/Listening/);
    await device.usePort(near);
    expect(await device.program()).toBe('acknowledged');
    await expect
      .poll(() => parsePlainPbm(readFileSync(studio.file('far.pbm'))).toRows())
      .toEqual(await screens.rows());

    await page.getByRole('button', { name: 'Export…' }).click();
    await expect(page.getByRole('dialog', { name: 'Export' })).toContainText('untitled_show_screen_1');
    await page.keyboard.press('Escape');

    await studio.workspace('Fonts');
    await studio.drop(UNIFONT_PATH, page.getByRole('main'));
    await expect(page.getByRole('dialog', { name: /^Import / }).getByRole('status')).toContainText('WOFF');
  } finally {
    await module.stop().then(unplug);
  }
});

test('every example opens in it and reaches the virtual module, through every workspace', async ({
  studio,
}) => {
  const page = await studio.launch(undefined, unpacked('glowdot-studio'));
  const cards = page.getByRole('region', { name: 'Examples' }).getByRole('button');
  const device = new DevicePage(page);
  const examples: Project[] = readdirSync('examples').map((name) =>
    JSON.parse(readFileSync(join('examples', name), 'utf8')),
  );
  await expect(cards).toHaveCount(examples.length);
  for (const { name, screens, sequences } of examples) {
    await cards.filter({ hasText: name }).click();
    const designed = await new Screens(page).rows();
    for (const workspace of ['Fonts', 'Pictures and patterns', 'Sequences'])
      await studio.workspace(workspace);
    const timing = page.getByRole('group', { name: 'Preview and timing' }).getByRole('status');
    if (sequences.length) await expect(timing).toContainText('on time');
    await studio.workspace('Screens');
    await studio.workspace('Device');
    await device.start();
    const scrolling = screens[0]!.elements.find((each) => each.kind === 'text' && each.overflow === 'scroll');
    if (scrolling) {
      // It plays until it is stopped, and only the rows below the text stand still.
      const still = (rows: string[]) => rows.slice(scrolling.y + scrolling.height);
      await expect.poll(async () => still(await device.glass())).toEqual(still(designed));
      await device.panel.getByRole('button', { name: 'Stop' }).click();
    } else {
      await device.verdict();
      await device.expectGlass(designed);
    }
    await studio.menu('File', 'New project…');
  }
});

test('a second launch hands its project to the running app', async ({ studio }) => {
  const page = await studio.launch(undefined, unpacked('glowdot-studio'));
  const flags = [`--user-data-dir=${studio.file('profile')}`, ...(isRoot ? ['--no-sandbox'] : [])];
  await succeeds(unpacked('glowdot-studio'), [...flags, 'examples/hi-fi.glowdot']);
  await expect(page.getByRole('textbox', { name: 'Project name' })).toHaveValue('Hi-fi');
});

test('its fuses leave only what the command needs', async () => {
  const wire = await getCurrentFuseWire(unpacked('glowdot-studio'));
  const isOn = (fuse: keyof typeof FuseV1Options) => wire[FuseV1Options[fuse]] === '1'.charCodeAt(0);
  expect(
    (['RunAsNode', 'OnlyLoadAppFromAsar', 'EnableEmbeddedAsarIntegrityValidation'] as const).map(isOn),
  ).toEqual([true, true, true]);
  expect(
    (['EnableNodeCliInspectArguments', 'EnableNodeOptionsEnvironmentVariable'] as const).map(isOn),
  ).toEqual([false, false]);
});

test("it carries the licences, and only this system's native files", () => {
  const notices = readFileSync(unpacked('resources/THIRD-PARTY-NOTICES.txt'), 'utf8');
  for (const name of ['@fontsource/unifontex', '@fontsource-variable/inter', 'react', 'konva', 'serialport'])
    expect(notices).toContain(`\n${name} `);
  const native = readdirSync(unpacked('resources/app.asar.unpacked'), {
    recursive: true,
    encoding: 'utf8',
  }).filter((name) => name.endsWith('.node'));
  expect(native.map((name) => name.includes(`linux-${process.arch}/`))).toEqual([true, true, true, true]);
});

test('the .deb installs, runs the main job and removes cleanly', async ({ studio }) => {
  const deb = released(new RegExp(`^glowdot_${VERSION}_.*\\.deb$`));
  // Only a CI machine is ours to install on, and never over a Glowdot that is there.
  const installs = isRoot && Boolean(process.env.CI) && spawnSync('dpkg', ['-s', 'glowdot']).status !== 0;
  const root = installs ? '/' : studio.file('root');
  if (!installs) console.log('Not root on CI, so the .deb is unpacked into a folder instead of installed.');
  const rules = join(root, 'usr/lib/udev/rules.d/70-glowdot.rules');
  try {
    await succeeds('dpkg', installs ? ['--install', deb] : ['--extract', deb, root]);
    await expectMainJob(join(root, 'usr/bin/glowdot'), studio.file);
    for (const product of MODULES.flatMap(({ profile }) => profile.usb?.productIds ?? [])) {
      expect(readFileSync(rules, 'utf8')).toContain(`ATTRS{idProduct}=="${product.toString(16)}"`);
    }
    const [, program] = /^Exec=(\S+)/m.exec(
      readFileSync(join(root, 'usr/share/applications/glowdot.desktop'), 'utf8'),
    )!;
    await expect(
      (await studio.launch(undefined, join(root, program!))).getByRole('heading', { name: 'Glowdot' }),
    ).toBeVisible();
  } finally {
    await studio.kill();
    if (installs) await succeeds('dpkg', ['--purge', 'glowdot']);
  }
  if (installs)
    expect([rules, '/usr/bin/glowdot', '/usr/lib/glowdot'].filter((path) => existsSync(path))).toEqual([]);
});
