import { copyFileSync } from 'node:fs';
import { Screens } from './screens';
import { expect, test, type Studio } from './studio';

function launch(studio: Studio, name: string) {
  copyFileSync(`test/fixtures/revising/${name}.glowdot`, studio.file('project.glowdot'));
  return studio.launch(studio.file('project.glowdot'));
}

test('a design is revised, and says what depends on what', async ({ studio }) => {
  const page = await launch(studio, 'streamer');
  const screens = new Screens(page);
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const dialog = page.getByRole('dialog');

  await screens.drawer('Fields');
  await button('Show uses of wifi').click();
  await dialog.getByRole('button', { name: /in the component Status bar/ }).click();
  await expect(screens.properties.getByLabel('Icon').first()).toBeVisible();

  await button('Delete cursor').click();
  await expect(dialog).toContainText('11 things depend on it, and 10 will be lost.');
  await studio.expectAccessible();
  await dialog.getByLabel('Replace with').selectOption('toneRow');
  await button('Replace and delete').click();

  await button('Show uses of row').click();
  await dialog.getByRole('button', { name: 'Menu on Settings' }).click();
  const items = screens.properties.getByLabel('Items');
  await items.press('ControlOrMeta+Home');
  await items.pressSequentially('EQ\n');
  await screens.keys('Escape');

  await button('Settings').click();
  await screens.keys('ControlOrMeta+c', 'ControlOrMeta+v');
  await expect(button('Settings 2')).toBeVisible();

  await button('Show uses of Deutsch').click();
  await dialog.getByRole('button', { name: /^Rule 18/ }).click();
  await page.getByRole('group', { name: 'Rule 18', exact: true }).getByLabel('Duplicate rule').click();
  await expect(page.getByRole('group', { name: 'Rule 19', exact: true })).toContainText('It never fires');

  const { fields, rules } = await studio.saved();
  expect(fields.find(({ name }) => name === 'row')).toMatchObject({ max: 4 });
  expect(rules[9]).toMatchObject({ conditions: [{ value: 1 }], actions: [{ screen: 'screen-5' }] });
  expect(rules).toHaveLength(54 + 5 + 1);
});

test('a merged file opens, and says what was mended', async ({ studio }) => {
  const page = await launch(studio, 'merged');
  await expect(page.getByRole('dialog')).toContainText('Two screens had the id "screen-1"');
  await page.getByRole('button', { name: 'Close', exact: true }).click();
  expect(new Set((await studio.saved()).screens.map(({ id }) => id)).size).toBe(6);
});
