import { mkdirSync, writeFileSync } from 'node:fs';
import { createProject } from '@shared/project/project';
import { Screens } from './screens';
import { expect, test, type Studio } from './studio';

const editItems = (studio: Studio) =>
  studio.app!.evaluate(({ Menu }) =>
    Menu.getApplicationMenu()!
      .items.find(({ label }) => label === 'Edit')!
      .submenu!.items.filter(({ enabled }) => enabled)
      .map(({ label }) => label),
  );

test('the Edit menu cuts, copies and pastes everywhere', async ({ studio }) => {
  test.skip(!studio.inElectron, 'A browser has its own menus');
  const everywhere = expect.arrayContaining(['Cut', 'Copy', 'Paste', 'Select all']);
  const system = (edit: 'selectAll' | 'cut' | 'copy' | 'paste') =>
    studio.app!.evaluate(
      ({ BrowserWindow }, name) => BrowserWindow.getAllWindows()[0]!.webContents[name](),
      edit,
    );
  const page = await studio.open('gu112x16g-7002');
  const screens = new Screens(page);
  await screens.add('Rectangle');
  await screens.canvas.focus();
  await system('copy');
  await system('paste');
  await expect(screens.layers.getByRole('listitem')).toHaveCount(2);

  for (const workspace of ['Fonts', 'Pictures', 'Sequences', 'Texts', 'Flow', 'Device']) {
    await studio.workspace(workspace);
    await expect.poll(() => editItems(studio)).toEqual(everywhere);
  }
  await page.keyboard.press('ControlOrMeta+k');
  await page.keyboard.type('abc');
  await expect.poll(() => editItems(studio)).toEqual(everywhere);
  for (const edit of ['selectAll', 'cut', 'paste', 'paste'] as const) await system(edit);
  await expect(page.getByRole('dialog').getByRole('combobox')).toHaveValue('abcabc');
});

test('file dialogs start where the last one of their kind ended, after a restart too', async ({ studio }) => {
  test.skip(!studio.inElectron, 'A browser has its own dialogs');
  mkdirSync(studio.file('logos'));
  writeFileSync(studio.file('logos', 'a.pbm'), 'P1 3 2 101 010');
  const startOf = async (trigger: () => Promise<unknown>) => {
    await studio.app!.evaluate(({ dialog }) => {
      globalThis.asked = new Promise((resolve) => {
        dialog.showOpenDialog = dialog.showSaveDialog = async (_window, { defaultPath }) => {
          resolve(defaultPath);
          return { canceled: true, filePaths: [], filePath: '' };
        };
      });
    });
    await trigger();
    return studio.app!.evaluate(() => globalThis.asked);
  };
  const addPicture = () => new Screens(studio.page).add('Picture');
  await studio.open('gu112x16g-7002');
  expect(await startOf(addPicture)).toBe(studio.file());
  await studio.pick(studio.file('logos', 'a.pbm'), addPicture);
  await expect(studio.page.getByRole('dialog')).toBeVisible();
  await studio.kill();

  await studio.open('gu112x16g-7002');
  expect(await startOf(addPicture)).toBe(studio.file('logos'));
  expect(await startOf(() => studio.menu('File', 'Save as…'))).toBe(studio.file('Untitled.glowdot'));
});

test('Program stays in view in the smallest window, however full the top bar is', async ({ studio }) => {
  const page = await studio.open(
    createProject('gu240x64d-k612a8', {
      languages: [{ code: 'pt-BR' }],
      screens: [{ id: 'home', name: 'Home' }],
      boot: { kind: 'screen', id: 'home' },
    }),
  );
  await studio.workspace('Sequences');
  for (const width of [1024, 1241, 1601]) {
    await page.setViewportSize({ width, height: 640 });
    await expect(page.getByRole('button', { name: 'Program', exact: true })).toBeInViewport({ ratio: 1 });
  }
});

test("Help opens the manual at the workspace's page, from the app's own files", async ({ studio }) => {
  const page = await studio.open('gu112x16g-7002');
  await studio.workspace('Fonts');
  const [manual] = await Promise.all([page.context().waitForEvent('page'), page.keyboard.press('F1')]);
  await expect(manual.getByRole('heading', { level: 1 })).toHaveText('Fonts');
  await manual.getByRole('navigation').getByRole('link', { name: 'Tutorial' }).click();
  await expect(manual.getByRole('article').getByRole('img').first()).toBeAttached();
  // Those of every page, shown or not. A missing one fails to decode.
  await manual
    .locator('article img')
    .evaluateAll((images: HTMLImageElement[]) =>
      Promise.all(images.map(({ src }) => Object.assign(new Image(), { src }).decode())),
    );
  await manual.getByRole('searchbox').fill('XLIFF translator');
  await manual
    .getByRole('region', { name: 'Search results' })
    .getByRole('link', { name: /^Languages/ })
    .first()
    .click();
  await expect(manual.getByRole('heading', { level: 1 })).toHaveText('Languages');
});
