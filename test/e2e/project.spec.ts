import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { serializeProject } from '@shared/project/file';
import { createProject } from '@shared/project/project';
import { expect, test } from './studio';

const title = (page: Page) => page.getByRole('textbox', { name: 'Project name' });
const dirtyMark = (page: Page) => page.getByRole('img', { name: 'Unsaved changes' });

async function rename(page: Page, name: string) {
  await title(page).fill(name);
  await title(page).press('Enter');
}

test('a first launch offers modules and examples; a project is saved and opened again', async ({
  studio,
}) => {
  const page = await studio.launch();
  await expect(page.locator('.welcome-modules').getByRole('button')).toHaveCount(7);
  await studio.expectAccessible();
  await page
    .getByRole('region', { name: 'Start with a module' })
    .getByRole('button', { name: /K610A7/ })
    .click();
  await rename(page, 'Bench meter');
  await expect(dirtyMark(page)).toBeVisible();
  await expect(page).toHaveTitle('• Bench meter – Glowdot');

  const path = await studio.receive('meter.glowdot', () => page.keyboard.press('ControlOrMeta+s'));
  await expect(dirtyMark(page)).toBeHidden();
  expect(JSON.parse(readFileSync(path, 'utf8'))).toMatchObject({
    name: 'Bench meter',
    module: 'gu112x16g-k610a7',
  });
  await expect(page).toHaveTitle(`${studio.inElectron ? 'meter' : 'Bench meter'}.glowdot – Glowdot`);

  await studio.menu('File', 'New project…');
  if (studio.inElectron)
    await page.getByRole('region', { name: 'Recent' }).getByRole('button', { name: 'meter.glowdot' }).click();
  else await studio.pick(path, () => page.getByRole('button', { name: 'Open a project…' }).click());
  await expect(title(page)).toHaveValue('Bench meter');
  await expect(page).toHaveTitle('meter.glowdot – Glowdot');
});

test('an untitled project is named at its first save, and Open recent leads back', async ({ studio }) => {
  const page = await studio.open(createProject('gp1212a02a', { name: 'First' }));
  await expect(page).toHaveTitle('project.glowdot – Glowdot');
  await studio.menu('File', 'New project…');
  await page.locator('.welcome-modules').getByRole('button').first().click();
  await page.keyboard.press('Shift+N');
  await expect(page).toHaveTitle('• Untitled – Glowdot');

  const path = await studio.receive('Oven v1.2.glowdot', async () => {
    await page.keyboard.press('ControlOrMeta+s');
    if (studio.inElectron) return;
    await expect(page.getByRole('dialog').getByRole('textbox')).toBeFocused();
    await page.keyboard.type('Oven v1.2\n');
  });
  await expect(page).toHaveTitle('Oven v1.2.glowdot – Glowdot');
  expect(JSON.parse(readFileSync(path, 'utf8')).name).toBe('Oven v1.2');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(dirtyMark(page)).toBeVisible();
  await expect(title(page)).toHaveValue('Oven v1.2');
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await expect(dirtyMark(page)).toBeHidden();

  if (studio.app) {
    const listed = ({ Menu }) =>
      Menu.getApplicationMenu()
        .items.find(({ label }) => label === 'File')
        .submenu.items.find(({ label }) => label === 'Open recent')
        ?.submenu.items.map(({ label }) => label);
    await expect.poll(() => studio.app!.evaluate(listed)).toEqual(['Oven v1.2.glowdot', 'project.glowdot']);
  }
  await studio.menu('File', 'Open recent');
  await page.getByRole('menuitem', { name: 'project.glowdot' }).press('Enter');
  await expect(title(page)).toHaveValue('First');
});

test('undo, redo and the command palette share the actions', async ({ studio }) => {
  const page = await studio.open('gp1212a02a');
  await rename(page, 'Oven');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(title(page)).toHaveValue('Untitled');
  await expect(dirtyMark(page)).toBeHidden();
  await page.keyboard.press('ControlOrMeta+k');
  await studio.expectAccessible();
  await page.keyboard.type('redo');
  await page.keyboard.press('Enter');
  await expect(title(page)).toHaveValue('Oven');
  if (!studio.app) return;
  const undoItem = ({ Menu }) => Menu.getApplicationMenu().getMenuItemById('edit.undo')?.enabled;
  await expect.poll(() => studio.app!.evaluate(undoItem)).toBe(true);
  await studio.app.evaluate(({ Menu }) => Menu.getApplicationMenu()!.getMenuItemById('edit.undo')!.click());
  await expect(title(page)).toHaveValue('Untitled');
});

test('unsaved work is recovered after the app is killed', async ({ studio }) => {
  // A source this long is written in pieces.
  const source = { fileName: 'a.png', data: 'QUJD'.repeat(100_000), adjustments: { width: 1, height: 1 } };
  const pictures = [{ id: 'a', name: 'A', source, frames: [{ rows: ['#'] }] }];
  let page = await studio.open(createProject('gu120x32-300', { pictures }));
  await rename(page, 'Not saved');
  const autosaves = () =>
    new Promise((resolve) => {
      indexedDB.open('keyval-store').onsuccess = function () {
        this.result.transaction('keyval').objectStore('keyval').count().onsuccess = function () {
          resolve(this.result);
        };
      };
    });
  await expect.poll(() => page.evaluate(autosaves)).toBe(1);
  await studio.kill();

  page = await studio.launch(studio.file('project.glowdot'));
  await page.getByRole('dialog').getByRole('button', { name: 'Recover' }).click();
  await expect(title(page)).toHaveValue('Not saved');
  await expect(dirtyMark(page)).toBeVisible();
  expect(await studio.saved()).toMatchObject({ name: 'Not saved', pictures });
});

