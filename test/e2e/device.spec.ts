import { readFileSync, writeFileSync } from 'node:fs';
import { hexBytes } from '@shared/base/bytes';
import { getModule } from '@shared/modules/registry';
import { encodePng } from '@shared/pictures/encode';
import { serializeProject } from '@shared/project/file';
import { createProject } from '@shared/project/project';
import { Bitmap } from '@shared/raster/bitmap';
import { renderScreen } from '@shared/render/screen';
import { startGlowdot } from '../support/cli';
import { parsePlainPbm } from '../support/dots';
import { FarEnd, serialCable } from '../support/far-end';
import { ptyPair } from '../support/pty';
import { noise, noiseProject, SCREEN, serialSettings } from '../support/upload';
import { DevicePage } from './device';
import { Screens } from './screens';
import { expect, test } from './studio';

const futaba = getModule('gp1212a02a');
const k610 = getModule('gu112x16g-k610a7');

/** Runs in the page. */
const countStored = () =>
  new Promise((resolve) => {
    const opening = indexedDB.open('keyval-store');
    opening.onsuccess = () => {
      const counting = opening.result.transaction('keyval').objectStore('keyval').count();
      counting.onsuccess = () => resolve(counting.result);
    };
  });

test('a design dragged together reaches glowdot virtual over a pty, and then mirrors live', async ({
  studio,
}) => {
  const { near, far, unplug } = await ptyPair();
  const snapshot = studio.file('glass.pbm');
  const virtual = startGlowdot('virtual', '--module', k610.profile.id, '--port', far, '--snapshot', snapshot);
  const farDots = () => parsePlainPbm(readFileSync(snapshot)).toRows();
  try {
    const page = await studio.open(k610.profile.id);
    const [screens, device] = [new Screens(page), new DevicePage(page)];
    await screens.dragFromPalette('Text', [20, 7]);
    await screens.dragFromPalette('Ellipse', [92, 7]);
    writeFileSync(
      studio.file('logo.png'),
      encodePng(Bitmap.fromRows(['.......', '.#.#.#.', '.##..#.', '.......'])),
    );
    await studio.pick(studio.file('logo.png'), () => screens.add('Picture'));
    await page.getByRole('button', { name: 'Import', exact: true }).click();
    await expect(screens.layers.getByRole('listitem')).toHaveCount(3);

    expect(await device.program()).toBe('verified');
    await device.expectGlass(await screens.rows());
    const panel = (await device.panel.boundingBox())!;
    expect(panel.x + panel.width).toBeLessThanOrEqual(
      (await page.locator('.sidebar.right').boundingBox())!.x,
    );

    await virtual.printed(/Listening on/);
    await device.usePort(near);
    expect(await device.program()).toBe('verified');
    const drawn = await screens.rows();
    expect(drawn.join()).toContain('#.#.#');
    await expect.poll(farDots).toEqual(drawn);

    await page.getByRole('button', { name: 'Live mirror' }).click();
    await expect(device.button).toHaveAccessibleName(/Mirroring/);
    await screens.dragFromPalette('Rectangle', [60, 7]);
    await expect.poll(() => screens.rows()).not.toEqual(drawn);
    await expect.poll(farDots).toEqual(await screens.rows());
    await screens.keys('ControlOrMeta+z');
    await expect.poll(farDots).toEqual(drawn);
  } finally {
    await virtual.stop();
    await unplug();
  }
});

test('power-up content is confirmed, stored, and back after a power cut', async ({ studio }) => {
  const page = await studio.open({ ...noiseProject(futaba, 1), boot: SCREEN });
  const device = new DevicePage(page);
  await studio.workspace('Device');
  await page.getByRole('button', { name: 'Test the connection' }).click();
  expect(await device.verdict()).toBe('acknowledged');
  await expect.poll(async () => (await device.glass())[0]).toBe('#'.repeat(256));
  await studio.expectAccessible();

  // Program shows the screen and asks nothing, whatever is set for power-up.
  await expect(page.getByRole('button', { name: 'Program', exact: true })).toContainText('Show “screen-1”');
  expect(await device.program()).toBe('acknowledged');
  await device.expectGlass(noise(futaba, 1));

  await expect(device.storeButton).toContainText('screen-1');
  await device.storeButton.click();
  const question = page.getByRole('dialog', { name: "Overwrite the module's flash?" });
  await expect(question).toContainText(/replaces sector \d and the macro/);
  await expect(question.getByRole('checkbox', { name: /Skip sector/ })).not.toBeChecked();
  await question.getByRole('button', { name: 'Cancel' }).click();
  expect(Object.values(await device.memory())).not.toContain('2,048 bytes');

  expect(await device.program({ flash: true })).toBe('acknowledged');
  await page.getByRole('button', { name: 'Test the connection' }).click();
  await device.verdict();
  await device.powerCycle();
  await device.expectGlass(noise(futaba, 1));
  await expect.poll(async () => Object.values(await device.memory())).toContain('2,048 bytes');
});

