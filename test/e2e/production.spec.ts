import { readFileSync, writeFileSync } from 'node:fs';
import { getModule } from '@shared/modules/registry';
import { serializeProject } from '@shared/project/file';
import { createProject } from '@shared/project/project';
import { ptyPair } from '../support/pty';
import { noiseProject, SCREEN } from '../support/upload';
import { DevicePage } from './device';
import { expect, test } from './studio';

/** Runs in the page. It is the log as commit 36c7601 stored it. */
const storeReleasedLog = () =>
  new Promise((resolve) => {
    const unit = {
      time: '2025-01-02T03:04:05.000Z',
      project: 'Kettle',
      content: 'Home',
      module: 'gp1212a02a',
    };
    const rest = {
      port: 'COM3',
      result: 'acknowledged',
      bytes: 9,
      durationMs: 600,
      retries: 0,
      sha256: 'ab',
    };
    const units = [{ ...unit, ...rest, message: '', unit: 1, serial: 'SN-1' }];
    const opening = indexedDB.open('keyval-store');
    opening.onsuccess = () => {
      const transaction = opening.result.transaction('keyval', 'readwrite');
      transaction
        .objectStore('keyval')
        .put(JSON.stringify({ state: { units }, version: 0 }), 'production-log');
      transaction.oncomplete = resolve;
    };
  });

async function openProduction(page) {
  await page.getByRole('navigation', { name: 'Workspaces' }).getByRole('button', { name: 'Device' }).click();
  await page.getByRole('tab', { name: 'Production' }).click();
  await page.getByRole('checkbox', { name: 'Virtual module' }).check();
}

async function programUnit(page, serial: string) {
  await page.getByRole('textbox', { name: 'Serial number' }).fill(serial);
  await page.getByRole('button', { name: 'Program unit' }).click();
}

test('the log goes on from a released one, in every tab, and says what each unit got', async ({ studio }) => {
  const page = await studio.open({ ...noiseProject(getModule('gp1212a02a'), 1, 1), name: 'Toaster' });
  await page.evaluate(storeReleasedLog);
  await openProduction(page);
  const other = studio.inElectron ? page : await page.context().newPage();
  if (other !== page) {
    await other.goto(page.url());
    await openProduction(other);
  }

  await programUnit(other, 'SN-2');
  await expect(page.getByText('2 programmed, 0 failed')).toBeVisible();
  await page.getByRole('combobox', { name: 'Job' }).selectOption({ label: 'Store pictures and fonts' });
  await programUnit(page, 'sn-1');
  await page.getByRole('button', { name: 'Write flash' }).click();
  await expect(page.getByRole('dialog')).toContainText('programmed as unit 1 (Kettle');
  await page.getByRole('button', { name: 'Use it again' }).click();
  await expect(other.getByText('3 programmed, 0 failed')).toBeVisible();

  const log = await studio.receive('log.csv', () => page.getByRole('button', { name: 'Export CSV' }).click());
  expect(readFileSync(log, 'utf8').trim().split('\r\n').slice(1)).toEqual([
    expect.stringMatching(/^1,"SN-1",.*"Kettle","Home",.*"ab","","","",""$/),
    expect.stringMatching(/^2,"SN-2",.*"Toaster","screen-1",.*"Show","",""$/),
    expect.stringMatching(/^3,"sn-1",.*"Toaster","",.*"Store pictures and fonts",1,""$/),
  ]);

  const station = page.getByRole('form', { name: 'Virtual module' });
  await expect(station).toContainText('Acknowledged');
  const clock = { kind: 'clock', id: 'clock', x: 0, y: 0, width: 104, height: 16, romFont: '8x16' } as const;
  const screens = [{ id: SCREEN.id, name: 'Clock', elements: [{ ...clock, showWeekday: true }] }];
  writeFileSync(
    studio.file('clock.glowdot'),
    serializeProject(createProject('gp1212a02a', { screens, boot: SCREEN })),
  );
  await studio.drop(studio.file('clock.glowdot'), page.getByRole('banner'));
  await expect(new DevicePage(page).storeButton).toBeVisible();
  await openProduction(page);
  await expect(station).toContainText('Ready');

  await test.step("the command line's warnings show before storing", async () => {
    await new DevicePage(page).storeButton.click();
    await expect(page.getByRole('dialog')).toContainText('weekday');
  });
});

test('a silent bridge fails the connection test, and a second click leaves the progress in view', async ({
  studio,
}) => {
  const { near, unplug } = await ptyPair();
  const page = await studio.open(createProject('gu120x32-300', { connection: { port: near } }));
  const device = new DevicePage(page);
  await studio.workspace('Device');
  await page.getByRole('button', { name: 'Test the connection' }).click();
  await expect(device.panel.getByRole('button', { name: 'Cancel' })).toBeVisible();
  await device.start();
  await expect(device.panel.getByRole('button', { name: 'Cancel' })).toBeVisible();
  await expect(device.verdict()).rejects.toThrow(/The bridge did not answer.*untick Verify by replies/s);
  await unplug();
});
