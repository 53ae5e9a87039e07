import { Screens } from './screens';
import { expect, test } from './studio';

test('a pop-up, a kept field and chained rules are made from nothing, and tried', async ({ studio }) => {
  const page = await studio.open('gu140x32f-7000');
  const screens = new Screens(page);
  await page.getByRole('tab', { name: 'Fields' }).click();
  for (const [at, name] of ['volume', 'limit'].entries()) {
    await page.getByRole('button', { name: 'Number field' }).click();
    await page.getByLabel('Field name').nth(at).fill(name);
    await page.keyboard.press('Enter');
  }
  await page.getByRole('group', { name: 'Field volume' }).getByLabel('Kept').check();
  await page.getByLabel('Sample of volume').fill('5');
  await page.getByLabel('Sample of limit').fill('7');
  await screens.add('Text');
  await screens.properties.getByLabel('Text', { exact: true }).fill('Playing {volume}');
  await page.getByRole('button', { name: 'Screen 1', exact: true }).click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'New pop-up' }).click();
  await screens.properties.getByLabel('Time after which it goes').fill('0.5');
  await expect(screens.properties.getByRole('img', { name: 'Over Screen 1' })).toBeVisible();
  await studio.expectAccessible();

  await studio.workspace('Flow');
  const map = page.getByRole('region', { name: 'Map of the screens' });
  await map
    .getByRole('button', { name: 'Screen 1' })
    .dragTo(map.getByRole('button', { name: 'Pop-up' }), { steps: 3 });
  await page.getByRole('group', { name: 'Rule 1' }).getByLabel('Add an action').selectOption('Step');
  await page.getByRole('group', { name: 'Rule 1' }).getByRole('button', { name: 'Duplicate rule' }).click();
  const second = page.getByRole('group', { name: 'Rule 2' });
  await second.getByLabel('When').selectOption('It becomes true');
  await expect(second).toContainText('no condition to become true');
  await second.getByLabel('Add a condition').selectOption('volume');
  await second.getByLabel('Comparison').selectOption('> field');
  await second.getByLabel('Action', { exact: true }).nth(1).selectOption('Copy');
  await expect(second.getByLabel('Field to copy', { exact: true }).locator(':checked')).toHaveText('limit');

  await page.getByRole('tab', { name: 'Try it' }).click();
  const glass = page.getByRole('img', { name: 'Running design' });
  const volume = page.getByRole('region', { name: 'Firmware' }).getByLabel('volume');
  await expect(glass).toHaveAttribute('data-rows', /#/);
  for (let presses = 0; presses < 3; presses++)
    await page.getByRole('button', { name: 'Button', exact: true }).click();
  await expect(page.getByRole('log')).toContainText('volume changed');
  await expect(volume).toHaveValue('7');
  await page.getByRole('button', { name: 'Cut the power' }).click();
  await expect(page.getByRole('log')).not.toContainText('volume changed');
  await expect(volume).toHaveValue('7');
  await page.getByRole('button', { name: 'Restart' }).click();
  await expect(volume).toHaveValue('5');
});