test('a missing port and a silent module leave the design unharmed', async ({ studio }) => {
  const project = noiseProject(k610, 1);
  const page = await studio.open(project);
  const device = new DevicePage(page);

  await device.usePort(studio.file('missing'));
  await expect(device.program()).rejects.toThrow(/no serial port at .* Plug the adapter in/);
  await expect(device.button).toHaveAccessibleName(/Last job failed/);

  const { near, unplug } = await ptyPair();
  await device.usePort(near);
  await device.start();
  await expect(device.panel).toContainText('Waiting for an answer');
  await device.panel.getByRole('button', { name: 'Cancel' }).click();
  await expect(device.panel).toContainText('Cancelled while waiting for an answer.');
  await unplug();
  expect(await studio.saved()).toEqual({ ...project, connection: { port: near } });
});

test('a module that tells another size is not programmed, and is offered for the project', async ({
  studio,
}) => {
  const far = new FarEnd(serialSettings(getModule('gu256x128-3900b')));
  const cable = await serialCable(far);
  const page = await studio.open(createProject('gu256x64-3900b', { connection: { port: cable.port } }));
  const device = new DevicePage(page);
  await device.start();
  await expect(device.panel).toContainText('GU256X128-3900B of 256x128 dots');
  await device.panel.getByRole('button', { name: 'Use the GU256X128-3900B' }).click();
  await expect(page.getByRole('button', { name: 'Module: GU256X128-3900B' })).toBeVisible();
  expect(await device.program()).toBe('acknowledged');
  await cable.unplug();
});

test('production programs two ports at once, then one more unit, and logs them', async ({ studio }) => {
  const units = [0, 1].map(() => new FarEnd(serialSettings(k610)));
  const cables = await Promise.all(units.map(serialCable));
  const page = await studio.open(noiseProject(k610, 1));
  await studio.workspace('Device');
  await page.getByRole('tab', { name: 'Production' }).click();
  for (const { port } of cables) {
    await page.getByRole('textbox', { name: 'Port path' }).fill(port);
    await page.getByRole('button', { name: 'Add', exact: true }).click();
  }
  await page.getByRole('button', { name: 'Program all' }).click();
  await expect(page.getByText('2 programmed, 0 failed')).toBeVisible();
  expect(units.map((unit) => unit.glass())).toEqual([noise(k610, 1), noise(k610, 1)]);

  await Promise.all(cables.map((cable) => cable.unplug()));
  const serial = page.getByRole('textbox', { name: 'Serial number' }).first();
  await serial.fill('=1+1');
  await serial.press('Enter');
  await expect(page.getByText('2 programmed, 1 failed')).toBeVisible();
  await studio.expectAccessible();

  const log = await studio.receive('log.csv', () => page.getByRole('button', { name: 'Export CSV' }).click());
  const lines = readFileSync(log, 'utf8').trim().split('\r\n');
  expect(lines.slice(1)).toEqual([
    expect.stringMatching(/^1,.*"verified"/),
    expect.stringMatching(/^2,.*"verified"/),
    expect.stringMatching(/^3,"'=1\+1",.*"failed".*no serial port/),
  ]);

  // The log shares its database with the autosaves, and must neither pass for one nor hide one.
  await page.getByRole('textbox', { name: 'Project name' }).fill('Unsaved');
  await expect.poll(() => page.evaluate(countStored)).toBe(4);
  await studio.kill();
  const again = await studio.launch();
  await expect(again.getByText(/Autosaved/)).toHaveCount(1);
  await expect(again.getByText(/Invalid Date/)).toHaveCount(0);
  await again.getByRole('button', { name: 'Recover' }).click();
  await expect(again.getByRole('textbox', { name: 'Project name' })).toHaveValue('Unsaved');
  await studio.workspace('Device');
  await again.getByRole('tab', { name: 'Production' }).click();
  await expect(again.getByText('2 programmed, 1 failed')).toBeVisible();
});

test('a port that is plugged in appears in the list, and its station starts by itself', async ({
  studio,
}) => {
  test.skip(!studio.inElectron, 'It stands in for the system inside main');
  const unit = new FarEnd(serialSettings(k610));
  const cable = await serialCable(unit);
  const page = await studio.open(noiseProject(k610, 1));
  await studio.workspace('Device');
  await page.getByRole('tab', { name: 'Production' }).click();
  await page.getByRole('textbox', { name: 'Port path' }).fill(cable.port);
  await page.getByRole('button', { name: 'Add', exact: true }).click();
  await page.getByRole('checkbox', { name: 'Start when a port is plugged in' }).check();

  // A pty is no udev device, so udevadm and the listing of /dev are made to show an adapter.
  const record = `P: /devices/usb/ttyUSB0\nN: ttyUSB0\nE: DEVNAME=${cable.port}\nE: ID_VENDOR_ENC=Bench`;
  writeFileSync(studio.file('udevadm'), `#!/bin/sh\nprintf '${record}\\n\\n'\n`, { mode: 0o755 });
  await studio.app!.evaluate((_electron, folder) => {
    const disk = process.mainModule!.require('node:fs/promises');
    const { readdir } = disk;
    disk.readdir = async (path, ...rest) => (path === '/dev' ? ['ttyUSB0'] : readdir(path, ...rest));
    process.env.PATH = folder;
  }, studio.file());

  await expect(page.getByText('1 programmed, 0 failed')).toBeVisible();
  expect(unit.glass()).toEqual(noise(k610, 1));
  await new DevicePage(page).button.click();
  await expect(page.getByRole('dialog', { name: 'Choose a device' })).toContainText('Bench');
  await cable.unplug();
});