test('an autosave and a production log that version 0.1 left open whole', async ({ studio }) => {
  const page = await studio.launch();
  const old = readFileSync('test/fixtures/format-1.glowdot', 'utf8');
  await page.evaluate((text) => {
    const unit = {
      unit: 1,
      serial: 'A-17',
      time: '2026-01-02T03:04:05.000Z',
      project: 'Old',
      content: 'Home',
      module: 'gp1212a02a',
      port: 'COM3',
      result: 'acknowledged',
      bytes: 9,
      durationMs: 5,
      retries: 0,
      sha256: 'ab',
      message: '',
    };
    return new Promise((stored) => {
      indexedDB.open('keyval-store').onsuccess = function () {
        const store = this.result.transaction('keyval', 'readwrite').objectStore('keyval');
        store.put({ key: 'old', name: 'Old', json: new Blob([text]), file: undefined, savedAt: 1e12 }, 'old');
        store.put(JSON.stringify({ state: { units: [unit] }, version: 0 }), 'production-log');
        store.transaction.oncomplete = stored;
      };
    });
  }, old);
  await page.reload();
  await page.getByRole('button', { name: 'Recover' }).click();
  const saved = await studio.receive('recovered.glowdot', () => studio.menu('File', 'Save as…'));
  expect(JSON.parse(readFileSync(saved, 'utf8'))).toMatchObject({ ...JSON.parse(old), version: 3 });
  await studio.workspace('Device');
  await page.getByRole('tab', { name: 'Production' }).click();
  await expect(page.getByRole('main')).toContainText('A-17');
});

test('a file that changed on disk is not overwritten unasked', async ({ studio }) => {
  const page = await studio.open('gp1212a02a');
  const path = studio.file('project.glowdot');
  await rename(page, 'Mine');
  writeFileSync(path, readFileSync(path, 'utf8').replace('Untitled', 'Theirs'));
  await expect(page.getByRole('alert')).toContainText('project.glowdot has changed on disk');
  await page.keyboard.press('ControlOrMeta+s');
  await page
    .getByRole('dialog', { name: 'The file changed on disk' })
    .getByRole('button', { name: 'Cancel' })
    .click();
  expect(readFileSync(path, 'utf8')).toContain('Theirs');
  await page.getByRole('alert').getByRole('button', { name: 'Reload' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Reload' }).click();
  await expect(title(page)).toHaveValue('Theirs');
});

test('a failed save says why, and leaves the old file whole and the design open', async ({ studio }) => {
  mkdirSync(studio.file('stick'));
  writeFileSync(studio.file('stick', 'panel.glowdot'), serializeProject(createProject('gp1212a02a')));
  const page = await studio.launch(studio.file('stick', 'panel.glowdot'));
  await rename(page, 'Still here');
  renameSync(studio.file('stick'), studio.file('pulled'));
  await page.keyboard.press('ControlOrMeta+s');
  await expect(page.getByRole('alert')).toContainText(
    /Cannot write .*panel\.glowdot: there is no such file or folder/,
  );
  await expect(title(page)).toHaveValue('Still here');
  await expect(dirtyMark(page)).toBeVisible();
  expect(JSON.parse(readFileSync(studio.file('pulled', 'panel.glowdot'), 'utf8')).name).toBe('Untitled');
});

test('a project from a newer version is refused by name, and the open one stays', async ({ studio }) => {
  const page = await studio.open('gp1212a02a');
  const path = studio.file('future.glowdot');
  writeFileSync(path, '{"format":"glowdot","version":99}');
  if (studio.inElectron)
    await studio.answerNativeDialogs(path).then(() => page.keyboard.press('ControlOrMeta+o'));
  else await studio.pick(path, () => page.keyboard.press('ControlOrMeta+o'));
  await expect(page.getByRole('alert')).toContainText('future.glowdot was saved by a newer Glowdot');
  await expect(title(page)).toHaveValue('Untitled');
});

test('closing with unsaved work asks first', async ({ studio }) => {
  const page = await studio.open('gp1212a02a');
  await rename(page, 'Last words');
  if (!studio.app) {
    const [dialog] = await Promise.all([page.waitForEvent('dialog'), page.close({ runBeforeUnload: true })]);
    expect(dialog.type()).toBe('beforeunload');
    return dialog.dismiss();
  }
  await expect(page).toHaveTitle(/•/);
  await studio.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]!.close());
  const closed = page.waitForEvent('close');
  await page
    .getByRole('dialog', { name: 'Save your changes?' })
    .getByRole('button', { name: 'Save', exact: true })
    .click({ noWaitAfter: true });
  await closed;
  expect(readFileSync(studio.file('project.glowdot'), 'utf8')).toContain('Last words');
});

test('the Electron window has no Node, and can neither navigate nor open another', async ({ studio }) => {
  test.skip(!studio.inElectron, 'Electron only');
  const page = await studio.launch();
  const start = page.url();
  expect(await page.evaluate(() => [typeof require, typeof process, Object.keys(window.glowdot!)])).toEqual([
    'undefined',
    'undefined',
    ['call', 'onEvent'],
  ]);
  expect(await page.evaluate(() => window.open('icon.svg'))).toBeNull();
  const preferences = await studio.app!.evaluate(async ({ BrowserWindow }) => {
    const contents = BrowserWindow.getAllWindows()[0]!.webContents;
    const prevented = new Promise((resolve) =>
      contents.once('will-navigate', (event) => resolve(event.defaultPrevented)),
    );
    void contents.executeJavaScript("location.href = 'icon.svg'");
    return { prevented: await prevented, url: contents.getURL(), ...contents.getLastWebPreferences() };
  });
  expect(preferences).toMatchObject({
    prevented: true,
    url: start,
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
  });
});