test('a flash write that an earlier process left unfinished is reported, and repaired', async ({
  studio,
}) => {
  const far = new FarEnd(serialSettings(futaba));
  const cable = await serialCable(far);
  const project = { ...noiseProject(futaba, 1), boot: SCREEN, connection: { port: cable.port } };
  writeFileSync(studio.file('boot.glowdot'), serializeProject(project));
  const doomed = startGlowdot('upload', studio.file('boot.glowdot'), '--port', cable.port, '--boot');
  far.arm({ kind: 'cancel', at: 2050 }, () => doomed.child.kill('SIGKILL'));
  await doomed.finished;
  far.arm();

  const page = await studio.open(project);
  const device = new DevicePage(page);
  await expect(device.button).toHaveAccessibleName(/Flash needs repair/);
  expect(await device.program()).toBe('acknowledged');
  await expect(device.panel).toContainText("filler may have gone into the module's flash");
  await studio.expectAccessible();
  await device.panel.getByRole('button', { name: 'Repair: store it again…' }).click();
  await expect(page.getByRole('checkbox', { name: /Skip sector/ })).toHaveCount(0);
  await page.getByRole('button', { name: 'Write flash' }).click();
  await expect(device.button).toHaveAccessibleName(/Module answered/);
  await expect(page.getByRole('region', { name: 'Flash repair' })).toHaveCount(0);
  far.unit.powerCycle();
  await expect.poll(() => far.glass()).toEqual(noise(futaba, 1));
  await cable.unplug();
});

test("an owner's answers and switches are kept, and a batch gets its values as they are shown", async ({
  studio,
}) => {
  const module = getModule('gu120x32-300');
  const far = new FarEnd(serialSettings(module));
  const cable = await serialCable(far);
  const designed = (heat: number, mode: string) =>
    createProject(module.profile.id, {
      connection: { port: cable.port },
      fields: [
        { id: 'heat', name: 'heat', type: 'number', decimals: 1, sample: heat },
        {
          id: 'mode',
          name: 'mode',
          type: 'choice',
          sample: mode,
          options: ['Bake', 'Grill'].map((name) => ({ id: `id-${name}`, name, label: name })),
        },
      ],
      screens: [
        {
          id: 's',
          name: 'Home',
          elements: [{ kind: 'text', id: 't', x: 0, y: 0, width: 120, height: 16, text: '{heat} {mode}' }],
        },
      ],
    });
  const page = await studio.open(designed(200, 'id-Bake'));
  await studio.workspace('Device');
  await page.getByRole('checkbox', { name: 'Flickerless writing' }).check();
  await page.getByRole('checkbox', { name: 'Plain drawing' }).check();

  await page.getByRole('tab', { name: 'Hardware check' }).click();
  const move = page.getByRole('row', { name: /^Text from any cell/ });
  await expect(move).toContainText(/Assumed.*Off/);
  await move.getByRole('button', { name: 'Text address' }).click();
  await page.getByRole('button', { name: 'Send the test' }).click();
  await page.getByRole('radio', { name: 'Second cell of the second line' }).check();
  await expect(move).toContainText(/On Your check confirmed it/);
  await studio.expectAccessible();

  await page.getByRole('tab', { name: 'Production' }).click();
  const heat = page.getByLabel('heat', { exact: true });
  await expect(heat).toHaveValue('20.0');
  await heat.fill('93.5');
  await page.getByRole('combobox', { name: 'mode' }).selectOption({ label: 'Grill' });
  await page.getByRole('textbox', { name: 'Port path' }).fill(cable.port);
  await page.getByRole('button', { name: 'Add', exact: true }).click();
  far.arm();
  await page.getByRole('button', { name: 'Program all' }).click();
  await expect(page.getByText('1 programmed, 0 failed')).toBeVisible();
  const wanted = designed(935, 'id-Grill');
  expect(far.glass()).toEqual(renderScreen(wanted, module, wanted.screens[0]!).toRows());
  expect(hexBytes(far.heard)).toContain('01 4F 52');

  const { connection, fields } = await studio.saved();
  expect(connection).toMatchObject({
    plain: true,
    options: ['flickerless'],
    answers: { 'gu120x32-300': { 'text-address': 0 } },
  });
  expect(fields.map(({ sample }) => sample)).toEqual([200, 'id-Bake']);
  await cable.unplug();
});
